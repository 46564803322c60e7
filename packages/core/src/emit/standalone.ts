import { readFileSync } from "node:fs";
import { type Expression, PURE, toCode } from "./expression.ts";

/** One top-level name of the runtime. */
export interface Declaration {
  name: string;
  /** Minified. */
  code: string;
  /** The other names that it uses. */
  needs: string[];
}

/** Written by the package's build. */
export interface StandaloneSources {
  /** In the order in which they have to run. */
  declarations: Declaration[];
  /** The declarations of BakedFile and BakedFS. */
  types: string;
}

export const readStandaloneSources = (): StandaloneSources =>
  JSON.parse(readFileSync(new URL("./standalone.json", import.meta.url), "utf8"));

/** A module that imports nothing. */
export function toStandaloneModule(expression: Expression): string {
  const { declarations } = readStandaloneSources();
  const needsOf = new Map(declarations.map(({ name, needs }) => [name, needs]));
  const reached = new Set<string>(expression.helpers);
  for (const name of reached) for (const need of needsOf.get(name) as string[]) reached.add(need);
  const runtime = declarations.map(({ name, code }) => (reached.has(name) ? code : "")).join("");
  // Engines compile a function in brackets at once. An arrow's literals would be scanned twice.
  return `export default ${PURE} (function () {\n${runtime}\nreturn ${toCode(expression)};\n})();\n`;
}
