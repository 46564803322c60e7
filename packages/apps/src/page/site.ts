// The folder as a server would have it, to follow URLs at build time.
import type { Mapping } from "@baked/runtime/page/notes";
import { applyMappings, keysToTry, keyToPath, parseURL, pathToKey, specifierToURL } from "@baked/runtime/page/urls";
import { toMappings } from "./import-maps.ts";
import type { Page } from "./markup.ts";

const ORIGIN = "http://site.invalid";

export class Site {
  readonly keys: string[];
  /** Each key by itself, and by its spelling in lower case. */
  readonly #byName: Map<string, string>;
  readonly #root: string;
  readonly #entry: string;

  constructor(keys: string[], base: string, entry: string) {
    this.keys = keys;
    this.#byName = new Map(keys.map((key) => [key, key]));
    for (const key of keys) if (!this.#byName.has(key.toLowerCase())) this.#byName.set(key.toLowerCase(), key);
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
    const found = [...keysToTry(name, isVisit), name || this.#entry].find((key) => this.#byName.has(key));
    return found && this.#byName.get(found);
  }

  mappingsOf(key: string, { importMaps, base }: Page): Mapping[] {
    return toMappings(importMaps, this.urlOf(key, base));
  }

  pathOfImport(specifier: string, from: string, mappings: Mapping[]): string | undefined {
    const url = specifierToURL(specifier, from);
    const resolved = applyMappings(mappings, url ?? specifier, from) ?? url;
    return resolved && this.pathOf(resolved, from);
  }

  /** A URL as the launcher is told it: relative to the site's root, if it is on the site's host. */
  toPortable(url: string): string {
    if (url.startsWith(this.#root)) return `./${url.slice(this.#root.length)}`;
    return url.startsWith(`${ORIGIN}/`) ? url.slice(ORIGIN.length) : url;
  }

  /** The base under which a path would name a file. */
  baseFor(path: string): string | undefined {
    for (const { index } of path.matchAll(/\//g)) {
      if (this.#byName.has(pathToKey(path.slice(index)))) return path.slice(0, index + 1);
    }
  }
}
