import { isOptionName } from "@baked/core/internal";
import { isInDeclaration, opensCallOf, significantTokens } from "./tokens.ts";

export const SCRIPT_FILE: RegExp = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)(?:\?|$)/;
/** A quick test for source text that may hold such an import. It is also a valid Rust pattern, for Turbopack. */
export const MENTIONS_TYPED_IMPORT: RegExp = /\bwith\b[^{}]*\{[^{}]*["'`](?:bytes|text)["'`]/;

/** What to add to a specifier in place of its `type` attribute. Undefined for a type that is not ours. */
export function queryFor(specifier: string, type: string | undefined): string | undefined {
  if (type !== "bytes" && type !== "text") return;
  if (/[?&]baked\b/.test(specifier)) return "";
  // A file's name may hold a `?` too.
  const hasOptions = [...specifier.matchAll(/\?(\w+)(?![\w./-])/g)].some(([, name]) => isOptionName(name));
  return `${hasOptions ? "&" : "?"}${type === "bytes" ? "baked" : "baked=text"}`;
}

// Matched against the tokens after a specifier, unquoted and joined by spaces.
const ATTRIBUTES = "\\{ type : (\\w+) (?:, )?\\}";
const STATIC_TAIL = new RegExp(`^with ${ATTRIBUTES}`);
const DYNAMIC_TAIL = new RegExp(`^, \\{ with : ${ATTRIBUTES} (?:, )?\\}`);
const LONGEST_TAIL = 12;

/**
 * Turns `"./a" with { type: "bytes" }` into `"./a?baked"`, and `"text"` likewise. Spaces fill the gap, so the code after it keeps its
 * place and needs no source map.
 */
export function rewriteTypedImports(code: string, id: string): string | undefined {
  if (!MENTIONS_TYPED_IMPORT.test(code)) return;
  const tokens = significantTokens(code, id);
  let result = "";
  let copied = 0;
  for (const [i, { value, start, isString }] of tokens.entries()) {
    if (!isString) continue;
    const isDynamic = opensCallOf(tokens, i, /^import$/);
    if (!isDynamic && !isInDeclaration(tokens, i)) continue;
    const words = tokens
      .slice(i + 1, i + 1 + LONGEST_TAIL)
      .map((token) => (token.isString ? token.value.slice(1, -1) : token.value));
    const [tail, type] = (isDynamic ? DYNAMIC_TAIL : STATIC_TAIL).exec(words.join(" ")) ?? [];
    const query = queryFor(value, type);
    if (!tail || query === undefined) continue;
    const closingQuote = start + value.length - 1;
    const end = tokens[i + tail.split(" ").length].start + 1;
    const gap = code.slice(closingQuote + 1, end).replace(/[^\r\n]/g, " ");
    let owed = query.length;
    result += `${code.slice(copied, closingQuote)}${query}${value[0]}${gap.replace(/ /g, (space) => (owed-- > 0 ? "" : space))}`;
    copied = end;
  }
  return copied ? result + code.slice(copied) : undefined;
}
