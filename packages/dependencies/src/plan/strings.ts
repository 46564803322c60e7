// What a module's strings name, for when its code cannot be followed to the end.
import { posix } from "node:path";
import type { PackageFile } from "@baked/core/internal";
import { isRelative } from "../package-files.ts";
import { filesMatching, type PackageModule, stringsOf } from "../read/module.ts";
import { UNKNOWN } from "../read/values.ts";
import { isForeignBinary } from "./addons.ts";
import { isData, isScript } from "./file-kinds.ts";

const LONGEST_NAME = 200;

const couldBeName = (text: string): boolean => text.length < LONGEST_NAME && /\w/.test(text) && !/[\n:<>]/.test(text);

/** What comes before a path's first slash may be the module's own place. */
const relativePathsIn = (module: PackageModule): string[] =>
  [...new Set(stringsOf(module).map((text) => text.replace(/^\0?\/+/, "")))].filter(couldBeName);

/** The strings that are relative specifiers of other files of the package, with those files. */
export const specifiersIn = (module: PackageModule): [specifier: string, file: PackageFile][] =>
  stringsOf(module)
    .filter((text) => isRelative(text) && couldBeName(text) && !text.includes(UNKNOWN))
    .flatMap((text) => {
      const file = module.disk.resolve(text, module.file, "require");
      return file?.owner === module.file.owner && file.name !== module.file.name ? [[text, file]] : [];
    });

/** What the module's strings name, taken as paths from `start`, from the module, and from the package's root. */
export function namedByStrings(
  start: PackageFile,
  takesBareDirectories: boolean,
  module: PackageModule,
): PackageFile[] {
  const { owner } = start;
  const names = module.disk.namesIn(owner, "");
  const known = new Set(names);
  const data = names.filter(isData);
  const bases = [...new Set([start.name, posix.dirname(module.file.name), ""])];
  const isAboveModule = (name: string): boolean => name === "." || module.file.name.startsWith(`${name}/`);

  const namedBy = (text: string): string[] => {
    const hasExtension = /\.\w+$/.test(text);
    for (const base of bases) {
      const name = posix.join(base, text).replace(/\/$/, "");
      if (known.has(name)) return !isScript(name) || name.endsWith(".d.ts") ? [name] : [];
      if (name.startsWith("..") || isAboveModule(name)) continue;
      const isPattern = name.includes(UNKNOWN);
      if (isPattern ? !hasExtension && !/^[^\0]*\w\//.test(text) : !takesBareDirectories && !text.includes("/"))
        continue;
      const found = isPattern
        ? filesMatching({ owner, name }, module.disk)
            .map((file) => file.name)
            .filter(isData)
        : data.filter((each) => each.startsWith(`${name}/`));
      if (found.length) return found;
    }
    // The rest of the path may be spelled in other pieces.
    return hasExtension ? data.filter((name) => name.endsWith(`/${text}`)) : [];
  };
  return relativePathsIn(module)
    .flatMap(namedBy)
    .map((name) => ({ owner, name }))
    .filter((file) => !isForeignBinary(file, module.disk));
}
