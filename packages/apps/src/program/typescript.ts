// Node refuses to strip types under node_modules, so a linked package that runs as TypeScript needs a place elsewhere.
import { type Graph, type PackageNode, packageHolding } from "./graph.ts";
import { isDeclaration } from "./package-files.ts";
import { installedKeyOf, type Project } from "./project.ts";
import { resolveInPackage } from "./resolve.ts";

const LINKED_FOLDER = "linked_packages";

const isTypeScript = (path = ""): boolean => /\.[cm]?ts$/.test(path) && !isDeclaration(path);

/** A package that lies inside the project or its workspace has such a place already. */
export function placeTypeScript(
  graph: Graph,
  { keyOf }: Project,
  reached: Set<string>,
  ownKeys: string[],
): Map<PackageNode, string> {
  const holders = new Set([...reached].filter(isTypeScript).map((path) => packageHolding(graph, path)));
  const places = new Map<PackageNode, string>();
  for (const node of graph.nodes.values()) {
    const { name, root, manifest } = node;
    if (installedKeyOf(root) || keyOf(root) !== undefined) continue;
    if (!holders.has(node) && !isTypeScript(resolveInPackage(root, manifest, ".", "import"))) continue;
    const taken = [...ownKeys, ...places.values()];
    let key = `${LINKED_FOLDER}/${name}`;
    while (taken.some((each) => `${each}/`.startsWith(`${key}/`))) key += "_";
    places.set(node, key);
  }
  return places;
}
