// All that goes into the copy: first as a plan, and then read.
import { formatCount, type Job, readStable, type SourceFile, statOrdinary } from "@baked/core/internal";
import type { Parcel } from "./parcels.ts";

export interface PlannedFile {
  path: string;
  size: number;
  /** Undefined for a file that is only the program's own. */
  parcel: Parcel | undefined;
  isOwn: boolean;
}

/** By key. */
export type Plan = Map<string, PlannedFile>;

export interface Contents {
  files: Map<string, SourceFile>;
  /** From a key to the key that it leads to. */
  links: Map<string, string>;
  emptyDirectories: Set<string>;
}

/** The first file for a key keeps it. A workspace's package may lie inside the folder, and is then planned twice. */
export function planFile(plan: Plan, key: string, path: string, parcel: Parcel | undefined, job: Job): void {
  const first = plan.get(key);
  if (first) {
    first.parcel ??= parcel;
    return;
  }
  job.guard?.(path);
  job.watch?.(path, "file");
  plan.set(key, { path, size: statOrdinary(path).size, parcel, isOwn: !parcel });
}

export async function readPlan(plan: Plan, job: Job): Promise<Contents["files"]> {
  const files: Contents["files"] = new Map();
  for (const [key, { path }] of plan) {
    files.set(key, { path: key, ...readStable(path) });
    job.status = `read ${files.size} of ${formatCount(plan.size, "file")}`;
    await job.breathe();
  }
  return files;
}
