import type { Edit } from "@baked/runtime/page/notes";

/** An edit as the parsers place it, in characters from the start of the text. */
export interface Change {
  start: number;
  end: number;
  kind: number;
  text?: string;
}

export const shifted = (changes: Change[], offset: number): Change[] =>
  changes.map((change) => ({ ...change, start: change.start + offset, end: change.end + offset }));

/** Of two that overlap, the first to start is kept. */
export function toEdits(changes: Change[], source: string): Edit[] {
  const edits: Edit[] = [];
  let at = 0;
  const bytesUntil = (end: number): number => Buffer.byteLength(source.slice(at, (at = end)));
  for (const { start, end, kind, text } of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < at) continue;
    const [gap, length] = [bytesUntil(start), bytesUntil(end)];
    edits.push(text ? [gap, length, kind, text] : [gap, length, kind]);
  }
  return edits;
}
