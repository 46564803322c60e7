// Reads a program's files out of the comments that hold them.
import { builtin } from "../builtin.ts";
import { crc32, damaged } from "../checksum.ts";
import { decodeBase64, decodeBase85, decodeEscape } from "../decoders.ts";
import type { Bytes, Encoding } from "../format.ts";
import { decompressLzma } from "../lzma.ts";
import { type FileEntry, PAYLOAD_MARK, type Program, type ProgramTable } from "./format.ts";

export interface Payload {
  table: ProgramTable;
  /** Holds one file's blocks at a time. */
  files(): Generator<[FileEntry, Uint8Array]>;
}

const SHORT_ESCAPES: Record<string, string> = { 0: "\0", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/** In a comment, no parser has done this. */
const withoutEscapes = (text: string): string =>
  text.replace(/\\(?:x(..)|(.))/g, (_, hex, char) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (SHORT_ESCAPES[char] ?? char),
  );

const DECODERS: Record<Encoding, (text: string) => Bytes> = {
  base64: decodeBase64,
  base85: decodeBase85,
  escape: (text) => decodeEscape(withoutEscapes(text)),
};

const refuse = (): never => damaged(". Build the program again, and keep minifiers and text replacers off its file.");

/** Git may have changed the line ends. */
const linesIn = (source: string): string[] =>
  source
    .split("\n")
    .filter((line) => line.startsWith(PAYLOAD_MARK))
    .map((line) => line.slice(PAYLOAD_MARK.length, line.endsWith("\r") ? -1 : undefined));

function decompress(method: Program["method"], bytes: Bytes, size: number): Uint8Array {
  if (method === "lzma") return decompressLzma(bytes, new Uint8Array(size));
  const { brotliDecompressSync, inflateRawSync } = builtin("zlib");
  return (method === "brotli" ? brotliDecompressSync : inflateRawSync)(bytes, { chunkSize: size + 64 });
}

/** @param holder The function whose body is the payload. */
export function openPayload(program: Program, holder: () => void, ownFile: () => string): Payload {
  const { blocks, tableBlockCount, encoding, method } = program;
  let lines = linesIn(String(holder));
  // Bun, and loaders that compile, drop comments. The file still has them.
  if (!lines.length) lines = linesIn(builtin("fs").readFileSync(ownFile(), "latin1"));
  if (lines.length !== blocks.length) refuse();

  function readBlock(index: number): Uint8Array {
    const [size, sum, isCompressed] = blocks[index];
    const bytes = DECODERS[encoding](lines[index]);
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
