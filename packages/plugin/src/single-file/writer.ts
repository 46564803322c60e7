import { resolve } from "node:path";
import { parseBase } from "@baked/apps";
import { isSamePath, rootRelative } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { cacheDirOf } from "../cache-dir.ts";
import type { Call } from "../host.ts";
import type { ResolvedOptions } from "../options.ts";
import { bakeAppFile, overwriteError, writeAppFile } from "./app-file.ts";
import { chooseOutput, type Output } from "./choose.ts";
import type { SingleFile } from "./options.ts";

export type Log = Pick<Call, "info" | "warn">;

/** Makes the file of `singleFile` for one build and its rebuilds. */
export interface Writer {
  /** Throws if the file would replace one of the build's own sources, whose paths are absolute. */
  checkSources(paths: Iterable<string>): void;
  /** Whether the entry that the user named, if any, is in one of these. */
  hasEntryIn(outputs: Output[]): boolean;
  write(outputs: Output[], log: Log): Promise<void>;
  /** The warning for a build that keeps its output in memory. */
  readonly notWritten: string;
}

export function createWriter(options: ResolvedOptions, root: string): Writer {
  const singleFile = options.singleFile as SingleFile;
  const { file, as, kind } = singleFile;
  const path = resolve(root, file);
  let last: Promise<unknown> = Promise.resolve();

  async function write(outputs: Output[], { info, warn }: Log): Promise<void> {
    const choice = chooseOutput(outputs, singleFile, root);
    if (!choice) {
      const built = outputs.flatMap(({ entries }) => entries).join(", ") || "none";
      const message = `singleFile names the entry "${singleFile.entry}", which this build did not write. Give a path from the output folder; the build's entries are: ${built}.`;
      throw new BakedError("ENOENT", message);
    }
    const { output, entry } = choice;
    const label = rootRelative(root, output.folder).replace(/\/?$/, "/");
    const base =
      kind === "page" ? (singleFile.base ?? parseBase(output.base ?? "/", "the bundler's config")) : undefined;
    const app = await bakeAppFile(
      {
        folder: output.folder,
        label,
        options: { ...singleFile, entry, base },
        output: path,
        bundler: { root, modules: output.modules },
      },
      { progress: options.report ? info : undefined, cacheDir: cacheDirOf(options, root) },
    );
    const report = await writeAppFile(path, app, [label, file]);
    if (options.report) info(report);
    for (const warning of app.warnings) warn(warning);
  }

  return {
    checkSources(paths) {
      for (const source of paths) if (isSamePath(source, path)) throw overwriteError(file, "the build's sources");
    },
    hasEntryIn: (outputs) => !singleFile.entry || chooseOutput(outputs, singleFile, root) !== undefined,
    write(outputs, log) {
      // One at a time, so that an older build never finishes last.
      const writing = last.then(() => write(outputs, log));
      last = writing.catch(() => {});
      return writing;
    },
    notWritten: `singleFile did not make ${file}, since this build writes no files. Let it write them, or run "unplugin-baked FOLDER --as ${as} -o ${file}" once they are written.`,
  };
}
