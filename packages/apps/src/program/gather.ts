// Puts the program's own files and its packages together, as they will lie in the copy.
import { basename } from "node:path";
import { checkRawLimits, isAtOrBelow, type Job, type Skipped } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { ProgramRequest } from "../app.ts";
import { listAsItLies } from "./as-it-lies.ts";
import { linkCommands } from "./commands.ts";
import { addLinks, type Contents, keepModuleType } from "./contents.ts";
import { listOwnFiles, type OwnFiles } from "./folder.ts";
import { createGraph, type Graph } from "./graph.ts";
import { layOutPackages } from "./layout.ts";
import { choosePackages } from "./packages.ts";
import { listGraph, sortIntoParcels, unpublishedAmong } from "./parcels.ts";
import { type Plan, planFile, planOwnFiles, planPackages, readPlan, sizeOf } from "./plan.ts";
import { keepToPlatform, type Trimmed } from "./platform/index.ts";
import { joinKeys, nameFrom, type Project } from "./project.ts";
import { dropEarlierExecutables, type Review, review } from "./review.ts";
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

function modulesToTakeWhole({ moduleFolders }: OwnFiles, { folder, root }: Project, request: ProgramRequest): string[] {
  // A bundler that keeps modules apart writes those of packages under such a name.
  const isBundlers = request.bundledModules && !isAtOrBelow(root, folder);
  return request.packages === "all" || isBundlers ? moduleFolders : [];
}

function notImportedOf({ project, nodes, find }: Graph, { packages }: ProgramRequest): string[] {
  const names = packages === "imported" ? Object.keys({ ...project.manifest.dependencies }) : [];
  return names.filter((name) => !nodes.has(find(name, project.root) ?? ""));
}

export async function gather(project: Project, entry: string, request: ProgramRequest, job: Job): Promise<Gathered> {
  const keyOf = (path: string): string => project.keyOf(path) as string;
  const own = await listOwnFiles(project, entry, request, job);
  dropEarlierExecutables(own.paths, project, request, job);
  const graph = createGraph(project, job);
  const lying = listAsItLies(modulesToTakeWhole(own, project, request), project.folder, graph);
  const ownFiles = new Set([...[...own.paths].sort(), ...lying.paths]);
  const trace = await choosePackages(graph, project, entry, ownFiles, request, job);
  const { entryOwner } = trace;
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
  const places = await planPackages(
    plan,
    { ...cargo, graph, reached: trace.reached },
    layout,
    project,
    request.output,
    job,
  );
  const weighed = { plan, project, request, trace, earlierResults: [] as string[] };
  job.explainExcess = () => explainSize(weighed);
  checkRawLimits(job.label, plan.size, sizeOf([...plan.values()]), job.explainExcess);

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
