import { isInDeclaration, opensCallOf, significantTokens } from "./tokens.ts";

export const SCRIPT_FILE: RegExp = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)(?:\?|$)/;
export const MENTIONS_BYTES: RegExp = /["'`]bytes["'`]/;

// Matched against the tokens after a specifier, unquoted and joined by spaces.
const ATTRIBUTES = "\\{ type : bytes (?:, )?\\}";
const STATIC_TAIL = new RegExp(`^with ${ATTRIBUTES}`);
const DYNAMIC_TAIL = new RegExp(`^, \\{ with : ${ATTRIBUTES} (?:, )?\\}`);
const LONGEST_TAIL = 12;

/**
 * Turns `"./a" with { type: "bytes" }` into `"./a?baked"`. Spaces fill the gap, so the code after it keeps its
 * place and needs no source map.
 */
export function rewriteBytesImports(code: string, id: string): string | undefined {
  if (!MENTIONS_BYTES.test(code)) return;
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
    const tail = (isDynamic ? DYNAMIC_TAIL : STATIC_TAIL).exec(words.join(" "))?.[0];
    if (!tail) continue;
    const closingQuote = start + value.length - 1;
    const end = tokens[i + tail.split(" ").length].start + 1;
    const gap = code.slice(closingQuote + 1, end).replace(/[^\r\n]/g, " ");
    const query = /[?&]baked\b/.test(value) ? "" : "?baked";
    let owed = query.length;
    result += `${code.slice(copied, closingQuote)}${query}${value[0]}${gap.replace(/ /g, (space) => (owed-- > 0 ? "" : space))}`;
    copied = end;
  }
  return copied ? result + code.slice(copied) : undefined;
}
