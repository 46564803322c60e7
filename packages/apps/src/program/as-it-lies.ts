// A node_modules that is carried as it lies, since a tracer or a bundler has written it.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isAtOrBelow, isFile } from "@baked/core/internal";
import type { Graph } from "./graph.ts";
import { isWithheld, sortedEntries } from "./package-files.ts";
import { installedKeyOf, nameFrom, realPath } from "./project.ts";

export interface LyingFiles {
  paths: string[];
  /** Each with the real path that it leads to, inside the folder. */
  links: [path: string, target: string][];
  /** Of the packages, links to them included. */
  roots: string[];
}

/** A package manager's own records, shims and caches, which hold paths of this machine. */
function isBookkeeping(directory: string, name: string): boolean {
  if (!/[\\/]node_modules(?:[\\/]\.bin)?$/.test(directory)) return false;
  return directory.endsWith(".bin") || name === ".cache" || (name.startsWith(".") && isFile(join(directory, name)));
}

/** A link that leaves the folder is to a package like any other, and goes into the graph. */
export function listAsItLies(moduleFolders: string[], folder: string, graph: Graph): LyingFiles {
  const found: LyingFiles = { paths: [], links: [], roots: [] };

  function visitLink(path: string, name: string | undefined): void {
    const target = realPath(path);
    if (isAtOrBelow(target, folder)) found.links.push([path, target]);
    else if (isFile(target)) found.paths.push(path);
    else if (!name) visit(path);
    else return void graph.connect(graph.project, dirname(path.slice(0, -name.length - 1)), name, target);
    if (name) found.roots.push(path);
  }

  function visit(directory: string): void {
    for (const entry of sortedEntries(directory)) {
      const path = join(directory, entry.name);
      const name = entry.name.startsWith("@") ? undefined : installedKeyOf(path)?.slice("node_modules/".length);
      const [, owner = "", file] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(nameFrom(folder, path)) ?? [];
      if (isWithheld(file || entry.name) || graph.isExcluded(owner, file)) continue;
      // Tracers leave links to packages that they did not take.
      if (entry.isSymbolicLink()) existsSync(path) && visitLink(path, name);
      else if (isBookkeeping(directory, entry.name)) continue;
      else if (entry.isFile()) found.paths.push(path);
      else if (entry.isDirectory()) {
        if (name) found.roots.push(path);
        visit(path);
      }
    }
  }

  for (const directory of moduleFolders.toSorted()) visit(directory);
  return found;
}
