import { type BakeStats, formatReport, type Package, sum } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import { platformOf } from "../plan/addons.ts";
import { isAddon } from "../plan/file-kinds.ts";

const MOST_LISTED = 4;

/** A folder of many files counts as one item. */
function summarise(names: string[]): string[] {
  if (names.length <= MOST_LISTED) return names;
  const items = [...new Set(names.map((name) => name.replace(/\/[^/]*$/, "/")))];
  return items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), "…"] : items;
}

/** For example `figlet: 331 files, 6.2 MB → 1.4 MB; took fonts/`. */
export function describePackage(owner: Package, parts: BakeStats[], disk: Disk): string {
  const files = [...new Map(parts.flatMap((part) => part.files).map((file) => [file.path, file])).values()];
  const names = files.toSorted((a, b) => b.size - a.size || (a.path < b.path ? -1 : 1)).map(({ path }) => path);
  const addons = names
    .filter(isAddon)
    .map((name) => `${name} (an addon for ${platformOf({ owner, name }, disk) ?? "an unknown platform"})`);
  const report = formatReport(owner.name, {
    files,
    skipped: [],
    rawSize: sum(files, ({ size }) => size),
    storedSize: sum(parts, ({ storedSize }) => storedSize),
  });
  return `${report}; took ${[...addons, ...summarise(names.filter((name) => !isAddon(name)))].join(", ")}`;
}
