// A specifier that Bun would not ask about has to be rewritten in its importer. But a runtime `onLoad` cannot pass a file
// on, and cannot load CommonJS. So imports are followed ahead of Bun, and only the files that need it get one.
import { readFileSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import type { JavaScriptLoader, PluginBuilder } from "bun";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { rewriteTypedImports } from "../../imports/import-attributes.ts";
import { MENTIONS_BAKED, rewriteBakedImports } from "../../imports/rewrite.ts";
import { loaderOf, runsAsModule } from "./module-kind.ts";
import { isVisible, toVisible } from "./visible.ts";

export interface Importers {
  /** Prepares the file that an import leads to, and all that it imports, before Bun loads them. */
  follow(specifier: string, importer: string | undefined): void;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const MENTIONS_IMPORT_CALL = /\bimport\s*\(/;
const HOOK_KEY = "unplugin-baked.import";

function readSource(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    // Bun says what is wrong with it.
    return "";
  }
}

export function createImporters(bun: PluginBuilder, importAttributes: boolean): Importers {
  const seen = new Set<string>();
  const transpilers = new Map<JavaScriptLoader, Bun.Transpiler>();
  let isResolving = false;

  function importsOf(path: string, code: string): string[] {
    const loader = loaderOf(path);
    const transpiler = transpilers.get(loader) ?? new Bun.Transpiler({ loader });
    transpilers.set(loader, transpiler);
    try {
      return transpiler.scanImports(code.replace(/^#!.*/, "")).map((entry) => entry.path);
    } catch {
      return [];
    }
  }

  function rewrite(path: string, source: string): string {
    const code = (importAttributes && rewriteTypedImports(source, path)) || source;
    if (!MENTIONS_BAKED.test(code) && !MENTIONS_IMPORT_CALL.test(code)) return code;
    return rewriteBakedImports(code, path, {
      specifier: (specifier) => (isVisible(specifier) ? undefined : toVisible(specifier)),
      computed: `globalThis[Symbol.for("${HOOK_KEY}")](import.meta.path)`,
      callees: /^import$/,
    });
  }

  function locate(specifier: string, importer: string | undefined): string | undefined {
    // Bun asks the plugin about this too.
    isResolving = true;
    try {
      return Bun.resolveSync(specifier, importer && isAbsolute(importer) ? dirname(importer) : process.cwd());
    } catch {
      return undefined;
    } finally {
      isResolving = false;
    }
  }

  function follow(specifier: string, importer: string | undefined): void {
    if (isResolving || seen.has(specifier)) return;
    const pending: [string, string | undefined][] = [[specifier, importer]];
    for (const [name, from] of pending) {
      const path = BAKED_QUERY.test(name) ? undefined : locate(name, from);
      if (!path || seen.has(path) || !isAbsolute(path) || !SCRIPT.test(path)) continue;
      seen.add(path);
      const code = readSource(path);
      for (const imported of importsOf(path, code)) pending.push([imported, path]);
      if (rewrite(path, code) === code || !runsAsModule(path, code)) continue;
      const filter = new RegExp(`^${path.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`);
      bun.onLoad({ filter }, () => ({ contents: rewrite(path, readSource(path)), loader: loaderOf(path) }));
    }
  }

  const onComputedImport = (importer: string) => (specifier: unknown) => {
    if (typeof specifier === "string" && BAKED_QUERY.test(specifier)) return toVisible(specifier);
    follow(String(specifier), importer);
    return specifier;
  };
  Object.defineProperty(globalThis, Symbol.for(HOOK_KEY), { value: onComputedImport, configurable: true });
  return { follow };
}
