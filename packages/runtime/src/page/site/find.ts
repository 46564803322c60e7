// Which file a URL means. To the app, the folder seems to lie where the one file does.
import type { PageSettings } from "../notes.ts";
import {
  folderOf,
  isNowhere,
  keysToTry,
  keyToPath,
  parseURL,
  pathToKey,
  STAND_IN_ORIGIN,
  withoutQuery,
} from "../urls.ts";
import { type Contents, readContents, type StoredFile } from "./files.ts";

/** Where a page, a frame or a worker is. */
export interface Place {
  /** The URL of the one file, with no query. */
  home: string;
  /** The URL that the folder seems to have. */
  root: string;
  /** Whether that is the URL that it was built for. If not, it is by the one file. */
  isSite: boolean;
  /** The key of the page that is shown. */
  page(): string;
  /** What relative URLs are resolved against. */
  base(): string;
  /** For a file that is not in the folder. */
  findOther?(url: string): Found | undefined;
}

/** A file, as one URL asked for it. */
export interface Found extends StoredFile {
  /** The same for every spelling. It has the query, but not the fragment. */
  url: string;
  search: string;
  hash: string;
  contents(): Contents;
}

/** Names the page in the query of the one file. */
export const PAGE_PARAMETER = "baked-page";

let place: Place;
let files: Map<string, StoredFile>;
let entry: string;
/** The URL that the folder was built to have. */
let builtRoot: string;

export function openSite(stored: Map<string, StoredFile>, settings: PageSettings, where: Place): void {
  files = stored;
  entry = settings.entry;
  place = where;
  builtRoot = where.isSite ? where.root : new URL(settings.base, where.home).href;
}

export const here = (): Place => place;

/** Runs `work` with another base for relative URLs. */
export function asSeenFrom<T>(base: string, work: () => T): T {
  const own = place;
  place = { ...own, base: () => base };
  try {
    return work();
  } finally {
    place = own;
  }
}

export const originOf = (url: string): string => url.split("/", 3).join("/");

/** A developer's own server, which seldom has a certificate. */
const LOOPBACK = /^\s*\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/;

/** From disk, `//host/a.css` would be a file on that host. */
export function resolveURL(input: unknown, base: string = place.base()): string | undefined {
  const text = `${input}`;
  const needsScheme = /^\s*\/\//.test(text) && isNowhere(base);
  return parseURL(text, needsScheme ? `http${LOOPBACK.test(text) ? "" : "s"}://a` : base)?.href;
}

export const urlOfKey = (key: string): string => new URL(keyToPath(key), place.root).href;

/** Takes the page's name out of a query, and leaves the rest as it is spelled. */
export const ownSearch = (search: string): string =>
  search.replace(RegExp(`[?&]${PAGE_PARAMETER}=[^&]*`), "").replace(/^&/, "?");

const reroot = (url: string, root: string): string => url.replace(place.root, () => root);

/** The names that a URL may mean, the likeliest first. */
function* keysOf(text: string, url: URL, base: string): Generator<string> {
  const path = withoutQuery(url.href);
  function* below(folder: string, whole = path, prefix = ""): Generator<string> {
    if (`${whole}/`.startsWith(folder)) yield prefix + pathToKey(whole.slice(folder.length));
  }
  const isHome = path === place.home;
  if (isHome) yield* url.searchParams.getAll(PAGE_PARAMETER);
  // As a server would take it, where `/` and a `..` too many stop at the site's root.
  if (!parseURL(text)) yield* below(builtRoot, withoutQuery(new URL(text, reroot(base, builtRoot)).href));
  // The one file may be named as a page is, most often index.html. Leaving the query behind then means that page.
  if (isHome && (url.search || !location.search)) yield place.page();
  yield* below(place.root);
  // A page that stands in for a route with no file still finds what lies beside it.
  if (place.isSite && base === place.base())
    yield* below(place.root, withoutQuery(resolveURL(text, urlOfKey(place.page())) ?? ""));
  // What the app resolved against `location` is relative to the page that is shown.
  let real = folderOf(place.home);
  for (let folder = folderOf(place.page()); ; folder = folderOf(folder.slice(0, -1))) {
    yield* below(real, path, folder);
    if (!folder) break;
    real = new URL("..", real).href;
  }
  yield* below(builtRoot);
  if (isHome) yield place.page();
}

/** @param name A path from the site's root, with no escapes. */
export function findByName(name: string, isVisit?: boolean, search = "", hash = ""): Found | undefined {
  const file = [...keysToTry(name, isVisit), name || entry].map((key) => files.get(key)).find(Boolean);
  let contents: Contents | undefined;
  return (
    file && {
      ...file,
      url: urlOfKey(file.key) + search,
      search,
      hash,
      contents: () => (contents ??= readContents(file)),
    }
  );
}

/** @param isVisit For a URL that is navigated to. */
export function find(input: unknown, base: string = place.base(), isVisit?: boolean): Found | undefined {
  // On file://, Firefox spells `location.origin` as "null".
  const text = `${input}`.replace(/^null\//, "/");
  if (/^(blob|data):/.test(text)) return place.findOther?.(text);
  const url = parseURL(text, base);
  if (!url) return;
  for (const name of keysOf(text, url, base)) {
    const file = findByName(name, isVisit, ownSearch(url.search), url.hash);
    if (file) return file;
  }
}

/** One spelling for a URL of the site, whether it starts from the root or not. */
export const normalize = (url: string): string =>
  url.startsWith(place.root) || !url.startsWith(builtRoot) ? url : place.root + url.slice(builtRoot.length);

/** As `toNetworkURL`, but one under the stand-in root becomes a URL that fails with no request. */
export function toLoadedURL(input: unknown, base?: string): string {
  const url = toNetworkURL(input, base);
  return url.startsWith(STAND_IN_ORIGIN) ? `about:invalid#${url.slice(STAND_IN_ORIGIN.length)}` : url;
}

/** The absolute URL by which to ask the network for what is not baked. */
export function toNetworkURL(input: unknown, base: string = place.base()): string {
  const { home, root, isSite } = place;
  // A server is asked as the site would have asked it. On disk, the folder is still the one file's.
  const folder = isSite && /^http/.test(home) ? root : folderOf(home);
  const move = (url: string): string => (isSite && url.startsWith(folder) ? url : reroot(url, folder));
  return move(resolveURL(input, move(base)) ?? `${input}`);
}
