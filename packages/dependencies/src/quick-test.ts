// Which modules are worth parsing. These patterns may match too much, but never too little.

import { isBuiltin } from "node:module";
import { sep } from "node:path";
import { type Package, remembered } from "@baked/core/internal";
import type { Disk } from "./disk/disk.ts";
import { packageNameOf } from "./package-files.ts";
import type { Abilities } from "./target.ts";

const ASKS_FOR_URL = /import\s*\.\s*meta\s*\.\s*url/;
const ASKS_FOR_PLACE = /__(?:dir|file)name|import\s*\.\s*meta(?!\.(?:env|hot))/;
export const MENTIONS_ADDON: RegExp = /\.node["'`$]/;

const ASKS_FOR_IDENTITY = /module\s*(?:\??\.\s*|\[\s*["'])(?:filename|path|parent|require)\b|createRequire/;
/** A `require` or an `import` that is not called with a literal. In prose, the word is followed by another. */
const HIDES_A_MODULE =
  /\b(?:(?:require|import)\s*\(\s*(?:[^"'\s)]|(?:"[^"]*"|'[^']*')\s*[^\s)])|require\s*(?:\.\s*(?:resolve|main)|\?\.|\[\s*["']|[,;:)}|]))|[=,:] ?require\r?\n/;
const SURE_SIGNS = [ASKS_FOR_PLACE, ASKS_FOR_IDENTITY, MENTIONS_ADDON, HIDES_A_MODULE];
/** Of a relative one, only the start. */
const SPECIFIER = /\b(?:require|import|from)\s*\(?\s*["'`](\.\.?(?=\/)|[@\w.][^"'`\s]*(?=["'`]))/g;

/** A package, or a relative path that does not end in `js` or `json`, and so may mean an addon. */
const ODD_SPECIFIER =
  /\b(?:require|import|from)\s*\(?\s*["'`](?:[@\w]|\.[^"'`\s]*(?:[^sn"'`]|[^j]s|[^o]n|[^s]on)["'`])/;

/** Code that matches none of these needs nothing. They have no lookaround, so that a host can test them natively. */
export const WORTH_A_LOOK: RegExp[] = [
  /__(?:dir|file)name|import\s*\.\s*meta/,
  ASKS_FOR_IDENTITY,
  MENTIONS_ADDON,
  HIDES_A_MODULE,
  ODD_SPECIFIER,
];

/** For a module of the app. */
export const mayUseOwnFiles = (code: string): boolean => ASKS_FOR_PLACE.test(code) || code.includes("require.resolve");

/** In place of the name of a package, for an import of anything else. */
const NO_PACKAGE = ".";

/** What the text of a module shows. It is true if that is enough to parse it, and else the packages that it seems to import. */
export type Signs = true | string[];

export function signsIn(code: string, { isBrowser, leaks }: Abilities): Signs {
  if (isBrowser) return (leaks ? ASKS_FOR_PLACE : ASKS_FOR_URL).test(code) || [];
  if (SURE_SIGNS.some((pattern) => pattern.test(code))) return true;
  const names = new Set<string>();
  for (const [, specifier] of code.matchAll(SPECIFIER))
    names.add((!isBuiltin(specifier) && packageNameOf(specifier)) || NO_PACKAGE);
  return [...names];
}

export function createQuickTest(
  disk: Disk,
  isForOnePlatform: (imported: Package) => boolean,
): (signs: Signs, owner: Package) => boolean {
  /** Whether an import may lead to an addon, or to a package that is not installed. */
  function isOdd(name: string, owner: Package): boolean {
    if (name === NO_PACKAGE) return false;
    const imported = disk.dependencyOf(owner, name);
    return (!imported || isForOnePlatform(imported)) && name !== owner.manifest.name;
  }
  const buildsAddon = remembered(({ root }: Package) => disk.kindOf(`${root}${sep}binding.gyp`) === "file");
  return (signs, owner) => signs === true || signs.some((name) => buildsAddon(owner) || isOdd(name, owner));
}
