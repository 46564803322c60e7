// A program's copy. There is no lock: the first is written aside and renamed whole, and a damaged one is mended by the file.
import { builtin } from "../builtin.ts";
import { claimFolder, inCacheFolder } from "../copies/cache-folder.ts";
import { checkNames, folderDraftIn, removeOldDrafts, writeWhole } from "../copies/drafts.ts";
import { hasMode } from "../copies/user.ts";
import type { Program } from "./format.ts";
import { copyName, keepLease, removeIdleCopies, renewLease } from "./leases.ts";
import { makeLink } from "./links.ts";
import type { Payload } from "./payload.ts";
import { receiptPath, stateOf, TOP, toReceipt } from "./receipt.ts";

/** It lies above the program, so that no package.json outside the copy sets a script's module type. */
const BOUNDARY = "{}\n";

/** How many files are written between two looks at whether another start has finished first. */
const FILES_BETWEEN_LOOKS = 64;

function makeLinksAndDirectories({ table }: Payload, folder: string, copy: string): void {
  const { existsSync, mkdirSync, rmSync } = builtin("fs");
  const { join } = builtin("path");
  const top = join(folder, TOP);
  for (const key of table.emptyDirectories) mkdirSync(join(top, key), { recursive: true, mode: 0o755 });
  for (const link of table.links.filter(([key]) => !existsSync(join(top, key)))) {
    // A junction still names the old place of a cache that was moved.
    rmSync(join(top, link[0]), { force: true });
    makeLink(link, table, top, join(copy, TOP));
  }
}

function writeDraft(payload: Payload, draft: string, copy: string): void {
  const { closeSync, existsSync, mkdirSync, openSync, writeFileSync, writeSync } = builtin("fs");
  const made = new Set<string>();
  let count = 0;
  for (const [[key, size, , isExecutable], bytes] of payload.files()) {
    if (++count % FILES_BETWEEN_LOOKS === 0 && existsSync(copy)) return;
    const path = `${draft}/${TOP}/${key}`;
    const directory = path.slice(0, path.lastIndexOf("/"));
    if (!made.has(directory)) mkdirSync(directory, { recursive: true, mode: 0o755 });
    made.add(directory);
    const descriptor = openSync(path, "w", isExecutable ? 0o755 : 0o644);
    try {
      for (let at = 0; at < size; ) at += writeSync(descriptor, bytes, at, size - at);
    } finally {
      closeSync(descriptor);
    }
  }
  writeFileSync(`${draft}/package.json`, BOUNDARY);
  makeLinksAndDirectories(payload, draft, copy);
  writeFileSync(receiptPath(draft), toReceipt(payload.table, false));
  try {
    builtin("fs").renameSync(draft, copy);
  } catch {
    // Another start was first, or a virus scanner holds a file open. The caller looks at what is there.
  }
}

function create(payload: Payload, copy: string, cache: string): void {
  const draft = claimFolder(folderDraftIn(cache));
  try {
    checkNames(
      draft,
      payload.table.files.map(([key]) => key),
    );
    writeDraft(payload, draft, copy);
  } finally {
    builtin("fs").rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Compares every byte, and writes again what differs. */
function mend(payload: Payload, copy: string, cache: string, hasRestarted: boolean): void {
  const { lstatSync, readFileSync } = builtin("fs");
  const { join } = builtin("path");
  function restore(path: string, bytes: Uint8Array, isExecutable: 0 | 1): void {
    const isInPlace = (): boolean => {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      return Boolean(stats?.isFile() && hasMode(stats.mode, isExecutable) && readFileSync(path).equals(bytes));
    };
    if (!isInPlace()) writeWhole(path, bytes, Boolean(isExecutable), cache, isInPlace);
  }
  for (const [[key, , , isExecutable], bytes] of payload.files()) restore(join(copy, TOP, key), bytes, isExecutable);
  restore(join(copy, "package.json"), Buffer.from(BOUNDARY), 0);
  makeLinksAndDirectories(payload, copy, copy);
  // A copy that is whole will do on a read-only disk too.
  writeWhole(receiptPath(copy), toReceipt(payload.table, hasRestarted), false, cache, () => true);
}

function copyInto(cache: string, digest: string, open: () => Payload): string {
  const copy = builtin("path").join(cache, copyName(digest));
  let payload: Payload | undefined;
  if (!builtin("fs").existsSync(copy)) {
    // First, since they may be what fills the disk.
    removeOldDrafts(cache);
    removeIdleCopies(cache);
    payload = open();
    create(payload, copy, cache);
  }
  // Before the check, so that no other start removes what was checked.
  renewLease(claimFolder(copy));
  const state = payload && builtin("fs").existsSync(receiptPath(copy)) ? "current" : stateOf(copy);
  if (state !== "current") mend(payload ?? open(), copy, cache, state === "restarted");
  return copy;
}

/** Gives the real path of the folder that holds the program. */
export function makeProgramCopy({ digest, needs }: Program, open: () => Payload): string {
  const copy = inCacheFolder(needs, (cache) => copyInto(cache, digest, open));
  keepLease(copy);
  return builtin("fs").realpathSync(builtin("path").join(copy, TOP));
}
