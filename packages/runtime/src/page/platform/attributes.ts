// What an attribute that names a resource is given in place of the app's value.

import { closeCycles, idOf, quote, reachesNewCycle, scriptURL } from "../modules/link.ts";
import { isHeld, isInPlace } from "../navigation/address.ts";
import { destinationOf, findVisit, go } from "../navigation/visits.ts";
import { isPage, isScript, isSheet } from "../notes.ts";
import { realAttribute } from "../patch.ts";
import { isResource, mapSrcset } from "../resources.ts";
import { useBase } from "../site/base.ts";
import { type Found, find, here } from "../site/find.ts";
import { resourceURL, rewriteCSS, unbakedURL } from "../stand-ins/css.ts";
import { asFragment, blobURL, remember, spellingOf, urlOnce } from "../stand-ins/urls.ts";
import { parseURL, withoutHash } from "../urls.ts";

/** Gives what to set in place of a value, null to set nothing, or undefined to leave that to the next. */
export type Answerer = (element: Element, tag: string, name: string, value: string) => string | null | undefined;

const answerers: Answerer[] = [];
const following = new WeakMap<Element, string>();
let isPageWritten = false;

/** It is asked before the launcher's own rules. */
export const addAnswerer = (answerer: Answerer): unknown => answerers.push(answerer);

/** For a tag that is yet to be parsed. */
export const addMarkupAfter = (element: Element, markup: string): unknown => following.set(element, markup);

export const markupAfter = (element: Element): string => following.get(element) ?? "";

/** The launcher resolves against the site's base. The browser must not, or `#top` would leave the file. */
function baseAnswer(href: string): string {
  if (spellingOf(href) !== undefined || parseURL(href)) return href;
  useBase(href);
  return remember(`${withoutHash(location.href)}#base`, href);
}

/** The browser would resolve its URL against the real address. */
function refreshAnswer(content: string): string {
  const [, seconds, url] = /^\s*([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(content) ?? [];
  const visit = url && (here().isSite || isInPlace() || isHeld()) ? findVisit(url) : undefined;
  if (visit === undefined) return content;
  addEventListener("load", () => setTimeout(() => go(visit, true), +seconds * 1000));
  return "";
}

function scriptAnswer(file: Found, spelling: string): string {
  // The page's own scripts are linked together, since their import map has to be the first.
  if (!isPageWritten) return scriptURL(file, spelling);
  if (reachesNewCycle(file)) return blobURL([`await __baked.import(${quote(file.url)},${quote(idOf(file))})`]);
  const url = scriptURL(file, spelling);
  closeCycles();
  return url;
}

function urlAnswer(element: Element, tag: string, url: string): string {
  const isFrame = /frame|object|embed/.test(tag);
  if (spellingOf(url) !== undefined) return url;
  if (/^\s*(#|$)/.test(url)) return url;
  const visit = isFrame ? findVisit(url) : undefined;
  if (typeof visit === "string") return remember(destinationOf(visit, true) ?? url, url);
  const file = visit ?? find(url);
  if (!file) {
    // A host may answer a script that the page only names, as ad networks do.
    const elsewhere = (tag !== "script" || !isInPlace() || /^\s*(\w+:)?\/\//.test(url)) && unbakedURL(url);
    return elsewhere ? remember(elsewhere, url) : url;
  }
  // It is the sum of the file as it was, and the payload has its own.
  element.removeAttribute("integrity");
  if (tag === "script") return remember(scriptAnswer(file, url), url);
  // A hint to load early would only decode a file that may never be used.
  const isHint =
    tag === "link" &&
    (isScript(file.key) ||
      isPage(file.key) ||
      (isSheet(file.key) ? /prefetch/ : /pre/).test(realAttribute(element, "rel") ?? ""));
  return remember(
    (isHint ? urlOnce("", "text/javascript", () => new Uint8Array()) : resourceURL(file)) +
      (file.hash || asFragment(url)),
    url,
  );
}

/** What to set in place of a value. One that names no file comes back as it is, as it may be a trusted type. */
export function answer(element: Element, name: string, value: unknown, tag: string = element.localName): unknown {
  if (name === "integrity")
    return spellingOf(realAttribute(element, tag === "link" ? "href" : "src") ?? "") ? "" : value;
  if (tag === "base" && name === "href") return baseAnswer(`${value}`);
  if (name === "content" && element.matches("[http-equiv=refresh i]")) return refreshAnswer(`${value}`);
  for (const answerer of /^(src|srcdoc|href|data|type)$/.test(name) ? answerers : []) {
    const answered = answerer(element, tag, name, `${value}`);
    if (answered !== undefined) return answered === `${value}` ? value : answered;
  }
  const answerURL = (url: string): string => urlAnswer(element, tag, url);
  const rewrite = name === "style" ? rewriteCSS : isResource(tag, name) && answerURL;
  if (!rewrite) return value;
  const text = `${value}`;
  const answered = name === "srcset" ? mapSrcset(text, answerURL) : rewrite(text);
  return answered === text ? value : answered;
}

/** For an element whose attributes a parser has set. */
export function mendAttributes(element: Element, tag?: string): void {
  for (const attribute of [...element.attributes]) {
    const value = answer(element, attribute.name, attribute.value, tag) as string | null;
    if (value === null) element.removeAttributeNode(attribute);
    else if (value !== attribute.value) attribute.value = value;
  }
}

export function notePageWritten(): void {
  isPageWritten = true;
  closeCycles();
}
