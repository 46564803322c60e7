// Markup that no build has seen, as `document.write` gets it: in pieces that may end anywhere.
import { prototypeOf, wrapMethod } from "../patch.ts";
import { rewriteCSS } from "../stand-ins/css.ts";
import { mendTag } from "./tags.ts";

/** The start of a comment, a start tag as far as it goes, or the last few characters if they may begin either. */
const START = /<!-{2}|<([a-z][^\s/>]*)(?:=\s*(?:"[^"]*"?|'[^']*'?)?|[^>=]+)*(>)?|<!?-?$/i;

const HOLDS_TEXT = /^(script|style|textarea|title|xmp)$/i;

/** @param isLast Whether nothing more will come, so that an element which is left open is mended as it is. */
function mendFinished(markup: string, isLast?: boolean): [mended: string, unfinished: string] {
  let [mended, rest] = ["", markup];
  for (let match = START.exec(rest); match; match = START.exec(rest)) {
    const [start, name, bracket] = match;
    mended += rest.slice(0, match.index);
    rest = rest.slice(match.index + start.length);
    // In SVG, `<title/>` holds nothing.
    const closer = name ? (HOLDS_TEXT.test(name) && !start.endsWith("/>") ? `</${name}[\\s/>]` : "") : "-->";
    const length = rest.search(RegExp(closer, "i"));
    if (!isLast && (length < 0 || (name && !bracket))) return [mended, start + rest];
    const text = length < 0 ? rest : rest.slice(0, length);
    mended += (bracket ? mendTag(start) : start) + (/^style$/i.test(name) ? rewriteCSS(text) : text);
    rest = rest.slice(text.length);
  }
  return [mended + rest, ""];
}

export const mendMarkup = (markup: string): string => mendFinished(markup, true)[0];

export function answerWriting(realm: Window): void {
  const prototype = prototypeOf("Document", realm);
  const { write } = prototype;
  /** What a parser could not act on yet either. */
  const held = new WeakMap<Document, string>();
  const release = (target: Document): void => {
    const markup = held.get(target);
    held.delete(target);
    if (markup) write.call(target, mendMarkup(markup));
  };
  for (const [name, end] of Object.entries({ write: "", writeln: "\n" })) {
    wrapMethod(prototype, name, (_, args, target) => {
      const [mended, unfinished] = mendFinished((held.get(target) ?? "") + args.join("") + end);
      held.delete(target);
      write.call(target, mended);
      if (!unfinished) return;
      held.set(target, unfinished);
      // The page's own markup may finish it, and the parser goes on with that only after the script's microtasks.
      queueMicrotask(() => release(target));
    });
  }
  for (const name of ["open", "close"]) {
    wrapMethod(prototype, name, (native, args, target) => {
      release(target);
      return native(...args);
    });
  }
}
