// Real copies of baked files. There is no lock: each file is renamed into place whole, and every start checks them all.
import { builtin, findBuiltin } from "../builtin.ts";
import { BakedError } from "../error.ts";
import type { BakedFile } from "../index.ts";
import { claimFolder, inCacheFolder } from "./cache-folder.ts";
import { checkNames, removeOldDrafts, writeWhole } from "./drafts.ts";
import { needsOf } from "./needs.ts";
import type { Tree } from "./tree.ts";
import { hasMode } from "./user.ts";

/** From a path in the copy to the file that belongs there. */
export type Layout = Map<string, BakedFile>;

export const hasDisk = (): boolean => Boolean(findBuiltin("fs"));

function isIntact(path: string, file: BakedFile): boolean {
  try {
    const stats = builtin("fs").lstatSync(path);
    return stats.isFile() && stats.size === file.size && hasMode(stats.mode, file.executable);
  } catch {
    return false;
  }
}

function copyInto(cache: string, name: string, layout: Layout, directory: string): string {
  const { existsSync, mkdirSync } = builtin("fs");
  const { join } = builtin("path");
  const folder = claimFolder(join(claimFolder(cache), name));
  checkNames(folder, layout.keys());
  const missing = [...layout].filter(([key, file]) => !isIntact(join(folder, key), file));
  if (missing.length) removeOldDrafts(cache);
  for (const [key, file] of missing) {
    const path = join(folder, key);
    // Another process may have written it meanwhile.
    if (!isIntact(path, file)) writeWhole(path, file.bytes(), file.executable, cache, () => isIntact(path, file));
  }
  if (!existsSync(join(folder, directory))) mkdirSync(join(folder, directory), { recursive: true, mode: 0o755 });
  return folder;
}

/**
 * Gives the folder, called `name`, that holds the files.
 * @param directory One that must be there even if it has no file.
 */
export function makeCopy(name: string, layout: Layout, directory: string, sendsFiles?: boolean): string {
  if (!hasDisk()) {
    throw new BakedError(
      "ENOTSUP",
      "?baked=path needs the file system of Node, Bun or Deno. Use ?baked=url or ?baked=file here.",
    );
  }
  return inCacheFolder({ ...needsOf([...layout]), sendsFiles }, (cache) => copyInto(cache, name, layout, directory));
}

/** The scripts that get the path are not in the copy, so its files must tell whether a server may send them. */
const isForBrowsers = ({ path }: BakedFile): boolean => /\.(html?|pdf|svg|png|jpe?g|gif|webp|avif|ico)$/i.test(path);

export const directoryPath = ({ digest, files }: Tree): string =>
  makeCopy(digest, new Map(files().map((file) => [file.path, file])), "", files().some(isForBrowsers));

export function filePath(tree: Tree): string {
  const folder = directoryPath(tree);
  return builtin("path").join(folder, tree.files()[0].path);
}
