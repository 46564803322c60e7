import { BakedError } from "@baked/runtime/error";
import type { Job } from "../job.ts";
import { checkRawLimits } from "../limits.ts";
import type { Shape } from "../options.ts";
import { describeSkipped } from "../report.ts";
import { sum } from "../size.ts";
import type { Skipped } from "./filter.ts";
import { warnOfLfsPointers } from "./lfs.ts";
import type { FileContents } from "./read.ts";
import type { CheckedValue } from "./value.ts";

export interface SourceFile extends FileContents {
  /** Its key. */
  path: string;
}

/** What every source hands back. */
export interface Source {
  shape: Shape;
  /** Sorted by key. Text is in UTF-8. */
  files: SourceFile[];
  skipped: Skipped[];
  /** Of the files as they were found. */
  rawSize: number;
  /** For `=value`, whose byte arrays are the one file. */
  value?: CheckedValue;
}

const byPath = (a: { path: string }, b: { path: string }): number => (a.path < b.path ? -1 : 1);

/** Puts what was found in order, and refuses too little or too much. */
export function toSource(shape: Shape, files: SourceFile[], unsortedSkipped: Skipped[], job: Job): Source {
  const { label, settings } = job;
  const skipped = unsortedSkipped.toSorted(byPath);
  if (!files.length && !settings.allowEmpty) {
    const fault = skipped.length
      ? `skipped ${describeSkipped(skipped)}. Check include, exclude and dotfiles (\`**/\` reaches into subdirectories)`
      : "it is empty. Add a file";
    throw new BakedError("EEMPTY", `${label} yields no file: ${fault}, or set allowEmpty.`, label);
  }
  const rawSize = sum(files, ({ bytes }) => bytes.length);
  checkRawLimits(label, files.length, rawSize);
  const sorted = files.toSorted(byPath);
  warnOfLfsPointers(sorted, job);
  return { shape, files: sorted, skipped, rawSize };
}
