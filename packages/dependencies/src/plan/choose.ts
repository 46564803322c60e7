// Which files a module's paths stand for. A path that can be followed to its end decides; else its strings do.
import { type PackageFile, pathOf } from "@baked/core/internal";
import type { PathUse } from "../read/locations.ts";
import { fileFor, filesMatching, type PackageModule } from "../read/module.ts";
import { UNKNOWN } from "../read/values.ts";
import { filesIn, isForeignBinary, platformFiles, wholePackage } from "./addons.ts";
import { does } from "./fates.ts";
import { isData, isForTools, isManifest, isScript } from "./file-kinds.ts";
import { ownReceiverOf } from "./receivers.ts";
import { namedByStrings } from "./strings.ts";

/** What one use of a path comes to. */
export interface Choice {
  use: PathUse;
  files: PackageFile[];
  /** Its scripts may be run, and so need what they import. */
  mayRun?: boolean;
  /** It leads to nothing. */
  isMissing?: boolean;
}

/** A use of a path, and the file, folder or pattern of a package that it leads to. */
interface Lead {
  use: PathUse;
  target: PackageFile;
  module: PackageModule;
}

const isPattern = ({ name }: PackageFile): boolean => name.includes(UNKNOWN);

/** The folder of a file, or the part of a pattern that is known. */
export const fixedFolderOf = ({ owner, name }: PackageFile): PackageFile => ({
  owner,
  name: name.split(UNKNOWN)[0].replace(/\/?[^/]*$/, ""),
});

export const holdsModule = ({ owner, name }: PackageFile, { file }: PackageModule): boolean =>
  !name || (owner === file.owner && file.name.startsWith(`${name}/`));

/** The module's own path is passed on as a base for others, unless it is read or run. */
const isOwnPathAsBase = ({ use, module }: Lead): boolean =>
  use.path === module.path && !does(use, module, "reads", "runs");

/** The folder around the module from which a path goes out of sight. Undefined for one that is followed to its end. */
function openFolderOf(lead: Lead): PackageFile | undefined {
  const { target, module } = lead;
  if (isOwnPathAsBase(lead)) return fixedFolderOf(target);
  if (!isPattern(target)) return holdsModule(target, module) ? target : undefined;
  const folder = fixedFolderOf(target);
  return holdsModule(folder, module) && !/\.\w+$/.test(target.name) ? folder : undefined;
}

function oneFile({ use, target, module }: Lead): Choice | undefined {
  if (isPattern(target) || module.disk.kindOf(pathOf(target)) !== "file") return;
  return { use, files: [target], mayRun: isScript(target.name) && !does(use, module, "reads", "looks") };
}

function folderOrPattern({ use, target, module }: Lead): Choice {
  const { disk, syntax } = module;
  const found = isPattern(target) ? filesMatching(target, disk) : filesIn(target.owner, target.name, disk);
  const files = found.filter((file) => !isForTools(file.name) && !isForeignBinary(file, disk));
  const mayRun = does(use, module, "runs") || syntax.parentOf(use.holder).type === "ImportExpression";
  return { use, files, mayRun, isMissing: !found.length };
}

/** Whether the files that the module's strings name account for a path that goes out of sight. */
function isExplained(lead: Lead, named: PackageFile[], followed: Set<string>): boolean {
  const { use, module } = lead;
  if (isOwnPathAsBase(lead) || use.fate === "cut" || does(use, module, "looks")) return true;
  // Whoever gets an exported folder may want any file, whichever the module reads itself.
  return named.some((file) => !isManifest(file.name) && (use.fate !== "exported" || !followed.has(pathOf(file))));
}

/** For a name that is computed from nothing that the module spells. */
function anyDataIn({ owner, name }: PackageFile, { use, module }: Lead): Choice | undefined {
  if (!use.path.includes(UNKNOWN)) return;
  // Generated glue keeps its code for reading a file even where it holds the wasm itself.
  if (/AGFzbQ|[\0]asm|\\0asm/.test(module.code)) return { use, files: [] };
  const files = filesIn(owner, name, module.disk).filter(
    (file) => isData(file.name) && !isForeignBinary(file, module.disk),
  );
  return { use, files, isMissing: !files.length && does(use, module, "reads") };
}

/** For a folder that is handed on as it is. */
function packageAround({ owner }: PackageFile, { use, module }: Lead): Choice {
  const whole = [...wholePackage(owner, module.disk), ...platformFiles(owner, module.disk)];
  if (use.fate === "exported" || does(use, module, "lists") || whole.some(({ name }) => isData(name)))
    return { use, files: whole };
  // A folder of nothing but code is passed on only to find the package that it belongs to, or else the app.
  const mayWantManifest = ownReceiverOf(use, module)?.includes("package.json") ?? true;
  return { use, files: whole.filter(({ name }) => mayWantManifest && name === "package.json") };
}

/** Uses of paths outside every package get no choice. */
export function chooseFiles(uses: PathUse[], module: PackageModule): Choice[] {
  const leads = uses.flatMap((use): Lead[] => {
    const target = fileFor(use.path, module);
    return target ? [{ use, target, module }] : [];
  });
  const followed = leads.filter((lead) => !openFolderOf(lead)).map((lead) => oneFile(lead) ?? folderOrPattern(lead));
  const followedPaths = new Set(followed.flatMap(({ files }) => files.map(pathOf)));
  const namedFrom = new Map<string, PackageFile[]>();

  function chooseForOpen(lead: Lead): Choice[] {
    const folder = openFolderOf(lead);
    if (!folder) return [];
    const start = `${isOwnPathAsBase(lead)} ${pathOf(folder)}`;
    const files = namedFrom.get(start) ?? namedByStrings(folder, !isOwnPathAsBase(lead), module);
    namedFrom.set(start, files);
    const named = { use: lead.use, files };
    return isExplained(lead, files, followedPaths)
      ? [named]
      : [named, anyDataIn(folder, lead) ?? packageAround(folder, lead)];
  }
  return [...followed, ...leads.flatMap(chooseForOpen)];
}
