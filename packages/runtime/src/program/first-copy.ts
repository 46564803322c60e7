// A program's first copy. It takes no turn: it is written aside and renamed whole, and the first to finish wins.
import { builtin } from "../builtin.ts";
import { checkNames, FOLDER_DRAFT_PREFIX } from "../copies/drafts.ts";
import { statsOf } from "../copies/surroundings.ts";
import { makeLinksAndDirectories } from "./links.ts";
import { newMark } from "./marks.ts";
import { BOUNDARY, BOUNDARY_TEXT, type Copy, TOP } from "./names.ts";
import type { Payload } from "./payload.ts";
import { type Receipt, receiptPath, toReceipt, toStamp } from "./receipt.ts";

/** How many files are written between two looks at whether another start has finished first. */
const FILES_BETWEEN_LOOKS = 64;

/** Something may be emptying the cache, and the draft with it. */
const MOST_DRAFTS = 3;

/** Does the work in a new folder, which is gone afterwards. */
export function withDraft<Result>(cache: string, work: (draft: string) => Result): Result {
  const draft = builtin("path").join(cache, FOLDER_DRAFT_PREFIX + newMark());
  // Not claimed, since data may lie on a share whose folders all have one owner and mode. A copy is claimed before it runs.
  builtin("fs").mkdirSync(draft, { recursive: true, mode: 0o700 });
  try {
    return work(draft);
  } finally {
    builtin("fs").rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** False if another start has finished meanwhile. */
function writeFiles(payload: Payload, draft: string, copy: string): boolean {
  const { closeSync, existsSync, mkdirSync, openSync, writeSync } = builtin("fs");
  const made = new Set<string>();
  let count = 0;
  for (const [[key, size, , isExecutable], bytes] of payload.files()) {
    if (++count % FILES_BETWEEN_LOOKS === 0 && existsSync(copy)) return false;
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
  return true;
}

function writeDraft(payload: Payload, draft: string, { folder, version }: Copy): Receipt | undefined {
  const { renameSync, writeFileSync } = builtin("fs");
  const { table } = payload;
  checkNames(
    draft,
    table.files.map(([key]) => key),
  );
  if (!writeFiles(payload, draft, folder)) return undefined;
  writeFileSync(`${draft}/${BOUNDARY}`, BOUNDARY_TEXT);
  makeLinksAndDirectories(table, draft, folder);
  const stamps = table.files.map((file) => toStamp(file, statsOf(`${draft}/${TOP}/${file[0]}`)));
  const receipt = toReceipt(version, table, stamps, false);
  writeFileSync(receiptPath(draft), JSON.stringify(receipt));
  try {
    renameSync(draft, folder);
  } catch {
    // Another start was first, or a virus scanner holds a file open.
    return undefined;
  }
  return stamps.every(([, , time]) => time >= 0) ? receipt : undefined;
}

/** Gives the receipt if this start made the copy, and no file vanished meanwhile. If not, the copy must be checked. */
export function makeFirstCopy(copy: Copy, payload: Payload): Receipt | undefined {
  for (let count = 1; ; count++) {
    try {
      return withDraft(copy.cache, (draft) => writeDraft(payload, draft, copy));
    } catch (error) {
      if (count === MOST_DRAFTS || (error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    }
  }
}
