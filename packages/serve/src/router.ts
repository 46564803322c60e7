import { BakedError } from "@baked/runtime/error";
import { toKey } from "@baked/runtime/path";
import type { BakedFile, BakedFS } from "@baked/runtime/types";
import { checkIsFS, directoriesOf } from "./directories.ts";
import { fileReply, type Incoming } from "./file-reply.ts";
import { listingReply } from "./listing.ts";
import { type Reply, textReply } from "./reply.ts";

export interface ServeOptions {
  /**
   * The URL path that the directory is served under.
   * @default "/"
   */
  prefix?: string;
  /**
   * The file that stands for its directory, or `false` for none.
   * @default "index.html"
   */
  index?: string | false;
  /**
   * For single-page apps: the file to send for a page that is not there. A path with an extension counts as
   * a page only if the request asks for HTML, so a missing script is still a miss.
   */
  fallback?: string;
  /**
   * List a directory that has no index file.
   * @default false
   */
  listing?: boolean;
  /**
   * The `Cache-Control` header. The default lets clients keep a file, and check its ETag before each use.
   * @default "no-cache"
   */
  cacheControl?: string | ((file: BakedFile) => string | undefined);
}

/** Undefined for a miss or another method. */
export type Router = (request: Incoming) => Reply | undefined;

const URL_PARTS = /^(?:\w+:\/\/[^/?#]*)?([^?#]*)([^#]*)/;

const OPTION_TYPES: Record<keyof ServeOptions, [expected: string, isValid: (value: unknown) => boolean]> = {
  prefix: ["a string", (value) => typeof value === "string"],
  index: ["a file name or false", (value) => typeof value === "string" || value === false],
  fallback: ["the path of a baked file", (value) => typeof value === "string"],
  listing: ["true or false", (value) => typeof value === "boolean"],
  cacheControl: ["a string or a function", (value) => typeof value === "string" || typeof value === "function"],
};

function checkOptions(options: ServeOptions, caller: string): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, name)) {
      throw new BakedError(
        "EOPTION",
        `Unknown option "${name}" for ${caller}(). The options are: ${Object.keys(OPTION_TYPES).join(", ")}.`,
      );
    }
    const [expected, isValid] = OPTION_TYPES[name as keyof ServeOptions];
    if (value !== undefined && !isValid(value))
      throw new BakedError("EOPTION", `Invalid ${name} for ${caller}(). Use ${expected}.`);
  }
}

/** Undefined for a broken escape, a NUL or an escaped slash. */
function decodeSegment(segment: string): string | undefined {
  try {
    const name = decodeURIComponent(segment);
    return /[\0/]/.test(name) ? undefined : name;
  } catch {
    return undefined;
  }
}

export function createRouter(fs: BakedFS, options: ServeOptions, caller: string): Router {
  checkIsFS(fs, caller);
  checkOptions(options, caller);
  const { index = "index.html", listing = false, cacheControl = "no-cache" } = options;
  const prefix = (options.prefix ?? "")
    .split("/")
    .filter(Boolean)
    .map((segment) => decodeSegment(segment) ?? segment);
  const fallback = options.fallback === undefined ? undefined : fs.open(options.fallback);
  let directories: Set<string> | undefined;

  const send = (file: BakedFile, request: Incoming): Reply =>
    fileReply(file, request, typeof cacheControl === "function" ? cacheControl(file) : cacheControl);

  function sendFallback(key: string, request: Incoming): Reply | undefined {
    if (!fallback) return;
    if (!/\.[^/]*$/.test(key)) return send(fallback, request);
    if (!request.header("accept")?.includes("text/html")) return;
    const reply = send(fallback, request);
    reply.headers.vary = reply.headers.vary ? `Accept, ${reply.headers.vary}` : "Accept";
    return reply;
  }

  return (request) => {
    if (request.method !== "GET" && request.method !== "HEAD") return;
    const [, path, query] = URL_PARTS.exec(request.target) as RegExpExecArray;
    const segments = path.split("/").filter(Boolean).map(decodeSegment);
    if (prefix.some((name, i) => segments[i] !== name)) return;
    const key = toKey(segments.slice(prefix.length).join("/"));
    if (segments.includes(undefined) || key === "..") return textReply(400, "Bad Request: malformed path");

    const hasSlash = path.endsWith("/") && !request.mountName;
    const file = hasSlash ? undefined : fs.get(key);
    if (file) return send(file, request);

    directories ??= directoriesOf(fs);
    const indexFile = index && directories.has(key) ? fs.get(`${key}/${index}`) : undefined;
    if (!indexFile && !(listing && directories.has(key))) return sendFallback(key, request);
    if (hasSlash) return indexFile ? send(indexFile, request) : listingReply(fs, key);
    // Relative, so it cannot leave the site, and holds behind a proxy or a framework's mount point.
    const lastSegment = encodeURIComponent(segments.at(-1) ?? decodeSegment(request.mountName ?? "") ?? "");
    return textReply(301, "Moved Permanently", { location: `./${lastSegment && `${lastSegment}/`}${query}` });
  };
}
