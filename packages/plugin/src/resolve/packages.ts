import { existsSync, readFileSync, realpathSync } from "node:fs";
import Module from "node:module";
import { dirname, join, sep } from "node:path";
import { leadsToDirectory } from "@baked/core/internal";
import { exportsMap, type IsActive, mapSubpath, type SubpathMap } from "./subpath-map.ts";

interface Manifest {
  name?: string;
  exports?: unknown;
  imports?: SubpathMap;
}

/** What Yarn's Plug'n'Play adds to `node:module`. */
interface PlugAndPlay {
  findPnpApi?(from: string): { resolveToUnqualified(request: string, from: string): string | null } | null;
}

function* ancestors(directory: string): Generator<string> {
  yield directory;
  if (dirname(directory) !== directory) yield* ancestors(dirname(directory));
}

export function readManifest<T = Manifest>(directory: string): T | undefined {
  try {
    return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  } catch {
    return undefined;
  }
}

function findInPlugAndPlay(name: string, from: string): string | undefined {
  try {
    const issuer = join(from, sep);
    const manifest = (Module as PlugAndPlay).findPnpApi?.(issuer)?.resolveToUnqualified(`${name}/package.json`, issuer);
    return manifest ? dirname(manifest) : undefined;
  } catch {
    // It is not among the importer's dependencies.
    return undefined;
  }
}

/** The real directory of an installed package. */
export function findPackage(name: string, from: string): string | undefined {
  const managed = findInPlugAndPlay(name, from);
  if (managed) return managed;
  for (const directory of ancestors(from)) {
    const candidate = join(directory, "node_modules", name);
    if (existsSync(candidate)) return realpathSync(candidate);
  }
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
  const own = scope ? readManifest(scope) : undefined;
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
  return [...mapped(exportsMap(readManifest(directory)?.exports), `.${subpath}`, isActive, place), ...place(subpath)];
}
