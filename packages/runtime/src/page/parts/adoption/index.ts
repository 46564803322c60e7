// The part for a site that parses other pages and moves their nodes into its own. Such a node starts to load as it
// arrives, before any observer hears of it.
import { type Any, prototypeOf, scope, wrapMethod } from "../../patch.ts";
import { mend, mendTree } from "../../platform/markup.ts";
import type { Part } from "../../start/part.ts";

const MOVES =
  "appendChild insertBefore replaceChild append prepend before after replaceWith replaceChildren insertAdjacentElement adoptNode";

const parsed = new WeakSet<Document>();
let isWatching = false;

/** An image reads its URL a microtask later, when a router may have changed the page's address. */
const mendInTime = (element: Element): void =>
  element.matches("img,source") ? queueMicrotask(() => mend(element)) : mend(element);

function move(native: (...args: Any[]) => unknown, args: Any[], target: Node): unknown {
  if ((target.ownerDocument ?? target) === document)
    for (const node of args) if (parsed.has(node?.ownerDocument)) mendTree(node, mendInTime);
  return native(...args);
}

function watchMoves(): void {
  isWatching = true;
  for (const kind of ["Element", "Document", "DocumentFragment"])
    for (const name of MOVES.split(" ")) wrapMethod(prototypeOf(kind), name, move);
  wrapMethod(document, "importNode", (native, args) => {
    const copy = native(...args);
    if (parsed.has(args[0].ownerDocument)) mendTree(copy);
    return copy;
  });
}

function parse(native: (...args: Any[]) => Document, args: Any[]): Document {
  // Until an app parses something, its work on the document costs nothing more.
  if (!isWatching) watchMoves();
  const result = native(...args);
  parsed.add(result);
  return result;
}

export const adoption: Part = {
  patch() {
    wrapMethod(prototypeOf("DOMParser"), "parseFromString", parse);
    wrapMethod(scope.Document, "parseHTMLUnsafe", parse);
  },
};
