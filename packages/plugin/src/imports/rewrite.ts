// For hosts whose resolver cannot be asked about every baked import: the importer's text is changed instead.
import { runInNewContext } from "node:vm";
import { BAKED_QUERY } from "./baked-query.ts";
import { isInDeclaration, opensCallOf, significantTokens, type Token } from "./tokens.ts";

/** A quick test for source text that may hold a baked import. It is also a valid Rust pattern, for Turbopack. */
export const MENTIONS_BAKED: RegExp = /[?&]baked[=&"'`]/;

const LOADERS = /^(?:import|require)$/;

export interface Rewrite {
  /** What to import in place of a baked specifier, or undefined to keep it. */
  specifier(specifier: string): string | undefined;
  /** The source of a function, through which the argument of each computed `import()` is then passed. */
  computed?: string;
  /** The functions whose first argument is a specifier. By default, `import` and `require`. */
  callees?: RegExp;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

const stringOf = ({ value }: Token): string => (value.includes("\\") ? runInNewContext(value) : value.slice(1, -1));

const endsArgument = (token: Token | undefined): boolean => token?.value === ")" || token?.value === ",";

function bakedLiterals(tokens: Token[], callees = LOADERS): Token[] {
  return tokens.filter(
    (token, i) =>
      token.isString &&
      MENTIONS_BAKED.test(token.value) &&
      (isInDeclaration(tokens, i) || (opensCallOf(tokens, i, callees) && endsArgument(tokens[i + 1]))) &&
      BAKED_QUERY.test(stringOf(token)),
  );
}

/** The index of the first token from `index` on that `isEnd` accepts, outside any bracket that opens there. */
function skipTo(tokens: Token[], index: number, isEnd: (token: Token) => boolean): number {
  let depth = 0;
  for (let i = index; i < tokens.length; i++) {
    if (!depth && isEnd(tokens[i])) return i;
    const { value } = tokens[i];
    if (/^[([{]$|^`.*\$\{$/s.test(value)) depth++;
    else if (/^[)\]}]$|^\}.*`$/s.test(value)) depth--;
  }
  return tokens.length;
}

function wrapComputed(tokens: Token[], wrapper: string): Edit[] {
  return tokens.flatMap((first, i) => {
    if (!opensCallOf(tokens, i, /^import$/) || /^\??\.$/.test(tokens[i - 3]?.value)) return [];
    const end = skipTo(tokens, i, endsArgument);
    const isLiteral = end === i + 1 && first.isString;
    // A method may be named `import`, too.
    const afterCall = tokens[skipTo(tokens, end, ({ value }) => value === ")") + 1];
    const head = tokens.slice(i, i + 3).map(({ value }) => value);
    const isMethod = end === i || afterCall?.value === "{" || /^(?:\{|\.\.\.|[\w$]+\??:)/.test(head.join(""));
    if (isLiteral || isMethod || end === tokens.length) return [];
    return [
      { start: first.start, end: first.start, text: `${wrapper}(` },
      { start: tokens[end].start, end: tokens[end].start, text: ")" },
    ];
  });
}

/** The baked specifiers that `code` imports, each once. */
export const findBakedImports = (code: string, id: string): string[] =>
  MENTIONS_BAKED.test(code) ? [...new Set(bakedLiterals(significantTokens(code, id)).map(stringOf))] : [];

/** Every line keeps its number, so the host's source map still holds. */
export function rewriteBakedImports(code: string, id: string, { specifier, computed, callees }: Rewrite): string {
  const tokens = significantTokens(code, id);
  const edits = bakedLiterals(tokens, callees).flatMap((token): Edit[] => {
    const next = specifier(stringOf(token));
    return next ? [{ start: token.start, end: token.start + token.value.length, text: JSON.stringify(next) }] : [];
  });
  if (computed) edits.push(...wrapComputed(tokens, computed));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
}
