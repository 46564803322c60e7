import { setImmediate } from "node:timers/promises";
import type { Excess } from "./limits.ts";
import type { Settings } from "./options.ts";

/** What whoever asks for a bake lends it. */
export interface Observer {
  /** Where slow compression is kept between builds. It changes no output. */
  cacheDir?: string;
  /** For dev servers and tests: quick compression stands in for brotli's and LZMA's. */
  isInHurry?: boolean;
  /** Called before a path is read or entered. It may throw, to refuse the path. */
  guard?(path: string): void;
  /** Called for each path whose change would change the result, even if the bake then fails. */
  watch?(path: string, kind: "file" | "directory"): void;
  /** Called about once a second when a bake is slow. */
  progress?(message: string): void;
}

/** One bake in progress. */
export interface Job extends Observer {
  /** What messages call the thing being baked. */
  readonly label: string;
  readonly settings: Settings;
  readonly warnings: string[];
  /** What it is doing now, for progress messages. */
  status: string;
  /** For a message about size, where the label is not all that is baked. */
  explainExcess?(): Excess;
  /** Long synchronous loops await this, so that timers and the host keep running. */
  breathe(): Promise<void> | undefined;
}

const PROGRESS_INTERVAL_MS = 1000;
const LONGEST_STALL_MS = 50;

export async function runJob<T>(
  label: string,
  settings: Settings,
  observer: Observer,
  work: (job: Job) => Promise<T>,
): Promise<T> {
  let lastBreath = performance.now();
  // The user's limits are set for what a build stores, which a stand-in would exceed.
  const usesStandIn = observer.isInHurry && (settings.compress === "brotli" || settings.compress === "lzma");
  const job: Job = {
    ...observer,
    label,
    settings: usesStandIn ? { ...settings, maxSize: Infinity, warnSize: Infinity } : settings,
    warnings: [],
    status: "starting",
    breathe() {
      if (performance.now() - lastBreath < LONGEST_STALL_MS) return;
      lastBreath = performance.now();
      return setImmediate();
    },
  };
  const timer = setInterval(() => job.progress?.(`baking ${label}: ${job.status}`), PROGRESS_INTERVAL_MS).unref();
  try {
    return await work(job);
  } finally {
    clearInterval(timer);
  }
}
