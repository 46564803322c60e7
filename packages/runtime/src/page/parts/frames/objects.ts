// An SVG or a page in an `<object>`. From disk, Chromium gives a blob's document an origin of its own, so no script can
// reach it and no link can leave it. There the object starts blank, which keeps its parent's origin, and is filled.

import { isWalledIn } from "../../navigation/host.ts";
import { findVisit, type Visit } from "../../navigation/visits.ts";
import { type Any, override, realAttribute } from "../../patch.ts";
import { toText } from "../../site/files.ts";
import { type Found, resolveURL } from "../../site/find.ts";
import { asFragment, remember, spellingOf } from "../../stand-ins/urls.ts";
import type { Start } from "../../start/part.ts";
import { startScript } from "./in-place.ts";

const BLANK = "about:blank?baked";

const svgTextOf = (visit: Visit | undefined): string =>
  typeof visit === "object" && visit.type.includes("svg") ? toText(visit.contents().bytes) : "";

export function answerObject(tag: string, visit: Visit, spelling: string, { settings }: Start): string | undefined {
  if (tag !== "object" || location.origin !== "file://" || isWalledIn()) return;
  const svg = svgTextOf(visit);
  // A drawing's own scripts would not run in a filled object.
  const isFilled = svg
    ? !svg.includes("<script") && (settings.opensObjects || /<a\s/.test(svg))
    : typeof visit === "string" && settings.opensObjects;
  return isFilled ? remember(BLANK + asFragment(spelling), spelling) : undefined;
}

/** An object takes its size from an SVG document, but not from an `<svg>` in a blank one. */
function drawIn(object: HTMLObjectElement, text: string): void {
  const inner = object.contentDocument as Document;
  const svg: Any = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  inner.documentElement.replaceWith(svg);
  override(object, "getSVGDocument", () => inner);
  const [width, height] = ["width", "height"].map((name) => {
    const isFixed = /^[^%]+$/.test(svg.getAttribute(name) ?? "");
    return isFixed ? svg[name].baseVal.value : svg.viewBox?.baseVal[name];
  });
  if (width && height)
    object.style.cssText += `;contain:size;contain-intrinsic-size:${width}px ${height}px;aspect-ratio:${width}/${height}`;
}

/** The object has loaded when its page has. */
function showIn(object: HTMLObjectElement, route: string): void {
  const inner = object.contentDocument as Document;
  inner.open();
  inner.write(`<!doctype html>${startScript(route)}`);
  inner.close();
}

/** A drawing has no launcher, and its address is no base for its links. */
function answerLinksIn(object: Any, name: string, drawing: Found): void {
  object.getSVGDocument()?.defaultView.addEventListener("click", (event: Any) => {
    const link = event.target.closest("a");
    const href = link?.href.baseVal;
    if (!href || href[0] === "#" || event.defaultPrevented) return;
    event.preventDefault();
    const [url, target] = [resolveURL(href, drawing.url), link.target.baseVal];
    if (!target || target === "_self") object[name] = url;
    else window.open(url, target === "_parent" ? "_self" : target);
  });
}

export function fillObjects(): void {
  const filled = new WeakSet<Document>();
  const onLoad = (event: Event): void => {
    const object: Any = event.target;
    const name = { object: "data", embed: "src", iframe: "src" }[object.localName as string];
    const standIn = name && realAttribute(object, name);
    const spelling = standIn && spellingOf(standIn);
    const visit = spelling ? findVisit(spelling) : undefined;
    const svg = svgTextOf(visit);
    const inner: Document = object.contentDocument;
    if (standIn?.startsWith(BLANK) && inner && !filled.has(inner)) {
      filled.add(inner);
      if (svg) drawIn(object, svg);
      else {
        event.stopImmediatePropagation();
        setTimeout(showIn, 0, object, visit);
      }
    }
    if (svg) answerLinksIn(object, name as string, visit as Found);
  };
  document.addEventListener("load", onLoad, true);
}
