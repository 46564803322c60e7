// All that goes into the copy, as it is gathered.
import { checkRawLimits, formatCount, type Job, readStable, type SourceFile, statOrdinary } from "@baked/core/internal";

export interface Contents {
  files: Map<string, SourceFile>;
  /** From a key to the key that it leads to. */
  links: Map<string, string>;
  emptyDirectories: Set<string>;
  rawSize: number;
}

export const createContents = (): Contents => ({
  files: new Map(),
  links: new Map(),
  emptyDirectories: new Set(),
  rawSize: 0,
});

/** Reads the file in, unless its key is taken. */
export function addFile(contents: Contents, key: string, path: string, job: Job): Promise<void> | undefined {
  if (contents.files.has(key)) return;
  job.guard?.(path);
  job.watch?.(path, "file");
  contents.rawSize += statOrdinary(path).size;
  checkRawLimits(job.label, contents.files.size + 1, contents.rawSize);
  contents.files.set(key, { path: key, ...readStable(path) });
  job.status = `read ${formatCount(contents.files.size, "file")}`;
  return job.breathe();
}
