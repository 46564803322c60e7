import { builtin } from "../builtin.ts";
import { draftIn, flush } from "../copies/drafts.ts";

function copyFlushed(from: string, to: string): void {
  const fs = builtin("fs");
  const stats = fs.lstatSync(from);
  if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
  else if (stats.isDirectory()) {
    fs.mkdirSync(to, { mode: stats.mode });
    for (const name of fs.readdirSync(from)) copyFlushed(`${from}/${name}`, `${to}/${name}`);
  } else if (stats.isFile()) {
    fs.copyFileSync(from, to);
    // Windows flushes only what is open for writing, and elsewhere the mode may not allow that.
    const descriptor = fs.openSync(to, globalThis.process.platform === "win32" ? "r+" : "r");
    try {
      flush(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } else throw Error(`${from} cannot be moved to another disk`);
  if (!stats.isSymbolicLink()) fs.utimesSync(to, stats.atime, stats.mtime);
}

/** Ends a rename that failed with `error`, if only because it led to another disk. No one sees half of the result. */
export function finishRename(from: string, to: string, error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
  const { renameSync, rmSync } = builtin("fs");
  const draft = draftIn(builtin("path").dirname(to));
  try {
    copyFlushed(from, draft);
    renameSync(draft, to);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  rmSync(from, { recursive: true });
}

/** A rename that makes the folders it needs, and may lead to another disk. */
export function move(from: string, to: string): void {
  const { mkdirSync, renameSync } = builtin("fs");
  mkdirSync(builtin("path").dirname(to), { recursive: true });
  try {
    renameSync(from, to);
  } catch (error) {
    finishRename(from, to, error);
  }
}
