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

export const hashOf = (url: string): string => url.slice(withoutHash(url).length);

export const folderOf = (url: string): string => url.replace(/[^/]*$/, "");

/** The origin that a site gets where the one file has no address of use. Browsers refuse its port. */
export const STAND_IN_ORIGIN = "https://baked.invalid:1";

/** Whether no server can be asked for a URL. No browser lets a page read the disk. */
export const isNowhere = (url: string): boolean => url.startsWith("file:") || url.startsWith(STAND_IN_ORIGIN);

/** Under `precompressed`, `a.js.br` is stored unpacked as `a.js.br.js`, since a key's end tells a file's kind. */
export const toUnpackedKey = (name: string): string => name.replace(/(\.\w+)\.(br|gz)$/, "$&$1");

/** What the site calls the file. */
export const keyToName = (key: string): string => key.replace(/((\.\w+)\.(br|gz))\2$/, "$1");

/** As a relative URL. */
export const keyToPath = (key: string): string => `./${keyToName(key).replace(/[%#?\\\s]/g, encodeURIComponent)}`;

export function pathToKey(path: string): string {
  try {
    return decodeURIComponent(path).normalize().replace(/\/+/g, "/").replace(/^\//, "");
  } catch {
    return path;
  }
}

/**
 * The files that a static server would try for a name. Only a visit finds `about.html` by `about`. The same in lower
 * case come last, as a site that was made on Windows or macOS may spell a name in any case.
 */
export function keysToTry(name: string, isVisit?: boolean): string[] {
  const isFolder = /(^|\/)$/.test(name);
  const index = `${name}${isFolder ? "" : "/"}index`;
  const indexes = [`${index}.html`, `${index}.htm`];
  const keys = isFolder
    ? indexes
    : [name, toUnpackedKey(name), ...(isVisit ? [indexes[0], `${name}.html`, indexes[1]] : [])];
  return [...keys, ...keys.map((key) => key.toLowerCase())];
}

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
