import { createByteCache } from "./byte-cache.ts";
import type { Block, Bytes, Decompress } from "./format.ts";

/** The part of a block that a range covers, in the block's own offsets. */
export type Span = [block: Block, start: number, end: number];

const cache = /* @__PURE__ */ createByteCache<Block>(8e6);

function unpackInto(output: Bytes, [, read, compressed]: Block, decompress?: Decompress): void {
  const bytes = compressed ? (decompress as Decompress)(read(), output) : read();
  if (bytes !== output) output.set(bytes);
}

/** All of a payload, in a new array. */
export function unpack(blocks: Block[], decompress?: Decompress): Bytes {
  const bytes = new Uint8Array(blocks.reduce((total, [size]) => total + size, 0));
  if (blocks.length === 1 && blocks[0][2]) {
    // Touching fresh memory is much of start-up, so zlib's buffer is kept if it is exact and of this realm.
    const result = (decompress as Decompress)(blocks[0][1](), bytes);
    const { buffer } = result;
    return new Uint8Array(buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length ? buffer : result);
  }
  let at = 0;
  for (const block of blocks) unpackInto(bytes.subarray(at, (at += block[0])), block, decompress);
  return bytes;
}

export function spans(blocks: Block[], start: number, end: number): Span[] {
  const found: Span[] = [];
  for (let i = 0, offset = 0; offset < end && start < end; offset += blocks[i++][0]) {
    const [size] = blocks[i];
    if (offset + size > start) found.push([blocks[i], Math.max(start - offset, 0), Math.min(end - offset, size)]);
  }
  return found;
}

/** Only a block that is read in part is kept, since the rest of it is likely to be read next. */
export function readSpan(output: Bytes, [block, start, end]: Span, decompress?: Decompress): void {
  if (end - start === block[0]) unpackInto(output, block, decompress);
  else output.set((cache.get(block) ?? cache.set(block, unpack([block], decompress))).subarray(start, end));
}
