// A baked import as a style sheet or a page spells it. No script runs there, so the only form is `=url`, as a `data:` URL.
import { BakedError } from "@baked/runtime/error";
import { namesForm, parseQuery, type Specifier, splitSpecifier } from "../imports/specifier.ts";

/** A quick test for a URL, or a text, that may hold one. It is also a valid Go and Rust pattern. */
export const MENTIONS_BAKED_URL: RegExp = /[?&;]baked\b/;

export const STYLE_SHEET: RegExp = /\.(?:css|less|s[ac]ss|styl|stylus|pcss|postcss|sss)(?:\?|$)/;

/** Whether what a host takes for this file's imports are URLs, none of which can be a script's value. */
export const holdsUrls = (importer: string): boolean => STYLE_SHEET.test(importer) || importer.endsWith(".html");

export interface BakedUrl extends Specifier {
  /** With its `#`, or empty. */
  fragment: string;
}

/** With a scheme or a host. One letter is a drive. */
const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:|^\/\//i;

const STORAGE_OPTIONS = ["compress", "encoding", "wasm"];

/** Undefined if the URL is not ours. */
export function splitUrl(url: string): BakedUrl | undefined {
  // A `#` before the query starts a name from a package's `imports`, or is part of a path that the host has decoded.
  const [, specifier, fragment] = /^([^?]*[^#]*)(.*)$/s.exec(url.trim()) as string[];
  const parts = REMOTE.test(specifier) ? undefined : splitSpecifier(specifier);
  return parts?.path && namesForm(parts) ? { ...parts, fragment } : undefined;
}

/** A URL that names any other form is left to the host, with a warning. */
export const asksForUrl = ({ parameters }: BakedUrl): boolean => parameters.includes("baked=url");

export const spell = ({ path, parameters, fragment }: BakedUrl): string => `${path}?${parameters.join("&")}${fragment}`;

export function otherFormWarning(url: BakedUrl, importer: string): string {
  const mended = spell({ ...url, parameters: ["baked=url"] });
  const advice = url.path.endsWith("/") ? "Name a file in the directory, with ?baked=url" : `Write "${mended}"`;
  return `"${spell(url)}" in ${importer} is not baked, since only baked=url gives a URL. ${advice} to bake it.`;
}

/** Refuses what a `data:` URL cannot give. */
export function checkUrl(url: BakedUrl, importer: string): void {
  const where = `"${spell(url)}" in ${importer}`;
  const { options } = parseQuery(url);
  const misplaced = STORAGE_OPTIONS.find((name) => name in options);
  if (misplaced)
    throw new BakedError("EOPTION", `${where} becomes a data: URL, which is always plain base64. Remove ${misplaced}.`);
  if (options.scheme === "blob")
    throw new BakedError(
      "EOPTION",
      `${where} becomes a data: URL, since only a script can make a blob: URL. Remove scheme.`,
    );
}

/** For `@import` and `composes`, which take a sheet for the host to process. */
export const sheetImportError = (url: BakedUrl, importer: string): BakedError =>
  new BakedError(
    "EOPTION",
    `"${spell(url)}" in ${importer} imports a style sheet, which the bundler takes in by itself. Write "${url.path}".`,
  );
