// Removes what no start needs any more: abandoned drafts, and the baked files of copies that have long been idle.
import { builtin } from "../builtin.ts";
import { FOLDER_DRAFT_PREFIX, isDraft, removeOldDrafts } from "../copies/drafts.ts";
import { parentsOf } from "../path.ts";
import { isInUse } from "./leases.ts";
import { attempt, isRunning, newMark } from "./marks.ts";
import { BOUNDARY, NODE_COPY, OURS, PROGRAM_COPY, TOP } from "./names.ts";
import { isCode, matches, type Receipt, readReceipt, receiptPath } from "./receipt.ts";
import { companionsOf } from "./set-aside.ts";

const LONGEST_IDLE_MS = 30 * 24 * 3_600_000;

export function removeAbandonedDrafts(cache: string): void {
  const { readdirSync, rmSync } = builtin("fs");
  const drafts = readdirSync(cache).filter(isDraft);
  for (const name of drafts) {
    if (name.startsWith(FOLDER_DRAFT_PREFIX) && isRunning(name.slice(FOLDER_DRAFT_PREFIX.length)) === false)
      attempt(() => rmSync(builtin("path").join(cache, name), { recursive: true }));
  }
  if (drafts.length) removeOldDrafts(cache);
}

/** A link, or on a disk with none, the scripts that stand in for it. */
function removeLink(path: string, madeBy: number): void {
  const { lstatSync, readdirSync, rmdirSync, unlinkSync } = builtin("fs");
  const stats = lstatSync(path);
  if (stats.isDirectory()) {
    for (const name of readdirSync(path)) attempt(() => removeLink(`${path}/${name}`, madeBy));
    rmdirSync(path);
  } else if (stats.isSymbolicLink() || stats.mtimeMs <= madeBy) unlinkSync(path);
}

/** Links do not count, such as those to a data folder. */
const holdsFiles = (path: string): boolean =>
  builtin("fs")
    .readdirSync(path, { withFileTypes: true })
    .some((entry) => (entry.isDirectory() ? holdsFiles(`${path}/${entry.name}`) : !entry.isSymbolicLink()));

/** Removes all that is still as the receipt has it. What the program added or changed stays where it is. */
export function removeBakedFiles(copy: string, { files, links, emptyDirectories }: Receipt): void {
  const { lstatSync, readdirSync, rmdirSync, rmSync, unlinkSync } = builtin("fs");
  const top = `${copy}/${TOP}/`;
  const receiptTime = lstatSync(receiptPath(copy)).mtimeMs;
  for (const [key] of links) attempt(() => removeLink(top + key, receiptTime));
  // A database's companions come before it. If one of those stays, it is of use only with the database.
  for (const stamp of [...files].sort(([a], [b]) => (a < b ? 1 : -1))) {
    const [key] = stamp;
    const stats = attempt(() => lstatSync(top + key));
    if (stats && matches(stamp, stats) && (isCode(key) || !companionsOf(top, key).length)) unlinkSync(top + key);
  }
  const keys = [...[...files, ...links].map(([key]) => key), ...emptyDirectories.map((key) => `${key}/`)];
  for (const key of [...new Set(keys.flatMap(parentsOf))].sort().reverse()) attempt(() => rmdirSync(top + key));
  for (const name of readdirSync(copy).filter((name) => name.startsWith(OURS) || name === BOUNDARY))
    rmSync(`${copy}/${name}`, { recursive: true, force: true });
}

const isOld = (copy: string): boolean => Date.now() - builtin("fs").statSync(copy).mtimeMs > LONGEST_IDLE_MS;

function cleanIdleCopy(copy: string, ownPlace: string, isProgram: boolean): void {
  const { renameSync, rmSync } = builtin("fs");
  if (!isOld(copy) || isInUse(copy)) return;
  const receipt = isProgram ? readReceipt(copy) : undefined;
  // Without a receipt there is no telling what the program wrote. A copy that was cleaned before has none.
  if (isProgram && !receipt) return;
  // Moved first, so that no start finds half a copy. One that began just now gets the copy back.
  const moved = `${ownPlace}-${newMark()}`;
  renameSync(copy, moved);
  try {
    if (!isOld(moved)) return;
    if (receipt) removeBakedFiles(moved, receipt);
    if (!receipt || !holdsFiles(moved)) rmSync(moved, { recursive: true });
  } finally {
    attempt(() => renameSync(moved, ownPlace));
  }
}

export function cleanIdleCopies(cache: string): void {
  const { join } = builtin("path");
  for (const name of builtin("fs").readdirSync(cache)) {
    const ownName = (PROGRAM_COPY.exec(name) ?? NODE_COPY.exec(name))?.[0];
    // Another process may be cleaning it, or have a file of it open on Windows.
    if (ownName) attempt(() => cleanIdleCopy(join(cache, name), join(cache, ownName), PROGRAM_COPY.test(name)));
  }
}
