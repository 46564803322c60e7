// Changes of address that no link makes.
import { isPage } from "../notes.ts";
import { type Any, prototypeOf, scope, wrapMethod } from "../patch.ts";
import { find, here } from "../site/find.ts";
import { pathToKey, withoutQuery } from "../urls.ts";
import { addressInDocument, hasRouteInFragment, isHostsOwn, isInPlace, routeAt, routeOfFile } from "./address.ts";
import { destinationOf, findVisit, go, routeOfInput, type Visit } from "./visits.ts";

const realURLOf = Object.getOwnPropertyDescriptor(prototypeOf("NavigationDestination") ?? {}, "url")?.get;

/** `location` cannot be patched, but what it, a form or a refresh starts can be turned aside. */
function redirectNavigation(event: Any): void {
  const { destination, navigationType } = event;
  const isNew = /push|replace/.test(navigationType) && !destination.sameDocument;
  if (!isNew || !event.cancelable || event.formData) return;
  const url = realURLOf?.call(destination);
  const { home, isSite } = here();
  if (isSite && withoutQuery(url) === home) return;
  // It was resolved against the real address, so only the file that it names can tell where it should lead.
  const file = find(url, undefined, true);
  const visit = file && (isPage(file.key) ? routeOfFile(file) : file);
  if (visit === undefined || destinationOf(visit) === url.replace(/#$/, "")) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  go(visit, navigationType === "replace");
}

function routeOfState(url: unknown): Visit | undefined {
  if (here().isSite || isInPlace()) return routeOfInput(url);
  const visit = `${url}`[0] === "#" ? undefined : findVisit(url);
  return typeof visit === "string" && isHostsOwn(visit) ? undefined : visit;
}

/** The browser looks for an element by the whole fragment. */
function scrollToFragment(): void {
  const name = hasRouteInFragment() && pathToKey(routeAt().split("#")[1] ?? "");
  if (name) (document.getElementById(name) ?? document.getElementsByName(name)[0])?.scrollIntoView();
}

export function answerHistory(): void {
  for (const name of ["pushState", "replaceState"]) {
    wrapMethod(prototypeOf("History"), name, (native, [state, title, url]) => {
      const route = url ? routeOfState(url) : undefined;
      return native(state, title, typeof route === "string" ? addressInDocument(route) : url);
    });
  }
  scope.navigation?.addEventListener?.("navigate", redirectNavigation);
  for (const type of ["hashchange", "DOMContentLoaded"]) addEventListener(type, scrollToFragment);
}
