import { parentsOf } from "@baked/runtime/path";
import picomatch from "picomatch";
import type { Settings } from "../options.ts";

export type SkipReason = "dotfile" | "excluded" | "not included" | "empty directory";

export interface Skipped {
  /** Relative to the baked directory. It ends in a slash if it is a directory, skipped whole. */
  path: string;
  reason: SkipReason;
}

/** Says why a path is left out, or gives undefined to take the file or enter the directory. */
export type Filter = (key: string, isDirectory: boolean) => SkipReason | undefined;

const SECRET = /^\.(git$|env)/i;

// `s` lets a wildcard match a line break in a name.
const matcher = (glob: string): ((key: string) => boolean) =>
  picomatch(glob, { dot: true, flags: "s", windows: false });

const tidy = (glob: string): string => glob.normalize().replace(/^\.?\/+|\/+$/g, "") || "**";

function compileInclude(glob: string) {
  const { base, isGlob } = picomatch.scan(glob, { unescape: true });
  const matchesGlob = matcher(glob);
  const isInBase = (key: string): boolean => !base || `${key}/`.startsWith(`${base}/`);
  const dotParts = [...glob.split("/"), ...glob.split(/[/{},]/)]
    .filter((part) => part.startsWith("."))
    .map((part) => ({ part, matches: matcher(part) }));
  return {
    // A plain name may be a directory, and then means all that is in it.
    takesFile: isGlob ? matchesGlob : isInBase,
    mayTakeBelow: (key: string): boolean =>
      isInBase(key) || base.startsWith(`${key}/`) || `${glob}/`.startsWith(`${key}/`),
    spellsOut: (name: string): boolean =>
      dotParts.some(({ part, matches }) => matches(name) && (!SECRET.test(name) || SECRET.test(part))),
  };
}

export function createFilter({
  include,
  exclude,
  dotfiles,
}: Pick<Settings, "include" | "exclude" | "dotfiles">): Filter {
  const includes = (include.length ? include : ["**"]).map(tidy).map(compileInclude);
  const excludes = exclude.map(tidy).map(matcher);
  const isHidden = (name: string): boolean =>
    name[0] === "." && name !== ".well-known" && (!dotfiles || SECRET.test(name));

  return (key, isDirectory) => {
    if (excludes.some((matches) => matches(key))) return "excluded";
    const takers = includes.filter(
      (rule) => !include.length || (isDirectory ? rule.mayTakeBelow(key) : rule.takesFile(key)),
    );
    if (!takers.length) return "not included";
    const hiddenNames = key.split("/").filter(isHidden);
    return takers.some((rule) => hiddenNames.every(rule.spellsOut)) ? undefined : "dotfile";
  };
}

/** For a file that was not reached by walking down through its parents. */
export const skipReasonOf = (key: string, filter: Filter): SkipReason | undefined =>
  [...parentsOf(key).map((parent) => filter(parent, true)), filter(key, false)].find(Boolean);
