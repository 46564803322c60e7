// A script in a copy is run by the platform, outside the bundle, so it has only what lies in the copy with it.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { isFile, type PackageFile, type Packages, pathOf } from "@baked/core/internal";
import { keyOf } from "../package-files.ts";
import { type PackageModule, readModule, resolveFrom } from "../read/module.ts";
import { findImports } from "../read/requires.ts";
import { isInTry } from "../read/values.ts";
import { chooseFiles } from "./choose.ts";
import { isScript } from "./file-kinds.ts";

/** They say whether a script is an ES module. */
function manifestsAbove({ owner, name }: PackageFile): PackageFile[] {
  const directory = posix.dirname(name);
  const manifest = { owner, name: posix.join(directory, "package.json") };
  const above = directory === "." ? [] : manifestsAbove({ owner, name: directory });
  return isFile(pathOf(manifest)) ? [manifest, ...above] : above;
}

function tryToRead(script: PackageFile, packages: Packages): PackageModule | undefined {
  try {
    return readModule(script, readFileSync(pathOf(script), "utf8"), packages);
  } catch {
    return undefined;
  }
}

/** The scripts with all that they import and read, or undefined if they import another package. */
export function withImports(scripts: PackageFile[], packages: Packages): PackageFile[] | undefined {
  const queue = new Map(scripts.map((script) => [keyOf(script), script]));
  const read: PackageFile[] = [];
  for (const script of queue.values()) {
    const module = isScript(script.name) ? tryToRead(script, packages) : undefined;
    if (!module) continue;
    const required = module.requests.filter(({ call, wants }) => wants === "module" && !isInTry(call, module.syntax));
    for (const specifier of [...findImports(module.syntax), ...required.map((request) => request.specifier)]) {
      if (!specifier || isBuiltin(specifier)) continue;
      const target = resolveFrom(specifier, module);
      if (target?.owner === script.owner) queue.set(keyOf(target), target);
      else if (!specifier.startsWith(".") || target) return;
    }
    const choice = chooseFiles(module.uses, module);
    for (const next of choice.scripts) queue.set(keyOf(next), next);
    read.push(...choice.files, ...manifestsAbove(script));
  }
  return [...queue.values(), ...read];
}
