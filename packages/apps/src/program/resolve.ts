// The file that a specifier means, as far as is needed to follow a program's imports.
import { join, resolve } from "node:path";
import { exportsMap, isFile, mapSubpath, readManifest, type SubpathMap } from "@baked/core/internal";
import { type Manifest, manifestFolderOf, realPath } from "./project.ts";

export type Loader = "import" | "require";

const EXTENSIONS = ["", ".js", ".json", ".node", ".cjs", ".mjs", ".ts", ".tsx"];
const PACKAGE_SPECIFIER = /^((?:@[\w.-]+\/)?\.?\w[\w.-]*)(\/.*)?$/;

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

export function splitSpecifier(specifier: string): [name: string, subpath: string] | undefined {
  const match = PACKAGE_SPECIFIER.exec(specifier);
  return match ? [match[1], `.${match[2] ?? ""}`] : undefined;
}

/** It gives a real path. */
function withExtension(path: string): string | undefined {
  const found = EXTENSIONS.map((each) => path + each).find(isFile);
  return found && realPath(found);
}

function resolveDirectory(path: string): string | undefined {
  const main = readManifest<Manifest>(path)?.main;
  const mains = typeof main === "string" ? [resolve(path, main), resolve(path, main, "index")] : [];
  return [...mains, join(path, "index")].map(withExtension).find(Boolean);
}

/** By the rules of `require`, which allow all that those of `import` do. */
export const resolveFile = (path: string): string | undefined => withExtension(path) ?? resolveDirectory(path);

const conditionsOf =
  (loader: Loader) =>
  (condition: string): boolean =>
    ["node", "node-addons", "module-sync", loader].includes(condition);

export function resolveInPackage(
  root: string,
  { exports }: Manifest,
  subpath: string,
  loader: Loader,
): string | undefined {
  if (exports === undefined || exports === null)
    return subpath === "." ? resolveDirectory(root) : resolveFile(resolve(root, subpath));
  const [target] = mapSubpath(exportsMap(exports), subpath, conditionsOf(loader));
  return target && resolveFile(resolve(root, target));
}

/** What a `#name` stands for: another specifier, and the directory that it starts from. */
export function mapImport(specifier: string, from: string, loader: Loader): [string, string] | undefined {
  const scope = manifestFolderOf(from);
  const imports = scope && readManifest<Manifest>(scope)?.imports;
  const [target] = imports ? mapSubpath(imports as SubpathMap, specifier, conditionsOf(loader)) : [];
  return scope && target && !target.startsWith("#") ? [target, scope] : undefined;
}
