// Puts the program's own files and its packages together, as they will lie in the copy.
import { basename, join } from "node:path";
import { checkRawLimits, isAtOrBelow, type Job, readManifest, type Skipped, sum } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { parentsOf } from "@baked/runtime/path";
import type { ProgramRequest } from "../app.ts";
import { listAsItLies } from "./as-it-lies.ts";
import { createPlaceTest } from "./chosen-files.ts";
import { linkCommands } from "./commands.ts";
import { type Contents, type Plan, planFile, readPlan } from "./contents.ts";
import { listOwnFiles, type OwnFiles } from "./folder.ts";
import { closureOf, createGraph, type Graph } from "./graph.ts";
import { type Layout, layOutPackages } from "./layout.ts";
import { choosePackages } from "./packages.ts";
import { dropDeclarations, listGraph, type Parcel, sortIntoParcels, unpublishedAmong } from "./parcels.ts";
import { type Cargo, keepToPlatform, type Trimmed } from "./platform/index.ts";
import {
  installedKeyOf,
  joinKeys,
  type Manifest,
  manifestFolderOf,
  nameFrom,
  type Project,
  realPath,
} from "./project.ts";
import { type Review, review } from "./review.ts";
import { explainSize } from "./size-advice.ts";
import type { Trace } from "./trace.ts";
import { placeTypeScript } from "./typescript.ts";

export interface Gathered {
  contents: Contents;
  entryKey: string;
  /** The keys of the folder's own files, and of the packages. */
  ownKeys: string[];
  packageKeys: string[];
  skipped: Skipped[];
  trace: Trace;
  review: Review;
  /** What stayed out for the option `platform`. */
  trimmed: Trimmed | undefined;
  /** The production dependencies that `packages: "imported"` left out. */
  notImported: string[];
}

/** What was chosen, before it has its places. */
interface Chosen extends Cargo {
  graph: Graph;
  trace: Trace;
}

function modulesToTakeWhole({ moduleFolders }: OwnFiles, { folder, root }: Project, request: ProgramRequest): string[] {
  // A bundler that keeps modules apart writes those of packages under such a name.
  const isBundlers = request.bundledModules && !isAtOrBelow(root, folder);
  return request.packages === "all" || isBundlers ? moduleFolders : [];
}

/** A link to another of the program's files stays one, or a module would be loaded twice and from the wrong place. */
function planOwnFiles(plan: Plan, links: Contents["links"], paths: string[], { keyOf }: Project, job: Job): void {
  const listed = new Set(paths);
  for (const path of paths) {
    const real = realPath(path);
    const key = keyOf(path) as string;
    if (real !== path && listed.has(real)) links.set(key, keyOf(real) as string);
    else planFile(plan, key, path, undefined, job);
  }
}

/** One whose target was left out would lead nowhere. */
function addLinks(contents: Contents, links: [key: string, target: string][]): void {
  const filled = new Set(["", ...[...contents.files.keys()].flatMap((key) => [key, ...parentsOf(key)])]);
  for (const [key, target] of links) if (filled.has(target)) contents.links.set(key, target);
}

/** Gives the packages that have a place, each with its key. */
async function planPackages(
  plan: Plan,
  { graph, trace: { reached }, parcels }: Chosen,
  { keys }: Layout,
  project: Project,
  output: string | undefined,
  job: Job,
): Promise<Map<Parcel, string>> {
  const ofNode = new Map(parcels.map((parcel) => [parcel.node, parcel]));
  const placed = [...keys.keys()].flatMap((node) => ofNode.get(node) ?? []);
  dropDeclarations(placed, graph, reached);
  const places = new Map<Parcel, string>();
  for (const parcel of [...parcels.filter(({ node }) => !node), ...placed]) {
    const { root, node, names } = parcel;
    const key = (node ? keys.get(node) : project.keyOf(root)) as string;
    const spellings = installedKeyOf(root) ? [] : [key, nameFrom(project.base, root), nameFrom(project.folder, root)];
    const isExcluded = createPlaceTest(job.settings.exclude, spellings);
    for (const name of names) {
      const path = join(root, name);
      if ((path !== output || reached.has(path)) && !isExcluded(name))
        planFile(plan, joinKeys(key, name), path, parcel, job);
    }
    places.set(parcel, key);
    await job.breathe();
  }
  return places;
}

