// Going to another page or file of the folder.
import { isPage } from "../notes.ts";
import { type Any, prototypeOf, realAttribute, scope, wrapMethod } from "../patch.ts";
import { type Found, find } from "../site/find.ts";
import { plainURL } from "../stand-ins/urls.ts";
import { withoutHash } from "../urls.ts";
import { addressOf } from "./address.ts";

/** What a browser shows in a tab. It saves the rest, and would name that after the blob. */
const SHOWN_TYPE = /^(image|video|audio)\/|^text\/(plain|html|css|javascript)|\/(pdf|json|xml)$/;

const findVisited = (url: unknown): Found | undefined => find(url, undefined, true);

const destinationOf = (file: Found): string => (isPage(file.key) ? addressOf(file) : plainURL(file) + file.hash);

/** Points a link at its stand-in for just as long as the browser takes to follow it. */
function redirect(link: Element): void {
  const href = realAttribute(link, "href");
  // In a frame from `srcdoc`, even a fragment is resolved against the parent's URL.
  const staysHere = href?.[0] === "#" && withoutHash((link as HTMLAnchorElement).href) === withoutHash(location.href);
  const file = href !== null && !staysHere && findVisited(href);
  if (!file) return;
  const download = realAttribute(link, "download");
  const isSaved = download !== null || !SHOWN_TYPE.test(file.type);
  const standIn = isSaved ? plainURL(file) : destinationOf(file) + (href === "#" ? href : "");
  link.setAttribute("href", standIn);
  if (isSaved && !download) link.setAttribute("download", file.key.replace(/.*\//, ""));
  setTimeout(() => {
    if (realAttribute(link, "href") !== standIn) return;
    link.setAttribute("href", href);
    if (download === null) link.removeAttribute("download");
    else link.setAttribute("download", download);
  });
}

/** Waits for the app's own listeners, which should see the link as it was written. */
function redirectLast(event: Event): void {
  const path = event.composedPath() as Any[];
  const link = path.find((node) => node.matches?.("a,area"));
  if (!link) return;
  const listener = (seen: Event): void => {
    const isLast = seen.cancelBubble || seen.currentTarget === scope;
    if (seen === event && isLast && !seen.defaultPrevented) redirect(link);
  };
  for (const node of path) {
    node.addEventListener(event.type, listener);
    setTimeout(() => node.removeEventListener(event.type, listener));
  }
}

/** `location` cannot be patched, but what it, a form or a refresh starts can be turned aside. */
function redirectNavigation(event: Any): void {
  const { destination, navigationType } = event;
  const isNew = /push|replace/.test(navigationType) && !destination.sameDocument;
  const file = isNew && event.cancelable && !event.formData && findVisited(destination.url);
  if (!file || destinationOf(file) === destination.url.replace(/#$/, "")) return;
  event.preventDefault();
  location[navigationType === "push" ? "assign" : "replace"](destinationOf(file));
}

export function answerLinks(): void {
  for (const type of ["click", "auxclick", "contextmenu"]) addEventListener(type, redirectLast, true);
  // A link that is made only to save a file is in no document, so its click reaches no window.
  for (const name of ["click", "dispatchEvent"]) {
    wrapMethod(prototypeOf("HTMLAnchorElement"), name, (native, args, link) => {
      if (!link.isConnected || args[0]?.bubbles === false) redirect(link);
      return native(...args);
    });
  }
  wrapMethod(scope, "open", (native, [url, ...rest]) => {
    const file = url && findVisited(url);
    return native(file ? destinationOf(file) : url, ...rest);
  });
  for (const name of ["pushState", "replaceState"]) {
    wrapMethod(prototypeOf("History"), name, (native, [state, title, url]) => {
      const file = url && `${url}`[0] !== "#" && findVisited(url);
      return native(state, title, file && isPage(file.key) ? addressOf(file) : url);
    });
  }
  scope.navigation?.addEventListener?.("navigate", redirectNavigation);
}
