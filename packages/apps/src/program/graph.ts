// The packages that a program needs, and which one each name leads to from each of them.
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  ancestors,
  canonicalPath,
  compileGlob,
  findPackage,
  isAtOrBelow,
  type Job,
  readManifest,
  withSlashes,
} from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { installedKeyOf, type Manifest, type Project, realPath } from "./project.ts";

/** One real directory, which is one instance. */
export interface PackageNode {
  root: string;
  name: string;
  manifest: Manifest;
  edges: Edge[];
}

export interface Edge {
  /** The directory whose scripts ask: the package's root, unless one inside it gets another answer. */
  from: string;
  name: string;
  target: PackageNode;
}

export interface Graph {
  project: PackageNode;
  /** By root, and the project among them. */
  nodes: Map<string, PackageNode>;
  /** The real directory that a name leads to. */
  find(name: string, from: string): string | undefined;
  /** Adds the package at `root`, with all that it depends on. */
  connect(owner: PackageNode, from: string, name: string, root: string): PackageNode;
  /** The same by name. @param why Ends the sentence "NAME, …" in the error for one that is missing. */
  require(owner: PackageNode, name: string, why: string): void;
  /** Whether the user's `exclude` names this package, or this file of it. */
  isExcluded(name: string, file?: string): boolean;
}

/** Only a glob that names a package applies to packages: `**\/*.md` and `node_modules/**` are meant for the folder. */
const NAMES_PACKAGE = /^(?:\.\/|\*\*\/)?node_modules\/[^*]/;

export const productionNamesOf = ({ dependencies, optionalDependencies }: Manifest): string[] =>
  Object.keys({ ...dependencies, ...optionalDependencies });

export const isOptional = ({ optionalDependencies }: Manifest, name: string): boolean =>
  Object.hasOwn(optionalDependencies ?? {}, name);

export function peersOf({ peerDependencies, peerDependenciesMeta }: Manifest, areOptional: boolean): string[] {
  const names = Object.keys({ ...peerDependencies, ...peerDependenciesMeta });
  return names.filter((name) => Boolean(peerDependenciesMeta?.[name]?.optional) === areOptional);
}

function notInstalled(name: string, why: string, from: string): BakedError {
  const isPlugAndPlay = [...ancestors(from)].some((directory) => existsSync(join(directory, ".pnp.cjs")));
  if (isPlugAndPlay && !process.versions.pnp) {
    const message = `${name}, ${why}, is installed with Plug'n'Play, which only Yarn can read. Run the build with yarn.`;
    return new BakedError("ENOTSUP", message, from);
  }
  const advice = installedKeyOf(from)
    ? `Install it again. If node_modules was cut down on purpose, set packages to "all", or exclude "node_modules/${name}".`
    : 'Install it, or set packages to the names to carry, or to "all" if node_modules was cut down on purpose.';
  return new BakedError("ENOENT", `${name}, ${why}, is not installed for ${from}. ${advice}`, from);
}

export function createGraph({ root, manifest }: Project, { settings }: Job): Graph {
  const project: PackageNode = { root, name: manifest.name ?? "", manifest, edges: [] };
  const nodes = new Map([[root, project]]);
  const answers = new Map<string, string | undefined>();
  const excludes = settings.exclude.filter((glob) => NAMES_PACKAGE.test(glob)).map((glob) => compileGlob(glob));
  const isExcluded = (name: string, file = ""): boolean =>
    excludes.some(({ covers }) => covers(`node_modules/${name}/${file}`));

  function find(name: string, from: string): string | undefined {
    const question = `${from}\0${name}`;
    if (!answers.has(question)) {
      const found = findPackage(name, from);
      answers.set(question, found && canonicalPath(found));
    }
    return answers.get(question);
  }

  function addDependenciesOf(node: PackageNode): void {
    for (const name of productionNamesOf(node.manifest)) {
      if (!isOptional(node.manifest, name) || find(name, node.root))
        require(node, name, `which ${node.name} depends on`);
    }
    // Package managers may be told not to install peers.
    for (const name of peersOf(node.manifest, false)) if (find(name, node.root)) require(node, name, "");
  }

  /** A queue, so that a long chain of packages needs no deep stack. */
  const unread: PackageNode[] = [];

  function connect(owner: PackageNode, asker: string, name: string, root: string): PackageNode {
    const from = isAtOrBelow(asker, owner.root) && find(name, owner.root) === root ? owner.root : asker;
    let target = nodes.get(root);
    const isNew = !target;
    if (!target) {
      const manifest = readManifest<Manifest>(root) ?? {};
      target = { root, name: installedKeyOf(root)?.slice("node_modules/".length) ?? name, manifest, edges: [] };
      nodes.set(root, target);
    }
    if (!owner.edges.some((edge) => edge.name === name && edge.from === from)) owner.edges.push({ from, name, target });
    if (isNew && unread.push(target) === 1) {
      for (const node of unread) addDependenciesOf(node);
      unread.length = 0;
    }
    return target;
  }

  function require(owner: PackageNode, name: string, why: string): void {
    if (isExcluded(name)) return;
    const found = find(name, owner.root);
    if (!found) throw notInstalled(name, why, owner.root);
    connect(owner, owner.root, name, found);
  }

  return { project, nodes, find, connect, require, isExcluded };
}

const INNERMOST_PACKAGE = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;

/** Tells whether a bundler took in a module of the package at a real root. */
export function createBundledTest(modules: string[]): (root: string) => boolean {
  const paths = modules.map((path) => withSlashes(path));
  // A bundler reports real paths, unless it was told to keep links.
  const places = new Set(paths.flatMap((path) => INNERMOST_PACKAGE.exec(path)?.[0] ?? []));
  const roots = new Set([...places].filter(existsSync).map(realPath));
  return (root) => {
    const inside = `${withSlashes(root)}/`;
    return roots.has(root) || paths.some((path) => path.includes(inside));
  };
}

/** These packages, and all that they lead to. */
export function closureOf(starts: Iterable<PackageNode>): Set<PackageNode> {
  const found = new Set(starts);
  for (const { edges } of found) for (const { target } of edges) found.add(target);
  return found;
}

/** Takes packages out, with those that only they needed. */
export function removePackages({ project, nodes }: Graph, roots: Set<string>): void {
  for (const node of nodes.values()) node.edges = node.edges.filter(({ target }) => !roots.has(target.root));
  const needed = closureOf([project]);
  for (const node of nodes.values()) if (!needed.has(node)) nodes.delete(node.root);
}

/** The innermost package, other than the project, that a real path lies in. */
export const packageHolding = ({ nodes, project }: Graph, path: string): PackageNode | undefined =>
  [...ancestors(path)].map((directory) => nodes.get(directory)).find((node) => node && node !== project);
