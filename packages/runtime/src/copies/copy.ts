// Real copies of baked files. There is no lock: each file is renamed into place whole, and every start checks them all.
import { builtin, findBuiltin } from "../builtin.ts";
import { BakedError } from "../error.ts";
import type { BakedFile } from "../index.ts";
import { CACHE_FOLDERS, claimFolder, userId } from "./cache-folder.ts";
import type { Tree } from "./tree.ts";

/** From a path in the copy to the file that belongs there. */
export type Layout = Map<string, BakedFile>;

const DRAFT_PREFIX = ".baked-draft-";
/** No write takes this long, so an older draft is one that a killed process left. */
const DRAFT_LIFE_MS = 3_600_000;

export const hasDisk = (): boolean => Boolean(findBuiltin("fs"));

function isIntact(path: string, file: BakedFile): boolean {
  try {
    const stats = builtin("fs").lstatSync(path);
    const canRun = !file.executable || userId() === undefined || (stats.mode & 0o100) !== 0;
    return stats.isFile() && stats.size === file.size && canRun;
  } catch {
    return false;
  }
}

function removeOldDrafts(cache: string): void {
  const { lstatSync, readdirSync, rmSync } = builtin("fs");
  for (const name of readdirSync(cache)) {
    const path = builtin("path").join(cache, name);
    const stats = name.startsWith(DRAFT_PREFIX) && lstatSync(path, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > DRAFT_LIFE_MS) rmSync(path, { force: true });
  }
}

/** The draft lies outside the copy, so that whoever lists the copy sees none. */
function write(path: string, file: BakedFile, cache: string): void {
  const { mkdirSync, renameSync, rmSync, writeFileSync } = builtin("fs");
  const { dirname, join } = builtin("path");
  const draft = join(cache, `${DRAFT_PREFIX}${globalThis.process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    writeFileSync(draft, file.bytes(), { flag: "wx", mode: file.executable ? 0o755 : 0o644 });
    mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    // Windows will not replace a file that another process has just written and is running.
    if (!isIntact(path, file)) throw error;
  }
}

/** Names that were apart where they were baked may leave the folder on Windows, or meet on a case-blind disk. */
function checkNames(folder: string, layout: Layout): void {
  const { existsSync } = builtin("fs");
  const seen = new Set<string>();
  for (const key of layout.keys()) {
    const isTwin =
      seen.has(key.toLowerCase()) && existsSync(folder.replace(/[0-9a-f]+$/, (name) => name.toUpperCase()));
    if (isTwin || (globalThis.process.platform === "win32" && /[\\:*?"<>|]/.test(key)))
      throw new BakedError("ECOLLISION", `This disk cannot hold "${key}" as a file of its own. Rename it.`, key);
    seen.add(key.toLowerCase());
  }
}

function copyInto(cache: string, name: string, layout: Layout, directory: string): string {
  const { existsSync, mkdirSync } = builtin("fs");
  const { join } = builtin("path");
  const folder = claimFolder(join(claimFolder(cache), name));
  checkNames(folder, layout);
  const missing = [...layout].filter(([key, file]) => !isIntact(join(folder, key), file));
  if (missing.length) removeOldDrafts(cache);
  for (const [key, file] of missing) {
    // Another process may have written it meanwhile.
    if (!isIntact(join(folder, key), file)) write(join(folder, key), file, cache);
  }
  if (!existsSync(join(folder, directory))) mkdirSync(join(folder, directory), { recursive: true, mode: 0o755 });
  return folder;
}

/**
 * Gives the folder, called `name`, that holds the files.
 * @param directory One that must be there even if it has no file.
 */
export function makeCopy(name: string, layout: Layout, directory = ""): string {
  if (!hasDisk()) {
    throw new BakedError(
      "ENOTSUP",
      "?baked=path needs the file system of Node, Bun or Deno. Use ?baked=url or ?baked=file here.",
    );
  }
  const faults: string[] = [];
  for (const cacheFolder of CACHE_FOLDERS) {
    try {
      return copyInto(cacheFolder(), name, layout, directory);
    } catch (error) {
      if (error instanceof BakedError) throw error;
      faults.push((error as Error).message);
    }
  }
  throw new BakedError(
    "EACCES",
    `Baked files need a folder on disk, and none will do (${faults.join("; ")}). Set BAKED_CACHE_DIR to one that only you can write.`,
  );
}

export const directoryPath = ({ digest, files }: Tree): string =>
  makeCopy(digest, new Map(files().map((file) => [file.path, file])));

export function filePath(tree: Tree): string {
  const folder = directoryPath(tree);
  return builtin("path").join(folder, tree.files()[0].path);
}
