// Which modules a computed name may mean.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import type { PackageFile } from "@baked/core/internal";
import { distinct, isRelative, otherPackageOf } from "../package-files.ts";
import type { Trail } from "../read/locations.ts";
import { fileFor, filesMatching, type PackageModule } from "../read/module.ts";
import { spellingsOf } from "../read/values.ts";
import { isForeignBinary } from "./addons.ts";
import { isForTools, isManifest } from "./file-kinds.ts";

const MODULE_ENDINGS = "(?:\\.js|\\.json|\\.node|/index\\.js|/package\\.json)?";

/** The paths that an argument may spell, from the module's place or as a relative specifier. */
export function patternsOf(argument: Node, { uses }: Trail, module: PackageModule): string[] {
  const paths = uses.filter(({ holder }) => holder === argument).map(({ path }) => path);
  const relative = spellingsOf(argument, module.syntax).filter(isRelative);
  return [...new Set([...paths, ...relative.map((spelling) => posix.join(module.path, "..", spelling))])];
}

/** What `require` gives for the folder that has this manifest. */
export const mainBeside = (file: PackageFile, { disk }: PackageModule): PackageFile | undefined =>
  isManifest(file.name) ? disk.resolve("./", file, "require") : undefined;

export const matchesOf = (patterns: string[], module: PackageModule): PackageFile[] =>
  distinct(
    patterns
      .flatMap((pattern) => fileFor(pattern, module) ?? [])
      .flatMap((pattern) => filesMatching(pattern, module.disk, MODULE_ENDINGS))
      .flatMap((match) => [match, mainBeside(match, module) ?? match])
      .filter((match) => !isForTools(match.name) && !isForeignBinary(match, module.disk)),
  );

/** Whether a specifier names an installed package, whatever may follow. */
export function startsInPackage(spelling: string, { file, disk }: PackageModule): boolean {
  const name = otherPackageOf(spelling, file.owner);
  return name !== undefined && disk.dependencyOf(file.owner, name) !== undefined;
}
