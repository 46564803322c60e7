import { spans } from "@baked/runtime/blocks";
import { createByteCache } from "@baked/runtime/byte-cache";
import { fnv } from "@baked/runtime/checksum";
import { type Block, DEFLATE_END, OWN_BLOCKS, STORAGE, type Storage } from "@baked/runtime/format";
import type { BakedFile } from "@baked/runtime/index";
import { chunksOf } from "../chunks.ts";
import { type Body, bytesBody, joinBodies } from "./reply.ts";

const LARGEST_CACHED_FILE = 16 << 10;
const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

/** Blocks out of their literals, still compressed: decoding one takes longer than sending it. */
const storedBlocks = /* @__PURE__ */ createByteCache<Block>(32e6);

const readStored = (block: Block): Uint8Array => storedBlocks.get(block) ?? storedBlocks.set(block, block[1]());

export const storageOf = (file: BakedFile): Storage | undefined => (file as { [STORAGE]?: Storage })[STORAGE];

export const plainBody = (file: BakedFile, start: number, end: number): Body => ({
  length: end - start,
  chunks: () => chunksOf(file, start, end),
});

/** Fresh memory for each response is much of what a small file costs to send. */
const smallFiles = /* @__PURE__ */ createByteCache<BakedFile>(2e6);

export function wholeBody(file: BakedFile): Body {
  if (!file.size || file.size > LARGEST_CACHED_FILE) return plainBody(file, 0, file.size);
  return { length: file.size, chunks: () => [smallFiles.get(file) ?? smallFiles.set(file, file.bytes())] };
}

function ownBlocks(file: BakedFile): Block[] {
  const storage = storageOf(file);
  if (!storage || !(storage.flags & OWN_BLOCKS)) return [];
  return spans(storage.blocks, storage.offset, storage.offset + file.size).map(([block]) => block);
}

/** The content coding that the file can go out in as it is stored. Clients take no codec but these two. */
export function storedCoding(file: BakedFile): "gzip" | "br" | undefined {
  const { length } = ownBlocks(file);
  const codec = storageOf(file)?.codec?.name;
  if (codec === "deflate" && length) return "gzip";
  // Brotli streams cannot be joined.
  return codec === "brotli" && length === 1 ? "br" : undefined;
}

/** What is known of a file's stored form once its blocks have been seen. */
interface StoredForm {
  body: Body;
  /** Differs if the same content was compressed to other bytes, as a strong ETag must. */
  fingerprint: string;
}

const storedForms = /* @__PURE__ */ new WeakMap<BakedFile, StoredForm>();

function describeStored(file: BakedFile): StoredForm {
  const { codec, crc } = storageOf(file) as Storage;
  const isGzip = codec?.name === "deflate";
  let fingerprint = 0;
  const parts = ownBlocks(file).map((block): Body => {
    const bytes = readStored(block);
    fingerprint = Math.imul(fingerprint, 31) ^ fnv(bytes);
    const length = bytes.length - (isGzip ? DEFLATE_END.length : 0);
    return { length, chunks: () => [readStored(block).subarray(0, length)] };
  });
  const littleEndian = (word: number): number[] => [word, word >> 8, word >> 16, word >> 24];
  const trailer = Uint8Array.from([...DEFLATE_END, ...littleEndian(crc), ...littleEndian(file.size)]);
  return {
    body: isGzip ? joinBodies([bytesBody(Uint8Array.from(GZIP_HEADER)), ...parts, bytesBody(trailer)]) : parts[0],
    fingerprint: (fingerprint >>> 0).toString(16),
  };
}

/** The file in its `storedCoding`, with no decompression or recompression. */
export function storedForm(file: BakedFile): StoredForm {
  const form = storedForms.get(file) ?? describeStored(file);
  storedForms.set(file, form);
  return form;
}
