import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { BakedError } from "@baked/runtime/error";
import { bakeRequest } from "./bake.ts";
import { toStandaloneModule } from "./emit/standalone.ts";
import { DEFAULT_SETTINGS, FORMS, type Form, type ImportOptions, invalidOption, parseOptions } from "./options.ts";
import type { BakeStats } from "./report.ts";

export interface BakeOptions extends ImportOptions {
  /**
   * What the module's default export is.
   * @default "bytes" for a file, "dir" for a directory
   */
  as?: Form;
  /** Called about once a second when a bake is slow. */
  onProgress?(message: string): void;
}

export interface BakeResult {
  /** An ES module that imports nothing. */
  code: string;
  /** What its default export is. */
  as: Form;
  stats: BakeStats;
  warnings: string[];
}

/** @param isInHurry For a caller that wants only the names and hashes. */
export async function bakeStandalone(
  path: string | URL,
  options: BakeOptions,
  isInHurry: boolean,
): Promise<BakeResult> {
  const label = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof label !== "string" || !label)
    throw new BakedError("EINVAL", "bake() takes the path of a file or a directory.");
  const { as, onProgress, ...rest } = options;
  const where = `the options for ${label}`;
  if (as !== undefined && !FORMS.includes(as)) throw invalidOption("as", as, where, `one of: ${FORMS.join(", ")}`);
  const request = { path: resolve(label), label, form: as, options: parseOptions(rest, where, ["as", "onProgress"]) };
  const { expression, shape, stats, warnings } = await bakeRequest(request, DEFAULT_SETTINGS, {
    progress: onProgress,
    isInHurry,
  });
  return { code: toStandaloneModule(expression), as: as ?? (shape as Form), stats, warnings };
}

/** Bakes a file or a directory into a self-contained module. */
export const bake = (path: string | URL, options: BakeOptions = {}): Promise<BakeResult> =>
  bakeStandalone(path, options, false);
