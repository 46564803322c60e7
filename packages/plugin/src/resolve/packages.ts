import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { resolve as mapSubpath, type Package } from "resolve.exports";

function* ancestors(directory: string): Generator<string> {
  yield directory;
  if (dirname(directory) !== directory) yield* ancestors(dirname(directory));
}

export function readManifest<T = Package>(directory: string): T | undefined {
  try {
    return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  } catch {
    return undefined;
  }
}

/** The real directory of an installed package. */
export function findPackage(name: string, from: string): string | undefined {
  for (const directory of ancestors(from)) {
    const candidate = join(directory, "node_modules", name);
    if (existsSync(candidate)) return realpathSync(candidate);
  }
}

function mapped(directory: string, subpath: string, conditions: string[]): string[] {
  const manifest = readManifest(directory);
  // A pattern such as `./*` matches a directory's contents, so a directory is looked up by a child.
  for (const child of ["", "/\0"]) {
    try {
      const targets = (manifest && mapSubpath(manifest, subpath + child, { conditions, unsafe: true })) || [];
      return targets
        .filter((target) => target.endsWith(child))
        .map((target) => target.slice(0, target.length - child.length));
    } catch {
      // The map does not list it.
    }
  }
  return [];
}

/** Where a package path or `#import` may lie, best first. It never adds an extension or an index file. */
export function packageCandidates(path: string, from: string, conditions: string[]): string[] {
  const scope = [...ancestors(from)].find((directory) => existsSync(join(directory, "package.json")));
  if (path.startsWith("#")) {
    if (!scope) return [];
    return mapped(scope, path, conditions).flatMap((target) =>
      target.startsWith(".")
        ? [join(scope, target)]
        : target.startsWith("#")
          ? []
          : packageCandidates(target, scope, conditions),
    );
  }
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]*)(.*)$/s.exec(path) as RegExpExecArray;
  const own = scope && readManifest(scope);
  const directory = own && own.name === name && own.exports ? scope : findPackage(name, from);
  if (!directory) return [];
  // What `exports` hides is still offered: few packages think to list their assets.
  return [...mapped(directory, `.${subpath}`, conditions), `.${subpath}`].map((target) => join(directory, target));
}
