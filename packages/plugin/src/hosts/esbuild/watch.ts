import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { BakedError } from "@baked/runtime/error";
import { createWatchList, type Watch } from "../watch/watch-list.ts";

interface Listed {
  watchFiles: string[];
  watchDirs: string[];
}

export interface WatchLists {
  /** For one callback, whose result takes what `listed` gives. */
  start(): { watch: Watch; listed(error?: BakedError): Listed };
  close(): void;
}

const nearestAbove = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestAbove(dirname(path));

export function createWatchLists(): WatchLists {
  // Told that the host watches no directory, the list polls whatever it is given as one.
  const polled = createWatchList([], false);

  /** esbuild reads every file that it is to watch, even in a single build. These are polled, and it watches the signal. */
  function signalFor(files: string[]): string[] {
    const signals = new Set<string>();
    const poll = polled.through((path) => signals.add(path));
    for (const file of files) poll(file, "directory");
    return [...signals];
  }

  return {
    start() {
      const watchFiles: string[] = [];
      const watchDirs: string[] = [];
      return {
        watch(path, kind) {
          (kind === "file" ? watchFiles : watchDirs).push(path);
          // To esbuild, a file that is missing and one that has become a directory are the same.
          if (kind === "file" && !existsSync(path)) watchDirs.push(nearestAbove(path));
        },
        listed: (error) => ({ watchFiles: error?.code === "ELIMIT" ? signalFor(watchFiles) : watchFiles, watchDirs }),
      };
    },
    close: polled.close,
  };
}
