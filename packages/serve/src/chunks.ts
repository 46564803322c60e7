import type { BakedFile } from "@baked/runtime/index";

const CHUNK_SIZE = 1 << 20;

/** A range of a file, cut where its blocks are. */
export function* chunksOf(file: BakedFile, start: number, end: number): Generator<Uint8Array> {
  for (let at = start, next = start; at < end; at = next) {
    next = Math.min(at - (at % CHUNK_SIZE) + CHUNK_SIZE, end);
    yield file.bytes(at, next);
  }
}
