import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  ancestors,
  exportsMap,
  findPackage,
  type IsActive,
  leadsToDirectory,
  mapSubpath,
  readManifest,
  type SubpathMap,
} from "@baked/core/internal";

interface Manifest {
  name?: string;
  exports?: unknown;
  imports?: SubpathMap;
}

/** A pattern such as `./*` matches a directory's contents, so a directory is looked up by a child. */
const CHILD = "/\0";

function mapped(
  map: SubpathMap,
  subpath: string,
  isActive: IsActive | undefined,
  place: (target: string) => string[],
): string[] {
  function targetsOf(key: string): string[] {
    const targets = mapSubpath(map, key, isActive);
    if (targets.length || !isActive) return targets;
    // Jest and tsx turn imports into `require()`, and a file is the same to both.
    return mapSubpath(map, key, (condition) => condition === "import" || isActive(condition));
  }
  const itself = targetsOf(subpath).flatMap(place);
  // A package's name alone is its folder, wherever `./*` leads.
  if (subpath === "." && itself.length) return itself;
  const byChild = targetsOf(subpath + CHILD)
    .filter((target) => target.endsWith(CHILD))
    .flatMap((target) => place(target.slice(0, -CHILD.length)));
  // Unless the map names it, a directory is where its files are.
  return [...itself.filter((path) => Object.hasOwn(map, subpath) || !leadsToDirectory(path)), ...byChild, ...itself];
}

/**
 * Where a package path or `#import` may lie, best first. It never adds an extension or an index file.
 * With no `isActive`, where it may lie under any condition.
 */
export function packageCandidates(path: string, from: string, isActive?: IsActive): string[] {
  const scope = [...ancestors(from)].find((directory) => existsSync(join(directory, "package.json")));
  const own = scope ? readManifest<Manifest>(scope) : undefined;
  if (path.startsWith("#")) {
    if (!scope) return [];
    return mapped(own?.imports ?? {}, path, isActive, (target) => {
      if (target.startsWith(".")) return [join(scope, target)];
      return target.startsWith("#") ? [] : packageCandidates(target, scope, isActive);
    });
  }
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]*)(.*)$/s.exec(path) as RegExpExecArray;
  const directory = own?.name === name && own.exports ? scope : findPackage(name, from);
  if (!directory) return [];
  const place = (target: string): string[] => [join(directory, target)];
  // What `exports` hides is still offered: few packages think to list their assets.
  return [
    ...mapped(exportsMap(readManifest<Manifest>(directory)?.exports), `.${subpath}`, isActive, place),
    ...place(subpath),
  ];
}
