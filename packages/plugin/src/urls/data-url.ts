import { existsSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { toCode } from "@baked/core/internal";
import type { Build } from "../build.ts";
import type { Call } from "../host.ts";
import { asksForUrl, type BakedUrl, checkUrl, otherFormWarning } from "./baked-url.ts";

/** Stored as the URL will hold it, so that the report and the limits count what the output gains. */
const AS_DATA_URL = ["compress=false", "encoding=base64", "scheme=data"];

function decoded(path: string): string {
  try {
    return path.startsWith("file:") ? path : decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Unlike a specifier, a URL is percent-encoded, unless the host has decoded it, and is relative even without `./`. */
function pathOf({ path }: BakedUrl, importer: string): string {
  const spellings = [decoded(path), path];
  const beside = spellings.find((each) => !isAbsolute(each) && existsSync(resolve(dirname(importer), each)));
  // Many tools mark a package with a tilde.
  return beside ? `./${beside}` : spellings[0].replace(/^~(?!baked\/|\/)/, "");
}

/** The id of the module that holds the URL's file. */
export async function resolveUrl(build: Build, url: BakedUrl, importer: string, call: Call): Promise<string> {
  checkUrl(url, importer);
  const parameters = url.parameters.filter((parameter) => !parameter.startsWith("scheme="));
  const specifier = `${pathOf(url, importer)}?${[...AS_DATA_URL, ...parameters].join("&")}`;
  return (await build.resolve(specifier, importer, call)) as string;
}

/** Runs the module now, so that a URL in CSS has the same sources, checks and type as one in a script. */
export async function loadDataUrl(build: Build, id: string, call: Call): Promise<string> {
  const code = toCode(await build.bake(id, call));
  const helpers = await import("@baked/runtime/embedded");
  return compileFunction(`return (${code});`, Object.keys(helpers))(...Object.values(helpers));
}

/** Undefined for a URL that names another form, which stays as it is. */
export async function toDataUrl(
  build: Build,
  url: BakedUrl,
  importer: string,
  call: Call,
): Promise<string | undefined> {
  if (!asksForUrl(url)) return void call.warn(otherFormWarning(url, importer));
  return (await loadDataUrl(build, await resolveUrl(build, url, importer, call), call)) + url.fragment;
}
