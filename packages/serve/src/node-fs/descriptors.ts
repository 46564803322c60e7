// The calls that open a file, or take an open one.
import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { type CallOptions, checkInteger, type Options, pathText, readFlags, readOptions } from "./arguments.ts";
import { createStats } from "./entries.ts";
import { type SystemCode, systemError, wrongType, wrongValue } from "./errors.ts";
import type { Call } from "./styles.ts";
import type { Entry, Tree } from "./tree.ts";

export interface Descriptors {
  open(path: unknown, flags?: unknown): number;
  close(fd: number): void;
  fstat(fd: number, options?: CallOptions): Stats;
  /** Takes every order of arguments that `fs.read` and `FileHandle#read` take. */
  read(fd: number, ...args: unknown[]): { bytesRead: number; buffer: ArrayBufferView };
  readv(fd: number, buffers: ArrayBufferView[], position?: unknown): { bytesRead: number; buffers: ArrayBufferView[] };
  /** Of a path, or of what is left to read of a descriptor or a handle. */
  readFile(source: unknown, options?: Options): string | Buffer;
  /** The calls that would change an open file, or flush it. */
  writes: Record<string, Call>;
}

interface OpenFile {
  entry: Entry;
  position: number;
}

interface ReadOptions {
  buffer?: unknown;
  offset?: unknown;
  length?: unknown;
  position?: unknown;
}

/** Far above real descriptors, and shared by all views: one that reaches the wrong `fs` is refused, and names no other file. */
let nextDescriptor = 2 ** 30;

/** The number in a descriptor or a file handle. */
export function descriptorOf(source: unknown): number | undefined {
  const fd = (source as { fd?: unknown } | undefined)?.fd ?? source;
  return Number.isInteger(fd) ? (fd as number) : undefined;
}

function readArguments([first, second, length, position]: unknown[]): ReadOptions {
  if (!ArrayBuffer.isView(first)) {
    if (first !== undefined && typeof first !== "object")
      throw wrongType("buffer", "a Buffer, a typed array or a DataView");
    return { ...first, buffer: (first as ReadOptions | undefined)?.buffer ?? Buffer.alloc(16384) };
  }
  return second && typeof second === "object"
    ? { ...second, buffer: first }
    : { buffer: first, offset: second, length, position };
}

function bytesOf(view: unknown): Uint8Array {
  if (!ArrayBuffer.isView(view)) throw wrongType("buffer", "a Buffer, a typed array or a DataView");
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Undefined for the descriptor's own position. */
function readPosition(given: unknown): number | undefined {
  const position = checkInteger(typeof given === "bigint" ? Number(given) : (given ?? -1), "position", -1);
  return position < 0 ? undefined : position;
}

export function createDescriptors(tree: Tree): Descriptors {
  const openFiles = new Map<number, OpenFile>();

  function opened(fd: number, syscall: string): OpenFile {
    const openFile = openFiles.get(checkInteger(fd, "descriptor", 0));
    if (!openFile) throw systemError("EBADF", syscall);
    return openFile;
  }

  function openPath(path: unknown, flags: unknown): OpenFile {
    const text = pathText(path);
    const { writes, creates, needsDirectory } = readFlags(flags);
    const entry = creates ? tree.tryFind(text) : tree.find(text, "open");
    if (!entry || writes) throw systemError("EROFS", "open", text);
    if (needsDirectory && entry.file) throw systemError("ENOTDIR", "open", text);
    return { entry, position: 0 };
  }

  /** Without `position`, from where the last such read ended. */
  function take(openFile: OpenFile, length: number, position?: number): Uint8Array {
    const { file } = openFile.entry;
    if (!file) throw systemError("EISDIR", "read");
    const start = position ?? openFile.position;
    const bytes = file.bytes(start, start + length);
    if (position === undefined) openFile.position += bytes.length;
    return bytes;
  }

  function fill(fd: number, target: Uint8Array, position?: number): number {
    const bytes = take(opened(fd, "read"), target.length, position);
    target.set(bytes);
    return bytes.length;
  }

  const refuse =
    (code: SystemCode, syscall: string) =>
    (fd: number): never => {
      opened(fd, syscall);
      throw systemError(code, syscall);
    };

  return {
    open(path, flags) {
      openFiles.set(nextDescriptor, openPath(path, flags));
      return nextDescriptor++;
    },
    close(fd) {
      opened(fd, "close");
      openFiles.delete(fd);
    },
    fstat: (fd, options) => createStats(opened(fd, "fstat").entry, options?.bigint),
    read(fd, ...args) {
      const options = readArguments(args);
      const target = bytesOf(options.buffer);
      const buffer = options.buffer as ArrayBufferView;
      const offset = checkInteger(options.offset ?? 0, "offset", 0);
      const length = Math.trunc(Number(options.length ?? target.length - offset));
      if (!length) return { bytesRead: 0, buffer };
      if (!target.length) throw wrongValue("The buffer is empty, so nothing can be read into it.");
      const end = offset + checkInteger(length, "length", 0, target.length - offset);
      return { bytesRead: fill(fd, target.subarray(offset, end), readPosition(options.position)), buffer };
    },
    readv(fd, buffers, position) {
      if (!Array.isArray(buffers)) throw wrongType("buffers", "an array");
      const start = typeof position === "number" ? readPosition(position) : undefined;
      let bytesRead = 0;
      for (const target of buffers.map(bytesOf))
        bytesRead += fill(fd, target, start === undefined ? start : start + bytesRead);
      return { bytesRead, buffers };
    },
    readFile(source, options) {
      const { encoding, flag } = readOptions(options);
      const fd = descriptorOf(source);
      const bytes = take(fd === undefined ? openPath(source, flag) : opened(fd, "fstat"), Infinity);
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      return encoding && encoding !== "buffer" ? buffer.toString(encoding) : buffer;
    },
    // The first three fail as they do on any file that was opened for reading.
    writes: {
      write: refuse("EBADF", "write"),
      writev: refuse("EBADF", "write"),
      ftruncate: refuse("EINVAL", "ftruncate"),
      fchmod: refuse("EROFS", "fchmod"),
      fchown: refuse("EROFS", "fchown"),
      futimes: refuse("EROFS", "futime"),
      fsync: (fd: number) => void opened(fd, "fsync"),
      fdatasync: (fd: number) => void opened(fd, "fdatasync"),
    },
  };
}
