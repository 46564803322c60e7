// What an attribute that names a resource is given in place of the app's value.

import { closeCycles, idOf, quote, reachesNewCycle, scriptURL } from "../modules/link.ts";
import { addressOf } from "../navigation/address.ts";
import { isPage, isScript, isSheet } from "../notes.ts";
import { realAttribute } from "../patch.ts";
import { isResource, mapSrcset } from "../resources.ts";
import { type Found, find } from "../site/find.ts";
import { resourceURL, rewriteCSS } from "../stand-ins/css.ts";
import { asFragment, blobURL, remember, spellingOf } from "../stand-ins/urls.ts";

/** Gives what to set in place of a value, or undefined to leave that to the next. */
export type Answerer = (element: Element, tag: string, name: string, value: string) => string | undefined;

const answerers: Answerer[] = [];
let isPageWritten = false;
let emptyURL: string | undefined;

/** It is asked before the launcher's own rules. */
export const addAnswerer = (answerer: Answerer): unknown => answerers.push(answerer);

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
  const file = /^\s*(#|$)/.test(url) ? undefined : find(url, undefined, isFrame);
  if (!file) return url;
  // It is the sum of the file as it was, and the payload has its own.
  element.removeAttribute("integrity");
  if (tag === "script") return remember(scriptAnswer(file, url), url);
  if (isFrame && isPage(file.key)) return remember(addressOf(file, true), url);
  // A hint to load early would only decode a file that may never be used.
  const isHint =
    tag === "link" &&
    (isScript(file.key) ||
      isPage(file.key) ||
      (isSheet(file.key) ? /prefetch/ : /pre/).test(realAttribute(element, "rel") ?? ""));
  return remember((isHint ? (emptyURL ??= blobURL([])) : resourceURL(file)) + (file.hash || asFragment(url)), url);
}

/** What to set in place of a value. One that names no file comes back as it is, as it may be a trusted type. */
export function answer(element: Element, name: string, value: unknown, tag = element.localName): unknown {
  if (name === "integrity")
    return spellingOf(realAttribute(element, tag === "link" ? "href" : "src") ?? "") ? "" : value;
  for (const answerer of answerers) {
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
    const value = answer(element, attribute.name, attribute.value, tag) as string;
    if (value !== attribute.value) attribute.value = value;
  }
}

export function notePageWritten(): void {
  isPageWritten = true;
  closeCycles();
}
