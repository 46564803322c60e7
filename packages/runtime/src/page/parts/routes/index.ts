// The part for a site with a router. All else that tells a page's address has to agree with its `location`.

import { routeAt, urlOfRoute } from "../../navigation/address.ts";
import { destinationOf, findVisit, go, type Visit } from "../../navigation/visits.ts";
import { type Any, prototypeOf, realAttribute, wrapMethod, wrapProperty } from "../../patch.ts";
import { here, originOf, resolveURL, toNetworkURL } from "../../site/find.ts";
import type { Part } from "../../start/part.ts";
import { parseURL, withoutHash, withoutQuery } from "../../urls.ts";

const LINK_FIELDS = "origin protocol host hostname port pathname search hash".split(" ");

function toSiteURL(real: string | null): string | null {
  const isOwn = real && withoutQuery(real) === withoutQuery(location.href);
  return isOwn ? urlOfRoute(routeAt(real)) : real;
}

/** Its `href` is answered already, and the rest follows from that. */
function answerLinkFields(prototype: Any): void {
  for (const name of LINK_FIELDS) {
    wrapProperty(
      prototype,
      name,
      (real, link) => (parseURL(link.href) as Any)?.[name] ?? real,
      (_, value, link) => {
        const url = parseURL(link.href);
        if (url) link.href = Object.assign(url, { [name]: value });
      },
    );
  }
  wrapMethod(prototype, "toString", (_, __, link) => link.href);
}

export const routes: Part = {
  patch() {
    if (!here().isSite) return;
    // Firefox says "null", and routers then take their own links for another site's.
    wrapProperty(URL.prototype, "origin", (real, url) => (url.protocol === "file:" ? originOf(url.href) : real));
    for (const kind of ["Anchor", "Area"]) answerLinkFields(prototypeOf(`HTML${kind}Element`));
    for (const [kind, names] of Object.entries({
      Document: ["URL", "documentURI", "referrer"],
      HashChangeEvent: ["oldURL", "newURL"],
      NavigationDestination: ["url"],
      NavigationHistoryEntry: ["url"],
    })) {
      for (const name of names) wrapProperty(prototypeOf(kind), name, toSiteURL);
    }
    // Where the route is kept in the fragment, the browser takes every step for one within the page.
    wrapProperty(prototypeOf("NavigateEvent"), "hashChange", (real, { destination }) => {
      return real && withoutHash(destination.url) === withoutHash(document.URL);
    });
    wrapProperty(prototypeOf("HTMLFormElement"), "action", (real, form) => {
      return resolveURL(realAttribute(form, "action") || document.URL) ?? real;
    });
    wrapMethod(prototypeOf("Navigation"), "navigate", (native, [url, options]) => {
      const visit = findVisit(url);
      const destination = visit === undefined ? toNetworkURL(url) : destinationOf(visit);
      if (destination) return native(destination, options);
      go(visit as Visit, options?.history === "replace");
      // As for any navigation that leaves the document.
      const never = new Promise(Object);
      return { committed: never, finished: never };
    });
  },
};
