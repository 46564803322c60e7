// Where going to a URL leads: to a route of the site, or to one of its other files.
import { isPage } from "../notes.ts";
import { type Found, find, here, originOf, resolveURL } from "../site/find.ts";
import { plainURL } from "../stand-ins/urls.ts";
import { isNowhere, withoutQuery } from "../urls.ts";
import {
  addressInDocument,
  addressOf,
  isHeld,
  isInPlace,
  isShown,
  routeAt,
  routeOfFile,
  routeOfURL,
} from "./address.ts";

export type Visit = string | Found;

/** Shows pages where the file is held. A site of one page has none. */
export interface Stage {
  /** @param isAbove For the document whose frame this one is. */
  show(route: string, isReplace?: boolean, isAbove?: boolean): void;
  /** For another window or frame. */
  urlOf(route: string): string;
}

let stage: Stage | undefined;

export function useStage(given: Stage): void {
  stage = given;
}

/** A server has a file for such a path, or nothing. */
const FILE_NAME = /\.(?!html?$)\w+$/;

/** On disk, a relative URL with an extension may name a file that lies beside the one file. */
const RELATIVE_FILE = /^(?!\/)[^?#:]+\.\w+([?#]|$)/;

/** The route of any URL on the site's host, or of one of this document's real addresses. */
export function routeOfInput(input: unknown, base?: string): string | undefined {
  const { home, root } = here();
  const url = resolveURL(input, base);
  if (!url?.startsWith(`${originOf(root)}/`)) return;
  return withoutQuery(url) === home && !isInPlace() ? routeAt(url) : routeOfURL(url);
}

export function findVisit(input: unknown, base?: string): Visit | undefined {
  const { home, root, isSite } = here();
  const file = find(input, base, true);
  if (file && !isPage(file.key)) return file;
  if (!isSite) return file && routeOfFile(file);
  if (!file && home.startsWith("file:") && RELATIVE_FILE.test(`${input}`)) return;
  const route = routeOfInput(input, base);
  if (route === undefined) return;
  const path = withoutQuery(route);
  return file || isNowhere(root) || (path[0] !== "/" && !FILE_NAME.test(path)) ? route : undefined;
}

/** What to hand to the browser. Undefined where only `go` can get there. */
export function destinationOf(visit: Visit, isElsewhere?: boolean): string | undefined {
  if (typeof visit !== "string") return plainURL(visit) + visit.hash;
  if (isElsewhere) return addressOf(visit, true) ?? stage?.urlOf(visit);
  if (visit.includes("#") && isShown(visit)) return addressInDocument(visit);
  return isHeld() ? undefined : addressOf(visit);
}

/** The browser's own reload would load the host's page, or nothing. */
export const reloadHeld = (): void => stage?.show(routeAt(), true);

export function go(visit: Visit, isReplace?: boolean, isAbove?: boolean): void {
  const destination = destinationOf(visit);
  if (destination && !isAbove) location[isReplace ? "replace" : "assign"](destination);
  else stage?.show(visit as string, isReplace, isAbove);
}
