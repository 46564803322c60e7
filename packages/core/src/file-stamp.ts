import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** In place of a stamp that a second write might not change, since file systems keep time in steps. */
export const TOO_FRESH = "fresh";

/** It changes when the file does. */
export function stampOf(path: string): string {
  const { size, mtimeMs = 0, ctimeMs = 0, ino, mode, nlink = 1 } = statSync(path, { throwIfNoEntry: false }) ?? {};
  // Each install that links to a file of a package manager's store changes that file's ctime.
  const changed = nlink > 1 ? mtimeMs : ctimeMs;
  const step = changed % 1000 ? 50 : 2000;
  return Math.abs(Date.now() - changed) < step ? TOO_FRESH : `${size} ${mtimeMs} ${changed} ${ino} ${mode}`;
}

/** For keys in the cache, since another release of this code, or of Node, may give another result. */
export const releaseStamp = (): string[] => [
  import.meta.url,
  stampOf(fileURLToPath(import.meta.url)),
  process.version,
  process.arch,
];
