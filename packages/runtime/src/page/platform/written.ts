// Markup that no build has seen, as `document.write` gets it: in pieces that may end anywhere.
import { prototypeOf, wrapMethod } from "../patch.ts";
import { rewriteCSS } from "../stand-ins/css.ts";
import { mendTag } from "./tags.ts";

/** The start of a comment, a start tag as far as it goes, or the last few characters if they may begin either. */
const START = /<!-{2}|<([a-z][^\s/>]*)(?:=\s*(?:"[^"]*"?|'[^']*'?)?|[^>=]+)*(>)?|<!?-?$/i;

const CLOSER_START = /(<\/?[a-z]*|--?)$/i;

const HOLDS_TEXT = /^(script|style|textarea|title|xmp)$/i;

/** Where the writing of a document stands. */
interface Progress {
  /** A tag that is cut short, which a parser could not act on yet either. */
  held: string;
  /** The comment or element that is open and holds only text, as a bare start tag. */
  opener: string;
  /** The page's own markup may close that, so it counts only for one script. */
  script?: unknown;
}

/** @param isLast Whether nothing more will come, so that nothing is held back. */
function mendPiece(piece: string, before: Progress, isLast?: boolean): [mended: string, after: Progress] {
  let [mended, rest] = ["", before.opener + before.held + piece];
  const result = (held = "", opener = ""): [string, Progress] => [mended.slice(before.opener.length), { held, opener }];
  for (let match = START.exec(rest); match; match = START.exec(rest)) {
    const [start, name, bracket] = match;
    mended += rest.slice(0, match.index);
    rest = rest.slice(match.index + start.length);
    const isComment = /^<!-{2}/.test(start);
    if (!isLast && !isComment && !bracket) return result(start + rest);
    // In SVG, `<title/>` holds nothing.
    const closer = name ? (HOLDS_TEXT.test(name) && !start.endsWith("/>") ? `</${name}[\\s/>]` : "") : "-->";
    const length = rest.search(RegExp(closer, "i"));
    const text = length >= 0 ? rest.slice(0, length) : isLast ? rest : rest.replace(CLOSER_START, "");
    mended += (bracket ? mendTag(start) : start) + (/^style$/i.test(name) ? rewriteCSS(text) : text);
    rest = rest.slice(text.length);
    if (length < 0) return result(rest, name ? `<${name}>` : start);
  }
  mended += rest;
  return result();
}

const FRESH: Progress = { held: "", opener: "" };

export const mendMarkup = (markup: string): string => mendPiece(markup, FRESH, true)[0];

const progress = new WeakMap<Document, Progress>();
const { write } = (prototypeOf("Document") ?? {}) as Document;

/** Writes what was held back, which the page's own markup may finish. */
export function finishWriting(target: Document): void {
  const before = progress.get(target);
  progress.delete(target);
  if (before?.held) write.call(target, mendPiece("", before, true)[0]);
}

export function answerWriting(realm: Window): void {
  const prototype = prototypeOf("Document", realm);
  for (const [name, end] of Object.entries({ write: "", writeln: "\n" })) {
    wrapMethod(prototype, name, (_, args, target) => {
      const script = document.currentScript;
      if (progress.get(target)?.script !== script) finishWriting(target);
      const [mended, after] = mendPiece(args.join("") + end, progress.get(target) ?? FRESH);
      progress.delete(target);
      write.call(target, mended);
      progress.set(target, { ...after, script });
      // The parser goes on only after the script's microtasks.
      if (after.held) queueMicrotask(() => finishWriting(target));
    });
  }
  for (const name of ["open", "close"]) {
    wrapMethod(prototype, name, (native, args, target) => {
      finishWriting(target);
      return native(...args);
    });
  }
}
