import { BroadcastChannel, isMainThread, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/**
 * `node --watch` restarts on the files that its child process names to it, as Node's own loaders do.
 * Undefined if this process is not watched.
 */
export function createWatchReporter(): ((paths: string[]) => void) | undefined {
  if (!process.env.WATCH_REPORT_DEPENDENCIES) return;
  // Only the main thread has the line to the parent, and hooks may run in another.
  const channel = new BroadcastChannel("unplugin-baked:watch");
  channel.unref();
  if (!isMainThread) return (paths) => channel.postMessage(paths);

  const report = (paths: string[]): void => void (process.connected && process.send?.({ "watch:require": paths }));
  channel.onmessage = (event) => report(event.data);
  // A short program ends before any message is delivered.
  process.once("exit", () => {
    const next = () => receiveMessageOnPort(channel as unknown as MessagePort);
    for (let received = next(); received; received = next()) report(received.message);
  });
  return report;
}
