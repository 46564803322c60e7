// Decides what stays out for the option `platform`: whole packages by their manifests, and files by their headers.
import { join } from "node:path";
import { type Job, remembered } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { Parcel } from "../parcels.ts";
import { installedKeyOf } from "../project.ts";
import {
  type Binary,
  binaryAt,
  isAddon,
  isMadeFor,
  isWebAssembly,
  type Platform,
  runsOn,
  thisPlatform,
} from "./fit.ts";
import { isRestricted, type Needs } from "./needs.ts";
import { describeLoss, describeMisfit, type Loss } from "./stranded.ts";

export interface Trimmed {
  platform: Platform;
  packages: Parcel[];
  /** Of the packages that stay, and of the program's own files. */
  binaries: Map<Parcel, Binary[]>;
}

export interface TrimRequest extends Needs {
  platform: Platform;
  /** The program's own addons. Its other binaries may be data, such as downloads that it serves. */
  own: Parcel;
  parcels: Parcel[];
  isWanted(path: string): boolean;
}

/** What a name has before the system that it names. */
const stemOf = (name: string): string | undefined =>
  /^(.*?)\b(?:linux|darwin|mac(?:os)?|win(?:32|dows)?)\b/.exec(name)?.[1];

/** One of a family with a package for each platform. An extra for one system, such as a file watcher, is not. */
function isAlternative(option: Parcel, user: Parcel): boolean {
  if (option.manifest.cpu || isWebAssembly(option.manifest)) return true;
  const stem = isRestricted(option) && stemOf(option.name);
  const names = Object.keys({ ...user.manifest.optionalDependencies });
  return Boolean(stem) && names.some((name) => name !== option.name && stemOf(name) === stem);
}

export function trimToPlatform(request: TrimRequest, job: Job): Trimmed {
  const { platform, own, parcels, required, optionsOf, isWanted } = request;
  const all = [own, ...parcels];
  const binariesOf = remembered(({ root, names }: Parcel) => names.flatMap((name) => binaryAt(join(root, name)) ?? []));
  const stays = (binary: Binary): boolean => runsOn(binary, platform) || isWanted(binary.path);
  const lostBy = (parcel: Parcel): Binary[] => binariesOf(parcel).filter((binary) => !stays(binary));

  /** Many manifests give no libc, so the headers are asked too. */
  function isOnlyForOthers(parcel: Parcel, on: Platform): boolean {
    if (!isRestricted(parcel)) return false;
    const binaries = binariesOf(parcel);
    return !isMadeFor(parcel.manifest, on) || (binaries.length > 0 && !binaries.some((binary) => runsOn(binary, on)));
  }

  const mayGo = (parcel: Parcel): boolean =>
    !required.has(parcel) && !binariesOf(parcel).some(({ path }) => isWanted(path));
  const dropped = new Set(parcels.filter((parcel) => mayGo(parcel) && isOnlyForOthers(parcel, platform)));
  const alternativesOf = remembered((parcel: Parcel) =>
    optionsOf(parcel).filter((each) => isAlternative(each, parcel)),
  );
  const hasNative = (parcel: Parcel): boolean =>
    alternativesOf(parcel).some((each) => !dropped.has(each) && !isWebAssembly(each.manifest));
  for (const standIn of parcels.filter(({ manifest }) => manifest.cpu && isWebAssembly(manifest))) {
    const users = all.filter((parcel) => alternativesOf(parcel).includes(standIn));
    if (mayGo(standIn) && users.length && users.every(hasNative)) dropped.add(standIn);
  }

  function lossOf(parcel: Parcel): Loss | undefined {
    const kept = binariesOf(parcel).filter(stays);
    const binaries = lostBy(parcel);
    const packages = alternativesOf(parcel).filter((each) => dropped.has(each));
    const losesAddon = binaries.some(({ path }) => isAddon(path));
    const hasOwn = losesAddon ? kept.some(({ path }) => isAddon(path)) : kept.length > 0;
    const isServed = hasOwn || packages.length < alternativesOf(parcel).length;
    if (!isServed && (packages.length || binaries.length))
      return { parcel, isProject: parcel === own, packages, binaries };
  }

  const here = thisPlatform();
  /** What runs on this machine is known to be in use. */
  function isFatal({ parcel, packages, binaries }: Loss): boolean {
    if (!required.has(parcel)) return false;
    if (binaries.some((binary) => isAddon(binary.path) && runsOn(binary, here))) return true;
    // A project often lists such a package only to make npm install it for a build tool.
    if (parcel === own && !installedKeyOf(own.root)) return false;
    return packages.some((each) => !isOnlyForOthers(each, here));
  }
  /** As a package has that runs a command of its own on one system, and needs none on the others. */
  const isOfHelpers = ({ packages, binaries }: Loss): boolean =>
    !packages.length && !binaries.some((binary) => isAddon(binary.path) || runsOn(binary, here));

  const staying = all.filter((parcel) => !dropped.has(parcel));
  const losses = staying.flatMap((parcel) => lossOf(parcel) ?? []).filter((loss) => !isOfHelpers(loss));
  const faults = losses.filter(isFatal).map((loss) => describeLoss(loss, platform));
  if (faults.length) throw new BakedError("EPLATFORM", faults.join("\n"), job.label);
  const misfits = parcels.filter((each) => required.has(each) && !isMadeFor(each.manifest, platform) && !lossOf(each));
  job.warnings.push(
    ...losses.map((loss) => describeLoss(loss, platform)),
    ...misfits.map((parcel) => describeMisfit(parcel, platform)),
  );
  const losers = staying.filter((parcel) => lostBy(parcel).length);
  return { platform, packages: [...dropped], binaries: new Map(losers.map((parcel) => [parcel, lostBy(parcel)])) };
}
