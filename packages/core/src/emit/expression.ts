import type * as embedded from "@baked/runtime/embedded";

export type Helper = keyof typeof embedded;

/** JavaScript with no side effects, and the runtime helpers that it names. */
export interface Expression {
  /** With a NUL in place of each literal. */
  template: string;
  /** Without their quotes. */
  literals: string[];
  helpers: Helper[];
  /** What it adds to a bundle: the length of its literals, and of a value's source. */
  storedSize: number;
}

/** What a generated module imports its helpers from. */
export const RUNTIME_ID = "baked:runtime";

export const PURE = "/* @__PURE__ */";

/** @param spell Gives the code for a literal, where that is not the literal itself. */
export function toCode(
  { template, literals }: Expression,
  spell: (index: number) => string = (index) => `"${literals[index]}"`,
): string {
  return template
    .split("\0")
    .flatMap((part, i) => (i ? [spell(i - 1), part] : part))
    .join("");
}

/** A module that shares the runtime with the other baked modules in its bundle. */
export function toModule(expression: Expression, runtimeSpecifier: string, spell?: (index: number) => string): string {
  const { helpers } = expression;
  const imports = helpers.length ? `import { ${helpers.join(", ")} } from "${runtimeSpecifier}";\n` : "";
  return `${imports}export default ${toCode(expression, spell)};\n`;
}
