// Decides which contents are compressed together, and in what order they lie.
import { sha256 } from "../digest.ts";
import type { Method } from "./compressors.ts";

/** One distinct content. Files that are equal share it. */
export interface Content {
  bytes: Uint8Array;
  /** SHA-256, in hex. */
  digest: string;
}

export const toContent = (bytes: Uint8Array): Content => ({ bytes, digest: sha256(bytes) });

/** Contents that are compressed as one: a large one alone, or small ones together. */
export type Run = Content[];

/** From this size a file compresses well alone, and is worth serving as it is stored. */
export const OWN_RUN_SIZE: number = 16 << 10;
const MIN_PACK_SIZE = 96 << 10;
const MAX_PACK_SIZE = 256 << 10;
/** How far past the minimum a pack runs, on average. */
const PACK_SLACK = 24 << 10;

/** LZMA is chosen for size before speed, and gains a tenth or more by packs that fill its window. */
const SCALE: Record<Method, number> = { deflate: 1, brotli: 1, lzma: 8 };

/**
 * A pack ends where a content's own digest says so. Cuts by size alone would all move when one file
 * changes, and every later pack would be compressed again.
 */
function endsPack({ bytes, digest }: Content, packSize: number, scale: number): boolean {
  if (packSize < MIN_PACK_SIZE * scale) return false;
  if (packSize >= MAX_PACK_SIZE * scale) return true;
  return Number.parseInt(digest.slice(0, 8), 16) % (PACK_SLACK * scale) < bytes.length;
}

/** Small contents first, in the order given, then the large ones. Empty ones take no place. */
export function layOut(contents: Content[], method: Method): Run[] {
  const scale = SCALE[method];
  const packs: Run[] = [];
  const singles: Run[] = [];
  let packSize = 0;
  for (const content of contents) {
    if (content.bytes.length >= OWN_RUN_SIZE * scale) singles.push([content]);
    else if (content.bytes.length) {
      if (!packSize) packs.push([]);
      packs[packs.length - 1].push(content);
      packSize += content.bytes.length;
      if (endsPack(content, packSize, scale)) packSize = 0;
    }
  }
  return [...packs, ...singles];
}
