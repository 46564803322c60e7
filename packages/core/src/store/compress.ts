// Compresses a block only if no earlier or running bake has.
import { createByteCache } from "@baked/runtime/byte-cache";
import type { Job } from "../job.ts";
import { compressorOf } from "./compressors.ts";
import { readEntry, writeEntry } from "./disk-cache.ts";

/** Both are shared by every build in the process, so that a rebuild compresses only what changed. */
const finished = createByteCache<string>(256 << 20);
const running = new Map<string, Promise<Uint8Array>>();

async function oncePerProcess(key: string, compress: () => Promise<Uint8Array>): Promise<Uint8Array> {
  const known = finished.get(key) ?? running.get(key);
  if (known) return known;
  const result = compress();
  running.set(key, result);
  try {
    return finished.set(key, await result);
  } finally {
    running.delete(key);
  }
}

/** @param identity Equal only for equal bytes. */
export async function compressBlock(bytes: Uint8Array, identity: string, job: Job): Promise<Uint8Array> {
  const { isSlow, recipe, compress } = compressorOf(job);
  const key = `${recipe()}: ${identity}`;
  const folder = isSlow && job.cacheDir;
  const kept = folder && readEntry(folder, key);
  if (kept) return kept;
  const compressed = await oncePerProcess(key, () => compress(bytes));
  if (folder) writeEntry(folder, key, compressed);
  return compressed;
}
