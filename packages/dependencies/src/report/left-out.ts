// A package that loads by name may name one of its dependencies in any of its modules, where no host sees an import.
// That shows only at the end of a build: the dependency is installed and named, and yet it is not in the bundle.
import { isBuiltin } from "node:module";
import { type Package, type PackageFile, pathOf } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";

/** A string that could be a package's name or a path in it, with what shows it to be an import, or a key in a manifest. */
const NAME_IN_STRING =
  /(\b(?:require|import|from)\s*\(?\s*)?["'`]((?:@[\w.-]+\/)?[\w.-]+)(?:\/[^"'`\s]*)?["'`](\s*:\s*["'])?/g;

/**
 * @param modules The bundled modules of one package.
 * @param present The roots of the packages that have a module or a file in the bundle.
 * @returns A finding for each dependency that it seems to load.
 */
export function findLeftOut(modules: PackageFile[], present: Set<string>, disk: Disk): string[] {
  const [{ owner }] = modules;
  const { dependencies, optionalDependencies, peerDependencies } = owner.manifest;
  const isLeftOut = (found: Package | undefined): boolean => found !== undefined && !present.has(found.root);
  const candidates = new Set(
    Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(
      (name) => !isBuiltin(name) && !name.startsWith("@types/") && isLeftOut(disk.dependencyOf(owner, name)),
    ),
  );
  const named = new Map<string, string>();
  const imported = new Set<string>();
  for (const file of candidates.size ? modules : []) {
    // A plugin may have made a module that is not on disk.
    if (disk.kindOf(pathOf(file)) !== "file") continue;
    const code = disk.read(file).toString("latin1");
    if (![...candidates].some((name) => code.includes(name))) continue;
    for (const [, asImport, name, asKey] of code.matchAll(NAME_IN_STRING)) {
      if (!candidates.has(name) || asKey) continue;
      // A package's own bundle lists the modules that it holds, each with a number.
      if (asImport || new RegExp(`${name}["']?: ?\\d`).test(code)) imported.add(name);
      else named.set(name, named.get(name) ?? file.name);
    }
  }
  // One that is imported in plain sight, and is still not there, was left external on purpose.
  return [...named]
    .filter(([name]) => !imported.has(name))
    .map(([name, module]) => `${module} may load ${name}, which is not in the bundle`);
}
