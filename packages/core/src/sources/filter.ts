import { parentsOf } from "@baked/runtime/path";
import type { Settings } from "../options.ts";
import { compileGlob, type Glob, type Has, withWindowsReadings } from "./glob.ts";

export type SkipReason = "dotfile" | "excluded" | "not included" | "empty directory";

export interface Skipped {
  /** Relative to the baked directory. It ends in a slash if it is a directory, skipped whole. */
  path: string;
  reason: SkipReason;
}

/** Says why a path is left out, or gives undefined to take the file or enter the directory. */
export type Filter = (key: string, isDirectory: boolean) => SkipReason | undefined;

const SECRET = /^\.(git$|env)/i;

/** Such as `.*`, which is meant for files: it must not sweep in all of `.ssh` or `.cache`. */
const ENDS_IN_DOT_WILDCARD = /(?:^|\/)\.[^/]*[*?][^/]*$/;

const spellsOut = ({ dotParts }: Glob, name: string): boolean =>
  dotParts.some(({ text, matches }) => matches(name) && (!SECRET.test(name) || SECRET.test(text)));

export function compileInclude(source: string, has?: Has): Glob {
  const glob = compileGlob(source, has);
  return ENDS_IN_DOT_WILDCARD.test(source) ? { ...glob, covers: glob.matches } : glob;
}

export function createFilter(
  { include, exclude, dotfiles }: Pick<Settings, "include" | "exclude" | "dotfiles">,
  has?: Has,
): Filter {
  const includes = withWindowsReadings(include).map((source) => compileInclude(source, has));
  const excludes = withWindowsReadings(exclude).map((source) => compileGlob(source, has));
  const isHidden = (name: string): boolean =>
    name[0] === "." && name !== ".well-known" && (!dotfiles || SECRET.test(name));

  return (key, isDirectory) => {
    if (excludes.some((glob) => glob.covers(isDirectory ? `${key}/` : key))) return "excluded";
    const takers = includes.filter((glob) => (isDirectory ? glob.reachesInto(key) : glob.covers(key)));
    if (includes.length && !takers.length) return "not included";
    const hiddenNames = key.split("/").filter(isHidden);
    const isShown = !hiddenNames.length || takers.some((glob) => hiddenNames.every((name) => spellsOut(glob, name)));
    return isShown ? undefined : "dotfile";
  };
}

/** For a file that was not reached by walking down through its parents. */
export const skipReasonOf = (key: string, filter: Filter): SkipReason | undefined =>
  [...parentsOf(key).map((parent) => filter(parent, true)), filter(key, false)].find(Boolean);
