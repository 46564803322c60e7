import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { BakedError } from "@baked/runtime/error";
import type { Service } from "./service.ts";

export interface WorkerData {
  port: MessagePort;
  signal: Int32Array;
  root: string;
}

export interface Call {
  method: keyof Service;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: { code: string; message: string; path?: string } };

export type CallService = <Method extends keyof Service>(
  method: Method,
  ...args: Parameters<Service[Method]>
) => Awaited<ReturnType<Service[Method]>>;

/** `require()` and Node's in-thread hooks cannot await, so the service runs in a worker, started on first use. */
export function createSyncService(root: string): CallService {
  const signal = new Int32Array(new SharedArrayBuffer(4));
  let port: MessagePort | undefined;

  function start(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerData = { port: port2, signal, root };
    // The program's own loaders stay out of it.
    new Worker(new URL("./register-worker.js", import.meta.url), {
      workerData,
      transferList: [port2],
      execArgv: [],
      env: {},
    }).unref();
    return port1;
  }

  return (method, ...args) => {
    port ??= start();
    Atomics.store(signal, 0, 0);
    port.postMessage({ method, args } satisfies Call);
    Atomics.wait(signal, 0, 0);
    const reply: Reply = receiveMessageOnPort(port)?.message;
    if ("error" in reply) throw new BakedError(reply.error.code, reply.error.message, reply.error.path);
    return reply.result as never;
  };
}
