// The app's own code is not rewritten. It is read only to warn of the files that the bundle will lack.
import { join } from "node:path";
import { isAtOrBelow, pathOf } from "@baked/core/internal";
import { isRelative } from "../package-files.ts";
import type { PathUse } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { makesRequire } from "../read/requires.ts";
import type { Abilities } from "../target.ts";
import { findURLs } from "./browser.ts";
import { does } from "./fates.ts";
import { isScript } from "./file-kinds.ts";
import { realPathOf } from "./outside.ts";

/** The paths on this machine of what a module of the app reads or starts from beside itself. */
export function findOwnNeeds(module: PackageModule, host: Abilities): string[] {
  const { syntax, disk, file } = module;
  const emitted = new Set<unknown>(host.emitsURLs ? findURLs(module) : []);
  const written = new Set(module.trail.uses.filter((use) => does(use, module, "writes")).map(({ path }) => path));

  function isNeeded(use: PathUse, real: string): boolean {
    if (emitted.has(use.maker) || written.has(use.path) || makesRequire(use.call, syntax)) return false;
    if (isAtOrBelow(pathOf(file), real)) return false;
    // A worker's source may be TypeScript, under another name.
    return disk.kindOf(real) !== "none" || (does(use, module, "runs") && isScript(real));
  }
  const needs = module.trail.uses.flatMap((use) =>
    [realPathOf(use.path, module)].filter((real) => isNeeded(use, real)),
  );
  const resolved = module.requests
    .flatMap(({ wants, specifier = "" }) =>
      wants !== "module" && isRelative(specifier) ? join(file.owner.root, specifier) : [],
    )
    .flatMap((real) => [real, `${real}.js`].find((path) => disk.kindOf(path) === "file") ?? []);
  return [...new Set([...needs, ...resolved])];
}
