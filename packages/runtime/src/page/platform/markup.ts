// Markup that the app adds to a document.
import { type Any, prototypeOf, wrapMethod, wrapProperty } from "../patch.ts";
import { rewriteCSS } from "../stand-ins/css.ts";
import { restore } from "../stand-ins/urls.ts";
import { mendAttributes } from "./attributes.ts";
import { answerWriting } from "./written.ts";

const MAY_NAME_URL = "[src],[srcset],[poster],object,link,use,image,feImage,[background],[style*='('],style";

export function mend(element: Element): void {
  mendAttributes(element);
  for (const node of element.localName === "style" ? element.childNodes : []) {
    const css = rewriteCSS(node.nodeValue ?? "");
    if (css !== node.nodeValue) node.nodeValue = css;
  }
}

export function mendTree(root: Any, mendOne: (element: Element) => void = mend): void {
  if (root.matches?.(MAY_NAME_URL)) mendOne(root);
  root.querySelectorAll?.(MAY_NAME_URL).forEach(mendOne);
}

function mendAdded(records: MutationRecord[]): void {
  const added = new Set<Node>();
  for (const { target, addedNodes } of records) {
    if ((target as Element).localName === "style") mend(target as Element);
    for (const node of addedNodes) added.add(node);
  }
  for (const node of added) if (!added.has(node.parentNode as Node)) mendTree(node);
}

function observe(root: Node): MutationObserver {
  const observer = new MutationObserver(mendAdded);
  observer.observe(root, { childList: true, subtree: true });
  return observer;
}

/** Images and media wait for a microtask before they load, so what is mended at once is in time. */
function insertMarkup(insert: (...args: unknown[]) => void, args: unknown[], node: Any): void {
  const observer = observe(node.localName === "template" ? node.content : (node.parentNode ?? node));
  try {
    insert(...args);
    mendAdded(observer.takeRecords());
  } finally {
    observer.disconnect();
  }
}

export function answerMarkup(realm: Window): void {
  const element = prototypeOf("Element", realm);
  for (const owner of [element, prototypeOf("ShadowRoot", realm)]) {
    for (const name of ["innerHTML", "outerHTML"]) {
      wrapProperty(owner, name, restore, (native, markup, self) => insertMarkup(native, [markup], self));
    }
  }
  wrapMethod(element, "insertAdjacentHTML", insertMarkup);
  wrapMethod(prototypeOf("Range", realm), "createContextualFragment", (native, args) => {
    const fragment = native(...args);
    mendTree(fragment);
    return fragment;
  });
  answerWriting(realm);
  // For the text of a `<style>`, and for nodes from another document.
  observe(realm.document);
  wrapMethod(element, "attachShadow", (native, args) => {
    const root = native(...args);
    observe(root);
    return root;
  });
}
