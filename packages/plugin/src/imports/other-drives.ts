// On Windows, no relative path leads to another drive or a network share. So that a bundle does not hold the
// absolute one, a module's id names such a folder by a digest, and this process remembers what that stands for.
import { isAbsolute } from "node:path";
import { sha256 } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

/** `rootRelative` starts no path with a tilde. */
const HIDDEN_FOLDER = /^~drive-\w+\//;

const folders = new Map<string, string>();

/** @param path As `rootRelative` gives it. */
export function hideDrive(path: string): string {
  if (!isAbsolute(path)) return path;
  return path.replace(/^.*\//, (folder) => {
    const hidden = `~drive-${sha256(folder).slice(0, 12)}/`;
    folders.set(hidden, folder);
    return hidden;
  });
}

export function revealDrive(path: string): string {
  return path.replace(HIDDEN_FOLDER, (hidden) => {
    const folder = folders.get(hidden);
    if (folder) return folder;
    const fault = `${path.slice(hidden.length)} is on another drive, and only an earlier run knew where.`;
    throw new BakedError("ENOENT", `${fault} Reload the page, or clear the bundler's cache.`);
  });
}
