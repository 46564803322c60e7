import tokenize from "js-tokens";

export interface Token {
  value: string;
  isString: boolean;
  start: number;
}

/** The tokens that carry meaning. Tokens, not a syntax tree, since the source may be TypeScript, JSX or a component. */
export function significantTokens(code: string, id: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  for (const { type, value } of tokenize(code, { jsx: /\.(?:[cm]?js|[jt]sx)(?:\?|$)/.test(id) })) {
    if (!/Comment|WhiteSpace|LineTerminator/.test(type)) {
      tokens.push({ value, start, isString: type === "StringLiteral" || type === "NoSubstitutionTemplate" });
    }
    start += value.length;
  }
  return tokens;
}

/** Whether the token at `index` comes first in a call of a function, or a method, whose name matches. */
export const opensCallOf = (tokens: Token[], index: number, name: RegExp): boolean =>
  tokens[index - 1]?.value === "(" && name.test(tokens[index - 2]?.value);

/** Whether the token at `index` is where an import or export declaration has its specifier. */
export const isInDeclaration = (tokens: Token[], index: number): boolean =>
  /^(?:from|import)$/.test(tokens[index - 1]?.value);
