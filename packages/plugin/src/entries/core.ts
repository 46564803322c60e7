import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type AppOptions, type AppSource, isAppForm, parseAppOptions } from "@baked/apps";
import { type BakeOptions, type BakeResult, bake as bakeModule } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { bakeExecutableFile, bakeTextFile } from "../single-file/app-file.ts";

export { type BakeStats, StringEncoder } from "@baked/core/internal";
export type { BakeOptions, BakeResult };

export interface BakeAppOptions extends Omit<AppOptions, "node">, Pick<BakeOptions, "onProgress"> {
  /** A Node program, or an HTML page. */
  as: "program" | "page";
}

export interface BakeAppResult extends Pick<BakeResult, "stats" | "warnings"> {
  /** The whole file: a script to save as `.js`, or a page to save as `.html`. */
  code: string;
  as: "program" | "page";
}

export interface BakeExecutableOptions extends AppOptions, Pick<BakeOptions, "onProgress"> {
  /** A Node program with Node inside. */
  as: "executable";
}

export interface BakeExecutableResult extends Pick<BakeResult, "stats" | "warnings"> {
  /** The whole file. Save it with the mode `0o755`, or for Windows as `.exe`. */
  bytes: Uint8Array;
  as: "executable";
}

type FolderOptions = BakeAppOptions | BakeExecutableOptions;
type FolderResult = BakeAppResult | BakeExecutableResult;

async function bakeFolder(path: string | URL, { as, onProgress, ...rest }: FolderOptions): Promise<FolderResult> {
  const label = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof label !== "string" || !label)
    throw new BakedError("EINVAL", `bake() takes the path of the ${as}'s folder.`);
  const options = parseAppOptions(as, rest, `the options for ${label}`, ["as", "onProgress"]);
  const source: AppSource = { folder: resolve(label), label, options };
  if (as === "executable") {
    const { make, stats, warnings } = await bakeExecutableFile(source, { progress: onProgress });
    return { bytes: await make(), as, stats, warnings };
  }
  const { make, stats, warnings } = await bakeTextFile(source, { progress: onProgress });
  return { code: await make(), as, stats, warnings };
}

/** Bakes a folder into one Node program or one HTML page. */
export function bake(path: string | URL, options: BakeAppOptions): Promise<BakeAppResult>;
/** Bakes a folder and a Node into one executable. */
export function bake(path: string | URL, options: BakeExecutableOptions): Promise<BakeExecutableResult>;
/** Bakes a file or a directory into a self-contained module. */
export function bake(path: string | URL, options?: BakeOptions): Promise<BakeResult>;
export function bake(path: string | URL, options?: BakeOptions | FolderOptions): Promise<BakeResult | FolderResult> {
  return isAppForm(options?.as) ? bakeFolder(path, options as FolderOptions) : bakeModule(path, options as BakeOptions);
}
