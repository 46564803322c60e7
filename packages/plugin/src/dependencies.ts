import { canonicalPath } from "@baked/core/internal";
import { createDependencies, type Dependencies } from "@baked/dependencies";
import { cacheDirOf } from "./cache-dir.ts";
import type { ResolvedOptions } from "./options.ts";
import { packageCandidates } from "./resolve/packages.ts";

const IMPORT_CONDITIONS = ["node", "node-addons", "import", "module-sync"];

function importTargets(specifier: string, from: string): string[] {
  if (/^(?:\.\.?(?:\/|$)|\/|\w+:)/.test(specifier)) return [];
  const candidates = packageCandidates(specifier, from, (condition) => IMPORT_CONDITIONS.includes(condition));
  // For a package, the last is the path as it lies, which `exports` may hide.
  return specifier.startsWith("#") ? candidates : candidates.slice(0, -1);
}

/** Undefined if the option is off. */
export function dependenciesFor(options: ResolvedOptions, root: string): Dependencies | undefined {
  const { dependencies: settings, defaults, singleFile } = options;
  if (!settings) return;
  const program = singleFile?.kind === "program" ? { files: singleFile.files } : undefined;
  const cacheDir = cacheDirOf(options, root);
  return createDependencies({ root: canonicalPath(root), settings, defaults, program, cacheDir, importTargets });
}
