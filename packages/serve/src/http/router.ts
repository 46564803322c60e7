import type { BakedFile, BakedFS } from "@baked/runtime/index";
import { toKey } from "@baked/runtime/path";
import { checkIsFS, directoriesOf } from "../directories.ts";
import { fileReply } from "./file-reply.ts";
import { addVary, mergeHeaders, resolveHeaderOptions } from "./headers.ts";
import { listingReply } from "./listing.ts";
import { checkOptions, type ServeOptions } from "./options.ts";
import { type Incoming, type Reply, textReply } from "./reply.ts";
import { decodeSegment, locationWithSlash, splitTarget } from "./target.ts";

/** Undefined where the request is left to someone else, which that of a last resort never is. */
export type Router = (request: Incoming) => Reply | undefined;

const badRequest = (): Reply => textReply(400, "Bad Request: malformed path");

export function createRouter(fs: BakedFS, options: ServeOptions, caller: string): Router {
  checkIsFS(fs, caller);
  checkOptions(options, caller);
  const { index = "index.html", listing = false } = options;
  const { cacheControl, extra } = resolveHeaderOptions(options, caller);
  const prefix = (options.prefix ?? "")
    .split("/")
    .filter(Boolean)
    .map((segment) => decodeSegment(segment) ?? segment);
  const endings = [options.extensions || []].flat().map((ending) => ending.replace(/^\.?/, "."));
  const fallback = options.fallback === undefined ? undefined : fs.open(options.fallback);
  const notFound = options.notFound === undefined ? undefined : fs.open(options.notFound);
  let directories: Set<string> | undefined;

  const send = (file: BakedFile, request: Incoming): Reply =>
    fileReply(
      file,
      request,
      request.appStatus ?? 200,
      mergeHeaders(cacheControl(file), extra(file), request.appHeaders),
    );

  function sendNotFound(request: Incoming): Reply | undefined {
    if (!notFound) return request.isLastResort ? textReply(404, "Not Found") : undefined;
    // A lifetime that is meant for files would keep a URL missing after a release has added it.
    const headers = mergeHeaders("no-cache", extra(notFound), request.appHeaders);
    return fileReply(notFound, request, request.appStatus ?? 404, headers);
  }

  function sendMiss(name: string, request: Incoming, otherwise = sendNotFound): Reply | undefined {
    if (!fallback) return otherwise(request);
    if (!/\.[^/]*$/.test(name)) return send(fallback, request);
    const reply = request.header("accept")?.includes("text/html") ? send(fallback, request) : otherwise(request);
    if (reply) addVary(reply.headers, "Accept");
    return reply;
  }

  function findFile(key: string): BakedFile | undefined {
    let file = fs.get(key);
    if (key) for (const ending of endings) file ??= fs.get(key + ending);
    return file;
  }

  function sendDirectory(key: string, path: string, request: Incoming): Reply | undefined {
    directories ??= directoriesOf(fs);
    if (!directories.has(key)) return;
    const indexFile = index ? fs.get(`${key}/${index}`) : undefined;
    if (!indexFile && !listing) return;
    // Relative links go by the client's URL. At a mount point, Express says `/` whether or not that had the slash.
    const { originalTarget = request.target } = request;
    const hasSlash = (path !== "/" && path.endsWith("/")) || splitTarget(originalTarget).path.endsWith("/");
    if (!hasSlash) return textReply(301, "Moved Permanently", { location: locationWithSlash(originalTarget) });
    if (indexFile) return send(indexFile, request);
    const { "content-encoding": _, ...headers } = mergeHeaders(undefined, extra(), request.appHeaders);
    return listingReply(fs, key, request.appStatus ?? 200, headers);
  }

  return (request) => {
    const { path } = splitTarget(request.target);
    const segments = path.split("/").filter(Boolean).map(decodeSegment);
    const isOurs =
      (request.method === "GET" || request.method === "HEAD") && prefix.every((name, i) => segments[i] === name);
    if (!isOurs) return request.isLastResort ? sendNotFound(request) : undefined;

    const names = segments.slice(prefix.length);
    const key = toKey(names.join("/"));
    if (names.includes(undefined) || key === "..") return request.isLastResort ? badRequest() : sendMiss(path, request);
    // No file has a slash in its name, but a route of a single-page app may.
    if (names.some((name) => name?.includes("/")))
      return sendMiss(key, request, request.isLastResort ? badRequest : sendNotFound);

    const file = path.endsWith("/") ? undefined : findFile(key);
    return file ? send(file, request) : (sendDirectory(key, path, request) ?? sendMiss(key, request));
  };
}
