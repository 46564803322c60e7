// Which files of a package are carried: all, less those that no program reads and those that may hold secrets.
import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { explainFsError, isFile, leadsToDirectory, toolsOwnOf } from "@baked/core/internal";
import { realPath } from "./project.ts";

const ENV_FILE = /(?:^|\/)\.env/i;
const SOURCE_MAP = /\.(?:[cm]?[jt]s|css)\.map$/;
const TOP_LEVEL_PROSE = /^(?:readme|changelog|changes|history)(?:(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst))?$/i;
const DECLARATION = /\.d\.[cm]?ts$/;
const SCRIPT = /\.[cm]?js$/;

/** A string that ends as a declaration's name does. Types in comments name them with `import(` or `path=`. */
const NAMES_DECLARATION = /\.d\.[cm]?ts(?<!(?:import\(|from |path=|types=)["'][^"'\n]{0,200})["'`]/;

/** Whether a path from a package's root is one that no package gives, as it may hold secrets. */
export const isWithheld = (name: string): boolean => ENV_FILE.test(name) || toolsOwnOf(name) !== undefined;
export const isDeclaration = (name: string): boolean => DECLARATION.test(name);
export const isNeedless = (name: string): boolean => SOURCE_MAP.test(name) || TOP_LEVEL_PROSE.test(name);
export const hasScripts = (names: string[]): boolean => names.some((name) => SCRIPT.test(name));

export function sortedEntries(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw explainFsError(error, directory);
  }
}

/**
 * Links are followed, and a broken one is nothing that a program could use. Only the package's own node_modules is
 * passed over: one that lies deeper was published with it.
 */
export function listPackage(root: string): { names: string[]; withheld: string[] } {
  const names: string[] = [];
  const withheld: string[] = [];
  function visit(directory: string, prefix: string, realAncestors: string[]): void {
    for (const entry of sortedEntries(directory)) {
      const path = join(directory, entry.name);
      if (prefix + entry.name === "node_modules") continue;
      if (isWithheld(prefix + entry.name)) withheld.push(prefix + entry.name);
      else if (entry.isFile() || (entry.isSymbolicLink() && isFile(path))) names.push(prefix + entry.name);
      else if (entry.isDirectory()) visit(path, `${prefix}${entry.name}/`, [...realAncestors, path]);
      else if (leadsToDirectory(path) && !prefix.includes("node_modules/")) {
        const real = realPath(path);
        if (!realAncestors.includes(real)) visit(real, `${prefix}${entry.name}/`, [...realAncestors, real]);
      }
    }
  }
  visit(root, "", [root]);
  return { names: names.filter((name) => !isNeedless(name)), withheld };
}

/** As a compiler does, which has the types of the language in such files. */
export const readsDeclarations = (root: string, names: string[]): boolean =>
  names.some(isDeclaration) &&
  names.some((name) => SCRIPT.test(name) && NAMES_DECLARATION.test(readFileSync(join(root, name), "latin1")));
