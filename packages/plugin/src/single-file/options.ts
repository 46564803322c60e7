import {
  APP_FORMS,
  type AppForm,
  type AppOptions,
  isAppForm,
  isNameFor,
  kindOfFile,
  NAME_RULES,
  parseAppOptions,
  type ResolvedAppOptions,
  withArticle,
} from "@baked/apps";
import { invalidOption, type Settings } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

export interface SingleFileOptions extends AppOptions {
  /** The file to write, from the project's root. `.html` makes a page, and `.js`, `.cjs` or `.mjs` a program. */
  file: string;
  /**
   * `"executable"` makes a program with Node inside, in a file of any other name.
   * @default what the ending of `file` says
   */
  as?: AppForm;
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
  const {
    file,
    as: asked,
    ...rest
  } = (typeof option === "string" ? { file: option } : Object(option)) as SingleFileOptions;
  if (asked !== undefined && !isAppForm(asked))
    throw invalidOption("as", asked, "singleFile", `one of: ${APP_FORMS.join(", ")}`);
  const as = typeof file === "string" ? (asked ?? kindOfFile(file)) : undefined;
  if (!as) {
    const expected =
      'a path that ends in .html for a page or in .js, .cjs or .mjs for a program, or { file: PATH }, or { file: PATH, as: "executable" }';
    throw invalidOption("singleFile", option, where, expected);
  }
  if (!isNameFor(as, file))
    throw new BakedError("EOPTION", `singleFile makes ${withArticle(as)}, so "${file}" must ${NAME_RULES[as]}.`);
  const options = parseAppOptions(as, rest, "singleFile", ["file", "as"]);
  const inherited = Object.entries(defaults).filter(([name]) => INHERITED.includes(name));
  return { ...options, file, settings: { ...Object.fromEntries(inherited), ...options.settings } };
}
