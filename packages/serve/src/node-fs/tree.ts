import type { BakedFile, BakedFS } from "@baked/runtime/index";
import { parentsOf, toKey } from "@baked/runtime/path";
import { directoriesOf } from "../directories.ts";
import { pathText } from "./arguments.ts";
import { systemError } from "./errors.ts";

/** A directory, if it has no `file`. */
export interface Entry {
  key: string;
  /** Tree walkers tell directories apart by it. */
  inode: number;
  file: BakedFile | undefined;
}

export interface Tree {
  /** The path with forward slashes and no drive. */
  toPosix(path: string): string;
  /** Throws Node's error for `syscall` if nothing is there. */
  find(path: unknown, syscall: string): Entry;
  /** Undefined for a bad argument too. */
  tryFind(path: unknown): Entry | undefined;
  children(directory: Entry): [name: string, entry: Entry][];
}

/** What `path.resolve` and `path.toNamespacedPath` put before an absolute path on Windows. */
const DRIVE = /^(?:[\\/]{2}[?.][\\/])?[a-z]:(?:[\\/]|$)/i;

export function createTree(fs: BakedFS): Tree {
  const entries = new Map<string, Entry>(
    [...directoriesOf(fs), ...fs.keys()].map((key, i) => [key, { key, inode: i + 1, file: fs.get(key) }]),
  );

  function toPosix(path: string): string {
    // Elsewhere than on Windows, "c:" and a backslash can be in a file's name.
    const hasDrive = DRIVE.test(path) && !entries.has(path.split("/", 1)[0]);
    return hasDrive || process.platform === "win32" ? path.replace(DRIVE, "/").replace(/\\/g, "/") : path;
  }

  /** As a kernel would: every step but the last must be a directory. */
  function walk(path: string): Entry | "ENOENT" | "ENOTDIR" {
    let entry = path ? entries.get("") : undefined;
    for (const name of toPosix(path).split("/")) {
      if (!entry) break;
      if (entry.file) return "ENOTDIR";
      entry = entries.get(name === ".." ? (parentsOf(entry.key).at(-1) ?? "") : toKey(`${entry.key}/${name}`));
    }
    return entry ?? "ENOENT";
  }

  return {
    toPosix,
    find(path, syscall) {
      const text = pathText(path);
      const found = walk(text);
      if (typeof found === "string") throw systemError(found, syscall, text);
      return found;
    },
    tryFind(path) {
      try {
        const found = walk(pathText(path));
        return typeof found === "string" ? undefined : found;
      } catch {
        return undefined;
      }
    },
    children: ({ key }) => fs.readdir(key).map(({ name, path }) => [name, entries.get(path) as Entry]),
  };
}
