// Which files a module's paths stand for. A path that can be followed to its end decides; else its strings do.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import { isFile, keyOf, type Package, type PackageFile, type Packages, pathOf } from "@baked/core/internal";
import type { PathUse } from "../read/locations.ts";
import { fileFor, filesMatching, type PackageModule } from "../read/module.ts";
import { calleeName, spellingsOf, UNKNOWN } from "../read/values.ts";
import { filesNeededBy, isForeignBinary } from "./addons.ts";
import { isAddon, isData, isForTools, isIncidental, isManifest, isScript } from "./file-kinds.ts";

export interface Choice {
  files: PackageFile[];
  /** Those of them that may be run, and so need what they import. */
  scripts: PackageFile[];
  /** Paths that lead to nothing. */
  missing: string[];
}

const READS = /^(?:readFile|createReadStream|open|sendFile|copyFile|readdir|fetch)/;
const LOOKS = /^(?:exists|access|l?stat)/;
const RUNS = /^(?:\w*Worker|fork|spawn|exec)/;
const LONGEST_NAME = 200;

function filesIn({ owner, name }: PackageFile, packages: Packages): PackageFile[] {
  return packages.namesIn(owner, name).map((found) => ({ owner, name: found }));
}

/** All that a package may need at run time on this platform. */
export function wholePackage(owner: Package, packages: Packages): PackageFile[] {
  return filesIn({ owner, name: "" }, packages).filter((file) => !isIncidental(file.name) && !isForeignBinary(file));
}

export const withWhatAddonsNeed = (files: PackageFile[], packages: Packages): PackageFile[] =>
  files.flatMap((file) => (isAddon(file.name) ? [file, ...filesNeededBy(file, packages)] : [file]));

/** The module's strings that could be relative paths. */
function stringsOf({ syntax, requests }: PackageModule): string[] {
  const specifiers = new Set<Node>(requests.map(({ call }) => call.arguments[0]));
  const isText = (node: Node): boolean =>
    (node.type === "StringLiteral" || node.type === "TemplateLiteral") &&
    !specifiers.has(node) &&
    !("source" in syntax.parentOf(node));
  const texts = syntax.nodes.filter(isText).flatMap((node) => spellingsOf(node, syntax));
  // What comes before a path's first slash may be the module's own place.
  const relative = texts.map((text) => text.replace(/^\0?\/+/, ""));
  return [...new Set(relative)].filter(
    (text) => text.length < LONGEST_NAME && /\w/.test(text) && !/[\n:<>]/.test(text),
  );
}

/** What the module's strings name, taken as paths from `start`, from the module, and from the package's root. */
function namedByStrings(start: PackageFile, takesBareDirectories: boolean, module: PackageModule): PackageFile[] {
  const { owner } = start;
  const names = module.packages.namesIn(owner, "");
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
        ? filesMatching({ owner, name }, module.packages)
            .map((file) => file.name)
            .filter(isData)
        : data.filter((each) => each.startsWith(`${name}/`));
      if (found.length) return found;
    }
    // The rest of the path may be spelled in other pieces.
    return hasExtension ? data.filter((name) => name.endsWith(`/${text}`)) : [];
  };
  return stringsOf(module)
    .flatMap(namedBy)
    .map((name) => ({ owner, name }))
    .filter((file) => !isForeignBinary(file));
}

export function chooseFiles(uses: PathUse[], module: PackageModule): Choice {
  const { packages, syntax } = module;
  const choice: Choice = { files: [], scripts: [], missing: [] };
  const open: [PathUse, directory: PackageFile, isOwnFile: boolean][] = [];
  const calls = (use: PathUse, pattern: RegExp): boolean =>
    pattern.test((use.call && calleeName(use.call, syntax)) ?? "");
  const holdsModule = ({ owner, name }: PackageFile): boolean =>
    !name || (owner === module.file.owner && module.file.name.startsWith(`${name}/`));

  for (const use of uses) {
    const target = fileFor(use.path, module);
    if (!target) {
      if (calls(use, READS) && !use.path.includes(UNKNOWN)) choice.missing.push(use.path);
      continue;
    }
    const isPattern = target.name.includes(UNKNOWN);
    const fixed = { ...target, name: target.name.split(UNKNOWN)[0].replace(/\/?[^/]*$/, "") };
    if (use.path === module.path && !calls(use, READS) && !calls(use, RUNS)) open.push([use, fixed, true]);
    else if (isPattern ? holdsModule(fixed) && !/\.\w+$/.test(target.name) : holdsModule(target))
      open.push([use, isPattern ? fixed : target, false]);
    else if (!isPattern && isFile(pathOf(target))) {
      choice.files.push(target);
      if (isScript(target.name) && !calls(use, READS) && !calls(use, LOOKS)) choice.scripts.push(target);
    } else {
      const found = isPattern ? filesMatching(target, packages) : filesIn(target, packages);
      choice.files.push(...found.filter((file) => !isForTools(file.name) && !isForeignBinary(file)));
      if (!found.length && !calls(use, LOOKS)) choice.missing.push(use.path);
    }
  }

  const followed = new Set(choice.files.map(keyOf));
  const namedFrom = new Map<string, PackageFile[]>();
  for (const [use, directory, isOwnFile] of open) {
    const start = `${isOwnFile} ${keyOf(directory)}`;
    const named = namedFrom.get(start) ?? namedByStrings(directory, !isOwnFile, module);
    namedFrom.set(start, named);
    choice.files.push(...named);
    // Whoever gets an exported folder may want any file, whichever the module reads itself.
    const explains = (file: PackageFile): boolean =>
      !isManifest(file.name) && (use.fate !== "exported" || !followed.has(keyOf(file)));
    if (isOwnFile || use.fate === "cut" || calls(use, LOOKS) || named.some(explains)) continue;

    if (use.path.includes(UNKNOWN)) {
      // Generated glue keeps its code for reading a file even where it holds the wasm itself.
      if (/AGFzbQ|[\0]asm|\\0asm/.test(module.code)) continue;
      const data = filesIn(directory, packages).filter((file) => isData(file.name) && !isForeignBinary(file));
      choice.files.push(...data);
      if (!data.length && calls(use, READS)) choice.missing.push(use.path);
      continue;
    }
    const { owner } = directory;
    const whole = [owner, ...packages.platformPackagesOf(owner)].flatMap((each) => wholePackage(each, packages));
    const isWanted =
      use.fate === "exported" || calls(use, /^(?:static|readdir)/) || whole.some(({ name }) => isData(name));
    // A folder of nothing but code is passed on only to find the package that it belongs to.
    choice.files.push(...whole.filter(({ name }) => isWanted || name === "package.json"));
  }
  return choice;
}
