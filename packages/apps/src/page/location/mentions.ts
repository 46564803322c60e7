// Finds the nodes of a script that spell the name `location`, without walking the rest of its tree.
import type { ParserOptions } from "@babel/parser";
import type { Node } from "@babel/types";
import { parse } from "../parser.ts";
import { outlineOf } from "./outline.ts";

/** A node and those around it, innermost first. */
export type Path = Node[];

/** What stands around the word where it may be code. Data that has such a key needs no parsing. */
const CONTEXTS = [
  // A name, and not part of a word such as "geo-location".
  /(?<![\w$"'`-].{8})(?![\w$-])/,
  // The same after a minus, as in `url.length-location.hash.length`.
  /(?<=-.{8})(?=\s*(?:\??\.|\[))/,
  // A member in brackets.
  /(?<=\[\s*["'`].{8})(?=["'`]\s*\])/,
  // A pattern's key in quotes.
  /(?<=["'].{8})(?=["']\s*:\s*[A-Za-z_${])/,
];

const MENTION = new RegExp(`location(?:${CONTEXTS.map(({ source }) => source).join("|")})`, "g");

/** A search index is megabytes of JSON in one call or assignment, and its prose may have any word. */
function withoutData(source: string): string {
  const [start, end] = [source.indexOf("{"), source.lastIndexOf("}") + 1];
  try {
    JSON.parse(source.slice(start, end));
    return source.slice(0, start) + source.slice(end);
  } catch {
    return source;
  }
}

export const mentionsLocation = (source: string): boolean =>
  source.includes("location") && withoutData(source).search(MENTION) >= 0;

/** It takes a script, a module and a handler alike, and leaves early errors to the browser. */
const LENIENT: ParserOptions = {
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  errorRecovery: true,
};

function parseScript(source: string): Node | undefined {
  for (const allowAwaitOutsideFunction of [true, false]) {
    try {
      return parse(source, { ...LENIENT, allowAwaitOutsideFunction }).program;
    } catch {
      // In a classic script, `await` may be a name.
    }
  }
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

const spellsLocation = (node: Node): boolean =>
  (node.type === "Identifier" && node.name === "location") ||
  (node.type === "StringLiteral" && node.value === "location") ||
  (node.type === "TemplateLiteral" && !node.expressions.length && node.quasis[0].value.cooked === "location");

/** Up to this length a script is parsed whole, which also finds a syntax error in any of its blocks. */
const SHORT_SCRIPT = 10_000;

/** Undefined for a script that cannot be parsed. */
export function findMentions(source: string): Path[] | undefined {
  const mentions = [...source.matchAll(MENTION)].map(({ index }) => index);
  const outline = source.length > SHORT_SCRIPT ? outlineOf(source, mentions) : undefined;
  const program = (outline && parseScript(outline)) || parseScript(source);
  if (!program) return undefined;
  const found: Path[] = [];
  // A chain of thousands of operators would overflow the stack.
  const pending: [Path, number[]][] = [[[program], mentions]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [path, offsets] = next;
    if (spellsLocation(path[0])) found.push(path);
    for (const child of Object.values(path[0]).flat().filter(isNode)) {
      const inside = between(offsets, child.start as number, child.end as number);
      if (inside.length) pending.push([[child, ...path.slice(0, DEEPEST)], inside]);
    }
  }
  return found;
}

/** No use of the name depends on a node that is further out. */
const DEEPEST = 64;

function between(sorted: number[], start: number, end: number): number[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return sorted.slice(firstFrom(start), firstFrom(end));
}
