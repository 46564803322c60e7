// The launcher inside a worker. It is always a classic one, since Chromium starts no other from a blob on file://.

import { importMeta, importModule } from "../../modules/import.ts";
import { quote, scriptURL } from "../../modules/link.ts";
import { override, scope, wrapMethod, wrapProperty } from "../../patch.ts";
import { answerFetch, answerXHR } from "../../platform/requests.ts";
import { type Contents, toText } from "../../site/files.ts";
import { type Found, find, toLoadedURL } from "../../site/find.ts";
import type { Open } from "../../start/part.ts";
import { answerWorkers, type Envelope, type WorkerStart } from "./start.ts";

/**
 * Libraries start a worker through a line or two that imports the real script. No build has seen such a script, so its
 * imports are found by pattern, which could misread the strings of a longer one.
 */
const LONGEST_WRAPPER = 4096;

const IMPORT = /(?<![\w.$])(?:import\s*\(|(import|from)\s*(["'])(.+?)\2)/g;

function answerImports(code: string, base: string): string {
  return code.replace(IMPORT, (all, word, _, specifier) => {
    if (!word) return `__baked.import(${quote(base)},`;
    const file = find(specifier);
    return file ? word + quote(scriptURL(file)) : all;
  });
}

/** It is named as a script, since it may be run as one. A request still gets its bytes. */
function asFile(url: string, blob: Blob, base: string): Found {
  const read = (): Contents => {
    const bytes = new Uint8Array<ArrayBuffer>(new scope.FileReaderSync().readAsArrayBuffer(blob));
    return { bytes, notes: { text: blob.size > LONGEST_WRAPPER ? undefined : answerImports(toText(bytes), base) } };
  };
  return { key: `${url}.js`, url, search: "", hash: "", type: blob.type, contents: read } as Found;
}

/** A module loads later than messages come, so they are held until it listens or has run. */
function runModule({ script, base }: WorkerStart, held: MessageEvent[], onReleased: () => void): void {
  const release = (): void => {
    setTimeout(() => {
      onReleased();
      for (const { data, ports } of held.splice(0))
        dispatchEvent(new MessageEvent("message", { data, ports: [...ports] }));
    });
  };
  wrapMethod(scope, "addEventListener", (native, args) => {
    if (args[0] === "message") release();
    native(...args);
  });
  wrapProperty(
    scope,
    "onmessage",
    (listener) => listener,
    (native, listener) => {
      release();
      native(listener);
    },
  );
  importModule(base, script).then(release, reportError);
}

export function launchWorker(open: Open): void {
  const appBlobs = new Map<string, Blob>();
  let held: MessageEvent[] | undefined;

  function run(start: WorkerStart): void {
    const { blocks, base, script, isModule } = start;
    const [text, offsets] = blocks;
    open((index) => new scope.FileReaderSync().readAsText(text.slice(offsets[index], offsets[index + 1])), {
      ...start,
      page: () => start.page,
      base: () => base,
      findOther: (url) => (appBlobs.has(url) ? asFile(url, appBlobs.get(url) as Blob, base) : undefined),
    });
    override(scope, "__baked", { import: importModule, meta: importMeta });
    override(scope, "location", new URL(script.startsWith("data:") ? location.href : script));
    answerFetch();
    answerXHR();
    answerWorkers(start.launcher, () => blocks, appBlobs);
    wrapMethod(scope, "importScripts", (native, urls) => {
      // Libraries tell the two kinds of worker apart by this.
      if (isModule) throw new TypeError("Module scripts don't support importScripts().");
      for (const url of urls) {
        const file = find(url);
        native(file ? scriptURL(file) : toLoadedURL(url));
      }
    });
    if (isModule) runModule(start, (held = []), () => (held = undefined));
    else scope.importScripts(script);
  }

  addEventListener("message", (event) => {
    const envelope: Envelope["__baked"] | undefined = event.data?.__baked;
    if (!envelope && !held) return;
    event.stopImmediatePropagation();
    if (!envelope) return void held?.push(event);
    const [blobs, start] = envelope;
    appBlobs.clear();
    for (const [url, blob] of blobs) appBlobs.set(url, blob);
    if (start) run(start);
  });
}
