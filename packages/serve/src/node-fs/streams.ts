import { Buffer } from "node:buffer";
import { addAbortSignal, finished, Readable, Writable } from "node:stream";
import { type CallOptions, checkInteger, type Options, pathText, readOptions } from "./arguments.ts";
import { type Descriptors, descriptorOf } from "./descriptors.ts";
import { systemError, wrongType } from "./errors.ts";

export interface StreamOptions extends CallOptions {
  fd?: number | { fd: number; close(): Promise<unknown> } | null;
  flags?: string | number;
  start?: number;
  /** Inclusive. */
  end?: number;
  highWaterMark?: number;
  autoClose?: boolean;
  emitClose?: boolean;
}

type Done = (error?: Error | null) => void;

function withClose<T extends Readable | Writable>(stream: T): T {
  return Object.assign(stream, {
    close(callback?: Done): void {
      if (callback) finished(stream, callback);
      stream.destroy();
    },
  });
}

/** `fs.createReadStream` has an `fs` option, but a runtime that ignored it would read the real disk. */
export function createReadStream(descriptors: Descriptors, path: unknown, given?: Options<StreamOptions>): Readable {
  const options = readOptions(given);
  const { fd: source, start, end = Infinity, highWaterMark = 64 << 10, autoClose = true, emitClose, signal } = options;
  const givenFd = descriptorOf(source);
  if (source === undefined || source === null) pathText(path);
  else if (givenFd === undefined) throw wrongType("fd", "a descriptor or a file handle");
  if (start !== undefined) checkInteger(start, "start", 0);
  if (end !== Infinity) checkInteger(end, "end", start ?? 0);

  const encoding = options.encoding as BufferEncoding;
  const settings = { highWaterMark, encoding, emitClose, autoDestroy: autoClose, construct, read, destroy };
  const stream = Object.assign(withClose(new Readable(settings)), {
    path: givenFd === undefined ? path : undefined,
    fd: givenFd ?? null,
    pending: givenFd === undefined,
    bytesRead: 0,
  });

  function construct(done: Done): void {
    const wasPending = stream.pending;
    try {
      stream.fd ??= descriptors.open(path, options.flags);
    } catch (error) {
      done(error as Error);
      return;
    }
    stream.pending = false;
    done();
    if (!wasPending) return;
    stream.emit("open", stream.fd);
    stream.emit("ready");
  }

  function read(size: number): void {
    const at = (start ?? 0) + stream.bytesRead;
    const buffer = Buffer.alloc(Math.min(size, end + 1 - at));
    try {
      const { bytesRead } = descriptors.read(stream.fd as number, buffer, {
        position: start === undefined ? null : at,
      });
      stream.bytesRead += bytesRead;
      // Later, as from a disk: a large file must not hold up the event loop.
      setImmediate(() => stream.push(bytesRead ? buffer.subarray(0, bytesRead) : null));
    } catch (error) {
      stream.destroy(error as Error);
    }
  }

  function destroy(error: Error | null, done: Done): void {
    const { fd } = stream;
    stream.fd = null;
    stream.pending = true;
    const close = async (): Promise<unknown> =>
      source && typeof source === "object" ? source.close() : fd && descriptors.close(fd);
    close().then(
      () => done(error),
      (closeError) => done(error ?? closeError),
    );
  }

  // Last, since a signal that has already fired destroys the stream at once.
  return signal ? addAbortSignal(signal, stream) : stream;
}

/** As on a read-only disk, the failure is the stream's `error` event. */
export function createWriteStream(path: unknown, options?: Options<StreamOptions>): Writable {
  const hasFd = descriptorOf(readOptions(options).fd) !== undefined;
  const error = hasFd ? systemError("EBADF", "write") : systemError("EROFS", "open", pathText(path));
  const stream = new Writable({ construct: (done) => done(error) });
  return Object.assign(withClose(stream), { path, pending: true, bytesWritten: 0 });
}
