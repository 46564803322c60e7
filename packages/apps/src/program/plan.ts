// Which file goes to which key, and how large it is. All is planned before anything is read, to refuse too much at once.
import { join } from "node:path";
import { formatCount, type Job, readStable, statOrdinary, sum } from "@baked/core/internal";
import { createPlaceTest } from "./chosen-files.ts";
import type { Contents } from "./contents.ts";
import type { Graph } from "./graph.ts";
import type { Layout } from "./layout.ts";
import { dropDeclarations, type Parcel } from "./parcels.ts";
import { installedKeyOf, joinKeys, nameFrom, type Project, realPath } from "./project.ts";

export interface PlannedFile {
  path: string;
  size: number;
  /** Undefined for a file that is only the program's own. */
  parcel: Parcel | undefined;
  isOwn: boolean;
}

/** By key. */
export type Plan = Map<string, PlannedFile>;

interface ChosenPackages {
  parcels: Parcel[];
  graph: Graph;
  /** The files that imports lead to. */
  reached: Set<string>;
}

export const sizeOf = (files: PlannedFile[]): number => sum(files, ({ size }) => size);

/** The first file for a key keeps it. A workspace's package may lie inside the folder, and is then planned twice. */
export function planFile(plan: Plan, key: string, path: string, parcel: Parcel | undefined, job: Job): void {
  const first = plan.get(key);
  if (first) {
    first.parcel ??= parcel;
    return;
  }
  job.guard?.(path);
  job.watch?.(path, "file");
  plan.set(key, { path, size: statOrdinary(path).size, parcel, isOwn: !parcel });
}

/** A link to another of the program's files stays one, or a module would be loaded twice and from the wrong place. */
export function planOwnFiles(
  plan: Plan,
  links: Contents["links"],
  paths: string[],
  { keyOf }: Project,
  job: Job,
): void {
  const listed = new Set(paths);
  for (const path of paths) {
    const real = realPath(path);
    const key = keyOf(path) as string;
    if (real !== path && listed.has(real)) links.set(key, keyOf(real) as string);
    else planFile(plan, key, path, undefined, job);
  }
}

/** Gives the packages that have a place, each with its key. */
export async function planPackages(
  plan: Plan,
  { parcels, graph, reached }: ChosenPackages,
  { keys }: Layout,
  project: Project,
  output: string | undefined,
  job: Job,
): Promise<Map<Parcel, string>> {
  const ofNode = new Map(parcels.map((parcel) => [parcel.node, parcel]));
  const placed = [...keys.keys()].flatMap((node) => ofNode.get(node) ?? []);
  dropDeclarations(placed, graph, reached);
  const places = new Map<Parcel, string>();
  for (const parcel of [...parcels.filter(({ node }) => !node), ...placed]) {
    const { root, node, names } = parcel;
    const key = (node ? keys.get(node) : project.keyOf(root)) as string;
    const spellings = installedKeyOf(root) ? [] : [key, nameFrom(project.base, root), nameFrom(project.folder, root)];
    const isExcluded = createPlaceTest(job.settings.exclude, spellings);
    for (const name of names) {
      const path = join(root, name);
      if ((path !== output || reached.has(path)) && !isExcluded(name))
        planFile(plan, joinKeys(key, name), path, parcel, job);
    }
    places.set(parcel, key);
    await job.breathe();
  }
  return places;
}

export async function readPlan(plan: Plan, job: Job): Promise<Contents["files"]> {
  const files: Contents["files"] = new Map();
  for (const [key, { path }] of plan) {
    files.set(key, { path: key, ...readStable(path) });
    job.status = `read ${files.size} of ${formatCount(plan.size, "file")}`;
    await job.breathe();
  }
  return files;
}
