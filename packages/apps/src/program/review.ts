// Looks through the user's own files and packages for what was not meant to be handed out.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createFilter, isAtOrBelow, type Job, type Secret, secretOf, warnOfSecrets } from "@baked/core/internal";
import type { ProgramRequest } from "../app.ts";
import { isEarlierExecutable, isEarlierProgram, warnOfEarlierResult } from "../earlier-results.ts";
import { createExcludeTest, createWantedTest, howToKeep, ownNameOf } from "./chosen-files.ts";
import type { Contents } from "./contents.ts";
import type { Parcel } from "./parcels.ts";
import type { Plan, PlannedFile } from "./plan.ts";
import { installedKeyOf, nameFrom, type Project, realPath } from "./project.ts";

/** Each file goes by the name that `exclude` knows it by. */
export interface Review {
  /** Of the user's packages, as they may hold secrets. */
  withheld: string[];
  /** Of the user's packages: those that a glob for the folder matches, and that are carried all the same. */
  notExcluded: string[];
  earlierResults: string[];
}

export interface Reviewed {
  files: Contents["files"];
  plan: Plan;
  /** What a registry has published is no secret, and many packages come with keys for their tests. */
  unpublished: Set<Parcel>;
  /** The files that imports lead to. */
  reached: Set<string>;
}

const nameInPackage = ({ name, root }: Parcel, path: string): string => `node_modules/${name}/${nameFrom(root, path)}`;

/** A package in a store has a long path, and often a link from the project's node_modules. */
function shortestWayTo(path: string, parcel: Parcel | undefined, { base }: Project): string {
  const linked = parcel && installedKeyOf(parcel.root) && join(base, nameInPackage(parcel, path));
  return linked && existsSync(linked) && realPath(linked) === path ? linked : path;
}

/** Unlike an earlier script, one of these would make the program too large before any warning was seen. */
export function dropEarlierExecutables(paths: Set<string>, project: Project, request: ProgramRequest, job: Job): void {
  const isWanted = createWantedTest(project, request);
  for (const path of paths) {
    if (!isEarlierExecutable(path) || isWanted(path)) continue;
    paths.delete(path);
    const name = ownNameOf(path, project);
    job.warnings.push(
      `${name} in ${job.label} is an earlier executable, and is left out. Write results outside the folder, or exclude "${name}". If the program needs it, ${howToKeep(path, project)}.`,
    );
  }
}

/** Takes a secret out of `files` if any glob of `exclude` matches it, although such globs leave packages whole otherwise. */
export async function review(reviewed: Reviewed, project: Project, request: ProgramRequest, job: Job): Promise<Review> {
  const { files, plan, unpublished, reached } = reviewed;
  const { exclude } = job.settings;
  const isWanted = createWantedTest(project, request);
  const isExcludedInPlace = createExcludeTest(exclude, project);
  const filter = createFilter({ include: [], exclude, dotfiles: true });
  const isExcluded = (parcel: Parcel, path: string): boolean =>
    filter(`${parcel.name}/${nameFrom(parcel.root, path)}`, false) === "excluded" ||
    (!installedKeyOf(parcel.root) && isExcludedInPlace(path));
  const isUsers = (key: string, { parcel }: PlannedFile): boolean =>
    parcel ? unpublished.has(parcel) : !/(?:^|\/)node_modules\//.test(key);

  const withheld = [...unpublished].flatMap((parcel) =>
    parcel.withheld
      .map((name) => join(parcel.root, name))
      .filter((path) => !isWanted(path))
      .map((path) => nameInPackage(parcel, path)),
  );
  const found: Review = { withheld, notExcluded: [], earlierResults: [] };
  const secrets: Secret[] = [];
  for (const [key, file] of files) {
    const planned = plan.get(key) as PlannedFile;
    const { path, parcel, isOwn } = planned;
    if (!isUsers(key, planned) || isWanted(path)) continue;
    const nameOf = (each: string): string =>
      parcel && !isOwn ? nameInPackage(parcel, each) : ownNameOf(each, project);
    const top = parcel?.root ?? (isAtOrBelow(path, project.folder) ? project.folder : project.base);
    const secret = secretOf({ ...file, path: nameFrom(top, path) });
    const isUnwanted = !isOwn && exclude.length > 0 && isExcluded(parcel as Parcel, path);
    if (isUnwanted) found[secret ? "withheld" : "notExcluded"].push(nameOf(path));
    const keep = (each: string): string => howToKeep(shortestWayTo(each, parcel, project), project);
    if (secret && isUnwanted) {
      files.delete(key);
      const fault = `${nameOf(path)} is imported, but is left out since it looks like ${secret.kind} and exclude matches it`;
      if (reached.has(path)) job.warnings.push(`${fault}. If the program needs it, ${keep(path)}.`);
    } else if (secret) {
      const whole = join(top, secret.path);
      if (!isWanted(whole)) secrets.push({ ...secret, name: nameOf(whole), howToKeep: keep(whole) });
    } else if (!reached.has(path) && isEarlierProgram(file)) {
      found.earlierResults.push(nameOf(path));
      warnOfEarlierResult(nameOf(path), keep(path), job);
    }
    await job.breathe();
  }
  warnOfSecrets(secrets, job);
  return found;
}
