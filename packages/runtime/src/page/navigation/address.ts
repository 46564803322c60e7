// A page's real address. It is the one file again, with the page's name in the query, so that the browser itself keeps
// the history, the fragment and the place that was scrolled to.

import { type Found, here, ownSearch, PAGE_PARAMETER } from "../site/find.ts";
import { withoutHash } from "../urls.ts";

/** @param isElsewhere For another window or frame than this one. */
export function addressOf({ key, search, hash }: Found, isElsewhere?: boolean): string {
  const isShown = !isElsewhere && key === here().page();
  const isInPlace = location.protocol === "about:";
  if (isShown && isInPlace && hash && !search) return withoutHash(location.href) + hash;
  // The start page stays without a name, so that its query is all its own and a fragment does not load it again.
  if (isShown && !isInPlace && location.search === ownSearch(location.search)) return here().home + search + hash;
  const name = `${new URLSearchParams({ [PAGE_PARAMETER]: key })}`.replaceAll("%2F", "/");
  return `${here().home}${search ? `${search}&` : "?"}${name}${hash}`;
}
