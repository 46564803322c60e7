import { realpathSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { DEFAULT_SETTINGS, type Observer, statOrdinary } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BakedApp, BakedExecutable, ProgramRequest } from "./app.ts";
import type { Nodes } from "./executable/nodes.ts";
import { type ResolvedAppOptions, withArticle } from "./options.ts";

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

function realFolder({ folder, label, options: { as } }: AppSource): string {
  if (statOrdinary(folder).isDirectory()) return realpathSync(folder);
  const advice = `Name the folder ${dirname(label)}, with "${basename(label)}" as its entry.`;
  throw new BakedError(
    "ENOTDIR",
    `${label} is a file, and ${withArticle(as)} is made from a folder. ${advice}`,
    folder,
  );
}

function requestOf(source: AppSource): ProgramRequest {
  const { label, options, output, replacesResult, bundler } = source;
  return {
    ...options,
    folder: realFolder(source),
    label,
    settings: { ...DEFAULT_SETTINGS, ...options.settings },
    output: replacesResult ? output : undefined,
    root: bundler?.root,
    bundledModules: bundler?.modules,
    extension: (output ? extname(output) : ".js") as ProgramRequest["extension"],
  };
}

// Each kind is loaded on demand, since its parsers take longer to load than the rest of the plugin.

export async function bakeApp(source: AppSource, observer: Observer): Promise<BakedApp> {
  const { options } = source;
  const request = requestOf(source);
  return options.kind === "page"
    ? (await import("./page/index.ts")).bakePage({ ...options, ...request, base: options.base ?? "/" }, observer)
    : (await import("./program/index.ts")).bakeProgram(request, observer);
}

export const findNodes = async (chosen: string | undefined): Promise<Nodes> =>
  (await import("./executable/nodes.ts")).findNodes(chosen);

export const bakeExecutable = async (source: AppSource, nodes: Nodes, observer: Observer): Promise<BakedExecutable> =>
  (await import("./executable/index.ts")).bakeExecutable(requestOf(source), nodes, observer);
