// A package has one copy, however many of its modules ask. A host loads a module before it has seen the others, so the
// copy cannot be named by the files that they take. It is named by all that they could: the whole installed package.
import { isInstalled, type Package, type PackageFile, remembered, sha256 } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import type { Keep } from "../disk/kept.ts";
import { type PackageSettings, settingsOf } from "../options.ts";
import { keyOf } from "../package-files.ts";

/** What one module adds to the copy of a package. */
export interface Copy {
  owner: Package;
  name: string;
  /** The package, and its platform packages. Those lie in its copy, where its addons look for their libraries. */
  holds: Package[];
}

export type NameCopy = (owner: Package, files: PackageFile[]) => Promise<Copy>;

/** Reading a larger package would take too long, so each of its modules gets a copy of its own. */
const MOST_FILES = 50_000;

function listFiles(owner: Package, disk: Disk): PackageFile[] {
  const names = disk.namesIn(owner, "");
  // The dot folders of a package that is being worked on hold logs and caches, which differ from build to build.
  const lasting = isInstalled(owner) ? names : names.filter((name) => !/(?:^|\/)\.[^/]*\//.test(name));
  return lasting.length > MOST_FILES ? [] : lasting.map((name) => ({ owner, name }));
}

const digestOf = (files: PackageFile[], disk: Disk): string =>
  sha256(JSON.stringify(files.map((file) => [keyOf(file), ...disk.identityOf(file)])));

/** It lasts for one round of a build. */
export function createCopyNamer(disk: Disk, keep: Keep, settings: PackageSettings): NameCopy {
  const holdingsOf = (owner: Package): Package[] => [
    owner,
    ...disk.platformPackagesOf(owner).filter(({ name }) => name !== owner.name),
  ];
  const listedIn = remembered((owner: Package) => new Set(listFiles(owner, disk).map(({ name }) => name)));
  const wholeDigestOf = remembered((owner: Package) => {
    const holds = holdingsOf(owner);
    return keep(["digest", holds.map(({ root }) => root)], (logged) =>
      digestOf(
        holds.flatMap((each) => listFiles(each, logged)),
        logged,
      ),
    );
  });

  return async (owner, files) => {
    const holds = holdingsOf(owner);
    const digest = await wholeDigestOf(owner);
    const unlisted = files.filter((file) => holds.includes(file.owner) && !listedIn(file.owner).has(file.name));
    // A program that lists a folder must not see what another has left there, which was built with other globs.
    const globs = holds
      .map((each) => settingsOf(each, settings))
      .map(({ include, exclude, dotfiles }) => [include, exclude, dotfiles]);
    return { owner, holds, name: sha256(JSON.stringify([digest, globs, digestOf(unlisted, disk)])).slice(0, 32) };
  };
}
