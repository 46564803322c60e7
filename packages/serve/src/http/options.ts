import { BakedError } from "@baked/runtime/error";
import type { BakedFile } from "@baked/runtime/index";

/** A header whose value is `undefined` is left out. */
export type ExtraHeaders = Record<string, string | number | readonly string[] | undefined>;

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
   * Endings to try for a path that names no file: with `["html"]`, `/about` gets `about.html`.
   * @default []
   */
  extensions?: string | readonly string[] | false;
  /**
   * For single-page apps: the file to send for a page that is not there. A path with an extension counts as
   * a page only if the request asks for HTML, so a missing script is still a miss.
   */
  fallback?: string;
  /** The file to send, with the status 404, for a miss that `fallback` does not take. */
  notFound?: string;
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
  /** More headers for each file. Those that frame the body, such as `Content-Length`, are refused. */
  headers?: ExtraHeaders | ((file: BakedFile) => ExtraHeaders | undefined);
}

/** Not an array, a promise, a Map or a Headers, whose contents `Object.entries` would miss. */
export const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object Object]";

const isEnding = (value: unknown): boolean => typeof value === "string" && /^\.?[^./][^/]*$/.test(value);

const OPTION_TYPES: Record<keyof ServeOptions, [expected: string, isValid: (value: unknown) => boolean]> = {
  prefix: ["a string", (value) => typeof value === "string"],
  index: ["a file name or false", (value) => typeof value === "string" || value === false],
  extensions: ['a list of endings, such as ["html"]', (value) => value === false || [value].flat().every(isEnding)],
  fallback: ["the path of a baked file", (value) => typeof value === "string"],
  notFound: ["the path of a baked file", (value) => typeof value === "string"],
  listing: ["true or false", (value) => typeof value === "boolean"],
  cacheControl: ["a string or a function", (value) => typeof value === "string" || typeof value === "function"],
  headers: [
    "an object of names and values, or a function that gives one",
    (value) => isRecord(value) || typeof value === "function",
  ],
};

export function checkOptions(options: ServeOptions, caller: string): void {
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
