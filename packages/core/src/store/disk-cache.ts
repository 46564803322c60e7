// Keeps slow compression between builds. Whatever goes wrong here is only a miss.
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../digest.ts";

/** More than one build can store, so that a build never evicts its own entries. */
const CAPACITY = 256e6;
/** What a file takes on disk, however short it is. */
const LEAST_ENTRY_SIZE = 4096;
const SEAL_LENGTH = 64;

/** Entries, and the drafts of builds that were killed. Nothing else in the folder is ours to delete. */
const OUR_FILE = /^[\da-f]{64}\.baked(\.[\da-f-]{36})?$/;

/** The folders that were written to since they were last trimmed. */
const grown = new Set<string>();

const pathOf = (folder: string, key: string): string => join(folder, `${sha256(key)}.baked`);

/** Starts an entry. It covers the key too, so that one entry cannot pass for another. */
const sealOf = (key: string, bytes: Uint8Array): string => sha256(key + sha256(bytes));

function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // The folder is not writable, or another build has just removed the file.
  }
}

export function readEntry(folder: string, key: string): Uint8Array | undefined {
  const path = pathOf(folder, key);
  const entry = unlessItFails(() => readFileSync(path));
  if (!entry) return;
  const bytes = entry.subarray(SEAL_LENGTH);
  if (entry.toString("latin1", 0, SEAL_LENGTH) !== sealOf(key, bytes)) return;
  unlessItFails(() => utimesSync(path, new Date(), new Date()));
  return bytes;
}

/** Other builds see the entry whole or not at all. */
export function writeEntry(folder: string, key: string, bytes: Uint8Array): void {
  const path = pathOf(folder, key);
  const draft = `${path}.${randomUUID()}`;
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, Buffer.concat([Buffer.from(sealOf(key, bytes)), bytes]));
    renameSync(draft, path);
    grown.add(folder);
  } catch {
    unlessItFails(() => rmSync(draft));
  }
}

/** Removes the entries that were used longest ago, until the rest fit. */
export function trimCache(folder: string): void {
  if (!grown.delete(folder)) return;
  const entries = (unlessItFails(() => readdirSync(folder)) ?? [])
    .filter((name) => OUR_FILE.test(name))
    .map((name) => join(folder, name))
    .flatMap((path) => unlessItFails(() => ({ path, stats: statSync(path) })) ?? []);
  let room = CAPACITY;
  for (const { path, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    room -= Math.max(stats.size, LEAST_ENTRY_SIZE);
    if (room < 0) unlessItFails(() => rmSync(path));
  }
}
