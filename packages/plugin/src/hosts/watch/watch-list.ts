import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Observer } from "@baked/core/internal";
import { isAtOrBelow, isSamePath } from "@baked/core/internal";
import { createPoller } from "./poller.ts";

export type Watch = NonNullable<Observer["watch"]>;

/** Stands between a bake and the watcher of a host that rebuilds. What the host cannot see is polled. */
export interface WatchList {
  /** Passes on to `hostWatch` what the host can watch, and a file that changes when anything else does. */
  through(hostWatch: Watch): Watch;
  close(): void;
}

/**
 * @param outputs The files and folders that the build writes. Hosts watch a directory with all that is below it,
 * so with one of these there, each build would start the next.
 */
export function createWatchList(outputs: string[], hostWatchesDirectories = true): WatchList {
  /** Outputs that lie inside a baked directory, and not the other way round. */
  const enclosed = new Set<string>();
  const isWritten = (path: string): boolean =>
    [...enclosed].some((output) => isAtOrBelow(path, output) || isSamePath(path, `${output}.map`));
  let folder: string | undefined;
  const poller = createPoller(
    () => writeFileSync(signalFile(), String(performance.now())),
    (path) => !isWritten(path),
  );

  function close(): void {
    poller.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
    folder = undefined;
    process.off("exit", close);
  }

  function signalFile(): string {
    if (folder) return join(folder, "signal");
    folder = mkdtempSync(join(tmpdir(), "unplugin-baked-"));
    process.once("exit", close);
    writeFileSync(signalFile(), "");
    // webpack takes a file that is new for one that changed during the build.
    utimesSync(signalFile(), 1, 1);
    return signalFile();
  }

  return {
    through: (hostWatch) => (path, kind) => {
      if (kind === "directory" && isWritten(path)) return;
      const below = kind === "directory" ? outputs.filter((output) => isAtOrBelow(output, path)) : [];
      for (const output of below) if (!isSamePath(output, path)) enclosed.add(output);
      const isUnwatched = kind === "directory" && (below.length > 0 || !hostWatchesDirectories);
      if (!isWritten(path)) poller.track(path, kind, isUnwatched);
      if (!isUnwatched) hostWatch(path, kind);
      hostWatch(signalFile(), "file");
    },
    close,
  };
}
