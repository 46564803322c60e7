// Which programs' copies are in use. A copy's own time is that of its last use.
import { builtin } from "../builtin.ts";
import { attempt, leaveMark, liveMarksIn, type Mark } from "./marks.ts";
import { OURS } from "./names.ts";

const RENEWAL_MS = 3_600_000;
const LEASE_LIFE_MS = 1.1 * RENEWAL_MS;

const leasesOf = (copy: string): string => builtin("path").join(copy, `${OURS}users`);

/** If the copy is read-only, nothing can remove it either. */
export function noteUse(copy: string): void {
  attempt(() => builtin("fs").utimesSync(copy, new Date(), new Date()));
}

/** The renewals speak for a process whose id means nothing to others, as one in a container that shares the cache. */
export function takeLease(copy: string): Mark | undefined {
  const lease = leaveMark(leasesOf(copy));
  if (!lease) return undefined;
  // This clears away those of killed processes.
  liveMarksIn(leasesOf(copy), LEASE_LIFE_MS, lease);
  const renew = (): void => {
    noteUse(copy);
    lease.renew();
  };
  builtin("timers").setInterval(renew, RENEWAL_MS).unref();
  globalThis.process.once("exit", lease.remove);
  return lease;
}

/** A script that was started from the copy, and outlives the program, holds no lease. Linux can tell of it. */
function isNamedByProcess(copy: string): boolean {
  const { readdirSync, readFileSync, realpathSync } = builtin("fs");
  const inside = `${attempt(() => realpathSync(copy)) ?? copy}/`;
  const others = attempt(() => readdirSync("/proc"))?.filter((pid) => +pid && +pid !== globalThis.process.pid) ?? [];
  const argumentsOf = (pid: string): string[] => readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
  return others.some((pid) => attempt(() => argumentsOf(pid).some((each) => each.startsWith(inside))));
}

export const isInUse = (copy: string, ownLease?: Mark): boolean =>
  liveMarksIn(leasesOf(copy), LEASE_LIFE_MS, ownLease).length > 0 || isNamedByProcess(copy);
