import { type AppOptions, kindOfFile, parseAppOptions, type ResolvedAppOptions } from "@baked/apps";
import { invalidOption, type Settings } from "@baked/core/internal";

export interface SingleFileOptions extends AppOptions {
  /** The file to write, from the project's root. `.html` makes a page, and `.js`, `.cjs` or `.mjs` a program. */
  file: string;
}

export interface SingleFile extends ResolvedAppOptions {
  file: string;
}

const INHERITED = ["encoding", "compress", "wasm", "maxSize", "warnSize"];

/**
 * Undefined if the option is off.
 * @param defaults The plugin's own. Those that choose files were written for imports, and would cut holes in an app.
 */
export function parseSingleFile(option: unknown, defaults: Partial<Settings>, where: string): SingleFile | undefined {
  if (option === false) return;
  const { file, ...rest } = (typeof option === "string" ? { file: option } : Object(option)) as SingleFileOptions;
  const kind = typeof file === "string" ? kindOfFile(file) : undefined;
  if (!kind) {
    const expected = "a path that ends in .html for a page or in .js, .cjs or .mjs for a program, or { file: PATH }";
    throw invalidOption("singleFile", option, where, expected);
  }
  const options = parseAppOptions(kind, rest, "singleFile", ["file"]);
  const inherited = Object.entries(defaults).filter(([name]) => INHERITED.includes(name));
  return { ...options, file, settings: { ...Object.fromEntries(inherited), ...options.settings } };
}
