// Starting workers. Each runs the launcher first, and is handed the payload as a Blob: a handle, of which it reads only
// the blocks that it needs, and can do so synchronously, as importScripts must.

import { override, wrapConstructor, wrapMethod } from "../../patch.ts";
import { find, here, toNetworkURL } from "../../site/find.ts";
import { blobURL } from "../../stand-ins/urls.ts";
import { isNowhere } from "../../urls.ts";

/** The blocks' text end to end, and where each starts and the last ends. */
export type SharedBlocks = [text: Blob, offsets: number[]];

/** A worker's first message. */
export interface WorkerStart {
  launcher: string;
  blocks: SharedBlocks;
  home: string;
  root: string;
  isSite: boolean;
  page: string;
  /** What the worker's relative URLs are resolved against. */
  base: string;
  script: string;
  isModule: boolean;
}

/** What the launcher sends to itself in a worker, among the app's messages. */
export interface Envelope {
  __baked: [appBlobs: Map<string, Blob>, start?: WorkerStart];
}

/**
 * @param appBlobs The blob: URLs that the app has made. On file://, Chromium keeps a worker from using any but its own,
 * so it is sent the Blobs.
 */
export function answerWorkers(launcher: string, shareBlocks: () => SharedBlocks, appBlobs: Map<string, Blob>): void {
  let launcherURL: string | undefined;
  let blocks: SharedBlocks | undefined;
  let upToDate = new WeakSet<Worker>();

  wrapMethod(URL, "createObjectURL", (native, [blob]) => {
    const url = native(blob);
    if (blob instanceof Blob) appBlobs.set(url, blob);
    upToDate = new WeakSet();
    return url;
  });
  wrapMethod(URL, "revokeObjectURL", (native, [url]) => {
    appBlobs.delete(url);
    native(url);
  });

  wrapConstructor("Worker", (native, [url, options]) => {
    const script = find(url)?.url ?? toNetworkURL(url);
    const isMade = /^(blob|data):/.test(script);
    // One that is missing on disk is started too, so that it fails with an error event, as on a 404.
    if (/^http/.test(script) && !isNowhere(script) && !find(url)) return native(script, options);
    const worker: Worker = native((launcherURL ??= blobURL([launcher])), { ...options, type: "classic" });
    const post = (...args: unknown[]): void => Reflect.apply(Worker.prototype.postMessage, worker, args);
    const send = (start?: WorkerStart): void => {
      upToDate.add(worker);
      post({ __baked: [appBlobs, start] } satisfies Envelope);
    };
    send({
      launcher,
      blocks: (blocks ??= shareBlocks()),
      home: here().home,
      root: here().root,
      isSite: here().isSite,
      page: here().page(),
      base: isMade ? here().base() : script,
      script,
      isModule: options?.type === "module",
    });
    return override(worker, "postMessage", (...args: unknown[]) => {
      if (!upToDate.has(worker)) send();
      post(...args);
    });
  });
}
