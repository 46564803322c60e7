// The part for scripts that use `location`, which no page can patch. The build has put a call around each use, and
// these give a stand-in for the real thing and leave any other value alone.

import { hasRouteInFragment, isHeld, isHostsOwn, isInPlace, routeAt, urlOfRoute } from "../../navigation/address.ts";
import { destinationOf, findVisit, go, reloadHeld, type Visit } from "../../navigation/visits.ts";
import type { LocationCall } from "../../notes.ts";
import { type Any, scope } from "../../patch.ts";
import { answerMessages } from "../../platform/messages.ts";
import { here, resolveURL, toNetworkURL } from "../../site/find.ts";
import type { Part } from "../../start/part.ts";
import { isNowhere, withoutHash } from "../../urls.ts";

const FIELDS = "href origin protocol host hostname port pathname search hash".split(" ");

/** A frame of the site's own has no use for the one file's address. */
const seesRoute = (): boolean => here().isSite || isInPlace() || (!!frameElement && "__baked" in parent);

/** A frame's own element can show a page in place, where its parent can still reach it. */
function frameOf(view: Window): Any {
  try {
    return view.frameElement;
  } catch {
    return undefined;
  }
}

/** A script that sees the real address means that one by a fragment or a query, and its server may have the start page. */
function findVisitFrom(view: Window, url: string): Visit | undefined {
  if (view !== window || seesRoute()) return findVisit(url);
  if (url[0] === "#") return;
  const visit = findVisit(/^(\?|$)/.test(url) ? resolveURL(url, location.href) : url);
  return typeof visit === "string" && isHostsOwn(visit) && !isHeld() ? undefined : visit;
}

function send(view: Window, url: unknown, isReplace?: boolean): void {
  const visit = findVisitFrom(view, `${url}`);
  const load = (address: string): void => {
    // Another origin's window has no `assign`.
    if (isReplace) view.location.replace(address);
    else view.location.href = address;
  };
  if (visit === undefined) load(here().isSite ? toNetworkURL(url) : `${url}`);
  else if (view === window) go(visit, isReplace);
  else if (view !== parent && frameOf(view)) frameOf(view).src = resolveURL(url);
  else if (view === parent && isHeld()) go(visit, isReplace, true);
  else load(destinationOf(visit, true) as string);
}

function createStandIn(view: Window & Any): Location {
  const read = (): Any => {
    if (view !== window) return view.__baked?.value?.(view.location) ?? view.location;
    return seesRoute() ? new URL(urlOfRoute(routeAt())) : location;
  };
  const write = (name: string, value: string): void => {
    const url: Any = new URL(read().href);
    url[name] = value;
    if (name !== "hash") send(view, url.href);
    else if (view !== window || !hasRouteInFragment()) view.location.hash = value;
    else if (url.hash !== read().hash) send(view, url.hash ? url.href : `${withoutHash(url.href)}#`);
  };
  const standIn = {
    __proto__: Location.prototype,
    get ancestorOrigins(): unknown {
      return view.location.ancestorOrigins;
    },
    assign: (url: unknown) => send(view, url),
    replace: (url: unknown) => send(view, url, true),
    reload: () => (view === window && isInPlace() && isHeld() ? reloadHeld() : view.location.reload()),
    toString: () => read().href,
  };
  for (const name of FIELDS) {
    const set = (value: string): void => (name === "href" ? send(view, value) : write(name, value));
    Object.defineProperty(standIn, name, {
      get: () => read()[name],
      set: name === "origin" ? undefined : set,
      enumerable: true,
    });
  }
  return standIn as Any;
}

/** A window or a document, but for its `location`. */
function createOwner(real: Any, standIn: Location): object {
  return new Proxy(real, {
    get: (_, name) => (name === "location" ? standIn : real[name]),
    set: (_, __, url) => Reflect.set(standIn, "href", url),
  });
}

export const locations: Part = {
  inPage() {
    const standIn = createStandIn(window);
    const owners = new WeakMap([window, document].map((real) => [real as object, createOwner(real, standIn)]));
    function owner(value: Any): unknown {
      // Nearly every value is an ordinary object, and none of its properties may be read.
      const view = !(value instanceof Object) && (value?.window === value ? value : value?.defaultView);
      if (view && view.window === view && !owners.has(value)) {
        const shared = (owner(view === value ? undefined : view) as Window | undefined)?.location;
        owners.set(value, createOwner(value, shared ?? createStandIn(view)));
      }
      return owners.get(value) ?? value;
    }
    Object.assign(scope.__baked, {
      value: (value: unknown) => (value === location ? standIn : value),
      owner,
      // The browser knows a page from disk or in a host by another origin than the site's.
      target: (origin: unknown) => (origin === standIn.origin && isNowhere(here().root) ? "/" : origin),
    } satisfies Record<LocationCall, unknown>);
  },
  patch: answerMessages,
};
