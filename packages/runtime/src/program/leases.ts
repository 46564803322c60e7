// Which programs' copies are in use, and the removal of those that have long not been.
import { builtin } from "../builtin.ts";
import { folderDraftIn } from "../copies/drafts.ts";

/** No other kind of copy, of any release, has such a name. */
const PROGRAM_COPY = /^program-[\da-f]{32}$/;
export const copyName = (digest: string): string => `program-${digest}`;

/** A folder in the copy, with an empty file for each process that uses it. The copy's own time is that of its last use. */
const USERS = "users";

const HOUR_MS = 3_600_000;
const LONGEST_IDLE_MS = 30 * 24 * HOUR_MS;

function isRunning(pid: string): boolean {
  // In a container, an earlier program may well have had this process's id.
  if (Number(pid) === globalThis.process.pid) return false;
  try {
    return globalThis.process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

export function renewLease(copy: string): void {
  const { closeSync, existsSync, mkdirSync, openSync, readdirSync, unlinkSync, utimesSync } = builtin("fs");
  const { join } = builtin("path");
  const users = join(copy, USERS);
  try {
    utimesSync(copy, new Date(), new Date());
    if (!existsSync(users)) mkdirSync(users, { recursive: true, mode: 0o700 });
    for (const pid of readdirSync(users).filter((pid) => !isRunning(pid))) {
      try {
        unlinkSync(join(users, pid));
      } catch {
        // Another start has removed it.
      }
    }
    closeSync(openSync(join(users, String(globalThis.process.pid)), "w"));
  } catch {
    // The copy is read-only, and then nothing can remove it either.
  }
}

/** The renewals speak for a process whose id means nothing to others, as one in a container that shares the cache. */
export function keepLease(copy: string): void {
  builtin("timers")
    .setInterval(() => renewLease(copy), HOUR_MS)
    .unref();
}

/** A script that was started from the copy, and outlives the program, holds no lease. Linux can tell of it. */
function isNamedByProcess(name: string): boolean {
  const { existsSync, readdirSync, readFileSync } = builtin("fs");
  return (existsSync("/proc/self") ? readdirSync("/proc") : []).some((pid) => {
    try {
      return /^\d+$/.test(pid) && readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(name);
    } catch {
      return false;
    }
  });
}

function isIdle(copy: string): boolean {
  const { existsSync, readdirSync, statSync } = builtin("fs");
  const users = builtin("path").join(copy, USERS);
  if (Date.now() - statSync(copy).mtimeMs < LONGEST_IDLE_MS) return false;
  return !existsSync(users) || !readdirSync(users).some(isRunning);
}

export function removeIdleCopies(cache: string): void {
  const { readdirSync, renameSync, rmSync } = builtin("fs");
  for (const name of readdirSync(cache).filter((name) => PROGRAM_COPY.test(name))) {
    const copy = builtin("path").join(cache, name);
    try {
      if (!isIdle(copy) || isNamedByProcess(name)) continue;
      // Moved first, so that no start finds half a copy. One that took its lease just now gets the copy back.
      const draft = folderDraftIn(cache);
      renameSync(copy, draft);
      if (isIdle(draft)) rmSync(draft, { recursive: true, force: true });
      else renameSync(draft, copy);
    } catch {
      // Another process is removing it, or has a file of it open on Windows.
    }
  }
}
