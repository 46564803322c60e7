import { join } from "node:path";
import type { Job } from "../job.ts";
import { checkRawLimits } from "../limits.ts";
import type { Settings } from "../options.ts";
import { sum } from "../size.ts";
import { readStable, statOrdinary } from "./read.ts";
import { type Source, toSource } from "./source.ts";

/** Files that the caller has chosen. */
export interface ListRequest {
  /** Absolute. */
  root: string;
  /** Relative to `root`, with forward slashes. */
  names: string[];
  label: string;
  options: Partial<Settings>;
}

export function readListed({ root, names, label }: ListRequest, job: Job): Source {
  const paths = names.map((name) => join(root, name));
  for (const path of paths) {
    job.guard?.(path);
    job.watch?.(path, "file");
  }
  checkRawLimits(
    label,
    paths.length,
    sum(paths, (path) => statOrdinary(path).size),
  );
  const files = names.map((name, i) => ({ path: name, ...readStable(paths[i]) }));
  return toSource("tree", files, [], job);
}
