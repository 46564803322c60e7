// Decides which packages a program carries.
import { isAtOrBelow, type Job, withSlashes } from "@baked/core/internal";
import type { ProgramRequest } from "../app.ts";
import {
  createBundledTest,
  type Graph,
  isOptional,
  type PackageNode,
  packageHolding,
  peersOf,
  productionNamesOf,
} from "./graph.ts";
import type { Project } from "./project.ts";
import { resolveInPackage } from "./resolve.ts";
import { isScript, packageOnPath, type Trace, traceImports } from "./trace.ts";

const followsImports = (packages: ProgramRequest["packages"]): boolean =>
  packages === undefined || packages === "imported";

function addDeclared(graph: Graph, { packages, bundledModules }: ProgramRequest): void {
  const { project } = graph;
  if (Array.isArray(packages)) for (const name of packages) graph.require(project, name, "which packages lists");
  if (packages !== undefined) return;
  const wasBundled = createBundledTest(bundledModules ?? []);
  const required = new Set(productionNamesOf(project.manifest).filter((name) => !isOptional(project.manifest, name)));
  for (const name of [...productionNamesOf(project.manifest), ...peersOf(project.manifest, false)]) {
    const root = graph.find(name, project.root);
    if (root ? !wasBundled(root) : required.has(name)) graph.require(project, name, "which package.json depends on");
  }
}

/** Tells whether the app's manifest supplies the package at a root, as it does an optional peer that it wants. */
function createSupplyTest({ project, find }: Graph, { packages }: ProgramRequest): (root: string) => boolean {
  const names = followsImports(packages) ? productionNamesOf(project.manifest) : [];
  const roots = new Set(names.map((name) => find(name, project.root)));
  return (root) => roots.has(root);
}

function addOptionalPeers(graph: Graph, isSupplied: (root: string) => boolean): void {
  for (const node of graph.nodes.values()) {
    for (const name of node === graph.project ? [] : peersOf(node.manifest, true)) {
      const root = graph.find(name, node.root);
      if (root && (graph.nodes.has(root) || isSupplied(root))) graph.require(node, name, "");
    }
  }
}

/** The entry may be a script of a package, such as `node_modules/tool/cli.js`. */
function ownerOfEntry(graph: Graph, { folder }: Project, entry: string, given = ""): PackageNode {
  const known = packageHolding(graph, entry);
  if (known) return known;
  for (const path of [given, withSlashes(entry).replace(/^.*\/(?=node_modules\/)/, "")]) {
    const { holder = "", name } = packageOnPath(folder, path) ?? {};
    const root = name && graph.find(name, holder);
    if (root && !name.startsWith(".") && isAtOrBelow(entry, root))
      return graph.connect(graph.project, holder, name, root);
  }
  return graph.project;
}

export async function choosePackages(
  graph: Graph,
  project: Project,
  entry: string,
  ownFiles: Set<string>,
  request: ProgramRequest,
  job: Job,
): Promise<Trace & { entryOwner: PackageNode }> {
  job.status = "finding its packages";
  addDeclared(graph, request);
  const declared = new Set(graph.nodes.values());
  const entryOwner = ownFiles.has(entry) ? graph.project : ownerOfEntry(graph, project, entry, request.entry);
  const starts: [string, PackageNode][] = [[entry, entryOwner]];
  // A bundler names its chunks and workers in ways of its own.
  for (const path of request.bundledModules ? ownFiles : [])
    if (isAtOrBelow(path, project.folder) && isScript(path)) starts.push([path, graph.project]);
  // A plugin that is loaded by a computed name may import what it does not declare.
  for (const { target } of graph.project.edges) {
    const main = resolveInPackage(target.root, target.manifest, ".", "require");
    if (main && main !== entry) starts.push([main, target]);
  }
  const isSupplied = createSupplyTest(graph, request);
  function mayAdd(owner: PackageNode, name: string, root: string): boolean {
    if (owner === graph.project) return followsImports(request.packages);
    // A package works without its optional peer, and a production install would lack one that the app does not list.
    const isProduction = declared.has(owner) || isSupplied(owner.root);
    return !isProduction || isSupplied(root) || !peersOf(owner.manifest, true).includes(name);
  }
  const trace = await traceImports({ graph, ownFiles, starts, mayAdd }, job);
  addOptionalPeers(graph, isSupplied);
  return { ...trace, entryOwner };
}
