import { EventEmitter } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import type { Descriptors } from "./descriptors.ts";
import { createReadStream, createWriteStream, type StreamOptions } from "./streams.ts";
import { type Call, disposable, withPromise } from "./styles.ts";

/** What `promises.open` gives. It owns `fd`. */
export function createFileHandle(descriptors: Descriptors, fd: number): object {
  const { read, readv, readFile, fstat, writes } = descriptors;
  const handle = Object.assign(new EventEmitter(), { fd });

  function openDescriptor(syscall: string): number {
    if (handle.fd < 0) throw Object.assign(new Error("file closed"), { code: "EBADF", syscall });
    return fd;
  }

  const method = (call: Call, syscall: string) =>
    withPromise((...args: never[]) => call(openDescriptor(syscall) as never, ...args));

  async function close(): Promise<void> {
    if (handle.fd < 0) return;
    handle.fd = -1;
    descriptors.close(fd);
    handle.emit("close");
  }

  function readStream(options?: StreamOptions): Readable {
    openDescriptor("read");
    const stream = createReadStream(descriptors, undefined, { ...options, fd: { fd, close } });
    handle.once("close", () => stream.destroy());
    return stream;
  }

  function readableWebStream(options?: { autoClose?: boolean }): ReadableStream<Uint8Array> {
    openDescriptor("read");
    const finish = async (): Promise<void> => (options?.autoClose ? close() : undefined);
    return new ReadableStream({
      type: "bytes",
      autoAllocateChunkSize: 64 << 10,
      async pull(controller) {
        const request = controller.byobRequest as ReadableStreamBYOBRequest;
        const { bytesRead } = read(openDescriptor("read"), request.view);
        if (!bytesRead) {
          await finish();
          controller.close();
        }
        request.respond(bytesRead);
      },
      cancel: finish,
    });
  }

  return Object.assign(handle, disposable(close), {
    close,
    read: method(read, "read"),
    readv: method(readv, "readv"),
    readFile: method(readFile, "readFile"),
    stat: method(fstat, "fstat"),
    createReadStream: readStream,
    readLines: (options?: StreamOptions) => createInterface({ input: readStream(options), crlfDelay: Infinity }),
    readableWebStream,
    sync: method(writes.fsync, "fsync"),
    datasync: method(writes.fdatasync, "fdatasync"),
    write: method(writes.write, "write"),
    writev: method(writes.writev, "writev"),
    writeFile: method(writes.write, "writeFile"),
    appendFile: method(writes.write, "writeFile"),
    truncate: method(writes.ftruncate, "ftruncate"),
    chmod: method(writes.fchmod, "fchmod"),
    chown: method(writes.fchown, "fchown"),
    utimes: method(writes.futimes, "futimes"),
    createWriteStream: () => createWriteStream(undefined, { fd }),
  });
}
