// From a source's bytes to its code, and the same by way of the disk cache.
import { sha256 } from "./digest.ts";
import { emit } from "./emit/emit.ts";
import type { Expression } from "./emit/expression.ts";
import type { Job } from "./job.ts";
import { releaseId } from "./release.ts";
import type { FileStats } from "./report.ts";
import type { Source } from "./sources/source.ts";
import { compressorOf } from "./store/compressors.ts";
import { readEntry, writeEntry } from "./store/disk-cache.ts";
import { store } from "./store/store.ts";

export interface Packed {
  expression: Expression;
  files: FileStats[];
}

/** An entry is in memory several times over while it is written or read. */
const LARGEST_KEPT = 50e6;

export async function pack(source: Source, job: Job): Promise<Packed> {
  const stored = await store(source, job);
  return { expression: emit(source, stored, job.settings), files: stored.files };
}

/** For files that seldom change. The key is made of their bytes, so it cannot give old ones. */
export async function packOrRecall(source: Source, job: Job): Promise<Packed> {
  const { cacheDir, settings, isInHurry } = job;
  // Slow compression is kept block by block.
  if (!cacheDir || compressorOf(job).isSlow) return pack(source, job);
  const files = source.files.map(({ path, bytes, executable }) => [path, sha256(bytes), executable]);
  const key = JSON.stringify([releaseId(), "packed", source.shape, files, settings, isInHurry]);
  const kept = readEntry(cacheDir, key);
  if (kept) return JSON.parse(kept.toString()) as Packed;
  const packed = await pack(source, job);
  if (packed.expression.storedSize <= LARGEST_KEPT) writeEntry(cacheDir, key, Buffer.from(JSON.stringify(packed)));
  return packed;
}
