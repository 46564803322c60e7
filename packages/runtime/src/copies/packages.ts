// The files of bundled packages: as a copy on disk, or as URLs.
import type { BakedFile } from "../index.ts";
import { toURL } from "../url.ts";
import { type Layout, makeCopy } from "./copy.ts";
import type { Tree } from "./tree.ts";

/** Some files of a package, and the key of its root. */
export type Part = [root: string, tree: Tree];

const layoutOf = (parts: Part[]): Layout =>
  new Map(parts.flatMap(([root, tree]) => tree.files().map((file) => [`${root}/${file.path}`, file] as const)));

/**
 * Adds one module's files to its package's copy, when that is first asked for. All of a package's modules give one name.
 * @returns The copy's folder. It is empty if there can be none and the module needs no file.
 */
export function lazyCopy(name: string, parts: Part[], directory: string, sendsFiles?: boolean): () => string {
  let folder: string | undefined;
  return () => {
    try {
      return (folder ??= makeCopy(name, layoutOf(parts), directory, sendsFiles));
    } catch (error) {
      if (parts.length) throw error;
      return (folder = "");
    }
  };
}

const urls = /* @__PURE__ */ new WeakMap<BakedFile, string>();

/**
 * One URL for a file, however many modules ask.
 * @param suffix The query and fragment that the module wrote.
 */
export function sharedURL(key: string, parts: Part[], suffix: string): URL {
  const file = layoutOf(parts).get(key) as BakedFile;
  if (!urls.has(file)) urls.set(file, toURL(file));
  const { hash, search, searchParams } = new URL(suffix, "file:///");
  const url = new URL(urls.get(file) + hash);
  // With a query in it, a `blob:` URL names nothing.
  return search
    ? Object.defineProperties(url, { search: { value: search }, searchParams: { value: searchParams } })
    : url;
}
