// A record of what a copy held when it was last written or compared, so that a later start decodes nothing.
import { builtin } from "../builtin.ts";
import { hasMode } from "../copies/user.ts";
import type { ProgramTable } from "./format.ts";

const RECEIPT = "receipt.json";
/** The folder in a copy that holds the program. Our own files lie beside it. */
export const TOP = "app";

interface Receipt extends ProgramTable {
  /**
   * When the machine had started, if files may still be only in its memory. Flushing thousands of files would take
   * seconds, so the first start after a restart compares them instead.
   */
  unflushedSince?: number;
}

/** What uptime is rounded by, and a clock may be set by. */
const BOOT_TOLERANCE_MS = 5000;

function bootTime(): number {
  try {
    return Math.round(Date.now() - builtin("os").uptime() * 1000);
  } catch {
    // Some sandboxes keep the uptime to themselves.
    return 0;
  }
}

export const receiptPath = (copy: string): string => builtin("path").join(copy, RECEIPT);

export const toReceipt = (table: ProgramTable, isFlushed: boolean): Uint8Array =>
  Buffer.from(JSON.stringify({ ...table, unflushedSince: isFlushed ? undefined : bootTime() }));

export type State = "current" | "restarted" | "changed";

export function stateOf(copy: string): State {
  const { existsSync, lstatSync, readFileSync } = builtin("fs");
  const top = `${copy}/${TOP}/`;
  try {
    const { mtimeMs } = lstatSync(receiptPath(copy));
    const { files, links, emptyDirectories, unflushedSince }: Receipt = JSON.parse(
      readFileSync(receiptPath(copy), "utf8"),
    );
    if (unflushedSince !== undefined && Math.abs(bootTime() - unflushedSince) > BOOT_TOLERANCE_MS) return "restarted";
    for (const file of files) {
      const stats = lstatSync(top + file[0]);
      if (stats.size !== file[1] || stats.mtimeMs > mtimeMs || !hasMode(stats.mode, file[3])) return "changed";
    }
    const others = [...links.map(([path]) => path), ...emptyDirectories, "../package.json"];
    return others.every((path) => existsSync(top + path)) ? "current" : "changed";
  } catch {
    return "changed";
  }
}
