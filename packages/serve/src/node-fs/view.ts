import type * as nodeFs from "node:fs";
import { constants } from "node:fs";
import type { BakedFS } from "@baked/runtime/index";
import { checkIsFS } from "../directories.ts";
import { createDescriptors, type Descriptors } from "./descriptors.ts";
import { opendir } from "./dir.ts";
import { createFileHandle } from "./file-handle.ts";
import { access, list, nativeRealpath, readlink, realpath, stat, statSync } from "./reads.ts";
import { createReadStream, createWriteStream } from "./streams.ts";
import { inStyle, PROMISIFY, withCallback, withPromise } from "./styles.ts";
import { createTree } from "./tree.ts";
import { createWrites } from "./writes.ts";

type PathRead = "access" | "lstat" | "open" | "opendir" | "readdir" | "readFile" | "readlink" | "realpath" | "stat";
type ContentWrite = "appendFile" | "copyFile" | "cp" | "truncate" | "writeFile";
type NameWrite = "link" | "mkdir" | "mkdtemp" | "rename" | "rm" | "rmdir" | "symlink" | "unlink";
type StatsWrite = "chmod" | "chown" | "lchmod" | "lchown" | "lutimes" | "utimes";
type OnPath = PathRead | ContentWrite | NameWrite | StatsWrite;
type DescriptorWrite = "fchmod" | "fchown" | "fdatasync" | "fsync" | "ftruncate" | "futimes" | "write" | "writev";
type Operation = OnPath | DescriptorWrite | "close" | "exists" | "fstat" | "read" | "readv";

/** `node:fs` as on a read-only disk. The baked directory is both `/` and the working directory. */
export interface NodeFs
  extends Pick<typeof nodeFs, Operation | `${Operation}Sync` | "createReadStream" | "createWriteStream" | "constants"> {
  promises: Pick<typeof nodeFs.promises, OnPath | "constants">;
}

/** The callback forms that do not follow the rule of one error and one result. */
function irregularCallbacks({ close, read, readv }: Descriptors, exists: (path: unknown) => boolean): object {
  const throwIfFailed = (error: unknown): void => {
    if (error) throw error;
  };
  const withCountAndBuffers = (call: typeof read | typeof readv) =>
    Object.assign(withCallback(call, Object.values), { [PROMISIFY]: withPromise(call) });
  return {
    close: (fd: number, callback = throwIfFailed) => withCallback(close)(fd, callback),
    read: withCountAndBuffers(read),
    readv: withCountAndBuffers(readv),
    exists: Object.assign(
      (path: unknown, callback: (found: boolean) => void) => void setImmediate(callback, exists(path)),
      {
        [PROMISIFY]: withPromise(exists),
      },
    ),
  };
}

/** A read-only look-alike of `node:fs`, for libraries that take one. */
export function toNodeFs(fs: BakedFS): NodeFs {
  checkIsFS(fs, "toNodeFs");
  const tree = createTree(fs);
  const descriptors = createDescriptors(tree);
  const { open, close, fstat, read, readv, readFile } = descriptors;
  const exists = (path: unknown): boolean => Boolean(tree.tryFind(path));
  const native = nativeRealpath.bind(null, tree);

  const onPaths = {
    access: access.bind(null, tree),
    lstat: stat.bind(null, tree, "lstat"),
    opendir: opendir.bind(null, tree),
    readdir: list.bind(null, tree, "scandir"),
    readFile,
    readlink: readlink.bind(null, tree),
    stat: stat.bind(null, tree, "stat"),
    ...createWrites(tree, descriptors),
  };
  const regular = { ...onPaths, ...descriptors.writes, open, fstat, realpath: realpath.bind(null, tree) };

  const synchronous = {
    ...regular,
    close,
    exists,
    lstat: statSync.bind(null, tree, "lstat"),
    stat: statSync.bind(null, tree, "stat"),
    read: (...args: Parameters<typeof read>) => read(...args).bytesRead,
    readv: (...args: Parameters<typeof readv>) => readv(...args).bytesRead,
  };
  Object.assign(synchronous.realpath, { native });

  const callbacks = inStyle(withCallback, regular);
  Object.assign(callbacks.realpath, { native: withCallback(native) });

  const promises = inStyle(withPromise, {
    ...onPaths,
    open: (path: unknown, flags: unknown) => createFileHandle(descriptors, open(path, flags)),
    realpath: native,
  });

  return {
    ...Object.fromEntries(Object.entries(synchronous).map(([name, call]) => [`${name}Sync`, call])),
    ...callbacks,
    ...irregularCallbacks(descriptors, exists),
    createReadStream: createReadStream.bind(null, descriptors),
    createWriteStream,
    constants,
    promises: { ...promises, constants },
  } as unknown as NodeFs;
}
