// Bun silently runs nothing of a CommonJS module that a plugin has loaded. It goes by what the code uses, not by the file's
// ending, and has no way to ask. So its own parser is asked questions that only one kind of module can answer.
import { dirname } from "node:path";
import { ancestors, readManifest } from "@baked/core/internal";
import type { JavaScriptLoader } from "bun";
import { MENTIONS_BAKED } from "../../imports/rewrite.ts";
import { significantTokens } from "../../imports/tokens.ts";

/** A top-level `this` comes out as `exports`. */
const COMMONJS_NAME = /^(?:require|module|exports)$/;

/** Names that the code declares are shortened, so those that remain are CommonJS's. */
const OPTIONS = {
  minify: { identifiers: true },
  deadCodeElimination: false,
  // Bun would fold these away.
  define: { require: "module", __dirname: "module", __filename: "module" },
};

const transpilers = new Map<JavaScriptLoader, Bun.Transpiler>();

export const loaderOf = (path: string): JavaScriptLoader =>
  /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";

/** Undefined if Bun refuses the code. */
function transpile(path: string, code: string): string | undefined {
  const loader = loaderOf(path);
  const transpiler =
    transpilers.get(loader) ?? new Bun.Transpiler({ ...OPTIONS, loader, trimUnusedImports: loader !== "jsx" });
  transpilers.set(loader, transpiler);
  try {
    return transpiler.transformSync(code);
  } catch {
    return undefined;
  }
}

/** Bun adds imports of its own, for the helpers of decorators and `using`. */
const hasImportDeclaration = (script: string): boolean =>
  new Bun.Transpiler({ loader: "js" })
    .scanImports(script)
    .some(({ kind, path }) => kind === "import-statement" && path !== "bun:wrap");

const usesCommonJs = (script: string): boolean =>
  significantTokens(script, "").some(({ value }, i, tokens) => {
    const [before, after] = [tokens[i - 1]?.value, tokens[i + 1]?.value];
    const isProperty = before === "." || before === "?." || (after === ":" && (before === "{" || before === ","));
    return !isProperty && (COMMONJS_NAME.test(value) || (value === "with" && after === "("));
  });

function isDeclaredCommonJs(path: string): boolean {
  if (/\.[cm][jt]s$/.test(path)) return /\.c[jt]s$/.test(path);
  for (const folder of ancestors(dirname(path))) {
    const manifest = readManifest<{ type?: string }>(folder);
    if (manifest) return manifest.type === "commonjs";
  }
  return false;
}

/** Whether the file runs as it should when a plugin loads it, which is as an ES module. */
export function runsAsModule(path: string, source: string): boolean {
  const code = source.replace(/^#!.*/, "");
  // Beside an export or a top-level await, a return is an error.
  const script = transpile(path, `${code}\n;return`);
  if (script === undefined || hasImportDeclaration(script)) return true;

  const hasStrictDirective = /^["']use strict["']$/.test(significantTokens(code, path)[0]?.value);
  if (usesCommonJs(script) || hasStrictDirective || transpile(path, `${code}\n;export {}`) === undefined) return false;
  // It could be either. As a module it is strict, which is worth the risk only if it has a baked import.
  return MENTIONS_BAKED.test(code) || !isDeclaredCommonJs(path);
}
