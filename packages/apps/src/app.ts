// What the door and the kinds of app agree on.
import type { BakeStats, Excess, Settings } from "@baked/core/internal";
import type { ResolvedAppOptions } from "./options.ts";

interface AppRequest {
  /** Absolute, and known to be a directory. */
  folder: string;
  /** What messages call it. */
  label: string;
  /** Relative to the folder, with forward slashes. Undefined for the default. */
  entry: string | undefined;
  settings: Settings;
  /** The absolute path that the result will be written to, if that is known. That file is never baked. */
  output: string | undefined;
}

export interface PageRequest extends AppRequest, Pick<ResolvedAppOptions, "location" | "scheme" | "precompressed"> {
  /** The URL path that the site was built for, as it was given. */
  base: string;
}

export interface ProgramRequest
  extends AppRequest,
    Pick<ResolvedAppOptions, "packages" | "files" | "writable" | "chdir" | "platform"> {
  /** A bundler's root. Undefined for the folder of the nearest package.json. */
  root: string | undefined;
  /** If a bundler wrote the folder, the paths of the modules that it took in. Their packages are not carried again. */
  bundledModules: string[] | undefined;
  /** Of the result. A `.js` file must run in a folder of either module type. */
  extension: ".js" | ".cjs" | ".mjs";
}

export interface BakedApp {
  /** The whole file. With a shebang, it is written as an executable. */
  code: string;
  /** `files` has every file that went in, under a name with no path of this machine. */
  stats: BakeStats;
  warnings: string[];
  /** Lines of the report, to follow the one that gives the totals. */
  details: string[];
  /** For a message about its size: what is largest in it, and the options that would help. */
  explainExcess?(): Excess;
  /**
   * With `stats.files` and the options, all that decides how the file behaves. It does not depend on compression.
   * @param countsBit False to take no file as executable, as Windows does.
   */
  identify(countsBit: boolean): string;
}

/** Its `code` is the script that Node runs first. */
export interface BakedExecutable extends BakedApp {
  /**
   * Gives the file. This is the slow step, which `--check` and `--list` do without.
   * @param script `code`, with whatever the caller has added.
   * @param finish Makes the last changes to the bytes, before they are signed.
   */
  assemble(script: string, finish: (bytes: Buffer) => void): Promise<Buffer>;
}
