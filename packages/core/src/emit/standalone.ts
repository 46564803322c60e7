import { readFileSync } from "node:fs";
import { type Expression, type Helper, PURE, toCode } from "./expression.ts";

/** Written by the package's build. */
export interface StandaloneSources {
  /** For each helper, a minified function body that returns it. */
  helpers: Record<Helper, string>;
  /** The declarations of BakedFile and BakedFS. */
  types: string;
}

export const readStandaloneSources = (): StandaloneSources =>
  JSON.parse(readFileSync(new URL("./standalone.json", import.meta.url), "utf8"));

/** A module that imports nothing. */
export function toStandaloneModule(expression: Expression): string {
  const sources = readStandaloneSources().helpers;
  const declarations = expression.helpers.map(
    (helper) => `const ${helper} = ${PURE} (() => {${sources[helper]}})();\n`,
  );
  return `${declarations.join("")}export default ${toCode(expression)};\n`;
}
