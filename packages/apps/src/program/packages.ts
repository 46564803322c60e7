// Decides which packages a program carries.
import { isAtOrBelow, type Job, withSlashes } from "@baked/core/internal";
import type { ProgramRequest } from "../app.ts";
import { type Graph, isOptional, type PackageNode, peersOf, productionNamesOf, wasBundled } from "./graph.ts";
import { nameFrom, type Project } from "./project.ts";
import { resolveInPackage } from "./resolve.ts";
import { isScript, packageOnPath, type Trace, traceImports } from "./trace.ts";

function addDeclared(graph: Graph, { packages, bundledModules }: ProgramRequest): void {
  const { project } = graph;
  if (Array.isArray(packages)) for (const name of packages) graph.require(project, name, "which packages lists");
  if (packages !== undefined) return;
  const modules = bundledModules?.map((path) => withSlashes(path)) ?? [];
  const required = new Set(productionNamesOf(project.manifest).filter((name) => !isOptional(project.manifest, name)));
  for (const name of [...productionNamesOf(project.manifest), ...peersOf(project.manifest, false)]) {
    const root = graph.find(name, project.root);
    if (root ? !wasBundled(name, root, modules) : required.has(name))
      graph.require(project, name, "which package.json depends on");
  }
}

/** An optional peer is the app's to supply, so one that only development has installed stays out. */
function addOptionalPeers(graph: Graph): void {
  const { project, nodes } = graph;
  const supplied = new Set(productionNamesOf(project.manifest).map((name) => graph.find(name, project.root)));
  for (const node of nodes.values()) {
    for (const name of node === project ? [] : peersOf(node.manifest, true)) {
      const root = graph.find(name, node.root);
      if (root && (nodes.has(root) || supplied.has(root))) graph.require(node, name, "");
    }
  }
}

/** The entry may be a script of a package, such as `node_modules/tool/cli.js`. */
function ownerOfEntry(graph: Graph, { folder }: Project, entry: string, given: string | undefined): PackageNode {
  const known = [...graph.nodes.values()].filter(({ root }) => isAtOrBelow(entry, root) && root !== graph.project.root);
  if (known.length) return known.reduce((a, b) => (b.root.length > a.root.length ? b : a));
  for (const path of [given ?? "", nameFrom(folder, entry)]) {
    const { holder = "", name } = packageOnPath(folder, path) ?? {};
    const root = name && graph.find(name, holder);
    if (root && !name.startsWith(".") && isAtOrBelow(entry, root))
      return graph.connect(graph.project, holder, name, root);
  }
  return graph.project;
}

/** @param ownFiles Their real paths. */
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
  const addsToProject = request.packages === undefined;
  const trace = await traceImports({ graph, ownFiles, starts, addsToProject }, job);
  addOptionalPeers(graph);
  return { ...trace, entryOwner };
}
