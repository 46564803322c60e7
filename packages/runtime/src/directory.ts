import { BakedError } from "./error.ts";
import { readFileTable, renamed, type StoredFile } from "./file.ts";
import type { Block, Codec } from "./format.ts";
import { hashOnDemand } from "./hash-on-demand.ts";
import type { BakedFS } from "./index.ts";
import { toKey } from "./path.ts";

/** The key that shares the most with `wanted` at its two ends, if that is at least half of it. */
function nearMatch(wanted: string, keys: Iterable<string>): string | undefined {
  const a = wanted.toLowerCase();
  let best: string | undefined;
  let bestScore = a.length / 2;
  for (const key of keys) {
    const b = key.toLowerCase();
    let head = 0;
    let tail = 1;
    while (a[head] && a[head] === b[head]) head++;
    while (tail <= a.length && a[a.length - tail] === b[b.length - tail]) tail++;
    // Of keys that share as much, the shortest wins.
    const score = head + tail - 1 + 1 / (b.length + 1);
    if (score > bestScore) [best, bestScore] = [key, score];
  }
  return best;
}

/** Each directory's key, with the names in it. */
function listDirectories(keys: Iterable<string>): Map<string, Set<string>> {
  const directories = new Map([["", new Set<string>()]]);
  for (const key of keys) {
    let parent = "";
    for (const name of key.split("/")) {
      directories.set(parent, (directories.get(parent) ?? new Set<string>()).add(name));
      parent += parent ? `/${name}` : name;
    }
  }
  return directories;
}

function createFS(listFiles: () => StoredFile[]): BakedFS {
  let fileMap: Map<string, StoredFile> | undefined;
  let directoryMap: Map<string, Set<string>> | undefined;
  const files = () => (fileMap ??= new Map(listFiles().map((file) => [file.path, file])));
  const directories = () => (directoryMap ??= listDirectories(files().keys()));
  const get = (path: string) => files().get(path) ?? files().get(toKey(path));

  const fail = (path: string): never => {
    const key = toKey(path);
    if (files().has(key)) throw new BakedError("ENOTDIR", `"${path}" is a file. Use open().`, path);
    if (directories().has(key))
      throw new BakedError("EISDIR", `"${path}" is a directory. Use readdir() or sub().`, path);
    const near = nearMatch(key, [...files().keys(), ...directories().keys()]);
    throw new BakedError(
      "ENOENT",
      `"${path}" was not baked. ${near ? `Did you mean "${near}"?` : "See keys()."}`,
      path,
    );
  };
  const open = (path: string) => get(path) ?? fail(path);
  const openDirectory = (path: string): [prefix: string, names: Set<string>] => {
    const key = toKey(path);
    return [key && `${key}/`, directories().get(key) ?? fail(path)];
  };

  const fs: BakedFS = {
    get size() {
      return files().size;
    },
    get,
    has: (path) => !!get(path),
    keys: () => files().keys(),
    values: () => files().values(),
    entries: () => files().entries(),
    [Symbol.iterator]: () => files().entries(),
    forEach(callback, thisArg) {
      for (const [path, file] of files()) callback.call(thisArg, file, path, fs);
    },
    open,
    read: (path) => open(path).bytes(),
    readText: (path, charset) => open(path).text(charset),
    readdir(path = "") {
      const [prefix, names] = openDirectory(path);
      return [...names].sort().map((name) => ({ name, path: prefix + name, isDirectory: !files().has(prefix + name) }));
    },
    sub(path) {
      const [prefix] = openDirectory(path);
      return createFS(() =>
        [...files().values()]
          .filter((file) => file.path.startsWith(prefix))
          .map((file) => renamed(file, file.path.slice(prefix.length))),
      );
    },
  };
  return fs;
}

export const bakedDirectory = (table: Block[], blocks: Block[], codec?: Codec): BakedFS =>
  createFS(() => readFileTable(table, blocks, codec));

/** For a table that leaves out the hashes of small files. */
export const bakedDirectoryWithoutHashes = (table: Block[], blocks: Block[], codec?: Codec): BakedFS =>
  createFS(() => readFileTable(table, blocks, codec, hashOnDemand));
