import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import type { Call, Outcome, Reply, WorkerData } from "./sync-service.ts";

const { port, signal, root, options } = workerData as WorkerData;

const watched = new Set<string>();

// Imported here, so that a failure becomes a reply instead of leaving the caller waiting.
// Warnings go straight to the descriptor, because a worker's console needs the thread that is waiting.
const service = import("./service.ts").then(({ createService }) =>
  createService(
    root,
    options,
    (message) => writeSync(2, message),
    (path) => watched.add(path),
  ),
);

port.on("message", async ({ method, args }: Call) => {
  let outcome: Outcome;
  try {
    outcome = { result: await Reflect.apply((await service)[method], undefined, args) };
  } catch (error) {
    const { code, message, path } = error as NodeJS.ErrnoException;
    outcome = { error: { code: code ?? "EIO", message, path } };
  }
  port.postMessage({ ...outcome, watched: [...watched] } satisfies Reply);
  watched.clear();
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
});
