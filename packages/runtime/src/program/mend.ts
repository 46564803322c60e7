// Compares every byte of a copy, and writes again what differs. What the program wrote is set aside first.
import type { Stats } from "node:fs";
import { builtin } from "../builtin.ts";
import { writeWhole } from "../copies/drafts.ts";
import { statsOf } from "../copies/surroundings.ts";
import { hasMode } from "../copies/user.ts";
import type { FileEntry } from "./format.ts";
import { isInUse } from "./leases.ts";
import { makeLinksAndDirectories } from "./links.ts";
import { BOUNDARY, BOUNDARY_TEXT, type Copy, TOP } from "./names.ts";
import type { Payload } from "./payload.ts";
import { hasRestartedSince, isCode, type Receipt, type Stamp, toReceipt, toStamp, writeReceipt } from "./receipt.ts";
import { companionsOf, createSetAside, mainKeyOf, tell } from "./set-aside.ts";

const MOST_LINES = 10;
const ADVICE = "To keep a program's data, build it with the option writable.";

type Finding = "intact" | "lost" | "changed";

/** @param mayBeSpoiled Whether a power cut may have left files empty, or full of zeros. */
function examine(path: string, stats: Stats | undefined, bytes: Uint8Array, mayBeSpoiled: boolean): Finding {
  if (!stats) return "lost";
  if (!stats.isFile() || (stats.size && stats.size !== bytes.length)) return "changed";
  const found = builtin("fs").readFileSync(path);
  if (found.equals(bytes)) return "intact";
  return mayBeSpoiled && !found.some(Boolean) ? "lost" : "changed";
}

/**
 * Sets the changed files aside, each with the rest of its database, and says so.
 * @returns The main keys of those that were left, because a running process may have them open.
 */
function makeRoom(changed: string[], { folder, cache }: Copy, isCarried: (key: string) => boolean): Set<string> {
  const top = builtin("path").join(folder, TOP);
  const setAside = createSetAside(cache, builtin("path").basename(folder));
  const isBusy = changed.length > 0 && isInUse(folder);
  const mainKeys = [...new Set(changed.map((key) => (isCarried(mainKeyOf(key)) ? mainKeyOf(key) : key)))];
  const left = new Set(mainKeys.filter((key) => isBusy && !isCode(key)));
  const lines: string[] = [];
  try {
    for (const key of mainKeys) {
      const members = (): string[] => [...companionsOf(top, key), ...(statsOf(`${top}/${key}`) ? [key] : [])];
      const fate = left.has(key)
        ? `It stays in ${top} while another process runs there, and a later start sets it aside`
        : `It is restored, and the changed one is kept as ${setAside(top, members())}`;
      lines.push(`${key} was changed. ${fate}. ${ADVICE}`);
    }
  } finally {
    for (const line of lines.slice(0, MOST_LINES)) tell(line);
    if (lines.length > MOST_LINES) tell(`The same goes for ${lines.length - MOST_LINES} more.`);
  }
  return left;
}

/** @param old The receipt that the copy has, if any. */
export function mend(copy: Copy, payload: Payload, old: Receipt | undefined): Receipt {
  const { chmodSync } = builtin("fs");
  const { folder, cache, version } = copy;
  const { table } = payload;
  const hasRestarted = old !== undefined && hasRestartedSince(old);
  const pathOf = (key: string): string => builtin("path").join(folder, TOP, key);
  const carried = new Set(table.files.map(([key]) => key));
  const stamps = new Map<string, Stamp>();

  function restore(file: FileEntry, bytes: Uint8Array): void {
    const path = pathOf(file[0]);
    const isInPlace = (): boolean => examine(path, statsOf(path), bytes, false) === "intact";
    writeWhole(path, bytes, Boolean(file[3]), cache, isInPlace, hasRestarted);
    stamps.set(file[0], toStamp(file, statsOf(path)));
  }

  const changed: string[] = [];
  // A database and its companions are judged together, once all have been seen.
  const withCompanions = new Set([...carried].filter((key) => mainKeyOf(key) !== key).map(mainKeyOf));
  const waiting: [FileEntry, Uint8Array][] = [];
  for (const [file, bytes] of payload.files()) {
    const [key, , , isExecutable] = file;
    const stats = statsOf(pathOf(key));
    const finding = examine(pathOf(key), stats, bytes, hasRestarted || !old);
    if (finding === "changed") changed.push(key);
    if (finding === "intact") stamps.set(key, toStamp(file, stats));
    if (finding === "intact" && !hasMode((stats as Stats).mode, isExecutable)) chmodSync(pathOf(key), 0o755);
    if (finding === "changed" || withCompanions.has(mainKeyOf(key))) waiting.push([file, bytes]);
    else if (finding === "lost") restore(file, bytes);
  }
  const left = makeRoom(changed, copy, (key) => carried.has(key));
  for (const [file, bytes] of waiting) {
    const [key] = file;
    if (left.has(key) || left.has(mainKeyOf(key))) stamps.delete(key);
    else if (!stamps.has(key) || !statsOf(pathOf(key))) restore(file, bytes);
  }

  const [boundary, text] = [pathOf(`../${BOUNDARY}`), Buffer.from(BOUNDARY_TEXT)];
  const hasBoundary = (): boolean => examine(boundary, statsOf(boundary), text, false) === "intact";
  if (!hasBoundary()) writeWhole(boundary, text, false, cache, hasBoundary);
  makeLinksAndDirectories(table, folder, folder);
  const allStamps = table.files.map((file) => stamps.get(file[0]) ?? toStamp(file, undefined));
  const receipt = toReceipt(version, table, allStamps, hasRestarted);
  writeReceipt(copy, receipt);
  return receipt;
}
