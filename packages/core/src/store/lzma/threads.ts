// The encoder is JavaScript, so it gets threads of its own: one a core, shared by every bake in the process.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { encodeLzma } from "./encode.ts";

/** Each holds about 100 MB while it works. */
const MOST_THREADS = Math.min(availableParallelism(), 8);

/** A thread that has warmed up waits this long for another block. It does not keep the process alive. */
const IDLE_MS = 2000;

const idle: { worker: Worker; retirement: NodeJS.Timeout }[] = [];
const waitingForTurn: (() => void)[] = [];
let busy = 0;

function takeWorker(): Worker {
  const spare = idle.shift();
  // Flags that suit the main script, such as --input-type, stop a worker from starting.
  if (!spare) return new Worker(new URL("./lzma-worker.js", import.meta.url), { execArgv: [] });
  clearTimeout(spare.retirement);
  spare.worker.ref();
  return spare.worker;
}

async function askWorker(bytes: Uint8Array): Promise<Uint8Array> {
  const worker = takeWorker();
  // A view would be sent with all of its buffer.
  const copy = new Uint8Array(bytes);
  worker.postMessage(copy, [copy.buffer]);
  const [encoded] = await once(worker, "message");
  worker.unref();
  // Timers fire in the order of the list.
  idle.push({ worker, retirement: setTimeout(() => idle.shift()?.worker.terminate(), IDLE_MS).unref() });
  return encoded;
}

export async function encodeOnThread(bytes: Uint8Array): Promise<Uint8Array> {
  if (busy < MOST_THREADS) busy++;
  else await new Promise<void>((start) => waitingForTurn.push(start));
  try {
    return await askWorker(bytes);
  } catch {
    // Threads are forbidden, as under Node's permission model. A fault of the encoder is thrown again here.
    return await encodeLzma(bytes);
  } finally {
    const next = waitingForTurn.shift();
    if (next) next();
    else busy--;
  }
}
