// Hosts' watchers hold on to a folder, not to its path: once it is deleted or swapped, most hear of it no more.
// So folders are polled for that, and from then on what is in them.
import { existsSync, readdirSync, type Stats, statSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Poller {
  /**
   * Notes that `path` is being read as it is now.
   * @param isUnwatched Whether the host does not watch it at all.
   */
  track(path: string, kind: "file" | "directory", isUnwatched?: boolean): void;
  close(): void;
}

interface Folder {
  identity: string;
  isLost: boolean;
  /** What is tracked of itself and its files. */
  members: Set<string>;
}

const MISSING = "missing";
const SHORTEST_PAUSE_MS = 200;
/** So that a large tree does not keep a core busy. */
const PAUSE_PER_PATH_MS = 0.5;

function describe(path: string, byStats: (stats: Stats) => string): string {
  try {
    return byStats(statSync(path));
  } catch {
    return MISSING;
  }
}

// With the time, since a file system soon gives an inode out again.
const identityOf = (path: string): string => describe(path, ({ ino, birthtimeMs }) => `${ino} ${birthtimeMs}`);

/** @param matters Whether an entry that comes or goes is a change to its directory. */
export function createPoller(
  onChange: (path: string) => void,
  matters: (path: string) => boolean = () => true,
): Poller {
  const folders = new Map<string, Folder>();
  const stamps = new Map<string, string>();
  /** Changed in the last round. The host gets until the next one to notice by itself. */
  const suspects = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const stampOf = (path: string): string =>
    describe(path, (stats) =>
      stats.isDirectory()
        ? JSON.stringify(readdirSync(path).filter((name) => matters(join(path, name))))
        : `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`,
    );

  function settle(path: string): void {
    stamps.set(path, stampOf(path));
    suspects.delete(path);
  }

  function checkFolder(path: string, folder: Folder): void {
    const identity = identityOf(path);
    if (identity === folder.identity) return;
    Object.assign(folder, { identity, isLost: true });
    for (const member of folder.members) stamps.set(member, "replaced");
  }

  function poll(): void {
    for (const [path, folder] of folders) checkFolder(path, folder);
    for (const [path, stamp] of stamps) {
      if (suspects.has(path)) {
        settle(path);
        onChange(path);
      } else if (stampOf(path) !== stamp) suspects.add(path);
    }
    timer = setTimeout(poll, Math.max(SHORTEST_PAUSE_MS, (folders.size + stamps.size) * PAUSE_PER_PATH_MS)).unref();
  }

  function folderAt(path: string): Folder {
    const known = folders.get(path);
    if (known) checkFolder(path, known);
    const isLost = Boolean(folders.get(dirname(path))?.isLost);
    const folder = known ?? { identity: identityOf(path), isLost, members: new Set<string>() };
    folder.isLost ||= folder.identity === MISSING;
    folders.set(path, folder);
    return folder;
  }

  return {
    track(path, kind, isUnwatched) {
      timer ??= setTimeout(poll, SHORTEST_PAUSE_MS).unref();
      const { isLost, members } = folderAt(kind === "directory" ? path : dirname(path));
      members.add(path);
      if (isLost || isUnwatched || stamps.has(path) || !existsSync(path)) settle(path);
      // The new listing accounts for the files that have left it.
      if (isLost && kind === "directory") for (const member of members) if (!existsSync(member)) settle(member);
    },
    close() {
      clearTimeout(timer);
      timer = undefined;
      for (const collection of [folders, stamps, suspects]) collection.clear();
    },
  };
}
