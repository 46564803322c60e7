import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type AppKind, type AppOptions, isAppKind, parseAppOptions } from "@baked/apps";
import { type BakeOptions, type BakeResult, bake as bakeModule } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { bakeAppFile } from "../single-file/app-file.ts";

export { type BakeStats, StringEncoder } from "@baked/core/internal";
export type { BakeOptions, BakeResult };

export interface BakeAppOptions extends AppOptions, Pick<BakeOptions, "onProgress"> {
  /** A Node program, or an HTML page. */
  as: AppKind;
}

export interface BakeAppResult extends Pick<BakeResult, "stats" | "warnings"> {
  /** The whole file: a script to save as `.js`, or a page to save as `.html`. */
  code: string;
  as: AppKind;
}

async function bakeFolder(path: string | URL, { as, onProgress, ...rest }: BakeAppOptions): Promise<BakeAppResult> {
  const label = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof label !== "string" || !label)
    throw new BakedError("EINVAL", `bake() takes the path of the ${as}'s folder.`);
  const options = parseAppOptions(as, rest, `the options for ${label}`, ["as", "onProgress"]);
  const { code, stats, warnings } = await bakeAppFile(
    { folder: resolve(label), label, options },
    { progress: onProgress },
  );
  return { code, as, stats, warnings };
}

/** Bakes a folder into one Node program or one HTML page. */
export function bake(path: string | URL, options: BakeAppOptions): Promise<BakeAppResult>;
/** Bakes a file or a directory into a self-contained module. */
export function bake(path: string | URL, options?: BakeOptions): Promise<BakeResult>;
export function bake(path: string | URL, options?: BakeOptions | BakeAppOptions): Promise<BakeResult | BakeAppResult> {
  return isAppKind(options?.as)
    ? bakeFolder(path, options as BakeAppOptions)
    : bakeModule(path, options as BakeOptions);
}
