// What is not yet whole lies beside the copies as a draft, so that whoever lists a copy sees none.
import { builtin } from "../builtin.ts";
import { BakedError } from "../error.ts";

const DRAFT_PREFIX = ".baked-draft-";
/** Earlier releases take whatever has the other prefix for a file. */
export const FOLDER_DRAFT_PREFIX = ".baked-folder-";
/** No write takes this long, so an older draft is one that a killed process left. */
const DRAFT_LIFE_MS = 3_600_000;

export const draftIn = (cache: string): string =>
  builtin("path").join(cache, `${DRAFT_PREFIX}${globalThis.process.pid}-${Math.random().toString(36).slice(2)}`);

export const isDraft = (name: string): boolean => name.startsWith(DRAFT_PREFIX) || name.startsWith(FOLDER_DRAFT_PREFIX);

export function removeOldDrafts(cache: string): void {
  const { lstatSync, readdirSync, rmSync } = builtin("fs");
  for (const name of readdirSync(cache)) {
    const path = builtin("path").join(cache, name);
    try {
      if (isDraft(name) && Date.now() - lstatSync(path).mtimeMs > DRAFT_LIFE_MS) rmSync(path, { recursive: true });
    } catch {
      // Another process is removing it too.
    }
  }
}

export function flush(descriptor: number): void {
  try {
    builtin("fs").fdatasyncSync(descriptor);
  } catch (error) {
    // Some shared folders of virtual machines cannot flush.
    if ((error as NodeJS.ErrnoException).code !== "EINVAL") throw error;
  }
}

/** Unless it is flushed before it gets its name, a power cut can leave a file of the right size that holds zeros. */
export function writeWhole(
  path: string,
  bytes: Uint8Array,
  isExecutable: boolean,
  cache: string,
  isInPlace: () => boolean,
  isFlushed = true,
): void {
  const { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } = builtin("fs");
  const draft = draftIn(cache);
  try {
    const descriptor = openSync(draft, "wx", isExecutable ? 0o755 : 0o644);
    try {
      writeFileSync(descriptor, bytes);
      if (isFlushed) flush(descriptor);
    } finally {
      closeSync(descriptor);
    }
    mkdirSync(builtin("path").dirname(path), { recursive: true, mode: 0o755 });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    // Windows will not replace a file that another process has just written and is running.
    if (!isInPlace()) throw error;
  }
}

/** Names that were apart where they were baked may leave the folder on Windows, or meet on a case-blind disk. */
export function checkNames(folder: string, keys: Iterable<string>): void {
  const { existsSync } = builtin("fs");
  const seen = new Set<string>();
  for (const key of keys) {
    const isTwin = seen.has(key.toLowerCase()) && existsSync(folder.replace(/[^\\/]+$/, (name) => name.toUpperCase()));
    if (isTwin || (globalThis.process.platform === "win32" && /[\\:*?"<>|]/.test(key)))
      throw new BakedError("ECOLLISION", `This disk cannot hold "${key}" as a file of its own. Rename it.`, key);
    seen.add(key.toLowerCase());
  }
}
