// The option `platform`: takes what is for other platforms out of the program's lists of files.
import { join } from "node:path";
import { isAtOrBelow, type Job } from "@baked/core/internal";
import type { ProgramRequest } from "../../app.ts";
import { createWantedTest } from "../chosen-files.ts";
import { type Graph, removePackages } from "../graph.ts";
import type { Parcel } from "../parcels.ts";
import { nameFrom, type Project } from "../project.ts";
import { isAddon, parsePlatform } from "./fit.ts";
import { findNeeds } from "./needs.ts";
import { type Trimmed, trimToPlatform } from "./trim.ts";

export type { Trimmed };

export interface Cargo {
  ownPaths: string[];
  parcels: Parcel[];
}

/** Takes the packages out of the graph too. */
export function keepToPlatform(
  { ownPaths, parcels }: Cargo,
  graph: Graph,
  entry: string,
  project: Project,
  request: ProgramRequest,
  job: Job,
): Cargo & { trimmed?: Trimmed } {
  if (!request.platform) return { ownPaths, parcels };
  job.status = "reading its binaries' headers";
  const { root, manifest } = project;
  // A workspace's package that lies inside the folder answers for its own addons.
  const isInParcel = (path: string): boolean =>
    parcels.some((parcel) => isAtOrBelow(path, parcel.root) && !isAtOrBelow(root, parcel.root));
  const names = ownPaths.filter((path) => isAddon(path) && !isInParcel(path)).map((path) => nameFrom(root, path));
  const own: Parcel = { name: manifest.name ?? job.label, root, manifest, names, allNames: names, withheld: [] };
  const listed = Array.isArray(request.packages) ? request.packages : [];
  const chosen = parcels.filter((parcel) => listed.includes(parcel.name) || isAtOrBelow(entry, parcel.root));
  const needs = findNeeds(own, parcels, graph, chosen);
  const platform = parsePlatform(request.platform);
  const trimmed = trimToPlatform(
    { ...needs, platform, own, parcels, isWanted: createWantedTest(project, request) },
    job,
  );

  const droppedRoots = new Set(trimmed.packages.map((parcel) => parcel.root));
  removePackages(graph, droppedRoots);
  const lost = new Set([...trimmed.binaries.values()].flat().map(({ path }) => path));
  return {
    trimmed,
    ownPaths: ownPaths.filter(
      (path) => !lost.has(path) && !(isAddon(path) && [...droppedRoots].some((each) => isAtOrBelow(path, each))),
    ),
    parcels: parcels
      .filter((parcel) => (parcel.node ? graph.nodes.has(parcel.root) : !droppedRoots.has(parcel.root)))
      .map((parcel) => ({ ...parcel, names: parcel.names.filter((name) => !lost.has(join(parcel.root, name))) })),
  };
}
