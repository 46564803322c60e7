import { createRequire, isBuiltin } from "node:module";
import { posix } from "node:path";
import { type PackageFile, type Packages, pathOf } from "@baked/core/internal";
import { keyOf } from "../package-files.ts";
import { findQuestions, followPath, type PathUse, type Question } from "./locations.ts";
import { findRequests, makesRequire, type Request } from "./requires.ts";
import { readSyntax, type Syntax } from "./syntax.ts";
import { type Call, UNKNOWN } from "./values.ts";

/** A module of a package, read. Its paths are absolute keys: those that it would have in a copy made at `/`. */
export interface PackageModule {
  file: PackageFile;
  path: string;
  code: string;
  syntax: Syntax;
  packages: Packages;
  questions: Question[];
  /** The calls of `createRequire` for the module's own directory. */
  makers: Call[];
  /** Less those of built-in modules. */
  requests: Request[];
  /** What becomes of the answers to its questions, but for `makers`. */
  uses: PathUse[];
}

export const placeOf = (file: PackageFile): string => `/${keyOf(file)}`;

/** Throws if the code cannot be parsed. */
export function readModule(file: PackageFile, code: string, packages: Packages): PackageModule {
  const syntax = readSyntax(code, file.name);
  const path = placeOf(file);
  const directory = posix.dirname(path);
  const questions = findQuestions(syntax);
  const allUses = questions.flatMap(({ node, asks }) =>
    followPath(node, asks === "dirname" ? directory : path, syntax),
  );
  const isMaker = (use: PathUse): boolean =>
    makesRequire(use.call, syntax) && use.path.replace(/\/[^/]*$/, "") === directory;
  const makers = [...new Set(allUses.filter(isMaker).map(({ call }) => call as Call))];
  const requests = findRequests(makers, syntax).filter(({ specifier }) => !specifier || !isBuiltin(specifier));
  return {
    file,
    path,
    code,
    syntax,
    packages,
    questions,
    makers,
    requests,
    uses: allUses.filter((use) => !isMaker(use)),
  };
}

/** The package that a path lies in, and its name there, which may hold UNKNOWN. */
export function fileFor(path: string, { file: { owner }, packages }: PackageModule): PackageFile | undefined {
  const [, packageName, name = ""] = /^\/node_modules\/((?:@[^/]+\/)?[^/]+)\/?(.*?)\/?$/s.exec(path) ?? [];
  if (!packageName || packageName.includes(UNKNOWN)) return;
  const found = packageName === owner.name ? owner : packages.dependencyOf(owner, packageName);
  return found && { owner: found, name };
}

/** What Node would load for a `require` in the module. */
export function resolveFrom(specifier: string, { file, packages }: PackageModule): PackageFile | undefined {
  try {
    return packages.fileAt(createRequire(pathOf(file)).resolve(specifier));
  } catch {
    return undefined;
  }
}

/** @param endings What may follow the pattern, as the source of a regular expression. */
export function filesMatching({ owner, name }: PackageFile, packages: Packages, endings = ""): PackageFile[] {
  const parts = name.split(UNKNOWN);
  const pattern = new RegExp(`^${parts.map((part) => part.replace(/\W/g, "\\$&")).join(".*")}${endings}$`, "s");
  return packages
    .namesIn(owner, parts[0].replace(/\/?[^/]*$/, ""))
    .filter((found) => pattern.test(found))
    .map((found) => ({ owner, name: found }));
}
