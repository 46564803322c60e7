// The encoder is JavaScript, so it gets threads of its own: one a core, shared by every bake in the process.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { encodeLzma } from "./encode.ts";

/** Each holds about 150 MB while it works. */
const MOST_THREADS = Math.min(availableParallelism(), 8);

interface Task {
  bytes: Uint8Array;
  done(encoded: Promise<Uint8Array>): void;
}

const queue: Task[] = [];
let threads = 0;

function startWorker(): Worker {
  // Flags that suit the main script, such as --input-type, stop a worker from starting.
  return new Worker(new URL("./lzma-worker.js", import.meta.url), { execArgv: [] });
}

/** Works through the queue with one thread, which ends when the queue is empty. */
async function drainQueue(): Promise<void> {
  threads++;
  let worker: Worker | undefined;
  const encode = async (bytes: Uint8Array): Promise<Uint8Array> => {
    try {
      worker ??= startWorker();
      // A view would be sent with all of its buffer.
      const copy = new Uint8Array(bytes);
      worker.postMessage(copy, [copy.buffer]);
      return (await once(worker, "message"))[0];
    } catch {
      // Threads are forbidden, as under Node's permission model. A fault of the encoder is thrown again here.
      worker = undefined;
      return encodeLzma(bytes);
    }
  };
  for (let task = queue.shift(); task; task = queue.shift()) {
    const encoded = encode(task.bytes);
    task.done(encoded);
    await Promise.allSettled([encoded]);
    // The bake that got this block may have another.
    await setImmediate();
  }
  threads--;
  await worker?.terminate();
}

export function encodeOnThread(bytes: Uint8Array): Promise<Uint8Array> {
  return new Promise((done) => {
    queue.push({ bytes, done });
    if (threads < MOST_THREADS) void drainQueue();
  });
}
