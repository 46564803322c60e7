// The headers that the user chooses: by options, or on the response before it reaches us.
import { BakedError } from "@baked/runtime/error";
import type { BakedFile } from "@baked/runtime/index";
import { type ExtraHeaders, isRecord, type ServeOptions } from "./options.ts";
import type { HeaderMap } from "./reply.ts";

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t -~\x80-\xff]*$/;

/** They say where the body ends and how to read it, so they differ from one reply to the next. */
export const FRAMING: readonly string[] = [
  "content-length",
  "content-encoding",
  "content-range",
  "transfer-encoding",
  "trailer",
];

/** The headers of an app that change what is sent for a file. Its others stay on the response, untouched. */
const HEEDED = ["accept-ranges", "cache-control", "content-encoding", "content-type", "etag", "last-modified"];

export function addVary(headers: HeaderMap, names: string): void {
  if (!headers.vary) {
    headers.vary = names;
    return;
  }
  const all = `${headers.vary},${names}`.match(/[^\s,]+/g) ?? [""];
  const isFirst = (name: string, i: number): boolean =>
    all.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === i;
  headers.vary = all.includes("*") ? "*" : all.filter(isFirst).join(", ");
}

function problemWith(name: string, values: unknown[]): string | undefined {
  if (!HEADER_NAME.test(name)) return "is not a valid name. Use letters, digits and hyphens";
  if (FRAMING.includes(name)) return "depends on the bytes that each response holds. Leave it out";
  if (!values.every((value) => typeof value === "string" || Number.isFinite(value)))
    return "has a value of the wrong type. Use a string, a number or a list of strings";
  if (!HEADER_VALUE.test(values.join()))
    return "holds a line break, a control character or one beyond Latin-1. Remove it, or percent-encode it";
  if (name === "accept-ranges" && !/^(bytes|none)$/.test(values.join())) return 'can only be "bytes" or "none"';
}

function checkedHeaders(given: ExtraHeaders, option: string, caller: string, file?: BakedFile): HeaderMap {
  const fail = (problem: string): never => {
    const where = `${option} for ${caller}()${file ? `, given for "${file.path}"` : ""}`;
    throw new BakedError("EOPTION", `Invalid ${where}: ${problem}.`, file?.path);
  };
  if (!isRecord(given)) fail("the function must return a plain object of names and values, or undefined");
  const headers: HeaderMap = {};
  for (const [spelling, value] of Object.entries(given)) {
    const values = value === undefined ? [] : [value].flat();
    if (!values.length) continue;
    const name = spelling.toLowerCase();
    const problem = problemWith(name, values);
    if (problem) fail(`the header ${JSON.stringify(spelling)} ${problem}`);
    headers[name] = name === "set-cookie" ? values.map(String) : values.join(", ");
  }
  return headers;
}

export interface HeaderOptions {
  cacheControl(file: BakedFile): string | undefined;
  /** Without a file, those that hold for every file. */
  extra(file?: BakedFile): HeaderMap | undefined;
}

/** Fixed values are checked now, and those of a function each time it gives them. */
export function resolveHeaderOptions(
  { cacheControl = "no-cache", headers }: ServeOptions,
  caller: string,
): HeaderOptions {
  const checkCacheControl = (value: string | undefined, file?: BakedFile): string | undefined =>
    value ? checkedHeaders({ "Cache-Control": value }, "cacheControl", caller, file)["cache-control"] : undefined;
  const fixedCacheControl = typeof cacheControl === "string" ? checkCacheControl(cacheControl) : undefined;
  const fixedHeaders = typeof headers === "object" ? checkedHeaders(headers, "headers", caller) : undefined;
  return {
    cacheControl: (file) =>
      typeof cacheControl === "function" ? checkCacheControl(cacheControl(file), file) : fixedCacheControl,
    extra: (file) =>
      typeof headers === "function" && file
        ? checkedHeaders(headers(file) ?? {}, "headers", caller, file)
        : fixedHeaders,
  };
}

/** The app's headers win over those of the options, except that lists of cookies and of `Vary` add up. */
export function mergeHeaders(cacheControl?: string, extra?: HeaderMap, fromApp?: HeaderMap): HeaderMap {
  const headers: HeaderMap = cacheControl ? { "cache-control": cacheControl, ...extra } : { ...extra };
  for (const name in fromApp) {
    if (name === "set-cookie") {
      if (headers[name]) headers[name] = [fromApp[name] ?? [], headers[name]].flat();
    } else if (HEEDED.includes(name)) headers[name] = String(fromApp[name]);
    else if (name !== "vary") delete headers[name];
  }
  return headers;
}
