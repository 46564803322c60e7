import { Buffer } from "node:buffer";
import type * as nodeFs from "node:fs";
import { constants, type Dirent, type PathLike, type Stats } from "node:fs";
import { posix } from "node:path";
import { Readable } from "node:stream";
import { parentsOf, toKey } from "@baked/runtime/path";
import type { BakedFile, BakedFS } from "@baked/runtime/types";
import { checkIsFS, directoriesOf } from "./directories.ts";
import { createDirent, createStats, systemError } from "./node-entries.ts";

type Operation = "readFile" | "readdir" | "stat" | "lstat" | "access";

/** The reading half of `node:fs`. The baked directory is both `/` and the working directory. */
export interface NodeFs
  extends Pick<typeof nodeFs, Operation | `${Operation}Sync` | "existsSync" | "createReadStream" | "constants"> {
  promises: Pick<typeof nodeFs.promises, Operation>;
}

interface CallOptions {
  encoding?: BufferEncoding | "buffer" | null;
  withFileTypes?: boolean;
  recursive?: boolean;
  bigint?: boolean;
  throwIfNoEntry?: boolean;
  start?: number;
  end?: number;
  highWaterMark?: number;
  signal?: AbortSignal;
}

type Options = CallOptions | BufferEncoding | null | undefined;

const readOptions = (options: Options): CallOptions =>
  typeof options === "string" ? { encoding: options } : (options ?? {});

const argumentError = (code: string, message: string): TypeError => Object.assign(new TypeError(message), { code });

function pathText(path: PathLike): string {
  if (path instanceof URL) return decodeURIComponent(path.pathname);
  if (typeof path === "string" || path instanceof Uint8Array) return Buffer.from(path as string).toString();
  throw argumentError("ERR_INVALID_ARG_TYPE", "The path must be a string, a Buffer or a URL.");
}

const toBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function withCallback(operation: (path: PathLike, options?: never) => unknown) {
  return (path: PathLike, ...rest: unknown[]): void => {
    const callback = rest.pop();
    if (typeof callback !== "function")
      throw argumentError("ERR_INVALID_ARG_TYPE", "The last argument must be a callback.");
    pathText(path);
    setImmediate(() => {
      let outcome: unknown[];
      try {
        outcome = [null, operation(path, rest[0] as never)];
      } catch (error) {
        outcome = [error];
      }
      callback(...outcome);
    });
  };
}

/** A read-only look-alike of `node:fs`, for libraries that take one. */
export function toNodeFs(fs: BakedFS): NodeFs {
  checkIsFS(fs, "toNodeFs");
  const directories = directoriesOf(fs);
  // Tree walkers tell directories apart by inode.
  const inodes = new Map([...directories, ...fs.keys()].map((key, i) => [key, i + 1]));

  /** Walks the path as a kernel would: every step but the last must be a directory. */
  function find(path: PathLike, syscall: string): { key: string; file: BakedFile | undefined } {
    const text = pathText(path);
    let key = "";
    for (const name of text.split("/")) {
      if (fs.has(key)) throw systemError("ENOTDIR", syscall, text);
      key = name === ".." ? (parentsOf(key).at(-1) ?? "") : toKey(`${key}/${name}`);
      if (!text || !inodes.has(key)) throw systemError("ENOENT", syscall, text);
    }
    return { key, file: fs.get(key) };
  }

  function openFile(path: PathLike): BakedFile {
    const { file } = find(path, "open");
    if (!file) throw systemError("EISDIR", "read");
    return file;
  }

  function readFile(path: PathLike, options?: Options): string | Buffer {
    const { encoding } = readOptions(options);
    const buffer = toBuffer(openFile(path).bytes());
    return encoding && encoding !== "buffer" ? buffer.toString(encoding) : buffer;
  }

  function readdir(path: PathLike, options?: Options): (string | Buffer | Dirent)[] {
    const { encoding, withFileTypes, recursive } = readOptions(options);
    const { key, file } = find(path, "scandir");
    if (file) throw systemError("ENOTDIR", "scandir", pathText(path));
    const encode = (name: string): string | Buffer =>
      encoding === "buffer" ? Buffer.from(name) : Buffer.from(name).toString(encoding ?? "utf8");
    const found: (string | Buffer | Dirent)[] = [];
    const queue = [""];
    for (const below of queue) {
      for (const { name, isDirectory } of fs.readdir(`${key}/${below}`)) {
        const parent = below ? posix.join(pathText(path), below) : pathText(path);
        found.push(withFileTypes ? createDirent(encode(name), parent, !isDirectory) : encode(posix.join(below, name)));
        if (recursive && isDirectory) queue.push(posix.join(below, name));
      }
    }
    return found;
  }

  const statAs =
    (syscall: string) =>
    (path: PathLike, options?: CallOptions): Stats | undefined => {
      if (options?.throwIfNoEntry === false && !existsSync(path)) return;
      const { key, file } = find(path, syscall);
      return createStats(file, inodes.get(key) as number, options?.bigint ?? false);
    };

  function access(path: PathLike, mode: number = constants.F_OK): void {
    const { file } = find(path, "access");
    if (mode & constants.W_OK) throw systemError("EROFS", "access", pathText(path));
    if (mode & constants.X_OK && file && !file.executable) throw systemError("EACCES", "access", pathText(path));
  }

  function existsSync(path: PathLike): boolean {
    try {
      return Boolean(find(path, "access"));
    } catch {
      return false;
    }
  }

  function createReadStream(path: PathLike, options?: Options): Readable {
    const { encoding, start = 0, end = Infinity, highWaterMark = 64 << 10, signal } = readOptions(options);
    if (!(start >= 0 && start <= end)) {
      throw Object.assign(new RangeError(`start (${start}) must be between 0 and end (${end}).`), {
        code: "ERR_OUT_OF_RANGE",
      });
    }
    const stream = Object.assign(
      new Readable({ highWaterMark, signal, encoding: encoding as BufferEncoding, construct, read }),
      {
        path,
        bytesRead: 0,
        close: (callback?: () => void): void => void stream.destroy().once("close", () => callback?.()),
      },
    );

    function construct(done: (error?: Error) => void): void {
      try {
        find(path, "open");
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
      for (const event of ["open", "ready"]) stream.emit(event);
    }

    function read(): void {
      const at = start + stream.bytesRead;
      // In node:fs, `end` is inclusive. A throw here becomes the stream's error.
      const bytes = openFile(path).bytes(at, Math.min(at + highWaterMark, end + 1));
      stream.bytesRead += bytes.length;
      stream.push(bytes.length ? toBuffer(bytes) : null);
    }

    return stream;
  }

  const view: Record<string, unknown> = { existsSync, createReadStream, constants };
  const promises: Record<string, unknown> = {};
  for (const [name, operation] of Object.entries({
    readFile,
    readdir,
    stat: statAs("stat"),
    lstat: statAs("lstat"),
    access,
  })) {
    view[`${name}Sync`] = operation;
    view[name] = withCallback(operation);
    promises[name] = async (path: PathLike, options?: never) => operation(path, options);
  }
  return { ...view, promises } as unknown as NodeFs;
}
