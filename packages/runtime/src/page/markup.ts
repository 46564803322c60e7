// Markup: the page's own, which is mended before the parser sees it, and what the app adds later.
import { remember, restore } from "./blobs.ts";
import { rewriteCSS } from "./css.ts";
import { mendAttributes, realAttribute } from "./elements.ts";
import { applyEdits, joinParts, toText } from "./files.ts";
import { fillScript } from "./modules.ts";
import { STYLE, TAG } from "./notes.ts";
import { type Any, prototypeOf, wrapMethod, wrapProperty } from "./patch.ts";
import { type Found, place } from "./site.ts";
import { parseURL } from "./urls.ts";

const MAY_NAME_URL = "[src],[srcset],[poster],object,link,use,image,feImage,[background],[style*='('],style";

/** What `document.write` is given: a comment, an inline script, or a start tag. */
const WRITTEN = /<!-{2}.*?-->|(<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>)((?<=<script[^>]*>).*?<\/script)?/gis;

const inner = Object.getOwnPropertyDescriptor(
  prototypeOf("Element") ?? {},
  "innerHTML",
) as Required<PropertyDescriptor>;

/** The browser reads the attributes, on an element that loads nothing and may stand anywhere. */
function mendTag(source: string): string {
  const [start, name] = /^<([^\s/>]+)/.exec(source) as string[];
  const template = document.createElement("template");
  inner.set.call(template, `<p${source.slice(start.length)}`);
  const element = template.content.firstChild as Element | null;
  if (!element) return source;
  const tag = name.toLowerCase();
  const base = tag === "base" && realAttribute(element, "href");
  // The launcher resolves against the site's base. The browser must not, or `#top` would leave the file.
  if (base && !parseURL(base)) element.setAttribute("href", remember(`${location.href.split("#")[0]}#base`, base));
  mendAttributes(element, tag);
  return `${start}${inner.get.call(template).slice("<p".length, -"></p>".length)}${source.endsWith("/>") ? "/" : ""}>`;
}

export function renderPage(page: Found): string {
  const fill = fillScript(place.base());
  return joinParts(
    applyEdits(page.contents(), (kind, text, original) =>
      kind === TAG
        ? mendTag(toText(original))
        : kind === STYLE
          ? rewriteCSS(toText(original))
          : fill(kind, text, original),
    ),
  );
}

function mend(element: Element): void {
  mendAttributes(element);
  for (const node of element.localName === "style" ? element.childNodes : []) {
    const css = rewriteCSS(node.nodeValue ?? "");
    if (css !== node.nodeValue) node.nodeValue = css;
  }
}

/** Images and media wait for a microtask before they load, so this comes in time for them. */
function mendTree(root: Any): void {
  if (root?.matches?.(MAY_NAME_URL)) mend(root);
  (root instanceof HTMLTemplateElement ? root.content : root)?.querySelectorAll?.(MAY_NAME_URL).forEach(mend);
}

/** For the text of a `<style>`, and for nodes from another document. */
function mendAdded(records: MutationRecord[]): void {
  const added = new Set<Node>();
  for (const { target, addedNodes } of records) {
    if ((target as Element).localName === "style") mend(target as Element);
    for (const node of addedNodes) added.add(node);
  }
  for (const node of added) if (!added.has(node.parentNode as Node)) mendTree(node);
}

export function answerMarkup(): void {
  const element = prototypeOf("Element");
  const mendAround = (node: Node, markup: unknown, insert: () => void): void => {
    const parent = node.parentNode;
    insert();
    if (/src|href|poster|data=|url\(/i.test(`${markup}`)) mendTree(parent ?? node);
  };
  for (const owner of [element, prototypeOf("ShadowRoot")]) {
    wrapProperty(owner, "innerHTML", restore, (native, markup, self) => {
      native(markup);
      mendTree(self);
    });
  }
  wrapProperty(element, "outerHTML", restore, (native, markup, self) => mendAround(self, markup, () => native(markup)));
  wrapMethod(element, "insertAdjacentHTML", (native, args, self) => mendAround(self, args[1], () => native(...args)));
  wrapMethod(prototypeOf("Range"), "createContextualFragment", (native, args) => {
    const fragment = native(...args);
    mendTree(fragment);
    return fragment;
  });
  for (const name of ["write", "writeln"]) {
    wrapMethod(prototypeOf("Document"), name, (native, args) =>
      native(args.join("").replace(WRITTEN, (all, tag, script = "") => (tag ? mendTag(tag) + script : all))),
    );
  }

  const observer = new MutationObserver(mendAdded);
  const observe = <T extends Node>(root: T): T => {
    observer.observe(root, { childList: true, subtree: true });
    return root;
  };
  observe(document);
  wrapMethod(element, "attachShadow", (native, args) => observe(native(...args)));
}
