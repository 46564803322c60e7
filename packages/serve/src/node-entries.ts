// The objects that node:fs gives back: errors, Stats and Dirents.
import type { Dirent, Stats } from "node:fs";
import { constants } from "node:os";
import type { BakedFile } from "@baked/runtime/types";

const DESCRIPTIONS = {
  EACCES: "permission denied",
  EISDIR: "illegal operation on a directory",
  ENOENT: "no such file or directory",
  ENOTDIR: "not a directory",
  EROFS: "read-only file system",
};

export function systemError(code: keyof typeof DESCRIPTIONS, syscall: string, path?: string): NodeJS.ErrnoException {
  const message = `${code}: ${DESCRIPTIONS[code]}, ${syscall}${path === undefined ? "" : ` '${path}'`}`;
  return Object.assign(
    new Error(message),
    { errno: -constants.errno[code], code, syscall },
    path === undefined ? {} : { path },
  );
}

const kindTests = (isFile: boolean) => ({
  isFile: () => isFile,
  isDirectory: () => !isFile,
  isSymbolicLink: () => false,
  isBlockDevice: () => false,
  isCharacterDevice: () => false,
  isFIFO: () => false,
  isSocket: () => false,
});

export function createDirent(name: string | Buffer, parentPath: string, isFile: boolean): Dirent {
  return { name, parentPath, path: parentPath, ...kindTests(isFile) } as Dirent;
}

/** Without `file`, those of a directory. No times are baked, so all are the epoch. */
export function createStats(file: BakedFile | undefined, ino: number, asBigInt: boolean): Stats {
  const size = file?.size ?? 0;
  const mode = file ? (file.executable ? 0o100555 : 0o100444) : 0o40555;
  const numbers = {
    dev: 0,
    ino,
    mode,
    nlink: 1,
    uid: 0,
    gid: 0,
    rdev: 0,
    size,
    blksize: 4096,
    blocks: Math.ceil(size / 512),
  };
  const stats: Record<string, unknown> = kindTests(Boolean(file));
  for (const [name, value] of Object.entries(numbers)) stats[name] = asBigInt ? BigInt(value) : value;
  for (const name of ["atime", "mtime", "ctime", "birthtime"]) {
    stats[name] = new Date(0);
    stats[`${name}Ms`] = asBigInt ? BigInt(0) : 0;
    if (asBigInt) stats[`${name}Ns`] = BigInt(0);
  }
  return stats as unknown as Stats;
}
