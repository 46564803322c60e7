// Names that say which process left a file, so that others can tell whether it still runs.
import { builtin } from "../builtin.ts";
import { shortHash } from "./names.ts";

/** Process ids are soon used again on Windows. There a mark is held open, with libuv's flag to share it with no one. */
const EXCLUSIVE = 0x1000_0000;
const holdsMarks = (): boolean => globalThis.process.platform === "win32" && !("Deno" in globalThis);

/** For what may fail with no harm done. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** On Linux, when the process started, which tells it from a later one with its id. Otherwise "0". */
function startOf(pid: number): string {
  const stat = attempt(() => builtin("fs").readFileSync(`/proc/${pid}/stat`, "utf8"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields && fields[0] !== "Z" ? fields[19] : "0";
}

let realm: string | undefined;

/** The machine or container in which process ids mean what they mean here. */
function ownRealm(): string {
  const namespace = (): string => builtin("fs").readlinkSync("/proc/self/ns/pid");
  return (realm ??= shortHash(`${attempt(builtin("os").hostname)} ${attempt(namespace)}`));
}

export function newMark(): string {
  const { pid } = globalThis.process;
  return [pid, startOf(pid), ownRealm(), Math.random().toString(36).slice(2)].join("-");
}

/** Undefined if the mark was made in another realm. */
export function isRunning(mark: string): boolean | undefined {
  const [pid, start, markRealm] = mark.split("-");
  if (markRealm !== ownRealm()) return undefined;
  if (start !== "0") return startOf(Number(pid)) === start;
  try {
    return globalThis.process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

export interface Mark {
  name: string;
  renew(): void;
  remove(): void;
}

/** Undefined on a disk that is read-only or full. */
export function leaveMark(folder: string): Mark | undefined {
  const { closeSync, constants, futimesSync, mkdirSync, openSync, unlinkSync, utimesSync } = builtin("fs");
  const name = newMark();
  const path = builtin("path").join(folder, name);
  return attempt(() => {
    mkdirSync(folder, { recursive: true });
    const isHeld = holdsMarks();
    const descriptor = openSync(path, isHeld ? constants.O_CREAT | constants.O_WRONLY | EXCLUSIVE : "w");
    if (!isHeld) closeSync(descriptor);
    return {
      name,
      renew: () =>
        attempt(() =>
          isHeld ? futimesSync(descriptor, new Date(), new Date()) : utimesSync(path, new Date(), new Date()),
        ),
      remove: () =>
        attempt(() => {
          if (isHeld) closeSync(descriptor);
          unlinkSync(path);
        }),
    };
  });
}

function isHeldOpen(path: string): boolean {
  const { closeSync, openSync } = builtin("fs");
  try {
    closeSync(openSync(path, "r"));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EBUSY";
  }
}

/** A time in the future counts like one in the past, or a clock that was set back would keep things young for long. */
export const ageOf = (path: string): number =>
  attempt(() => Math.abs(Date.now() - builtin("fs").lstatSync(path).mtimeMs)) ?? Infinity;

/**
 * Gives the paths of the marks whose processes still run, and removes the rest.
 * @param lifeMs How long a mark from another realm is believed.
 */
export function liveMarksIn(folder: string, lifeMs: number, own?: Mark): string[] {
  const { readdirSync, unlinkSync } = builtin("fs");
  const live: string[] = [];
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    if (name === own?.name) continue;
    const path = builtin("path").join(folder, name);
    if (holdsMarks() ? isHeldOpen(path) : (isRunning(name) ?? ageOf(path) < lifeMs)) live.push(path);
    else attempt(() => unlinkSync(path));
  }
  return live;
}
