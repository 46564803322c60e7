import {
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  readSync,
  type Stats,
  statSync,
} from "node:fs";
import { BakedError } from "@baked/runtime/error";

export interface FileContents {
  bytes: Uint8Array;
  executable: boolean;
}

const READ_ATTEMPTS = 3;

export function leadsToDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Turns an error from `node:fs` into one that says what to do. */
export function explainFsError(cause: unknown, path: string): BakedError {
  if (cause instanceof BakedError) return cause;
  const { code = "EIO", message } = cause as NodeJS.ErrnoException;
  const fail = (ourCode: string, fault: string): BakedError =>
    new BakedError(ourCode, `${path} ${fault}`, path, { cause });
  if (code === "ELOOP") return fail(code, "is a cycle of links. Mend the link, or leave it out with exclude.");
  if (code === "EACCES" || code === "EPERM")
    return fail("EACCES", "is not readable. Change its permissions, or leave it out with exclude.");
  if (code !== "ENOENT" && code !== "ENOTDIR")
    return fail("EIO", `cannot be read (${message}). Mend it, or leave it out with exclude.`);
  if (isLink(path))
    return fail(
      "ENOENT",
      `is a link to ${readlinkSync(path)}, which does not exist. Mend the link, or leave it out with exclude.`,
    );
  if (path.includes("\ufffd"))
    return fail("EINVAL", "has a name that is not valid UTF-8. Rename it, or leave it out with exclude.");
  return fail("ENOENT", "does not exist. Check the path, or create it before the build.");
}

function checkOrdinary(stats: Stats, path: string): Stats {
  if (stats.isFile() || stats.isDirectory()) return stats;
  const kind = stats.isFIFO() ? "FIFO" : stats.isSocket() ? "socket" : "device";
  throw new BakedError("ESPECIAL", `${path} is a ${kind}, not a file. Move it, or leave it out with exclude.`, path);
}

/** Follows links, and accepts only a file or a directory. */
export function statOrdinary(path: string): Stats {
  try {
    return checkOrdinary(statSync(path), path);
  } catch (error) {
    throw explainFsError(error, path);
  }
}

/** Not `readFileSync`, which refuses the descriptor of a file in one of Yarn's archives. */
function readToEnd(descriptor: number, expectedSize: number): Uint8Array {
  let buffer = Buffer.allocUnsafe(expectedSize + 1);
  let length = 0;
  for (;;) {
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    length += count;
    if (!count || length === expectedSize) return buffer.subarray(0, length);
    // The size is only a hint: the file may be growing, and those under /proc claim to be empty.
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
}

/** Undefined if the file changed meanwhile. */
function readOnce(path: string): FileContents | undefined {
  // Non-blocking, in case a FIFO has taken the file's place since the scan.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const before = checkOrdinary(fstatSync(descriptor), path);
    const bytes = readToEnd(descriptor, before.size);
    const after = fstatSync(descriptor);
    const isStable = before.size === after.size && before.mtimeMs === after.mtimeMs;
    return isStable ? { bytes, executable: (after.mode & 0o100) !== 0 } : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Synchronous, which is quicker for many small files and never holds more than one open. */
export function readStable(path: string): FileContents {
  try {
    for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      const contents = readOnce(path);
      if (contents) return contents;
    }
  } catch (error) {
    throw explainFsError(error, path);
  }
  throw new BakedError(
    "ECHANGED",
    `${path} keeps changing while it is read. Build after whatever writes it has finished.`,
    path,
  );
}
