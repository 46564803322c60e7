// Which modules are worth parsing. These patterns may match too much, but never too little.
import { isBuiltin } from "node:module";
import { join } from "node:path";
import type { Package } from "@baked/core/internal";
import type { Disk } from "./disk/disk.ts";
import { packageNameOf } from "./package-files.ts";

export const ASKS_FOR_URL: RegExp = /import\s*\.\s*meta\s*\.\s*url/;
export const ASKS_FOR_PLACE: RegExp = /__(?:dir|file)name|import\s*\.\s*meta(?!\.(?:env|hot))/;
export const MENTIONS_ADDON: RegExp = /\.node["'`$]/;

const ASKS_FOR_IDENTITY = /\bmodule\.(?:filename|path|parent)\b/;
/** A `require` or an `import` that is not called with a literal. In prose, the word is followed by another. */
const HIDES_A_MODULE =
  /\b(?:(?:require|import)\s*\((?!\s*(?:"[^"]*"|'[^']*')?\s*\))|require(?:\.(?:resolve|main)|\s*[,;:)}|]))|[=,:] ?require\s*$/m;
const SPECIFIER = /\b(?:require|import|from)\s*\(?\s*["'`]([@\w][^"'`\n]*)/g;

/** In such a package, any `require` may lead to an addon. */
const isNative = (owner: Package, disk: Disk): boolean =>
  disk.kindOf(join(owner.root, "binding.gyp")) === "file" || disk.platformPackagesOf(owner).length > 0;

/** The package that a specifier names, if that is not installed where `owner` would find it. */
export function absentPackageOf(specifier: string, owner: Package, disk: Disk): string | undefined {
  const name = packageNameOf(specifier);
  const isThere = !name || name === owner.manifest.name || isBuiltin(specifier) || disk.dependencyOf(owner, name);
  return isThere ? undefined : name;
}

export const mayNeedFiles = (code: string, owner: Package, disk: Disk): boolean =>
  [ASKS_FOR_PLACE, ASKS_FOR_IDENTITY, MENTIONS_ADDON, HIDES_A_MODULE].some((pattern) => pattern.test(code)) ||
  (code.includes("require") && isNative(owner, disk));

export function mayImportAbsent(code: string, owner: Package, disk: Disk): boolean {
  for (const [, specifier] of code.matchAll(SPECIFIER)) if (absentPackageOf(specifier, owner, disk)) return true;
  return false;
}
