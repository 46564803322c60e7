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

const withExtension = (path: string): string | undefined => EXTENSIONS.map((each) => path + each).find(isFile);

function findInDirectory(path: string): string | undefined {
  const main = readManifest<Manifest>(path)?.main;
  const mains = typeof main === "string" ? [resolve(path, main), resolve(path, main, "index")] : [];
  return [...mains, join(path, "index")].map(withExtension).find(Boolean);
}

/** By the rules of `require`, which allow all that those of `import` do. Links stay in the path. */
export const findFile = (path: string): string | undefined => withExtension(path) ?? findInDirectory(path);

const real = (path: string | undefined): string | undefined => path && realPath(path);

export const resolveFile = (path: string): string | undefined => real(findFile(path));

const conditionsOf =
  (loader: Loader) =>
  (condition: string): boolean =>
    ["node", "node-addons", "module-sync", loader].includes(condition);

/** The path from a package's root that a subpath stands for. */
export const mapExport = ({ exports }: Manifest, subpath: string, loader: Loader): string | undefined =>
  exports === undefined || exports === null
    ? subpath
    : mapSubpath(exportsMap(exports), subpath, conditionsOf(loader))[0];

export function resolveInPackage(
  root: string,
  manifest: Manifest,
  subpath: string,
  loader: Loader,
): string | undefined {
  const target = mapExport(manifest, subpath, loader);
  return target === "." ? real(findInDirectory(root)) : target && resolveFile(resolve(root, target));
}

/** What a `#name` stands for: another specifier, and the directory that it starts from. */
export function mapImport(specifier: string, from: string, loader: Loader): [string, string] | undefined {
  const scope = manifestFolderOf(from);
  const imports = scope && readManifest<Manifest>(scope)?.imports;
  const [target] = imports ? mapSubpath(imports as SubpathMap, specifier, conditionsOf(loader)) : [];
  return scope && target && !target.startsWith("#") ? [target, scope] : undefined;
}
