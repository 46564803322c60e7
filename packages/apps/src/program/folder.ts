// The program's own files: the folder, its manifests, and what the option `files` adds.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import {
  compileGlob,
  createFilter,
  isAtOrBelow,
  isFile,
  type Job,
  type Settings,
  type Skipped,
  scan,
  skipReasonOf,
} from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { parentsOf } from "@baked/runtime/path";
import type { ProgramRequest } from "../app.ts";
import { createExcludeTest } from "./chosen-files.ts";
import { binsIn, mainOf } from "./commands.ts";
import { warnOfNpmignore } from "./npmignore.ts";
import { isNeedless, isWithheld } from "./package-files.ts";
import { installedKeyOf, manifestFolderOf, nameFrom, type Project, splitGlob } from "./project.ts";
import { findFile } from "./resolve.ts";

export interface OwnFiles {
  /** Not always real, since a link is followed. */
  paths: Set<string>;
  emptyDirectories: string[];
  /** Each node_modules that was passed over. */
  moduleFolders: string[];
  skipped: Skipped[];
}

/** npm packs these whatever `files` says. */
const ALWAYS_PACKED = /^(?:package\.json|(?:readme|licen[cs]e|copying)(?:\.[^/]*)?)$/i;

/** The manifest's `files`, where it applies. */
function packingRules({ folder, root, manifest: { files } }: Project): string[] | undefined {
  // An installed package has been packed already, and may have built more since.
  if (folder !== root || !Array.isArray(files) || installedKeyOf(root)) return undefined;
  return files.filter((rule) => typeof rule === "string").map((rule) => rule.replace(/^(!?)\.?\/+|\/+$/g, "$1"));
}

/** A later rule wins, and a denial with no slash applies at any depth. */
function isPackedBy(rules: string[]): (key: string) => boolean {
  const globs = rules.map((rule) => {
    const glob = rule.replace(/^!/, "");
    const isDenial = glob !== rule;
    return { isDenial, ...compileGlob(isDenial && !glob.includes("/") ? `**/${glob}` : glob || "**") };
  });
  return (key) => ALWAYS_PACKED.test(key) || globs.findLast(({ covers }) => covers(key))?.isDenial === false;
}

async function scanInto(own: OwnFiles, directory: string, settings: Settings, job: Job): Promise<Skipped[]> {
  job.status = "listing its files";
  // The guard is asked when a file is read, since an earlier result is listed and then left out.
  const { files, skipped } = await scan(directory, { ...job, settings, guard: undefined });
  for (const path of files.values()) own.paths.add(path);
  for (const { path, reason } of skipped) {
    // A folder that only a .gitkeep holds is still one that the program may list.
    if (reason === "dotfile") own.emptyDirectories.push(dirname(resolve(directory, path)));
    if (reason === "empty directory") own.emptyDirectories.push(resolve(directory, path));
  }
  return skipped.filter(({ reason }) => reason !== "empty directory");
}

const isModuleFolder = ({ path }: Skipped): boolean => basename(path) === "node_modules";

/** Output that has been traced may keep its code in a dot folder, as Next does. A package.json marks it as code. */
const isHiddenCode = (folder: string, { path, reason }: Skipped): boolean =>
  reason === "dotfile" &&
  !/(?:^|\/)\.git/.test(path) &&
  !isWithheld(path) &&
  isFile(join(folder, path, "package.json"));

async function scanFolder(own: OwnFiles, project: Project, request: ProgramRequest, job: Job): Promise<void> {
  const { folder } = project;
  const rules = packingRules(project);
  const exclude = [...job.settings.exclude, "**/node_modules"];
  const packed = rules?.filter((rule) => !rule.startsWith("!")).map((rule) => rule || "**");
  const include =
    packed && !job.settings.include.length
      ? [...packed, "[Ll][Ii][Cc][Ee][Nn]*", "[Rr][Ee][Aa][Dd][Mm][Ee]*"]
      : job.settings.include;
  const dotfiles = job.settings.dotfiles || Boolean(installedKeyOf(folder));
  let skipped = await scanInto(own, folder, { ...job.settings, include, exclude, dotfiles }, job);

  const hiddenCode = skipped.filter((each) => isHiddenCode(folder, each));
  if (hiddenCode.length && request.packages === "all") {
    const spelled = hiddenCode.map(({ path }) => `${path}**`);
    const code: OwnFiles = { ...own, paths: new Set() };
    const inside = await scanInto(code, folder, { ...job.settings, include: spelled, exclude, dotfiles: true }, job);
    // The user asked for its code, and not for its dot names.
    for (const path of code.paths) {
      if (isWithheld(nameFrom(folder, path))) inside.push({ path: nameFrom(folder, path), reason: "dotfile" });
      else own.paths.add(path);
    }
    skipped = [
      ...skipped.filter((each) => !hiddenCode.includes(each)),
      ...inside.filter(({ path }) => hiddenCode.some((each) => path.startsWith(each.path))),
    ];
  } else if (hiddenCode.length && !request.files.some((glob) => glob.includes(basename(hiddenCode[0].path)))) {
    const advice = "Set dotfiles if the program needs it, and exclude it if not.";
    job.warnings.push(`${hiddenCode[0].path} in ${job.label} is left out, but has a package.json. ${advice}`);
  }
  own.moduleFolders = skipped.filter(isModuleFolder).map(({ path }) => resolve(folder, path));
  own.skipped = skipped.filter((each) => !isModuleFolder(each));

  const isPacked = rules && isPackedBy(rules);
  for (const path of isPacked || installedKeyOf(folder) ? own.paths : []) {
    const name = nameFrom(folder, path);
    if (isPacked ? isPacked(name) : !isNeedless(name) && !isWithheld(name)) continue;
    own.paths.delete(path);
    own.skipped.push({ path: name, reason: "not included" });
  }
}

