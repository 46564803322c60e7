// Stats and Dirents. As in node:fs, their methods are inherited, so that two of one file compare equal.
import type { Dirent, Stats } from "node:fs";
import type { Entry } from "./tree.ts";

const kindTests = (isFile: boolean): object => ({
  isFile: () => isFile,
  isDirectory: () => !isFile,
  isSymbolicLink: () => false,
  isBlockDevice: () => false,
  isCharacterDevice: () => false,
  isFIFO: () => false,
  isSocket: () => false,
});

const FILE = /* @__PURE__ */ kindTests(true);
const DIRECTORY = /* @__PURE__ */ kindTests(false);

const ofKind = ({ file }: Entry) => Object.create(file ? FILE : DIRECTORY);

export const createDirent = (entry: Entry, name: string | Buffer, parentPath: string): Dirent =>
  Object.assign(ofKind(entry), { name, parentPath, path: parentPath });

/** No times are baked, so all are the epoch. */
export function createStats(entry: Entry, asBigInt = false): Stats {
  const { file, inode } = entry;
  const size = file?.size ?? 0;
  const mode = file ? (file.executable ? 0o100555 : 0o100444) : 0o40555;
  const numbers = {
    dev: 0,
    ino: inode,
    mode,
    nlink: 1,
    uid: 0,
    gid: 0,
    rdev: 0,
    size,
    blksize: 4096,
    blocks: Math.ceil(size / 512),
  };
  const stats = ofKind(entry);
  for (const [name, value] of Object.entries(numbers)) stats[name] = asBigInt ? BigInt(value) : value;
  for (const name of ["atime", "mtime", "ctime", "birthtime"]) {
    stats[name] = new Date(0);
    stats[`${name}Ms`] = asBigInt ? BigInt(0) : 0;
    if (asBigInt) stats[`${name}Ns`] = BigInt(0);
  }
  return stats;
}
