import { formatCount, formatNumber, formatSize } from "./size.ts";
import type { Skipped, SkipReason } from "./sources/filter.ts";

export interface FileStats {
  path: string;
  size: number;
  /** Its share of the literals; 0 if an equal file comes before it. */
  storedSize: number;
  hash: string;
  executable: boolean;
}

export interface BakeStats {
  files: FileStats[];
  skipped: Skipped[];
  /** Of all files, in bytes. */
  rawSize: number;
  /** The length of the literals: what the bundle gains, less the runtime. */
  storedSize: number;
}

const PLURALS: Partial<Record<SkipReason, string>> = { dotfile: "dotfiles", "empty directory": "empty directories" };

/** For example `2 dotfiles (.DS_Store, …), 1 excluded (old/)`. */
export function describeSkipped(skipped: Skipped[]): string {
  const groups = new Map<SkipReason, { first: string; count: number }>();
  for (const { path, reason } of skipped) {
    const { first = path, count = 0 } = groups.get(reason) ?? {};
    groups.set(reason, { first, count: count + 1 });
  }
  return [...groups]
    .map(([reason, { first, count }]) =>
      count > 1 ? `${formatNumber(count)} ${PLURALS[reason] ?? reason} (${first}, …)` : `1 ${reason} (${first})`,
    )
    .join(", ");
}

export function formatReport(label: string, { files, skipped, rawSize, storedSize }: BakeStats): string {
  const summary = `${label}: ${formatCount(files.length, "file")}, ${formatSize(rawSize)} → ${formatSize(storedSize)}`;
  return skipped.length ? `${summary}; skipped ${describeSkipped(skipped)}` : summary;
}

export const listSome = (names: string[]): string => names.slice(0, 3).join(", ") + (names.length > 3 ? ", …" : "");
