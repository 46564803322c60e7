// Each package's files as a list of names, before any of them is read.
import { join } from "node:path";
import { ancestors, type Job, readManifest } from "@baked/core/internal";
import type { LyingFiles } from "./as-it-lies.ts";
import type { Graph, PackageNode } from "./graph.ts";
import { hasScripts, isDeclaration, listPackage, readsDeclarations } from "./package-files.ts";
import { installedKeyOf, type Manifest, nameFrom } from "./project.ts";

export interface Parcel {
  name: string;
  root: string;
  manifest: Manifest;
  /** Undefined for one that is carried as it lies. */
  node?: PackageNode;
  /** From its root, less those that `exclude` names by way of `node_modules`. */
  names: string[];
  /** Before `exclude`. */
  allNames: string[];
  /** The files and folders that were left out as they may hold secrets. */
  withheld: string[];
}

/** How a manifest asks for a folder on the user's own disk. An archive there has been packed, as for a registry. */
const LOCAL_VERSION = /^(?:file:|link:|portal:|workspace:|\.{0,2}\/)(?!.*\.(?:tgz|tar|tar\.gz)$)/;

export async function listGraph(graph: Graph, job: Job): Promise<Parcel[]> {
  const parcels: Parcel[] = [];
  for (const node of graph.nodes.values()) {
    if (node === graph.project) continue;
    const { name, root, manifest } = node;
    const { names: allNames, withheld } = listPackage(root);
    const names = allNames.filter((file) => !graph.isExcluded(name, file));
    parcels.push({ name, root, manifest, node, names, allNames, withheld });
    job.status = `listing ${name}`;
    await job.breathe();
  }
  return parcels;
}

/** Gives also the paths that lie in no package. */
export function sortIntoParcels({ paths, roots }: LyingFiles): [parcels: Parcel[], loose: string[]] {
  const contents = new Map(roots.map((root): [string, string[]] => [root, []]));
  const loose: string[] = [];
  for (const path of paths) {
    const root = [...ancestors(path)].slice(1).find((directory) => contents.has(directory));
    if (root) contents.get(root)?.push(nameFrom(root, path));
    else loose.push(path);
  }
  const parcels = [...contents]
    .filter(([, names]) => names.length)
    .map(([root, names]) => {
      const name = (installedKeyOf(root) as string).slice("node_modules/".length);
      return { name, root, manifest: readManifest<Manifest>(root) ?? {}, names, allNames: names, withheld: [] };
    });
  return [parcels, loose];
}

/** Type declarations stay only where something may read them. */
export function dropDeclarations(parcels: Parcel[], { project }: Graph, reached: Set<string>): void {
  const readers = new Set(parcels.filter(({ root, allNames }) => readsDeclarations(root, allNames)));
  for (const parcel of parcels) {
    const { root, manifest, node, allNames } = parcel;
    // With no script, its declarations are what it is for: those of a compiler that is a binary, or types to compile with.
    const isForTypes =
      !hasScripts(allNames) && (manifest.os || readers.size || project.edges.some(({ target }) => target === node));
    if (readers.has(parcel) || isForTypes) continue;
    parcel.names = parcel.names.filter((name) => !isDeclaration(name) || reached.has(join(root, name)));
  }
}

/** Those that come from the user's own disk and not from a registry. Some package managers link them, and some copy them. */
export function unpublishedAmong(parcels: Parcel[], { project, find }: Graph): Set<Parcel> {
  const localRoots = new Set(
    [project, ...parcels].flatMap(({ root, manifest: { dependencies, devDependencies, optionalDependencies } }) =>
      Object.entries({ ...(root === project.root && devDependencies), ...dependencies, ...optionalDependencies })
        .filter(([, version]) => LOCAL_VERSION.test(version))
        .map(([name]) => find(name, root)),
    ),
  );
  return new Set(
    parcels.filter(({ root, manifest }) => !installedKeyOf(root) || manifest.private === true || localRoots.has(root)),
  );
}
