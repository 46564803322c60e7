// The two addresses of a page. Its route is the one in the site: a path from the site's root, with a query and a
// fragment. Its real address is the one file's, with the route in the query, so that the browser itself keeps the
// history and the place that was scrolled to. Where the query is not ours to change, the route is in the fragment.
import type { PageSettings } from "../notes.ts";
import { type Found, originOf, ownSearch, PAGE_PARAMETER, type Place } from "../site/find.ts";
import { folderOf, hashOf, keyToPath, pathToKey, STAND_IN_ORIGIN, withoutHash, withoutQuery } from "../urls.ts";
import { hasUsableAddress, refusesOtherQueries, wasWritten } from "./host.ts";

/** What a document is told by the one that made it. */
export interface Given {
  home: string;
  route: string;
  isSite: boolean;
  isHeld: boolean;
  /** It stands in for the document that made it, and is no frame of the site's own. */
  isStaged?: boolean;
  /** The browser's history is of no use to it. */
  isInMemory?: boolean;
}

const IN_FRAGMENT = `#${PAGE_PARAMETER}=`;

let home: string;
let root: string;
let isSite: boolean;
let startPath: string;
/** The route of the real address that names none. */
let plainRoute: string;
let mayBeAtRoute: boolean;
let held: boolean | undefined;
let inPlace: boolean;
/** The address that the file was opened by, if that can be asked for again. */
let openedAs: string | undefined;

const pathOfKey = (key: string): string => new URL(keyToPath(key), root).href.slice(root.length);

export const routeOfFile = ({ key, search, hash }: Found): string => pathOfKey(key) + search + hash;

/** Joined and not resolved, so that no route can name another host. */
export const urlOfRoute = (route: string): string => new URL((route[0] === "/" ? originOf(root) : root) + route).href;

/** For a URL of the site's own host. One outside the root keeps its whole path. */
export const routeOfURL = (url: string): string =>
  url.slice(url.startsWith(root) && url[root.length] !== "/" ? root.length : originOf(root).length);

/** @param real One of this document's real addresses. */
export function routeAt(real: string = inPlace ? location.hash : location.href): string {
  const hash = hashOf(real);
  if (hash.startsWith(IN_FRAGMENT)) return hash.slice(IN_FRAGMENT.length);
  if (inPlace) return plainRoute + hash;
  const { search, searchParams } = new URL(real);
  const name = searchParams.get(PAGE_PARAMETER);
  const path = name === null ? startPath : isSite && name[0] === "/" ? withoutQuery(name) : pathOfKey(name);
  return path + ownSearch(search) + hash;
}

/** A host that answers every route with the one file has the start page at the site's root, and not where it was opened. */
export const isHostsOwn = (route: string): boolean => mayBeAtRoute && withoutQuery(route) === startPath;

export const hasRouteInFragment = (): boolean => location.hash.startsWith(IN_FRAGMENT);

/** Whether this document was not loaded from the one file's address, as one from `srcdoc` is not. */
export const isInPlace = (): boolean => inPlace;

/** Whether another page cannot be had by loading the one file again, with another query. */
export const isHeld = (): boolean => (held ??= refusesOtherQueries(openedAs as string));

export const givenFor = (route: string): Given => ({ home, route, isSite, isHeld: isHeld() });

/** A file's name where that spells the path, as in every release. A path such as `a%2Fb` stands whole. */
function nameOf(path: string): string {
  const key = pathToKey(path);
  return pathOfKey(key) === path || !isSite ? key : new URL(urlOfRoute(path)).pathname;
}

/**
 * The address that loads the one file for a route. Undefined where the file has none.
 * @param isElsewhere For another window or frame than this one.
 */
export function addressOf(route: string, isElsewhere?: boolean): string | undefined {
  if (isHeld()) return openedAs && openedAs + IN_FRAGMENT + route;
  const path = withoutQuery(route);
  const search = withoutHash(route).slice(path.length);
  // The start page stays without a name, so that its query is all its own and a fragment does not load it again.
  const isNameless = isSite || location.search === ownSearch(location.search);
  if (path === startPath && isNameless && !isElsewhere && !inPlace) return home + search + hashOf(route);
  const name = `${new URLSearchParams({ [PAGE_PARAMETER]: nameOf(path) })}`.replaceAll("%2F", "/");
  return `${home}${search ? `${search}&` : "?"}${name}${hashOf(route)}`;
}

export const isShown = (route: string): boolean => withoutHash(route) === withoutHash(routeAt());

/** The address that this document takes for a route, with no loading. */
export function addressInDocument(route: string): string {
  const address = withoutHash(location.href);
  if (isShown(route) && !hasRouteInFragment()) return address + hashOf(route);
  if (!inPlace && !isHeld()) return addressOf(route) as string;
  return address + (withoutHash(route) === plainRoute ? hashOf(route) : IN_FRAGMENT + route);
}

/** Settles where the site seems to lie. */
export function openAddress(settings: PageSettings, given?: Given): Pick<Place, "home" | "root" | "isSite"> {
  const hasAddress = !!given || hasUsableAddress();
  const isHandedOver = !given && (!hasAddress || wasWritten());
  home = given?.home ?? (hasAddress ? withoutQuery(location.href) : `${STAND_IN_ORIGIN}/`);
  inPlace = !!given || isHandedOver;
  held = given?.isHeld ?? (isHandedOver || hasRouteInFragment() || undefined);
  openedAs = inPlace ? undefined : withoutHash(location.href);
  const isRouted = settings.location === "routed" && (isHandedOver || !/^https?:/.test(home));
  isSite = given?.isSite ?? (!hasAddress || isRouted || settings.location === "site");

  mayBeAtRoute = settings.location === "routed" && /\/[^./]+$/.test(home);

  root = isSite ? new URL(originOf(home) + settings.base).href : folderOf(home);
  startPath = pathOfKey(isSite ? settings.entry.replace(/(^|\/)index\.html$/, "$1") : settings.entry);
  plainRoute = withoutHash(given?.route ?? (isHandedOver ? startPath : routeAt(openedAs)));
  // Below the top, a URL from `location` has to be told from one that the launcher gave out.
  if (!isSite && withoutQuery(routeAt()).includes("/")) root = `${home}/`;
  return { home, root, isSite };
}
