// The folder as a server would have it, to follow URLs at build time.
import type { ImportMap } from "@baked/runtime/page/notes";
import { keysToTry, keyToPath, parseURL, pathToKey, resolveSpecifier } from "@baked/runtime/page/urls";

const ORIGIN = "http://site.invalid";

/** The import maps of one page, and the URL that they are relative to. */
export type PageMaps = [maps: ImportMap[], base: string];

export class Site {
  readonly #keys: Set<string>;
  readonly #root: string;
  readonly #entry: string;

  constructor(keys: string[], base: string, entry: string) {
    this.#keys = new Set(keys);
    this.#root = new URL(base, ORIGIN).href;
    this.#entry = entry;
  }

  /** @param baseHref A page's `<base href>`. */
  urlOf(key: string, baseHref = ""): string {
    const url = new URL(keyToPath(key), this.#root).href;
    return parseURL(baseHref, url)?.href ?? url;
  }

  /** The URL's path, if it is on the site's own host. */
  pathOf(url: string, from: string): string | undefined {
    const parsed = parseURL(url, from);
    return parsed?.origin === ORIGIN ? parsed.pathname : undefined;
  }

  /** The key of the file that a path names. */
  find(path: string | undefined, isVisit = false): string | undefined {
    const url = ORIGIN + path;
    if (!`${url}/`.startsWith(this.#root)) return undefined;
    const name = pathToKey(url.slice(this.#root.length));
    return [...keysToTry(name, isVisit), name || this.#entry].find((key) => this.#keys.has(key));
  }

  pathOfImport(specifier: string, from: string, [maps, base]: PageMaps): string | undefined {
    const url = resolveSpecifier(specifier, from, maps, base, String);
    return url && this.pathOf(url, from);
  }

  /** The base under which a path would name a file. */
  baseFor(path: string): string | undefined {
    for (const { index } of path.matchAll(/\//g)) {
      if (this.#keys.has(pathToKey(path.slice(index)))) return path.slice(0, index + 1);
    }
  }
}
