// What lies around a cache folder, and bears on the code that is run from it.
import type { Stats } from "node:fs";
import { builtin } from "../builtin.ts";
import { userId } from "./user.ts";

const WRITABLE_BY_ALL = 0o002;

/** Each node_modules that a script in `folder` would look in, and that any user could have made. */
function exposedLookups(folder: string): string[] {
  if (userId() === undefined) return [];
  const { realpathSync, statSync } = builtin("fs");
  const { dirname, join } = builtin("path");
  const lookups: string[] = [];
  for (let above = realpathSync(dirname(folder)); above !== dirname(above); above = dirname(above)) {
    if (statSync(above).mode & WRITABLE_BY_ALL) lookups.push(join(above, "node_modules"));
  }
  return lookups;
}

export const statsOf = (path: string): Stats | undefined => builtin("fs").lstatSync(path, { throwIfNoEntry: false });

/** A node_modules above the folder whose packages another user decides. */
export const foreignModulesAbove = (folder: string): string | undefined =>
  exposedLookups(folder).find((path) => {
    const stats = statsOf(path);
    return stats && ((stats.uid && stats.uid !== userId()) || (stats.isDirectory() && stats.mode & WRITABLE_BY_ALL));
  });

const fenced = /* @__PURE__ */ new Set<string>();

/** Keeps `require` in the cache from a node_modules that someone makes above it while the program runs. */
export function fenceLookups(cache: string): void {
  if (fenced.has(cache)) return;
  fenced.add(cache);
  const unclaimed = exposedLookups(cache).filter((path) => !statsOf(path));
  if (!unclaimed.length) return;
  const Module = builtin("module") as unknown as { _nodeModulePaths(from: string): string[] };
  const pathsFrom = Module._nodeModulePaths;
  const inside = `${builtin("fs").realpathSync(cache)}/`;
  Module._nodeModulePaths = (from) =>
    pathsFrom.call(Module, from).filter((path) => !(unclaimed.includes(path) && from.startsWith(inside)));
}

/** Only Linux says so without a write. */
export function isMountedNoExec(folder: string): boolean {
  try {
    const { readFileSync, realpathSync } = builtin("fs");
    const path = `${realpathSync(folder)}/`;
    let [depth, isNoExec] = [0, false];
    for (const line of readFileSync("/proc/self/mounts", "utf8").trim().split("\n")) {
      const [, escaped, , options] = line.split(" ");
      const point = escaped.replace(/\\(\d{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
      if (point.length >= depth && path.startsWith(point.replace(/\/?$/, "/")))
        [depth, isNoExec] = [point.length, options.split(",").includes("noexec")];
    }
    return isNoExec;
  } catch {
    return false;
  }
}
