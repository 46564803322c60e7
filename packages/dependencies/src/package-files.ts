import { isBuiltin } from "node:module";
import { type Package, type PackageFile, pathOf } from "@baked/core/internal";

/** Where a package lies in a copy, which is laid out as an install is. */
export const rootKeyOf = ({ name }: Package): string => `node_modules/${name}`;

export const keyOf = ({ owner, name }: PackageFile): string => rootKeyOf(owner) + (name && `/${name}`);

/** A file is known by where it is installed, since two packages may have one name. */
export const distinct = (files: PackageFile[]): PackageFile[] => [
  ...new Map(files.map((file) => [pathOf(file), file])).values(),
];

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** Undefined for a specifier that names no package. */
export const packageNameOf = (specifier: string): string | undefined =>
  /^(?:@[\w.~-]+\/[\w.~-]+|\w[\w.-]*)(?=\/|$)/.exec(specifier)?.[0];

/** The name of the package that a specifier leads to, unless that is the importer's own. */
export function otherPackageOf(specifier: string, importer: Package): string | undefined {
  const name = isBuiltin(specifier) ? undefined : packageNameOf(specifier);
  return name === importer.manifest.name ? undefined : name;
}