async function scanMoreFiles(own: OwnFiles, project: Project, glob: string, job: Job): Promise<void> {
  const { base } = project;
  const [directory, rest] = splitGlob(base, glob);
  // A file that is named in full is wanted, whatever else matches it.
  const excluded = isFile(resolve(base, glob)) ? [] : job.settings.exclude;
  // Where the globs start at the scanned directory, what they exclude need not even be entered.
  const exclude = [
    ...(directory === base ? excluded : []),
    ...(rest.includes("node_modules") ? [] : ["**/node_modules"]),
  ];
  const found: OwnFiles = { ...own, paths: new Set() };
  await scanInto(found, directory, { ...job.settings, include: [rest || "**"], exclude }, job);
  const isExcluded = createExcludeTest(excluded, project);
  const paths = [...found.paths].filter((path) => !isExcluded(path));
  if (!paths.length) {
    const where = excluded.length ? `${directory} that exclude leaves` : directory;
    const message = `The glob "${glob}" in files matches no file in ${where}. Mend it, or remove it.`;
    throw new BakedError("EEMPTY", message, directory);
  }
  for (const path of paths) own.paths.add(path);
}

const isOwnPlace = (path: string, folder: string): boolean =>
  isAtOrBelow(path, folder) && !/(?:^|\/)node_modules\//.test(nameFrom(folder, path));

/** npm packs the main and the commands whatever the manifest's `files` says. */
function addDeclaredScripts(own: OwnFiles, project: Project, { settings }: Job): void {
  if (!packingRules(project)) return;
  const { root, manifest } = project;
  const filter = createFilter(settings);
  for (const declared of [mainOf(root, manifest), ...binsIn([root], root, manifest)]) {
    const path = declared && findFile(declared);
    if (path && isOwnPlace(path, root) && !skipReasonOf(nameFrom(root, path), filter)) own.paths.add(path);
  }
}

/** A framework that builds into a dot folder puts all that the server needs there, and the sources are not wanted. */
function adviseOnDotFolder(entry: string, folder: string): string | undefined {
  const hidden = /^(?:[^./][^/]*\/)*\.[^/]+(?=\/)/.exec(entry)?.[0];
  if (!hidden) return;
  // Output that a tracer has written has packages of its own.
  const holder = parentsOf(entry).find(
    (parent) => parent.startsWith(hidden) && existsSync(join(folder, parent, "node_modules")),
  );
  const options = `entry "${entry.slice(hidden.length + 1)}"${holder ? ' and packages "all"' : ""}`;
  return `If a build wrote ${hidden}, bake that folder itself, with ${options}. Otherwise add "${hidden}" to files.`;
}

/** As npm does, the entry is taken even if the manifest's `files` lacks it. The user's own filters are not overruled. */
function addEntry(own: OwnFiles, { folder }: Project, entry: string, { label, settings }: Job): void {
  if (own.paths.has(entry) || !isOwnPlace(entry, folder)) return;
  const name = nameFrom(folder, entry);
  const reason = skipReasonOf(name, createFilter(settings));
  if (reason) {
    const advice = (reason === "dotfile" && adviseOnDotFolder(name, folder)) || "Check include, exclude and dotfiles.";
    const message = `The entry ${name} is left out of ${label} (${reason}). ${advice}`;
    throw new BakedError("EOPTION", message, entry);
  }
  own.paths.add(entry);
}

export async function listOwnFiles(
  project: Project,
  entry: string,
  request: ProgramRequest,
  job: Job,
): Promise<OwnFiles> {
  const own: OwnFiles = { paths: new Set(), emptyDirectories: [], moduleFolders: [], skipped: [] };
  await scanFolder(own, project, request, job);
  if (packingRules(project)) warnOfNpmignore([...own.paths], project, request, job);
  for (const glob of request.files) await scanMoreFiles(own, project, glob, job);
  addDeclaredScripts(own, project, job);
  addEntry(own, project, entry, job);
  for (const directory of [project.root, manifestFolderOf(project.folder)]) {
    const manifest = directory && join(directory, "package.json");
    if (manifest && existsSync(manifest) && project.keyOf(manifest)) own.paths.add(manifest);
  }
  if (request.output && request.output !== entry) own.paths.delete(request.output);
  own.skipped = own.skipped.filter(({ path }) => !own.paths.has(join(project.folder, path)));
  return own;
}
