// What the user is told of a package that is left with nothing for the platform.
import { listSome, platformNameOf } from "@baked/core/internal";
import type { Parcel } from "../parcels.ts";
import { nameFrom } from "../project.ts";
import { type Binary, isAddon, type Platform } from "./fit.ts";

export interface Loss {
  parcel: Parcel;
  isProject: boolean;
  /** Its packages for other platforms. */
  packages: Parcel[];
  /** Its own binaries for other platforms. */
  binaries: Binary[];
}

/** How packages' names spell what Node calls these. */
const SPELLINGS: Record<string, string | undefined> = {
  win32: "win32|windows|win",
  darwin: "darwin|macos|mac",
  linux: "linux(?:musl)?",
  x64: "x64|amd64|x86_64|64|universal",
  arm64: "arm64|aarch64|universal",
};

function isNamedFor(name: string, { system, processors, libc }: Platform): boolean {
  const spells = (word: string): boolean => new RegExp(`\\b(?:${SPELLINGS[word] ?? word})\\b`).test(name);
  return spells(system) && processors.some(spells) && name.includes("musl") === (libc === "musl");
}

function howToInstall({ parcel, packages }: Loss, platform: Platform): string {
  const { name, system, processors, libc } = platform;
  if (!packages.length) return `Install and build on ${name}, where it may compile or fetch one.`;
  const wanted = Object.keys({ ...parcel.manifest.optionalDependencies }).filter((each) => isNamedFor(each, platform));
  const command = `npm install --os=${system} --cpu=${processors[0]}${libc ? ` --libc=${libc}` : ""}`;
  const which = wanted.length ? listSome(wanted) : "its package for that platform, if it has one";
  return `Install ${which}, as "${command}" does, or build on ${name}.`;
}

export function describeLoss(loss: Loss, platform: Platform): string {
  const { parcel, isProject, packages, binaries } = loss;
  const prefix = isProject ? "" : `node_modules/${parcel.name}/`;
  const addonGlobs = binaries.some(({ path }) => isAddon(path)) ? [`${prefix}**/*.node`] : [];
  const globs = [
    ...packages.map(({ name }) => `node_modules/${name}`),
    ...(addonGlobs.length ? addonGlobs : binaries.map(({ path }) => prefix + nameFrom(parcel.root, path))),
  ];
  const others = packages.length
    ? `only ${listSome(packages.map(({ name }) => name))}`
    : `only for ${listSome([...new Set(binaries.map(({ target }) => platformNameOf(target)))])}`;
  const kind = packages.length ? "package" : addonGlobs.length ? "addon" : "binary";
  const install = isProject && !packages.length ? `Build one for ${platform.name}.` : howToInstall(loss, platform);
  const quoted = globs.map((glob) => `"${glob}"`).join(", ");
  return `${parcel.name} has no ${kind} for ${platform.name}, ${others}. ${install} If it works without one, exclude ${quoted}.`;
}

export const describeMisfit = ({ name }: Parcel, platform: Platform): string =>
  `${name} is not for ${platform.name}, says its package.json, but the program depends on it. If it works there without it, exclude "node_modules/${name}".`;
