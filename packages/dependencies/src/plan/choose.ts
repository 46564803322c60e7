// Which files a module's paths stand for. A path that can be followed to its end decides; else its strings do.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import { isFile, type Package, type PackageFile, type Packages, pathOf } from "@baked/core/internal";
import { keyOf } from "../package-files.ts";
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
const LISTS = /^(?:static|readdir)/;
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

/** A use of a path, and the file, folder or pattern of a package that it leads to. */
interface Lead {
  use: PathUse;
  target: PackageFile;
  module: PackageModule;
}

const endsIn = ({ use, module }: Omit<Lead, "target">, callee: RegExp): boolean =>
  callee.test((use.call && calleeName(use.call, module.syntax)) ?? "");

const isPattern = ({ name }: PackageFile): boolean => name.includes(UNKNOWN);

/** The folder of a file, or the part of a pattern that is known. */
const fixedFolderOf = ({ owner, name }: PackageFile): PackageFile => ({
  owner,
  name: name.split(UNKNOWN)[0].replace(/\/?[^/]*$/, ""),
});

const holdsModule = ({ owner, name }: PackageFile, { file }: PackageModule): boolean =>
  !name || (owner === file.owner && file.name.startsWith(`${name}/`));

/** The module's own path is passed on as a base for others, unless it is read or run. */
const isOwnPathAsBase = (lead: Lead): boolean =>
  lead.use.path === lead.module.path && !endsIn(lead, READS) && !endsIn(lead, RUNS);

/** The folder around the module from which a path goes out of sight. Undefined for one that is followed to its end. */
function openFolderOf(lead: Lead): PackageFile | undefined {
  const { target, module } = lead;
  if (isOwnPathAsBase(lead)) return fixedFolderOf(target);
  if (!isPattern(target)) return holdsModule(target, module) ? target : undefined;
  const folder = fixedFolderOf(target);
  return holdsModule(folder, module) && !/\.\w+$/.test(target.name) ? folder : undefined;
}

function oneFile(lead: Lead): Partial<Choice> | undefined {
  const { target } = lead;
  if (isPattern(target) || !isFile(pathOf(target))) return;
  const mayBeRun = isScript(target.name) && !endsIn(lead, READS) && !endsIn(lead, LOOKS);
  return { files: [target], scripts: mayBeRun ? [target] : [] };
}

function folderOrPattern(lead: Lead): Partial<Choice> {
  const { target, use, module } = lead;
  const found = isPattern(target) ? filesMatching(target, module.packages) : filesIn(target, module.packages);
  if (!found.length) return { missing: endsIn(lead, LOOKS) ? [] : [use.path] };
  return { files: found.filter((file) => !isForTools(file.name) && !isForeignBinary(file)) };
}

/** Whether the files that the module's strings name account for a path that goes out of sight. */
function isExplained(lead: Lead, named: PackageFile[], followed: Set<string>): boolean {
  const { fate } = lead.use;
  if (isOwnPathAsBase(lead) || fate === "cut" || endsIn(lead, LOOKS)) return true;
  // Whoever gets an exported folder may want any file, whichever the module reads itself.
  return named.some((file) => !isManifest(file.name) && (fate !== "exported" || !followed.has(keyOf(file))));
}

/** For a name that is computed from nothing that the module spells. */
function anyDataIn(folder: PackageFile, lead: Lead): Partial<Choice> | undefined {
  const { use, module } = lead;
  if (!use.path.includes(UNKNOWN)) return;
  // Generated glue keeps its code for reading a file even where it holds the wasm itself.
  if (/AGFzbQ|[\0]asm|\\0asm/.test(module.code)) return {};
  const files = filesIn(folder, module.packages).filter((file) => isData(file.name) && !isForeignBinary(file));
  return { files, missing: !files.length && endsIn(lead, READS) ? [use.path] : [] };
}

/** For a folder that is handed on as it is. */
function packageAround({ owner }: PackageFile, lead: Lead): Partial<Choice> {
  const { packages } = lead.module;
  const whole = [owner, ...packages.platformPackagesOf(owner)].flatMap((each) => wholePackage(each, packages));
  if (lead.use.fate === "exported" || endsIn(lead, LISTS) || whole.some(({ name }) => isData(name)))
    return { files: whole };
  // A folder of nothing but code is passed on only to find the package that it belongs to.
  return { files: whole.filter(({ name }) => name === "package.json") };
}

const merged = (choices: Partial<Choice>[]): Choice => ({
  files: choices.flatMap(({ files = [] }) => files),
  scripts: choices.flatMap(({ scripts = [] }) => scripts),
  missing: choices.flatMap(({ missing = [] }) => missing),
});

function chooseForFollowed(use: PathUse, module: PackageModule): Partial<Choice> {
  const target = fileFor(use.path, module);
  if (!target) return { missing: endsIn({ use, module }, READS) && !use.path.includes(UNKNOWN) ? [use.path] : [] };
  const lead = { use, target, module };
  return openFolderOf(lead) ? {} : (oneFile(lead) ?? folderOrPattern(lead));
}

export function chooseFiles(uses: PathUse[], module: PackageModule): Choice {
  const followed = merged(uses.map((use) => chooseForFollowed(use, module)));
  const followedKeys = new Set(followed.files.map(keyOf));
  const namedFrom = new Map<string, PackageFile[]>();

  function chooseForOpen(use: PathUse): Partial<Choice>[] {
    const target = fileFor(use.path, module);
    const lead = target && { use, target, module };
    const folder = lead && openFolderOf(lead);
    if (!lead || !folder) return [];
    const start = `${isOwnPathAsBase(lead)} ${keyOf(folder)}`;
    const named = namedFrom.get(start) ?? namedByStrings(folder, !isOwnPathAsBase(lead), module);
    namedFrom.set(start, named);
    if (isExplained(lead, named, followedKeys)) return [{ files: named }];
    return [{ files: named }, anyDataIn(folder, lead) ?? packageAround(folder, lead)];
  }
  return merged([followed, ...uses.flatMap(chooseForOpen)]);
}
