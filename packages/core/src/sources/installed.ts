// Installed packages, as the disk has them.
import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { canonicalPath, withSlashes } from "../paths.ts";
import { remembered } from "../remembered.ts";
import { findPackage, readManifest } from "./find-package.ts";
import { leadsToDirectory } from "./read.ts";

interface Manifest {
  name?: string;
  type?: string;
  main?: unknown;
  module?: unknown;
  exports?: unknown;
  bin?: unknown;
  os?: unknown;
  cpu?: unknown;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Package {
  name: string;
  root: string;
  manifest: Manifest;
}

/** `name` is relative to the package's root, with forward slashes. */
export interface PackageFile {
  owner: Package;
  name: string;
}

export const pathOf = ({ owner, name }: PackageFile): string => join(owner.root, name);

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Remembers what it reads, so it lasts for one round of a build. */
export interface Packages {
  /** The path must be absolute and canonical. */
  fileAt(path: string): PackageFile | undefined;
  dependencyOf(owner: Package, name: string): Package | undefined;
  /** The installed dependencies, direct or not, that hold binaries for one platform. */
  platformPackagesOf(owner: Package): Package[];
  /** Every file at or below a directory of the package, sorted. Other packages inside it are left out. */
  namesIn(owner: Package, directory: string): string[];
}

const INSTALLED_ROOT = /[\\/]node_modules[\\/]((?:[@.][^\\/]+[\\/])?[^\\/@][^\\/]*)$/;

/** The name that a folder is imported by, if it is the root of an installed package. */
function installedNameOf(root: string): string | undefined {
  const name = INSTALLED_ROOT.exec(root)?.[1].replace("\\", "/");
  // Under a dot name, some tools generate a package, and package managers keep their stores.
  const isStore = name?.startsWith(".") && !["package.json", "index.js"].some((file) => existsSync(join(root, file)));
  return isStore ? undefined : name;
}

/** As opposed to linked, or the app itself. */
export const isInstalled = ({ root }: Package): boolean => INSTALLED_ROOT.test(root);

/** Each command's name, and its script from the package's root. */
export function commandsOf({ name = "", bin }: Pick<Manifest, "name" | "bin">): [name: string, script: string][] {
  const commands = typeof bin === "string" ? { [basename(name)]: bin } : (bin ?? {});
  return Object.entries(commands).filter(([, script]) => typeof script === "string");
}

export const isForOnePlatform = ({ manifest: { os, cpu, main } }: Package): boolean =>
  Boolean(os || cpu) || String(main).endsWith(".node");

/** The system's own is many times as fast, but on Windows it would give another drive for one that is mapped. */
const realPath = process.platform === "win32" ? realpathSync : realpathSync.native;

/** @param reals The real paths of the directory and of those above it, by which a cycle of links is known. */
function walk(directory: string, prefix: string, reals: string[]): string[] {
  const visit = (entry: Dirent): string[] => {
    const { name } = entry;
    if (name === "node_modules" || name === ".git") return [];
    if (entry.isFile()) return [prefix + name];
    const path = directory + sep + name;
    if (entry.isSymbolicLink() && isFile(path)) return [prefix + name];
    const real = entry.isDirectory() ? reals[0] + sep + name : leadsToDirectory(path) && realPath(path);
    return real && !reals.includes(real) ? walk(path, `${prefix}${name}/`, [real, ...reals]) : [];
  };
  return readdirSync(directory, { withFileTypes: true }).flatMap(visit);
}

/** Its manifest is read when it is first used, since a build needs that of few of its packages. */
function installedAt(root: string, name: string): Package {
  let manifest: Manifest | undefined;
  return {
    name,
    root,
    get manifest() {
      return (manifest ??= readManifest<Manifest>(root) ?? {});
    },
  };
}

export function createPackages(): Packages {
  const packageAt: (directory: string) => Package | undefined = remembered((root) => {
    const folderName = installedNameOf(root);
    if (folderName) return installedAt(root, folderName);
    const above = dirname(root) === root ? undefined : packageAt(dirname(root));
    // Inside an installed package, a package.json only sets a module type or a subpath's entry.
    if (above && isInstalled(above)) return above;
    const manifest = existsSync(join(root, "package.json")) ? readManifest<Manifest>(root) : undefined;
    return manifest?.name ? { name: manifest.name, root, manifest } : above;
  });

  const installFoldersOf: (directory: string) => string[] = remembered((directory) => {
    const above = dirname(directory) === directory ? [] : installFoldersOf(dirname(directory));
    const own = join(directory, "node_modules");
    return existsSync(own) ? [own, ...above] : above;
  });
  const realPathIfAny = remembered((path: string) => (existsSync(path) ? realPath(path) : undefined));

  function dependencyOf(owner: Package, name: string): Package | undefined {
    const installed = installFoldersOf(owner.root)
      .map((folder) => folder + sep + name)
      .find(realPathIfAny);
    // Under Plug'n'Play only the resolver knows.
    const root = installed ? realPathIfAny(installed) : findPackage(name, owner.root);
    return root ? packageAt(canonicalPath(root)) : undefined;
  }

  const directPlatformPackages = remembered((owner: Package) => {
    const { dependencies, optionalDependencies } = owner.manifest;
    return Object.keys({ ...dependencies, ...optionalDependencies })
      .flatMap((name) => dependencyOf(owner, name) ?? [])
      .filter(isForOnePlatform);
  });

  const listingsOf = remembered((owner: Package) =>
    remembered((directory: string) => {
      const path = join(owner.root, directory);
      return leadsToDirectory(path) ? walk(path, directory && `${directory}/`, [realPath(path)]).sort() : [];
    }),
  );

  return {
    fileAt(path) {
      const owner = packageAt(dirname(path));
      return owner && { owner, name: withSlashes(path.slice(owner.root.length).replace(/^[\\/]/, "")) };
    },
    dependencyOf,
    platformPackagesOf(owner) {
      const found = new Set(directPlatformPackages(owner));
      for (const each of found) for (const next of directPlatformPackages(each)) found.add(next);
      return [...found];
    },
    namesIn: (owner, directory) => listingsOf(owner)(directory),
  };
}
