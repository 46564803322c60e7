import { posix } from "node:path";
import { type Package, type PackageFile, targetOf } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import { isAddon, isData, isIncidental, isSharedLibrary } from "./file-kinds.ts";

/** As Node names it, such as `linux-x64`. */
export const platformOf = (file: PackageFile, disk: Disk): string | undefined =>
  targetOf(disk.read(file, 4096))?.platform;

const MACHINE = `${process.platform}-${process.arch}`;

const isBinary = ({ name }: PackageFile): boolean => isAddon(name) || isSharedLibrary(name);

function runsOn(platform: string, file: PackageFile, disk: Disk): boolean {
  const own = isBinary(file) ? platformOf(file, disk) : undefined;
  if (!own) return true;
  const isForAnyMachine = [own, platform].some((name) => /-(?:universal|unknown)$/.test(name));
  return isForAnyMachine ? own.split("-")[0] === platform.split("-")[0] : own === platform;
}

/** Where a package holds binaries for many platforms and picks at run time, only this machine's are taken. */
export const isForeignBinary = (file: PackageFile, disk: Disk): boolean => !runsOn(MACHINE, file, disk);

export const filesIn = (owner: Package, directory: string, disk: Disk): PackageFile[] =>
  disk.namesIn(owner, directory).map((name) => ({ owner, name }));

/** All that a package may need at run time on this platform. */
export const wholePackage = (owner: Package, disk: Disk): PackageFile[] =>
  filesIn(owner, "", disk).filter((file) => !isIncidental(file.name) && !isForeignBinary(file, disk));

/** The same for its platform packages. If they have no addon for this machine, they were installed for another on purpose. */
export function platformFiles(owner: Package, disk: Disk): PackageFile[] {
  const all = disk
    .platformPackagesOf(owner)
    .flatMap((each) => filesIn(each, "", disk))
    .filter(({ name }) => !isIncidental(name));
  const own = all.filter((file) => !isForeignBinary(file, disk));
  return own.some(isBinary) ? own : all;
}

/** The shared libraries for its own platform, and the data beside it, that an addon names in its bytes. */
function filesNeededBy(addon: PackageFile, disk: Disk): PackageFile[] {
  const directory = posix.dirname(addon.name);
  const platform = platformOf(addon, disk) ?? MACHINE;
  const isBeside = ({ owner, name }: PackageFile): boolean =>
    owner === addon.owner && posix.dirname(name) === directory && isData(name) && !isAddon(name);
  const candidates = [addon.owner, ...disk.platformPackagesOf(addon.owner)]
    .flatMap((owner) => filesIn(owner, "", disk))
    .filter((file) => (isSharedLibrary(file.name) ? runsOn(platform, file, disk) : isBeside(file)));
  const needed = new Set([addon]);
  for (const binary of needed) {
    const bytes = candidates.length ? disk.read(binary) : undefined;
    for (const file of candidates) if (bytes?.includes(posix.basename(file.name))) needed.add(file);
  }
  return [...needed];
}

export const withWhatAddonsNeed = (files: PackageFile[], disk: Disk): PackageFile[] =>
  files.flatMap((file) => (isAddon(file.name) ? filesNeededBy(file, disk) : file));
