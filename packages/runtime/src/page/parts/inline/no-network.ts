// XMLHttpRequest and fetch with no request, since the policy allows none, not even for a data: URL.

import { type Any, override, prototypeOf, scope, wrapMethod } from "../../patch.ts";
import { findRead } from "../../platform/requests.ts";
import { type Found, toNetworkURL } from "../../site/find.ts";
import { isNowhere } from "../../urls.ts";
import { fileOfDataURL } from "./data-urls.ts";

interface Asked {
  file: Found | undefined;
  url: string;
  isHead: boolean;
  isAsync: boolean;
}

function answersTo(request: XMLHttpRequest, { file, url, isHead }: Asked): Record<string, unknown> {
  const whole = file?.contents().bytes ?? new Uint8Array();
  const bytes = isHead ? new Uint8Array() : whole;
  const type = file?.type ?? "text/plain";
  const headers = new Headers({ "content-length": `${whole.length}`, "content-type": type });
  const text = /blob|buffer/.test(request.responseType) ? "" : new TextDecoder().decode(bytes);
  const attempt = (read: () => unknown): unknown => {
    try {
      return read();
    } catch {
      return null;
    }
  };
  const parsed = /html|xml/.test(type) ? attempt(() => new DOMParser().parseFromString(text, type as Any)) : null;
  const bodies: Record<string, () => unknown> = {
    arraybuffer: () => bytes.slice().buffer,
    blob: () => new Blob([bytes], { type }),
    json: () => JSON.parse(text),
    document: () => parsed,
  };
  return {
    status: file ? 200 : 404,
    statusText: file ? "OK" : "Not Found",
    responseURL: url,
    response: attempt(bodies[request.responseType] ?? (() => text)),
    responseText: text,
    responseXML: parsed,
    getResponseHeader: (name: string) => headers.get(name),
    getAllResponseHeaders: () => [...headers].map((header) => `${header.join(": ")}\r\n`).join(""),
  };
}

export function answerWithoutRequests(): void {
  wrapMethod(scope, "fetch", async (native, args) => {
    const file = fileOfDataURL(args[0]?.url ?? args[0]);
    return file ? new Response(file.contents().bytes, { headers: { "content-type": file.type } }) : native(...args);
  });
  const prototype = prototypeOf("XMLHttpRequest");
  const pending = new WeakMap<object, Asked>();
  const overridden = new WeakMap<object, string[]>();
  wrapMethod(prototype, "open", (native, args, request) => {
    const [method, input] = args;
    const file = /^(get|head)$/i.test(method) ? (fileOfDataURL(input) ?? findRead(method, input)) : undefined;
    const url = file?.url ?? toNetworkURL(input);
    for (const name of overridden.get(request) ?? []) delete request[name];
    pending.delete(request);
    if (file || isNowhere(url))
      pending.set(request, { file, url, isHead: /^h/i.test(method), isAsync: args.length < 3 || args[2] });
    native(...args);
  });
  wrapMethod(prototype, "abort", (native, _, request) => {
    if (pending.delete(request)) request.dispatchEvent(new ProgressEvent("abort"));
    native();
  });
  wrapMethod(prototype, "send", (native, args, request) => {
    const asked = pending.get(request);
    if (!asked) return native(...args);
    const finish = (): void => {
      if (pending.get(request) !== asked) return;
      pending.delete(request);
      const answers = answersTo(request, asked);
      overridden.set(request, ["readyState", ...Object.keys(answers)]);
      for (const name in answers) override(request, name, answers[name]);
      for (const state of [2, 3, 4])
        override(request, "readyState", state).dispatchEvent(new Event("readystatechange"));
      const total = +request.getResponseHeader("content-length");
      for (const type of ["progress", "load", "loadend"])
        request.dispatchEvent(new ProgressEvent(type, { lengthComputable: true, loaded: total, total }));
    };
    if (asked.isAsync) setTimeout(finish);
    else finish();
  });
}
