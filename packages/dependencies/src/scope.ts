// Which of a bundle's modules belong to a dependency, and which to the app.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import {
  canonicalPath,
  isAtOrBelow,
  isInstalled,
  type PackageFile,
  type Packages,
  remembered,
} from "@baked/core/internal";
import type { Target } from "./target.ts";

export interface Scope {
  /** Undefined for a file of the app. */
  dependencyFile(path: string): PackageFile | undefined;
  isEntry(path: string): boolean;
}

/** An entry may be a link, lack its extension, or name a package. */
function locateEntry(entry: string, root: string): string {
  for (const specifier of [resolve(root, entry), entry]) {
    try {
      return canonicalPath(createRequire(join(root, "package.json")).resolve(specifier));
    } catch {}
  }
  return canonicalPath(resolve(root, entry));
}

export function createScope(root: string, target: Target, packages: Packages): Scope {
  const entries = target.entries.map((entry) => locateEntry(entry, root));
  const realRoot = existsSync(root) ? canonicalPath(realpathSync(root)) : root;
  const own = new Set(entries.map((entry) => packages.fileAt(entry)?.owner));
  return {
    dependencyFile: remembered((path) => {
      const file = packages.fileAt(path);
      if (!file || isInstalled(file.owner)) return file;
      // Any other package is a linked one, unless the build starts in it.
      return own.has(file.owner) || isAtOrBelow(realRoot, file.owner.root) ? undefined : file;
    }),
    isEntry: (path) => entries.includes(path),
  };
}
