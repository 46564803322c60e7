// fetch and XMLHttpRequest.
import { hasNotes } from "../notes.ts";
import { override, prototypeOf, scope, wrapConstructor, wrapMethod, wrapProperty } from "../patch.ts";
import { type Found, find, here, toNetworkURL } from "../site/find.ts";
import { blobURL, plainURL } from "../stand-ins/urls.ts";
import { isNowhere } from "../urls.ts";

const NOT_FOUND = { status: 404, statusText: "Not Found" };

/** Any other method is the server's to answer. */
export function findRead(method = "get", url: unknown): Found | undefined {
  if (!/^(get|head)$/i.test(method)) return;
  // A router asks so for a page. Where the file is only a guest on a server, a GET of `users` may be meant for its API.
  const mayMeanPage = /^h/i.test(method) || here().isSite || isNowhere(toNetworkURL(url));
  return find(url, undefined, mayMeanPage);
}

function isMissing(url: string): boolean {
  if (isNowhere(url)) console.error(`404: ${url} is not baked into this page.`);
  return isNowhere(url);
}

function withURL(response: Response, url: string): Response {
  const clone = response.clone.bind(response);
  override(response, "clone", () => withURL(clone(), url));
  return override(override(response, "type", "basic"), "url", url);
}

function respond(file: Found, method: string, range: string | null): Response {
  // Of any other file, only the blocks that the range covers are decoded.
  const bytes = hasNotes(file.key) ? file.contents().bytes : undefined;
  const size = bytes?.length ?? file.size;
  const [, first, last] = /^bytes=(?!-$)(\d*)-(\d*)$/.exec(range ?? "") ?? [];
  const isPart = first !== undefined;
  const start = first ? +first : last ? Math.max(size - +last, 0) : 0;
  const end = first && last ? Math.min(+last + 1, size) : size;
  if (isPart && start >= end)
    return new Response(null, { status: 416, headers: { "content-range": `bytes */${size}` } });
  return new Response(/^get$/i.test(method) ? (bytes?.subarray(start, end) ?? file.read(start, end)) : null, {
    status: isPart ? 206 : 200,
    statusText: isPart ? "Partial Content" : "OK",
    headers: {
      "content-type": file.type,
      "content-length": `${end - start}`,
      "accept-ranges": "bytes",
      ...(isPart && { "content-range": `bytes ${start}-${end - 1}/${size}` }),
    },
  });
}

export function answerFetch(): void {
  // The platform would resolve it against the one file, or in a worker against a blob: URL.
  wrapConstructor("Request", (native, [input, init]) =>
    native(input instanceof Request ? input : (findRead(init?.method, input)?.url ?? toNetworkURL(input)), init),
  );
  wrapMethod(scope, "fetch", async (native, [input, init]) => {
    const request = input instanceof Request ? input : undefined;
    const method = init?.method ?? request?.method ?? "GET";
    const file = findRead(method, request?.url ?? input);
    const url = file ? file.url : toNetworkURL(request?.url ?? input);
    if (!file && !isMissing(url)) return native(request ?? url, init);
    // The caller may abort as soon as the call returns.
    await 0;
    (init?.signal ?? request?.signal)?.throwIfAborted();
    const response = file
      ? respond(file, method, new Headers(init?.headers ?? request?.headers).get("range"))
      : new Response("", NOT_FOUND);
    return withURL(response, url);
  });
}

export function answerXHR(): void {
  const prototype = prototypeOf("XMLHttpRequest");
  const answers = new WeakMap<object, Record<string, unknown>>();
  wrapMethod(prototype, "open", (native, [method, input, ...rest], request) => {
    const file = findRead(method, input);
    const url = file ? file.url : toNetworkURL(input);
    answers.delete(request);
    if (!file && !isMissing(url)) return native(method, url, ...rest);
    answers.set(request, { responseURL: url, isHead: /^h/i.test(method), ...(!file && NOT_FOUND) });
    return native("GET", file ? plainURL(file) : blobURL([], "text/plain"), ...rest);
  });
  for (const name of ["responseURL", "status", "statusText"]) {
    wrapProperty(prototype, name, (value, request) => value && (answers.get(request)?.[name] ?? value));
  }
  // A blob: URL takes only GET, and an empty one would not give the file's length. So HEAD hides the body.
  for (const name of ["response", "responseText"]) {
    wrapProperty(prototype, name, (value, request) => {
      if (!answers.get(request)?.isHead) return value;
      return /json|doc/.test(request.responseType) ? null : (value?.slice(0, 0) ?? value);
    });
  }
}
