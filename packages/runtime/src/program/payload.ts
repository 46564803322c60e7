// Reads a program's files out of the blocks that hold them.
import { builtin } from "../builtin.ts";
import { crc32, damaged } from "../checksum.ts";
import type { Bytes } from "../format.ts";
import { decompressLzma } from "../lzma.ts";
import type { FileEntry, Program, ProgramTable } from "./format.ts";

export interface Payload {
  table: ProgramTable;
  /** Holds one file's blocks at a time. */
  files(): Generator<[FileEntry, Uint8Array]>;
}

/** The blocks as a script or an executable holds them. */
export interface StoredBlocks {
  count: number;
  read(index: number): Bytes;
  /** What to do if they were changed. */
  advice: string;
}

function decompress(method: Program["method"], bytes: Bytes, size: number): Uint8Array {
  if (method === "lzma") return decompressLzma(bytes, new Uint8Array(size));
  const { brotliDecompressSync, inflateRawSync } = builtin("zlib");
  return (method === "brotli" ? brotliDecompressSync : inflateRawSync)(bytes, { chunkSize: size + 64 });
}

export function openPayload({ blocks, tableBlockCount, method }: Program, stored: StoredBlocks): Payload {
  const refuse = (): never => damaged(`. ${stored.advice}`);
  if (stored.count !== blocks.length) refuse();

  function readBlock(index: number): Uint8Array {
    const [size, sum, isCompressed] = blocks[index];
    const bytes = stored.read(index);
    if (crc32(bytes) !== sum) refuse();
    return isCompressed ? decompress(method, bytes, size) : bytes;
  }

  const tableBytes = Buffer.concat(Array.from({ length: tableBlockCount }, (_, index) => readBlock(index)));
  const table: ProgramTable = JSON.parse(tableBytes.toString());

  function* files(): Generator<[FileEntry, Uint8Array]> {
    let next = tableBlockCount;
    let start = 0;
    let held: Uint8Array = new Uint8Array(0);
    for (const file of table.files) {
      const [, size, offset] = file;
      // A file that is not in the blocks at hand starts a new block.
      if (offset + size > start + held.length) {
        start += held.length;
        const parts: Uint8Array[] = [];
        for (let end = start; end < offset + size; end += blocks[next++][0]) parts.push(readBlock(next));
        held = parts.length > 1 ? Buffer.concat(parts) : parts[0];
      }
      yield [file, held.subarray(offset - start, offset - start + size)];
    }
  }
  return { table, files };
}
