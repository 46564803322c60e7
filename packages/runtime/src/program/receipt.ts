// A record of what a copy held when it was last written or compared, so that a later start decodes nothing.
import type { Stats } from "node:fs";
import { builtin } from "../builtin.ts";
import { writeWhole } from "../copies/drafts.ts";
import { hasMode } from "../copies/user.ts";
import type { FileEntry, ProgramTable } from "./format.ts";
import { ageOf, attempt } from "./marks.ts";
import { BOUNDARY, type Copy, NO_PACKAGES, OURS, TOP } from "./names.ts";

/** `time` is the file's own, or -1 if the file was not as it should be. */
export type Stamp = [path: string, size: number, time: number, isExecutable: 0 | 1];

export interface Receipt extends Omit<ProgramTable, "files"> {
  version: string;
  files: Stamp[];
  /**
   * When the machine had started, if files may still be only in its memory. Flushing thousands of files would take
   * seconds, so the first start after a restart compares them instead.
   */
  unflushedSince?: number;
}

/** How much a later start looks at: every file, or a sample unless the last full check was long ago. */
export type Check = "all" | "quick";

/** What uptime is rounded by, and a clock may be set by. */
const BOOT_TOLERANCE_MS = 5000;

const SAMPLE_SIZE = 200;
const SAMPLE_LIFE_MS = 3_600_000;

/** Some sandboxes keep the uptime to themselves. */
export const bootTime = (): number => attempt(() => Math.round(Date.now() - builtin("os").uptime() * 1000)) ?? 0;

export const receiptPath = (copy: string): string => builtin("path").join(copy, `${OURS}receipt.json`);
const samplePath = (copy: string): string => builtin("path").join(copy, `${OURS}sample.json`);

export const readJson = <Value>(path: string): Value | undefined =>
  attempt(() => JSON.parse(builtin("fs").readFileSync(path, "utf8")));

export const readReceipt = (copy: string): Receipt | undefined => readJson(receiptPath(copy));

/** A copy that is whole will do on a read-only disk too. */
const tryToWrite = (path: string, receipt: Receipt, cache: string): void =>
  writeWhole(path, Buffer.from(JSON.stringify(receipt)), false, cache, () => true, false);

export const toStamp = ([path, size, , isExecutable]: FileEntry, stats: Stats | undefined): Stamp => [
  path,
  size,
  stats?.size === size ? stats.mtimeMs : -1,
  isExecutable,
];

export const toReceipt = (version: string, table: ProgramTable, files: Stamp[], isFlushed: boolean): Receipt => ({
  ...table,
  version,
  files,
  unflushedSince: isFlushed ? undefined : bootTime(),
});

export const writeReceipt = ({ folder, cache }: Copy, receipt: Receipt): void =>
  tryToWrite(receiptPath(folder), receipt, cache);

export const hasRestartedSince = ({ unflushedSince }: Receipt): boolean =>
  unflushedSince !== undefined && Math.abs(bootTime() - unflushedSince) > BOOT_TOLERANCE_MS;

/** Times are compared for equality, so that it does not matter what the clock said or says. */
export const matches = ([, size, time]: Stamp, stats: Stats): boolean => stats.size === size && stats.mtimeMs === time;

export function isCurrent({ folder, version }: Copy, receipt: Receipt | undefined): receipt is Receipt {
  const { existsSync, lstatSync } = builtin("fs");
  const top = `${folder}/${TOP}/`;
  try {
    if (receipt?.version !== version || hasRestartedSince(receipt)) return false;
    for (const stamp of receipt.files) {
      const stats = lstatSync(top + stamp[0]);
      if (!matches(stamp, stats) || !hasMode(stats.mode, stamp[3])) return false;
    }
    const others = [
      ...receipt.links.map(([path]) => path),
      ...receipt.emptyDirectories,
      `../${BOUNDARY}`,
      `../${NO_PACKAGES}`,
    ];
    return others.every((path) => existsSync(top + path));
  } catch {
    return false;
  }
}

export const isCode = (key: string): boolean =>
  /\.(?:[cm]?[jt]sx?|node|wasm)$|(?:^|\/)(?:node_modules\/|package\.json$)/.test(key);

const isPartOfSite = (key: string): boolean => /\.(?:html|css|map|svg|png|jpe?g|gif|webp|avif|woff2?)$/.test(key);

/** What a program is likeliest to write comes first: its own data, its other files, and then its packages. */
function sampleOf(files: Stamp[]): Stamp[] {
  const [data, others, ofPackages]: Stamp[][] = [[], [], []];
  for (const stamp of files)
    (stamp[0].includes("node_modules/") ? ofPackages : isCode(stamp[0]) || isPartOfSite(stamp[0]) ? others : data).push(
      stamp,
    );
  const own = [...data, ...others].slice(0, SAMPLE_SIZE);
  // From all over, so that a package that has gone is likely to be missed.
  const step = Math.ceil(ofPackages.length / (SAMPLE_SIZE + 1 - own.length));
  return [...own, ...ofPackages.filter((_, index) => index % step === 0)].slice(0, SAMPLE_SIZE);
}

/** To be called once every file has been checked. */
export function renewSample({ folder, cache }: Copy, receipt: Receipt): void {
  // A file that was not as it should be has to be looked at again.
  const unsettled = receipt.files.filter(([, , time]) => time < 0);
  tryToWrite(samplePath(folder), { ...receipt, files: [...unsettled, ...sampleOf(receipt.files)] }, cache);
}

export const isSampleCurrent = (copy: Copy): boolean =>
  ageOf(samplePath(copy.folder)) < SAMPLE_LIFE_MS && isCurrent(copy, readJson(samplePath(copy.folder)));
