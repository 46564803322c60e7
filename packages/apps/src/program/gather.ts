// Puts the program's own files and its packages together, as they will lie in the copy.
import { basename, join } from "node:path";
import { isAtOrBelow, type Job, readManifest, type Skipped } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { parentsOf } from "@baked/runtime/path";
import type { ProgramRequest } from "../app.ts";
import { listAsItLies } from "./as-it-lies.ts";
import { linkCommands } from "./commands.ts";
import { addFile, type Contents, createContents } from "./contents.ts";
import { listOwnFiles, type OwnFiles } from "./folder.ts";
import { createGraph, type Graph, type PackageNode } from "./graph.ts";
import { type Layout, layOutPackages } from "./layout.ts";
import { hasScripts, isDeclaration, listPackage, readsDeclarations } from "./package-files.ts";
import { choosePackages } from "./packages.ts";
import { joinKeys, type Manifest, manifestFolderOf, nameFrom, type Project, realPath } from "./project.ts";
import type { Trace } from "./trace.ts";

export interface Gathered {
  contents: Contents;
  entryKey: string;
  /** The keys of the folder's own files, and of the packages. */
  ownKeys: string[];
  packageKeys: string[];
  skipped: Skipped[];
  trace: Trace;
}

function modulesToTakeWhole({ moduleFolders }: OwnFiles, { folder, root }: Project, request: ProgramRequest): string[] {
  // A bundler that keeps modules apart writes those of packages under such a name.
  const isBundlers = request.bundledModules && !isAtOrBelow(root, folder);
  return request.packages === "all" || isBundlers ? moduleFolders : [];
}

/** A link to another of the program's files stays one, or a module would be loaded twice and from the wrong place. */
async function addOwnFiles(contents: Contents, paths: string[], project: Project, job: Job): Promise<void> {
  const listed = new Set(paths);
  for (const path of paths) {
    const real = realPath(path);
    const key = project.keyOf(path) as string;
    if (real !== path && listed.has(real)) contents.links.set(key, project.keyOf(real) as string);
    else await addFile(contents, key, path, job);
  }
}

/** One whose target was left out would lead nowhere. */
function addLinks(contents: Contents, links: [key: string, target: string][]): void {
  const filled = new Set(["", ...[...contents.files.keys()].flatMap((key) => [key, ...parentsOf(key)])]);
  for (const [key, target] of links) if (filled.has(target)) contents.links.set(key, target);
}

async function addPackages(
  contents: Contents,
  graph: Graph,
  { keys }: Layout,
  { reached }: Trace,
  output: string | undefined,
  job: Job,
): Promise<void> {
  const listings = new Map<PackageNode, string[]>();
  const readers = new Set<PackageNode>();
  for (const node of keys.keys()) {
    if (node === graph.project) continue;
    const names = listPackage(node.root);
    listings.set(node, names);
    if (readsDeclarations(node.root, names)) readers.add(node);
    job.status = `listing ${node.name}`;
    await job.breathe();
  }
  for (const [node, names] of listings) {
    // With no script, its declarations are what it is for: those of a compiler that is a binary, or types to compile with.
    const isForTypes =
      !hasScripts(names) &&
      (node.manifest.os || readers.size || graph.project.edges.some(({ target }) => target === node));
    const keepsDeclarations = readers.has(node) || isForTypes;
    for (const name of names) {
      const path = join(node.root, name);
      const isUnread = isDeclaration(name) && !keepsDeclarations && !reached.has(path);
      if (isUnread || (path === output && !reached.has(path)) || graph.isExcluded(node.name, name)) continue;
      await addFile(contents, joinKeys(keys.get(node) as string, name), path, job);
    }
  }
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

export async function gather(project: Project, entry: string, request: ProgramRequest, job: Job): Promise<Gathered> {
  const keyOf = (path: string): string => project.keyOf(path) as string;
  const own = await listOwnFiles(project, entry, request, job);
  const graph = createGraph(project, job);
  const lying = listAsItLies(modulesToTakeWhole(own, project, request), project.folder, graph);
  const ownPaths = [...own.paths].sort();
  const ownFiles = new Set([...ownPaths, ...lying.paths]);
  const { entryOwner, ...trace } = await choosePackages(graph, project, entry, ownFiles, request, job);
  if (entryOwner === graph.project && !ownFiles.has(entry)) {
    const message = `The entry ${entry} is not in ${job.label}. Name a folder that holds it, or add ${basename(entry)} to files.`;
    throw new BakedError("EOPTION", message, entry);
  }
  const layout = layOutPackages(graph, project, lying.roots.map(keyOf));

  const contents = createContents();
  await addOwnFiles(contents, ownPaths, project, job);
  for (const path of lying.paths) await addFile(contents, keyOf(path), path, job);
  await addPackages(contents, graph, layout, trace, request.output, job);
  keepModuleType(contents, project);
  const lyingLinks = lying.links.map(([path, target]): [string, string] => [keyOf(path), keyOf(target)]);
  addLinks(contents, [...lyingLinks, ...layout.links]);
  if (trace.namesBinFolder) linkCommands(contents, graph, layout, project);
  for (const path of own.emptyDirectories) contents.emptyDirectories.add(keyOf(path));

  const entryKey = ownFiles.has(entry)
    ? keyOf(entry)
    : joinKeys(layout.keys.get(entryOwner) as string, nameFrom(entryOwner.root, entry));
  const packageKeys = [...layout.keys].filter(([node]) => node !== graph.project).map(([, key]) => key);
  packageKeys.push(
    ...lying.roots.map(keyOf).filter((key) => !contents.links.has(key) && !basename(key).startsWith(".")),
  );
  return { contents, entryKey, ownKeys: ownPaths.map(keyOf), packageKeys, skipped: own.skipped, trace };
}
