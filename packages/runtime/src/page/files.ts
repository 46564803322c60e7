// The folder's files, each decoded when it is read.
import { readSpan, spans } from "../blocks.ts";
import type { Block, Bytes, Decompress, FileTable } from "../format.ts";
import { type Edit, hasNotes, type Notes, TEXT } from "./notes.ts";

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

export function openFiles([allBlocks, decompress]: Payload, tableBlocks: number): Map<string, StoredFile> {
  const read = (blocks: Block[], start: number, end: number): Bytes => {
    const bytes = new Uint8Array(end - start);
    let at = 0;
    for (const span of spans(blocks, start, end)) {
      readSpan(bytes.subarray(at, (at += span[2] - span[1])), span, decompress);
    }
    return bytes;
  };
  let offset = 0;
  for (const [size] of allBlocks.slice(0, tableBlocks)) offset += size;
  const [keys, sizes, gaps, types]: FileTable = JSON.parse(toText(read(allBlocks, 0, offset)));
  return new Map(
    keys.map((key, i) => {
      const size = sizes[i];
      const first = offset + gaps[i];
      offset = first + size;
      return [
        key,
        { key, type: types[i], size, read: (start = 0, end = size) => read(allBlocks, first + start, first + end) },
      ];
    }),
  );
}

export function readContents({ key, read }: StoredFile): Contents {
  const bytes = read();
  if (!hasNotes(key)) return { bytes, notes: {} };
  const end = bytes.indexOf(10);
  return { bytes: bytes.subarray(end + 1), notes: JSON.parse(toText(bytes.subarray(0, end))) };
}

export type Part = Bytes | string;

/** Gives what stands in an edit's place. */
export type Fill = (kind: number, text: string, original: Bytes) => string;

/** In parts, so that a large script goes into a Blob without ever being a string. */
export function applyEdits({ bytes, notes }: Contents, fill: Fill, edits: Edit[] = notes.edits ?? []): Part[] {
  const source = notes.text === undefined ? bytes : new TextEncoder().encode(notes.text);
  let at = 0;
  const take = (length: number): Bytes => source.subarray(at, (at += length));
  const parts = edits.flatMap(([gap, length, kind, text = ""]): Part[] => {
    const [kept, original] = [take(gap), take(length)];
    return [kept, kind === TEXT ? text : fill(kind, text, original)];
  });
  return [...parts, source.subarray(at)];
}

export const joinParts = (parts: Part[]): string =>
  parts.map((part) => (typeof part === "string" ? part : toText(part))).join("");
