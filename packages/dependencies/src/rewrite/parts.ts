// A package's files are baked in parts. A host loads a module before it has seen the rest of its package, so each module
// brings its own; a large file is a part alone, and so is stored once however many modules need it.
import { statSync } from "node:fs";
import {
  type BakeStats,
  checkRawLimits,
  type Package,
  type PackageFile,
  pathOf,
  rootRelative,
  type Settings,
  sha256,
  sum,
} from "@baked/core/internal";

export interface Part {
  /** What it is imported as. It is equal for equal parts, and holds no path of this machine. */
  path: string;
  owner: Package;
  names: string[];
}

/** A part that a build knows. It has `stats` once the host has loaded it. */
export type BakedPart = Part & { options: Partial<Settings>; stats?: BakeStats };

export const storedSizeOf = (parts: BakedPart[]): number => sum(parts, ({ stats }) => stats?.storedSize ?? 0);

const OWN_PART_SIZE = 128 << 10;

/** @param isEachAlone So that a file whose URL is never asked for can be shaken out. */
export function toParts(files: PackageFile[], isEachAlone: boolean, projectRoot: string): Part[] {
  const namesByOwner = new Map<Package, Set<string>>();
  for (const { owner, name } of files)
    namesByOwner.set(owner, (namesByOwner.get(owner) ?? new Set<string>()).add(name));
  return [...namesByOwner].flatMap(([owner, unsorted]) => {
    checkRawLimits(owner.name, unsorted.size, 0);
    const all = [...unsorted].sort();
    const alone = new Set(all.filter((name) => isEachAlone || statSync(pathOf({ owner, name })).size >= OWN_PART_SIZE));
    const groups = [all.filter((name) => !alone.has(name)), ...[...alone].map((name) => [name])];
    return groups
      .filter((names) => names.length)
      .map((names) => {
        const digest = sha256(JSON.stringify([rootRelative(projectRoot, owner.root), names])).slice(0, 12);
        return { path: `~baked-files/${owner.name}/${digest}`, owner, names };
      });
  });
}
