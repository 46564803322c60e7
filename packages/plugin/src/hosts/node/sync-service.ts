import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { BakedError } from "@baked/runtime/error";
import type { Options } from "../../options.ts";
import { plugAndPlayFlags } from "./flags.ts";
import type { Service } from "./service.ts";

export interface WorkerData {
  port: MessagePort;
  /** Counts the replies. */
  signal: Int32Array;
  root: string;
  options: Options;
}

export interface Call {
  method: keyof Service;
  args: unknown[];
}

export type Outcome = { result: unknown } | { error: { code: string; message: string; path?: string } };
export type Reply = Outcome & { watched: string[] };

export type CallService = <Method extends keyof Service>(
  method: Method,
  ...args: Parameters<Service[Method]>
) => Awaited<ReturnType<Service[Method]>>;

/** A wake-up proves nothing: the one meant for the last call may come late. Only the reply itself ends the wait. */
function waitForReply(port: MessagePort, signal: Int32Array): Reply {
  for (;;) {
    const replyCount = Atomics.load(signal, 0);
    const received = receiveMessageOnPort(port);
    if (received) return received.message;
    Atomics.wait(signal, 0, replyCount);
  }
}

/**
 * `require()` and Node's in-thread hooks cannot await, so the service runs in a worker, started on first use.
 * @param onWatch Gets the files and directories whose change would change a call's result, even if it fails.
 */
export function createSyncService(
  root: string,
  options: Options = {},
  onWatch?: (paths: string[]) => void,
): CallService {
  const signal = new Int32Array(new SharedArrayBuffer(4));
  let port: MessagePort | undefined;

  function start(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerData = { port: port2, signal, root, options };
    // The program's own loaders stay out of it.
    new Worker(new URL("./register-worker.js", import.meta.url), {
      workerData,
      transferList: [port2],
      execArgv: plugAndPlayFlags(),
      env: {},
    }).unref();
    return port1;
  }

  return (method, ...args) => {
    port ??= start();
    port.postMessage({ method, args } satisfies Call);
    const reply = waitForReply(port, signal);
    if (reply.watched.length) onWatch?.(reply.watched);
    if ("error" in reply) throw new BakedError(reply.error.code, reply.error.message, reply.error.path);
    return reply.result as never;
  };
}
