import { realpathSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { DEFAULT_SETTINGS, type Observer, statOrdinary } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BakedApp, ProgramRequest } from "./app.ts";
import type { ResolvedAppOptions } from "./options.ts";

export interface AppSource {
  /** Absolute. */
  folder: string;
  label: string;
  options: ResolvedAppOptions;
  /** The real path that the result will be written to, if that is known. */
  output?: string;
  /** Whether a file that is at `output` now is an earlier result, to be left out. */
  replacesResult?: boolean;
  /** Of the bundler that wrote the folder, if one did. */
  bundler?: { root: string; modules: string[] };
}

function realFolder({ folder, label, options: { kind } }: AppSource): string {
  if (statOrdinary(folder).isDirectory()) return realpathSync(folder);
  const advice = `Name the folder ${dirname(label)}, with "${basename(label)}" as its entry.`;
  throw new BakedError("ENOTDIR", `${label} is a file, and a ${kind} is made from a folder. ${advice}`, folder);
}

/** Each kind is loaded on demand, since its parsers take longer to load than the rest of the plugin. */
export async function bakeApp(source: AppSource, observer: Observer): Promise<BakedApp> {
  const { label, options, output, replacesResult, bundler } = source;
  const { kind, base = "/" } = options;
  const settings = { ...DEFAULT_SETTINGS, ...options.settings };
  const request = {
    ...options,
    folder: realFolder(source),
    label,
    settings,
    output: replacesResult ? output : undefined,
  };
  if (kind === "page") return (await import("./page/index.ts")).bakePage({ ...request, base }, observer);
  const extension = (output ? extname(output) : ".js") as ProgramRequest["extension"];
  return (await import("./program/index.ts")).bakeProgram(
    { ...request, root: bundler?.root, bundledModules: bundler?.modules, extension },
    observer,
  );
}
