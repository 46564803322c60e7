// The folder's files, each decoded when it is read.

import type { Block, Bytes, Decompress, FileTable } from "../../format.ts";
import { type Edit, hasNotes, type Notes, TEXT } from "../notes.ts";

export type Payload = [blocks: Block[], decompress?: Decompress];

export interface Contents {
  bytes: Bytes;
  notes: Notes;
}

export interface StoredFile {
  key: string;
  type: string;
  /** With its notes, if it has any. */
  size: number;
  read(start?: number, end?: number): Bytes;
}

export const toText = (bytes: Bytes): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** Small files share blocks, so a few of those that were read in part are kept for their neighbours. */
const KEPT_BLOCKS = 16;

/** Reads a range of all blocks, end to end. */
function createReader([blocks, decompress]: Payload): (start: number, end: number) => Bytes {
  const kept = new Map<Block, Bytes>();
  return (start, end) => {
    const bytes = new Uint8Array(end - start);
    let next = 0;
    for (const block of blocks) {
      const [size, read, compressed] = block;
      const first = next;
      next += size;
      if (next <= start || first >= end) continue;
      const isWhole = first >= start && next <= end;
      const output = isWhole ? bytes.subarray(first - start, next - start) : undefined;
      const decoded =
        kept.get(block) ?? (compressed ? (decompress as Decompress)(read(), output ?? new Uint8Array(size)) : read());
      if (decoded !== output)
        bytes.set(decoded.subarray(Math.max(start - first, 0), end - first), Math.max(first - start, 0));
      if (kept.size > KEPT_BLOCKS) kept.clear();
      if (!isWhole) kept.set(block, decoded);
    }
    return bytes;
  };
}

export function openFiles(payload: Payload, tableSize: number): Map<string, StoredFile> {
  const read = createReader(payload);
  let offset = tableSize;
  const [keys, sizes, gaps, types]: FileTable = JSON.parse(toText(read(0, tableSize)));
  const files = new Map<string, StoredFile>(
    keys.map((key, i) => {
      const size = sizes[i];
      const first = offset + gaps[i];
      offset = first + size;
      return [key, { key, type: types[i], size, read: (start = 0, end = size) => read(first + start, first + end) }];
    }),
  );
  // A site that was made on Windows or macOS may spell a name in any case.
  for (const file of [...files.values()])
    if (!files.has(file.key.toLowerCase())) files.set(file.key.toLowerCase(), file);
  return files;
}

export function readContents({ key, read }: StoredFile): Contents {
  const bytes = read();
  if (!hasNotes(key)) return { bytes, notes: {} };
  const end = bytes.indexOf(10);
  return { bytes: bytes.subarray(end + 1), notes: JSON.parse(toText(bytes.subarray(0, end))) };
}

export type Chunk = Bytes | string;

/** Gives what stands in an edit's place. */
export type Fill = (kind: number, text: string, original: Bytes) => string;

/** In parts, so that a large script goes into a Blob without ever being a string. */
export function applyEdits({ bytes, notes }: Contents, fill: Fill, edits: Edit[] = notes.edits ?? []): Chunk[] {
  const source = notes.text === undefined ? bytes : new TextEncoder().encode(notes.text);
  let at = 0;
  const take = (length: number): Bytes => source.subarray(at, (at += length));
  const parts = edits.flatMap(([gap, length, kind, text = ""]): Chunk[] => {
    const [kept, original] = [take(gap), take(length)];
    return [kept, kind === TEXT ? text : fill(kind, text, original)];
  });
  return [...parts, source.subarray(at)];
}

export const joinParts = (parts: Chunk[]): string =>
  parts.map((part) => (typeof part === "string" ? part : toText(part))).join("");
