// Gives each package one place in the copy, so that every name leads to the instance that it led to on disk.
// Packages that npm has nested keep their places. Those from a store are hoisted, which spares nearly every link.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parentsOf } from "@baked/runtime/path";
import type { Edge, Graph, PackageNode } from "./graph.ts";
import { installedKeyOf, joinKeys, nameFrom, type Project } from "./project.ts";

export interface Layout {
  keys: Map<PackageNode, string>;
  /** From a second place of a package to its first. */
  links: Map<string, string>;
}

/** Such as `node_modules/.pnpm/` and `.yarn/cache/`, whose names are long, and may hold a path of this machine. */
const IN_STORE = /(?:^|\/)\.[^/]+\/(?:.*\/)?node_modules\/(?!\.)|^\.yarn\//;

const slotIn = (directory: string, name: string): string => joinKeys(directory, "node_modules", name);

/** Of the packages that go by each name, the one that most ask for. It gets the place that all can see. */
function mostWanted(nodes: PackageNode[]): Map<string, PackageNode> {
  const counts = new Map<string, Map<PackageNode, number>>();
  for (const { name, target } of nodes.flatMap(({ edges }) => edges)) {
    const ofName = counts.get(name) ?? new Map<PackageNode, number>();
    counts.set(name, ofName.set(target, (ofName.get(target) ?? 0) + 1));
  }
  return new Map([...counts].map(([name, ofName]) => [name, [...ofName].sort((a, b) => b[1] - a[1])[0][0]]));
}

/**
 * @param taken The keys of packages that are carried as they lie, and are not in the graph.
 * @param fixed Places for packages that have none of their own, and must not be hoisted.
 */
export function layOutPackages(graph: Graph, project: Project, taken: string[], fixed: Layout["keys"]): Layout {
  const layout: Layout = { keys: new Map(), links: new Map() };
  const slots = new Map<string, PackageNode | "taken">(taken.map((key) => [key, "taken"]));
  const nodes = [...graph.nodes.values()];
  const favourites = mostWanted(nodes);
  const queue: PackageNode[] = [];

  function put(node: PackageNode, key: string): void {
    const first = layout.keys.get(node);
    if (first !== undefined) layout.links.set(key, first);
    else queue.push(node);
    layout.keys.set(node, first ?? key);
    if (installedKeyOf(key)) slots.set(key, node);
  }

  const lookUp = (directory: string, name: string): PackageNode | "taken" | undefined =>
    [directory, ...parentsOf(directory).reverse(), ""].map((each) => slots.get(slotIn(each, name))).find(Boolean);

  function connect(owner: PackageNode, { from, name, target }: Edge): void {
    const ownerKey = layout.keys.get(owner) as string;
    const directory =
      (owner === graph.project ? project.keyOf(from) : joinKeys(ownerKey, nameFrom(owner.root, from))) ?? ownerKey;
    const seen = lookUp(directory, name);
    // A program may name a path in its own node_modules, as one that serves a package's styles does.
    const isNamedHere =
      owner === graph.project && !installedKeyOf(ownerKey) && existsSync(join(from, "node_modules", name));
    const here = slotIn(directory, name);
    if (slots.has(here) || (seen === target && !isNamedHere)) return;
    put(target, !seen && !isNamedHere && favourites.get(name) === target ? slotIn("", name) : here);
  }

  for (const node of nodes) {
    const key = fixed.get(node) ?? project.keyOf(node.root);
    if (key !== undefined && (node === graph.project || !IN_STORE.test(key))) put(node, key);
  }
  // What is put in a package's node_modules hides others from all that lie inside it, so outer ones go first.
  queue.sort((a, b) => (layout.keys.get(a) as string).length - (layout.keys.get(b) as string).length);
  for (const node of queue)
    for (const edge of node.edges.toSorted((a, b) => a.from.length - b.from.length)) connect(node, edge);
  return layout;
}
