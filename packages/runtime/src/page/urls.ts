// How URLs and the folder's names relate. The build's checks follow the same rules.
import type { Mapping } from "./notes.ts";

export function parseURL(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

export const withoutQuery = (url: string): string => url.split(/[?#]/)[0];

export const withoutHash = (url: string): string => url.split("#")[0];

export const folderOf = (url: string): string => url.replace(/[^/]*$/, "");

/** As a relative URL. */
export const keyToPath = (key: string): string => `./${key.replace(/[%#?\\\s]/g, encodeURIComponent)}`;

export function pathToKey(path: string): string {
  try {
    return decodeURIComponent(path).normalize().replace(/\/+/g, "/").replace(/^\//, "");
  } catch {
    return path;
  }
}

/** The files that a static server would try for a name. Only a visit finds `about.html` by `about`. */
export const keysToTry = (key: string, isVisit?: boolean): string[] =>
  /(^|\/)$/.test(key) ? [`${key}index.html`] : isVisit ? [key, `${key}/index.html`, `${key}.html`] : [key];

/** Undefined for a bare specifier. */
export const specifierToURL = (specifier: string, base: string): string | undefined =>
  parseURL(specifier, /^\.{0,2}\//.test(specifier) ? base : undefined)?.href;

const covers = (name: string, wanted: string): boolean =>
  name.endsWith("/") ? wanted.startsWith(name) : wanted === name;

/** @param wanted A bare specifier or an absolute URL, as the mappings' names are. */
export function applyMappings(mappings: Mapping[], wanted: string, importer: string): string | undefined {
  const match = mappings.find(([scope, name]) => (!scope || covers(scope, importer)) && covers(name, wanted));
  return match && match[2] + wanted.slice(match[1].length);
}
