// Style sheets as `<style>` elements. Each `<link>` stays, with a type that no browser fetches, and its style follows it.

import { scriptTag } from "../../modules/link.ts";
import { hasNotes, isSheet } from "../../notes.ts";
import { type Any, override, realAttribute, scope, setRealAttribute } from "../../patch.ts";
import { addAnswerer, addMarkupAfter } from "../../platform/attributes.ts";
import { toText } from "../../site/files.ts";
import { type Found, find } from "../../site/find.ts";
import { sheetText, useCSSFilter } from "../../stand-ins/css.ts";
import { asFragment, remember, spellingOf } from "../../stand-ins/urls.ts";
import { fileOfDataURL } from "./data-urls.ts";

const UNFETCHED = "baked";

const IMPORT =
  /@import\s*(?:url\()?"(data:text\/css[^",]*,[^"]*)"\)?\s*(layer(?:\((.*?)\))?)?\s*(?:supports(\(.*\)))?([^;]*);?/gi;

/** The policy allows no `@import` either, so what one names takes its place. */
const withImports = (css: string): string =>
  css.replace(IMPORT, (_, url: string, layer, layerName = "", supports, media: string) => {
    const { bytes } = (fileOfDataURL(url) as Found).contents();
    const rules = [layer && `@layer ${layerName}`, supports && `@supports ${supports}`, media && `@media ${media}`];
    return rules.reduce((inner, rule) => (rule ? `${rule}{${inner}}` : inner), toText(bytes));
  });

/** Each link's style, once it has loaded. A hint has none. */
const links = new Map<Any, HTMLStyleElement | undefined>();
const announced = new WeakMap<Element, string>();

function follow(link: Any): void {
  const href = link.getAttribute("href") ?? "";
  const file = link.isConnected && find(href);
  const applies = file && link.relList.contains("stylesheet") && !link.relList.contains("alternate") && !link.disabled;
  const isNew = file && announced.get(link) !== href;
  if (!applies || isNew) links.get(link)?.remove();
  if (applies) {
    const style =
      (!isNew && links.get(link)) || Object.assign(document.createElement("style"), { textContent: sheetText(file) });
    if (style.media !== link.media) style.media = link.media;
    if (!style.isConnected) link.after(style);
    links.set(link, style);
    override(link, "sheet", style.sheet);
  }
  if (!isNew) return;
  announced.set(link, href);
  setTimeout(() => link.dispatchEvent(new Event("load")));
}

const followAll = (): void => [...links.keys()].forEach(follow);

function add(link: Element): void {
  links.set(link, links.get(link));
  queueMicrotask(followAll);
}

export function answerSheets(): void {
  useCSSFilter(withImports);
  // The scripts that follow a link in the markup expect its rules to apply.
  scope.__baked.sheet = (script: Element): void => {
    add(script.previousSibling as Element);
    script.remove();
    followAll();
  };
  const attributeFilter = ["rel", "media", "disabled"];
  new MutationObserver(followAll).observe(document, { childList: true, subtree: true, attributeFilter });
  addAnswerer((element, tag, name, value) => {
    if (tag !== "link") return;
    if (name === "type") return links.has(element) ? UNFETCHED : undefined;
    const rel = realAttribute(element, "rel") ?? "";
    const file = name === "href" && value && find(spellingOf(value) ?? value);
    if (!file || !(hasNotes(file.key) || /pre/.test(rel))) return;
    setRealAttribute(element, "type", UNFETCHED);
    // Most hints are fetched whatever their type. A sheet's has to stay, as its handler may make a link of it.
    if (/pre/.test(rel) && !(rel.includes("preload") && isSheet(file.key))) setRealAttribute(element, "rel", UNFETCHED);
    if (element.localName === "link") add(element);
    else addMarkupAfter(element, scriptTag("__baked.sheet(document.currentScript)"));
    return spellingOf(value) ? value : remember(`data:,${asFragment(value)}`, value);
  });
}
