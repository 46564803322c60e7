import { createRequire } from "node:module";
import { inspect } from "node:util";
import { BakedError } from "@baked/runtime/error";
import type { Encoding } from "@baked/runtime/format";
import { ENCODINGS } from "./encodings.ts";
import { parseSize } from "./size.ts";

/** What an import gives: a `Uint8Array`, a string, a `BakedFile`, a `BakedFS`, a URL, or the path of a copy. */
export type Form = "bytes" | "text" | "file" | "dir" | "url" | "path";

export const FORMS: Form[] = ["bytes", "text", "file", "dir", "url", "path"];

/** A form, once it is known whether a `path` is a directory's. A `tree` is part of a bundled package. */
export type Shape = Form | "dir-path" | "tree";

type Compression = "auto" | "deflate" | "brotli" | "lzma" | false;

type UrlScheme = "auto" | "blob" | "data";

/** The options that can also be set for one import, in its query. */
export interface ImportOptions {
  /**
   * `base64` is safe from later tools and decodes fastest. `base85` is smallest on disk. `escape`, with
   * `compress: false`, suits a server that compresses.
   * @default "base64"
   */
  encoding?: Encoding;
  /**
   * `auto` deflates where that saves more than the inflater costs. `brotli` needs `node:zlib` at run time.
   * `lzma` is the smallest that runs everywhere, but is slow to build and slower to start.
   * @default "auto"
   */
  compress?: Compression;
  /**
   * Add a small WebAssembly inflater to large deflated data, which starts it sooner where there is no zlib. Where
   * WebAssembly is refused, JavaScript does the work. Turn it off for a page whose CSP would report the attempt.
   * @default true
   */
  wasm?: boolean;
  /**
   * Globs, relative to the baked directory.
   * @default every file
   */
  include?: string | readonly string[];
  /**
   * Globs, relative to the baked directory. They win over `include`.
   * @default []
   */
  exclude?: string | readonly string[];
  /**
   * Take names that start with a dot, except `.git` and `.env*`. `.well-known` is always taken.
   * @default false
   */
  dotfiles?: boolean;
  /**
   * Accept a directory that yields no file.
   * @default false
   */
  allowEmpty?: boolean;
  /**
   * For `=text`: a WHATWG label. A byte-order mark wins over it.
   * @default "utf-8"
   */
  charset?: string;
  /**
   * For `=url` in a script: the kind of URL. `auto` is `blob`, except in a page that was opened from disk or is
   * sandboxed, where it is `data`. A platform with no `blob:` URLs always gives `data:`.
   * @default "auto"
   */
  scheme?: UrlScheme;
  /**
   * Fail if one import adds more than this to the bundle: bytes, or a size with a unit.
   * @default "50MB"
   */
  maxSize?: number | string;
  /**
   * Warn if one import adds more than this to the bundle.
   * @default "10MB"
   */
  warnSize?: number | string;
}

export interface Settings {
  encoding: Encoding;
  compress: Compression;
  wasm: boolean;
  include: string[];
  exclude: string[];
  dotfiles: boolean;
  allowEmpty: boolean;
  charset: string | undefined;
  scheme: UrlScheme;
  maxSize: number;
  warnSize: number;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  encoding: "base64",
  compress: "auto",
  wasm: true,
  include: [],
  exclude: [],
  dotfiles: false,
  allowEmpty: false,
  charset: undefined,
  scheme: "auto",
  maxSize: 50e6,
  warnSize: 10e6,
};

interface Rule<T> {
  expected: string;
  /** Undefined for a value that is not valid. */
  parse(value: unknown): T | undefined;
}

/** Queries and flags spell every value as text, so `"false"` is as good as `false`. */
const oneOf = <T>(...choices: T[]): Rule<T> => ({
  expected: `one of: ${choices.join(", ")}`,
  parse: (value) => choices.find((choice) => choice === value || String(choice) === value),
});

const GLOBS: Rule<string[]> = {
  expected: 'globs relative to the directory, such as "**/*.svg"; to leave files out, use exclude rather than "!"',
  parse(value) {
    const globs = [value].flat();
    return globs.every((glob) => typeof glob === "string" && /^[^!]/.test(glob)) ? (globs as string[]) : undefined;
  },
};

const SIZE: Rule<number> = { expected: 'a number of bytes or a size such as "20MB"', parse: parseSize };

/** The library takes longer to load than all of this package, and few builds name a charset. */
function charsetNamed(label: string): string | null {
  try {
    return createRequire(import.meta.url)("@exodus/bytes/encoding-lite.js").normalizeEncoding(label);
  } catch {
    // Yarn's archives give ES modules only to import(). A wrong label is then refused when the text is decoded.
    return label;
  }
}

const RULES: { [Name in keyof Settings]: Rule<Settings[Name]> } = {
  encoding: oneOf(...ENCODINGS),
  compress: oneOf<Compression>("auto", "deflate", "brotli", "lzma", false),
  wasm: oneOf(true, false),
  include: GLOBS,
  exclude: GLOBS,
  dotfiles: oneOf(true, false),
  allowEmpty: oneOf(true, false),
  charset: {
    expected: "a WHATWG label such as utf-8, utf-16le, windows-1252 or shift_jis",
    parse(value) {
      const name = typeof value === "string" && charsetNamed(value);
      return name && name !== "replacement" ? name : undefined;
    },
  },
  scheme: oneOf<UrlScheme>("auto", "blob", "data"),
  maxSize: SIZE,
  warnSize: SIZE,
};

export const isOptionName = (name: string): boolean => Object.hasOwn(RULES, name);

export function invalidOption(name: string, value: unknown, where: string, expected: string): BakedError {
  return new BakedError(
    "EOPTION",
    `Invalid ${name} ${inspect(value, { breakLength: Infinity })} in ${where}. Use ${expected}.`,
  );
}

/**
 * Checks `options` and keeps those that are set.
 * @param where Names their source in an error.
 * @param otherNames What the caller has already taken out, to list among the valid names.
 */
export function parseOptions(options: object, where: string, otherNames: string[] = []): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (!isOptionName(name)) {
      const valid = [...new Set([...Object.keys(RULES), ...otherNames])].join(", ");
      throw new BakedError("EOPTION", `Unknown option "${name}" in ${where}. The options are: ${valid}.`);
    }
    if (value === undefined) continue;
    const rule = RULES[name as keyof Settings];
    settings[name] = rule.parse(value);
    if (settings[name] === undefined) throw invalidOption(name, value, where, rule.expected);
  }
  return settings;
}

/** Refuses an option that was set for this one import and would do nothing to it. */
export function checkOptionsApply(options: Partial<Settings>, shape: Shape | "value", label: string): void {
  const misplaced = (["include", "exclude", "dotfiles", "allowEmpty"] as const).find((name) => name in options);
  if (misplaced && shape !== "dir" && shape !== "dir-path") {
    throw new BakedError(
      "EOPTION",
      `The option ${misplaced} is for directories, and ${label} is not one. Remove the option.`,
      label,
    );
  }
  if ("charset" in options && shape !== "text") {
    const message = `The option charset does nothing to ${label}. Bake it as text, or pass the charset to text() or readText().`;
    throw new BakedError("EOPTION", message, label);
  }
  if ("scheme" in options && shape !== "url")
    throw new BakedError(
      "EOPTION",
      `The option scheme does nothing to ${label}. Bake it as a URL, or remove the option.`,
      label,
    );
}
