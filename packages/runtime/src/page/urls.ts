// How URLs and the folder's names relate. The build's checks follow the same rules.
import type { ImportMap, Specifiers } from "./notes.ts";

export function parseURL(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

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

const asURL = (specifier: string, base: string): string | undefined =>
  parseURL(specifier, /^\.{0,2}\//.test(specifier) ? base : undefined)?.href;

/** The entries whose name is `wanted` or a folder above it, the longest first. */
const matches = <T>(entries: [string, T][], wanted: string): [string, T][] =>
  entries
    .filter(([name]) => name === wanted || (name.endsWith("/") && wanted.startsWith(name)))
    .sort(([a], [b]) => b.length - a.length);

/**
 * Resolves a module's specifier as HTML's import maps have it. Undefined for a bare one that no map names.
 * @param normalize Gives one spelling for all the URLs of a file or a folder.
 */
export function resolveSpecifier(
  specifier: string,
  importer: string,
  maps: ImportMap[],
  mapBase: string,
  normalize: (url: string) => string,
): string | undefined {
  const url = asURL(specifier, importer);
  const wanted = url ? normalize(url) : specifier;
  const named = <T>(table: Record<string, T> | undefined, toURL: typeof asURL): [string, T][] =>
    Object.entries(table ?? {}).map(([name, value]) => [normalize(toURL(name, mapBase) ?? name), value]);
  const scopes = maps.flatMap((map) => named(map.scopes, (name, base) => parseURL(name, base)?.href));
  const tables: (Specifiers | undefined)[][] = [
    ...matches(scopes, normalize(importer)).map(([, table]) => [table]),
    maps.map((map) => map.imports),
  ];
  for (const group of tables) {
    const entries = group.flatMap((table) => named(table, asURL));
    const [match] = matches(entries, wanted);
    if (match) return asURL(match[1] + wanted.slice(match[0].length), mapBase);
  }
  return url;
}
