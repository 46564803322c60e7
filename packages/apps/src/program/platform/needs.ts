// Which packages a program cannot do without, by their manifests.
import { type Graph, isOptional, peersOf, productionNamesOf } from "../graph.ts";
import type { Parcel } from "../parcels.ts";

export interface Needs {
  /** Reached from the program with no optional step on the way. */
  required: Set<Parcel>;
  /** The optional dependencies of a package that are carried. */
  optionsOf(parcel: Parcel): Parcel[];
}

export const isRestricted = ({ manifest: { os, cpu, libc } }: Parcel): boolean => Boolean(os || cpu || libc);

/** @param chosen The packages that the user named, or that hold the entry. */
export function findNeeds(own: Parcel, parcels: Parcel[], { find }: Graph, chosen: Parcel[]): Needs {
  const byRoot = new Map(parcels.map((parcel) => [parcel.root, parcel]));
  const lookUp = ({ root }: Parcel, names: string[]): Parcel[] =>
    names.flatMap((name) => byRoot.get(find(name, root) ?? "") ?? []);
  const optionsOf = (parcel: Parcel): Parcel[] =>
    lookUp(parcel, Object.keys({ ...parcel.manifest.optionalDependencies }));
  function requirementsOf(parcel: Parcel): Parcel[] {
    const { manifest } = parcel;
    const names = [...productionNamesOf(manifest), ...peersOf(manifest, false)];
    if (parcel === own) names.push(...Object.keys({ ...manifest.devDependencies }));
    return lookUp(
      parcel,
      names.filter((name) => !isOptional(manifest, name)),
    );
  }

  const all = [own, ...parcels];
  const optional = new Set(all.flatMap(optionsOf));
  const declared = new Set([...optional, ...all.flatMap(requirementsOf)]);
  // One that no manifest lists was found by an import, which is only a try if the package is for one platform.
  const undeclared = parcels.filter((parcel) => !declared.has(parcel) && !isRestricted(parcel));
  const required = new Set([own, ...undeclared, ...chosen]);
  // To build for another platform, people list its package as their own dependency.
  for (const parcel of required)
    for (const next of requirementsOf(parcel)) if (!optional.has(next) || !isRestricted(next)) required.add(next);
  return { required, optionsOf };
}