/** Output outside the project has the module type of the place where it lay, and not the project's. */
function keepModuleType(contents: Contents, { folder, keyOf }: Project): void {
  const scope = manifestFolderOf(folder);
  if (scope && keyOf(scope) !== undefined) return;
  const type = scope && readManifest<Manifest>(scope)?.type;
  const path = joinKeys(keyOf(folder) as string, "package.json");
  if (keyOf(folder))
    contents.files.set(path, { path, bytes: Buffer.from(JSON.stringify({ type })), executable: false });
}

function notImportedOf({ project, nodes, find }: Graph, { packages }: ProgramRequest): string[] {
  const names = packages === "imported" ? Object.keys({ ...project.manifest.dependencies }) : [];
  return names.filter((name) => !nodes.has(find(name, project.root) ?? ""));
}

export async function gather(project: Project, entry: string, request: ProgramRequest, job: Job): Promise<Gathered> {
  const keyOf = (path: string): string => project.keyOf(path) as string;
  const own = await listOwnFiles(project, entry, request, job);
  const graph = createGraph(project, job);
  const lying = listAsItLies(modulesToTakeWhole(own, project, request), project.folder, graph);
  const ownFiles = new Set([...[...own.paths].sort(), ...lying.paths]);
  const { entryOwner, ...trace } = await choosePackages(graph, project, entry, ownFiles, request, job);
  if (entryOwner === graph.project && !ownFiles.has(entry)) {
    const message = `The entry ${entry} is not in ${job.label}. Name a folder that holds it, or add ${basename(entry)} to files.`;
    throw new BakedError("EOPTION", message, entry);
  }
  const notImported = notImportedOf(graph, request);
  const [lyingParcels, loose] = sortIntoParcels(lying);
  const listed = { ownPaths: [...own.paths].sort(), parcels: [...lyingParcels, ...(await listGraph(graph, job))] };
  const { trimmed, ...cargo } = keepToPlatform(listed, graph, entry, project, request, job);
  const ownKeys = cargo.ownPaths.map(keyOf);
  const fixed = placeTypeScript(graph, project, trace.reached, ownKeys);
  const layout = layOutPackages(graph, project, lying.roots.map(keyOf), fixed);

  const plan: Plan = new Map();
  const links: Contents["links"] = new Map();
  planOwnFiles(plan, links, cargo.ownPaths, project, job);
  for (const path of loose) planFile(plan, keyOf(path), path, undefined, job);
  const places = await planPackages(plan, { ...cargo, graph, trace }, layout, project, request.output, job);
  const imported = closureOf([...trace.imported, entryOwner].filter((node) => node !== graph.project));
  const weighed = { plan, project, request, imported, earlierResults: [] as string[] };
  job.explainExcess = () => explainSize(weighed);
  checkRawLimits(
    job.label,
    plan.size,
    sum([...plan.values()], ({ size }) => size),
    job.explainExcess,
  );

  const files = await readPlan(plan, job);
  const unpublished = unpublishedAmong([...places.keys()], graph);
  const findings = await review({ files, plan, unpublished, reached: trace.reached }, project, request, job);
  weighed.earlierResults = findings.earlierResults;
  const contents = { files, links, emptyDirectories: new Set(own.emptyDirectories.map(keyOf)) };
  keepModuleType(contents, project);
  const lyingLinks = lying.links.map(([path, target]): [string, string] => [keyOf(path), keyOf(target)]);
  addLinks(contents, [...lyingLinks, ...layout.links]);
  if (trace.namesBinFolder) linkCommands(contents, graph, layout, project);

  const entryKey = ownFiles.has(entry)
    ? keyOf(entry)
    : joinKeys(layout.keys.get(entryOwner) as string, nameFrom(entryOwner.root, entry));
  const packageKeys = [...places]
    .filter(([{ node }, key]) => node || !basename(key).startsWith("."))
    .map(([, key]) => key);
  return {
    contents,
    entryKey,
    ownKeys,
    packageKeys,
    skipped: own.skipped,
    trace,
    review: findings,
    trimmed,
    notImported,
  };
}
