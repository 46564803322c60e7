// Links, and the other ways in which a page asks for another.

import { type Any, prototypeOf, realAttribute, scope, wrapMethod } from "../patch.ts";
import { find, here, resolveURL } from "../site/find.ts";
import { plainURL } from "../stand-ins/urls.ts";
import { hashOf, keyToPath, withoutHash, withoutQuery } from "../urls.ts";
import { isHeld, isInPlace, routeAt, urlOfRoute } from "./address.ts";
import { destinationOf, findVisit, go } from "./visits.ts";

/** What a browser shows in a tab. It saves the rest, and would name that after the blob. */
const SHOWN_TYPE = /^(image|video|audio)\/|^text\/(plain|html|css|javascript)|\/(pdf|json|xml)$/;

const ABOVE = /^_(top|parent)$/i;

/** Gives the link that was followed last its own attributes again. */
let putBack: (() => void) | undefined;

/** Whether a link opens in another window or frame. A held file stays in the frame that its host gave it. */
function opensElsewhere(target: string | null, event?: Any): boolean {
  const isByUser =
    event?.type === "contextmenu" || event?.button || event?.ctrlKey || event?.metaKey || event?.shiftKey;
  return (isByUser || (!!target && !/^_(self|top|parent)$/i.test(target))) && (isHeld() || isInPlace());
}

/** Points a link at its stand-in for just as long as the browser takes to follow it. */
function redirect(link: Element, event?: Event): void {
  const href = realAttribute(link, "href");
  // In a frame from `srcdoc`, even a fragment is resolved against the parent's URL.
  const staysHere = href?.[0] === "#" && !here().isSite && !isInPlace();
  const visit = href === null || staysHere ? undefined : findVisit(href);
  if (visit === undefined) return;
  const download = realAttribute(link, "download");
  const file = typeof visit === "string" ? download !== null && find(href, undefined, true) : visit;
  if (download !== null && !file) return;
  const isSaved = file && (download !== null || !SHOWN_TYPE.test(file.type));
  const target = realAttribute(link, "target");
  const standIn = isSaved
    ? plainURL(file)
    : destinationOf(href === "#" ? `${withoutHash(routeAt())}#` : visit, opensElsewhere(target, event));
  if (!standIn) {
    event?.preventDefault();
    go(visit, false, ABOVE.test(target ?? ""));
    return;
  }
  link.setAttribute("href", standIn);
  if (isSaved && !download) link.setAttribute("download", keyToPath(file.key).replace(/.*\//, ""));
  putBack = () => {
    if (realAttribute(link, "href") !== standIn) return;
    link.setAttribute("href", href as string);
    if (download === null) link.removeAttribute("download");
    else link.setAttribute("download", download);
  };
  setTimeout(putBack);
}

/** Waits for the app's own listeners, which should see the event and its element as they were. */
function afterTheApp(type: string, selector: string, act: (element: Any, event: Any) => void): void {
  const waitFor = (event: Event): void => {
    const path = event.composedPath() as Any[];
    const element = path.find((node) => node.matches?.(selector));
    const listener = (seen: Event): void => {
      const isLast = seen.cancelBubble || seen.currentTarget === scope;
      if (seen === event && isLast && !seen.defaultPrevented) act(element, event);
      if (isLast) return;
      // An app may add its listener while the event is on its way, to be the last one too.
      removeEventListener(type, listener);
      addEventListener(type, listener);
    };
    for (const node of element ? path : []) {
      node.addEventListener(type, listener);
      setTimeout(() => node.removeEventListener(type, listener));
    }
  };
  addEventListener(type, waitFor, true);
}

/** The browser would send a form to an address by the real one, which under a route or in a host is no page's. */
function submit(form: HTMLFormElement, event?: SubmitEvent): boolean {
  const button = event?.submitter;
  const read = (name: string): string =>
    (button && realAttribute(button, `form${name}`)) ?? realAttribute(form, name) ?? "";
  if (!(here().isSite || isInPlace() || isHeld()) || /post|dialog/i.test(read("method"))) return false;
  const action = resolveURL(read("action") || urlOfRoute(routeAt())) ?? "";
  const query = new URLSearchParams(new FormData(form, button) as Any);
  const visit = findVisit(`${withoutQuery(action)}?${query}${hashOf(action)}`);
  if (visit === undefined) return false;
  event?.preventDefault();
  if (read("target")) window.open(typeof visit === "string" ? urlOfRoute(visit) : visit.url, read("target"));
  else go(visit);
  return true;
}

export function answerLinks(): void {
  for (const type of ["click", "auxclick", "contextmenu"]) afterTheApp(type, "a,area", redirect);
  // A router hears these before the click is over, and may then look at its links.
  scope.navigation?.addEventListener?.("navigate", () => putBack?.());
  addEventListener("popstate", () => putBack?.());
  // A link that is made only to save a file is in no document, so its click reaches no window.
  for (const name of ["click", "dispatchEvent"]) {
    wrapMethod(prototypeOf("HTMLAnchorElement"), name, (native, args, link) => {
      if (!link.isConnected || args[0]?.bubbles === false) redirect(link);
      return native(...args);
    });
  }
  afterTheApp("submit", "form", submit);
  wrapMethod(prototypeOf("HTMLFormElement"), "submit", (native, _, form) => void (submit(form) || native()));
  wrapMethod(scope, "open", (native, [url, ...rest]) => {
    const visit = url ? findVisit(url) : undefined;
    if (visit === undefined) return native(url, ...rest);
    const destination = destinationOf(visit, opensElsewhere(rest[0] || "_blank"));
    return destination ? native(destination, ...rest) : (go(visit, false, ABOVE.test(rest[0])) ?? scope);
  });
}
