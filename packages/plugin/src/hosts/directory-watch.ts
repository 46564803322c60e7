// For the directories that a host cannot watch by itself. Edits and removals still reach it through the files.
import { type FSWatcher, mkdtempSync, readdirSync, rmSync, utimesSync, watch, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";

const isAtOrBelow = (path: string, directory: string): boolean => join(path, sep).startsWith(join(directory, sep));

export interface DirectoryWatcher {
  /** What the host should watch for a directory: itself, a file in its stead, or nothing. */
  pathsFor(directory: string): string[];
  close(): void;
}

function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

/** Gives the host a file to watch, which changes when a directory gains an entry that `matters`. */
export function createAdditionWatcher(matters: (path: string) => boolean = () => true): DirectoryWatcher {
  const watchers = new Map<string, FSWatcher>();
  let folder: string | undefined;

  function close(): void {
    for (const watcher of watchers.values()) watcher.close();
    watchers.clear();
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
    pathsFor(directory) {
      const signal = signalFile();
      let known = new Set(namesIn(directory));
      const onChange = (): void => {
        const names = namesIn(directory);
        const hasGained = names.some((name) => !known.has(name) && matters(join(directory, name)));
        known = new Set(names);
        if (hasGained) writeFileSync(signal, String(performance.now()));
      };
      // The directory may have been replaced since the last build.
      watchers.get(directory)?.close();
      watchers.set(directory, watch(directory, { persistent: false }, onChange).on("error", onChange));
      return [signal];
    },
    close,
  };
}

/**
 * Most hosts watch a directory with all that is below it. If their own output is there, each build starts the next.
 * @param outputs The absolute paths of the files and folders that the build writes.
 */
export function createOutputAwareWatcher(outputs: string[]): DirectoryWatcher {
  /** Outputs that lie inside a baked directory, and not the other way round. */
  const enclosed = new Set<string>();
  const isWritten = (path: string): boolean =>
    [...enclosed].some((output) => isAtOrBelow(path, output) || path === `${output}.map`);
  const additions = createAdditionWatcher((path) => !isWritten(path));
  return {
    pathsFor(directory) {
      if (isWritten(directory)) return [];
      const below = outputs.filter((output) => isAtOrBelow(output, directory));
      for (const output of below) if (output !== directory) enclosed.add(output);
      return below.length ? additions.pathsFor(directory) : [directory];
    },
    close: additions.close,
  };
}
