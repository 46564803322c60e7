// The `exports` and `imports` maps of a package.json, read by Node's rules. Libraries rank overlapping
// patterns otherwise, and cannot list the targets of every condition.

type Target = string | null | Target[] | { [condition: string]: Target };
export type SubpathMap = Record<string, Target>;
export type IsActive = (condition: string) => boolean;

/** `exports` may be a lone target. */
export function exportsMap(exports: unknown): SubpathMap {
  const hasSubpaths = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."));
  return hasSubpaths ? (exports as SubpathMap) : { ".": (exports ?? null) as Target };
}

/** Undefined if no condition applies. With no `isActive`, those of all conditions. */
function pathsOf(target: Target, isActive: IsActive | undefined): string[] | undefined {
  if (typeof target === "string") return [target];
  if (!target) return [];
  const lists = Object.entries(target)
    .filter(([key]) => Array.isArray(target) || key === "default" || (isActive?.(key) ?? true))
    .map(([, branch]) => pathsOf(branch, isActive))
    .filter((list) => list !== undefined);
  return lists.length && (Array.isArray(target) || !isActive) ? lists.flat() : lists[0];
}

/** What `subpath` maps to, best first. */
export function mapSubpath(map: SubpathMap, subpath: string, isActive?: IsActive): string[] {
  if (Object.hasOwn(map, subpath)) return pathsOf(map[subpath], isActive) ?? [];
  const [best] = Object.keys(map)
    .flatMap((key) => {
      // A key that ends in a slash is the older way to map a folder, which bundlers still read.
      const [prefix, suffix] = key.endsWith("/") && !key.includes("*") ? [key, ""] : key.split("*");
      const fits = suffix !== undefined && subpath.length > prefix.length + suffix.length;
      return fits && subpath.startsWith(prefix) && subpath.endsWith(suffix) ? [{ key, prefix, suffix }] : [];
    })
    .sort((a, b) => b.prefix.length - a.prefix.length || b.key.length - a.key.length);
  if (!best) return [];
  const rest = subpath.slice(best.prefix.length, subpath.length - best.suffix.length);
  return (pathsOf(map[best.key], isActive) ?? []).map((path) =>
    best.key.includes("*") ? path.replaceAll("*", () => rest) : path + rest,
  );
}
