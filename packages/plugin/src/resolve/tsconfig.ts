import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { TsConfigResult } from "get-tsconfig";
import { isInNodeModules } from "../paths.ts";

/** Loaded late, since relative imports do without it. */
const library = (): typeof import("get-tsconfig") => createRequire(import.meta.url)("get-tsconfig");

const read = (path: string): TsConfigResult => ({ path, config: library().parseTsconfig(path) });

/** Vite's templates keep `paths` in a referenced config, such as tsconfig.app.json. */
function referencesOf({ path, config }: TsConfigResult): TsConfigResult[] {
  return (config.references ?? []).map((reference) => {
    const target = resolve(dirname(path), reference.path);
    return read(target.endsWith(".json") ? target : resolve(target, "tsconfig.json"));
  });
}

/** What tsconfig `paths` and `baseUrl` make of a bare path. */
export function tsconfigCandidates(path: string, importer: string, explicitConfig: string | undefined): string[] {
  if (isInNodeModules(importer)) return [];
  const { createFilesMatcher, createPathsMatcher, getTsconfig } = library();
  try {
    const from = dirname(importer);
    const nearest = explicitConfig ? read(explicitConfig) : (getTsconfig(from) ?? getTsconfig(from, "jsconfig.json"));
    if (!nearest) return [];
    const references = referencesOf(nearest);
    const owners = references.filter((config) => createFilesMatcher(config)(importer));
    return [...new Set([...owners, nearest, ...references])].flatMap((config) => {
      const match = createPathsMatcher(config);
      // `@assets/*` matches `@assets/` but not `@assets`.
      return match
        ? [
            ...match(path),
            ...match(`${path}/\0`)
              .filter((to) => to.endsWith("/\0"))
              .map((to) => to.slice(0, -2)),
          ]
        : [];
    });
  } catch {
    // A config that cannot be read, say one that extends a file not yet generated, is for the host to report.
    return [];
  }
}
