import { DEFAULT_SETTINGS, type ImportOptions, invalidOption, parseOptions, type Settings } from "@baked/core/internal";
import { type DependenciesOption, type PackageSettings, parseDependencies } from "@baked/dependencies";
import { isDeclarationFile } from "./paths.ts";
import { parseSingleFile, type SingleFile, type SingleFileOptions } from "./single-file/options.ts";

export interface GeneratorContext {
  /** Run the generator again when this file or directory changes. A relative path starts at the project root. */
  watch(path: string | URL): void;
}

/** Returns, or resolves to, bytes, a string or a stream; a record or `Map` of those; or any data. */
export type Generator = (context: GeneratorContext) => unknown;

export interface Options extends ImportOptions {
  /**
   * Where slow compression (brotli and LZMA) and the analysis of `dependencies` are kept between builds, or `false`.
   * @default "node_modules/.cache/unplugin-baked"
   */
  cache?: string | false;
  /**
   * In builds, also bake the files that bundled packages read from beside themselves. An object turns it on, and tunes
   * the packages that it names.
   * @default false
   */
  dependencies?: DependenciesOption;
  /**
   * Write declarations that give each baked directory's file names to the editor: a path from the project's root, or
   * `true` for `baked-env.d.ts`.
   * @default false
   */
  dts?: string | boolean;
  /**
   * Data computed at build time, imported as `~baked/NAME?baked`.
   * @default {}
   */
  generated?: Record<string, Generator>;
  /**
   * Also bake imports marked `with { type: "bytes" }` or `with { type: "text" }`.
   * @default false
   */
  importAttributes?: boolean;
  /**
   * Log one line for each import.
   * @default true
   */
  report?: boolean;
  /**
   * After each build, also write its whole output as one file: a page for a path that ends in `.html`, or a Node program
   * for `.js`, `.cjs` or `.mjs`. The path starts at the project's root.
   * @default false
   */
  singleFile?: string | SingleFileOptions | false;
}

export interface ResolvedOptions {
  defaults: Settings;
  /** Undefined for the usual place. */
  cache: string | false | undefined;
  dependencies: PackageSettings | undefined;
  dts: string | false;
  generated: Map<string, Generator>;
  importAttributes: boolean;
  report: boolean;
  singleFile: SingleFile | undefined;
}

const WHERE = "the options of unplugin-baked";

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

export function resolveOptions(options: Options = {}): ResolvedOptions {
  if (!isObject(options))
    throw invalidOption("argument", options, "the call to unplugin-baked", "an object of options, or nothing");
  const {
    cache,
    dependencies = false,
    dts = false,
    generated = {},
    importAttributes = false,
    report = true,
    singleFile = false,
    ...rest
  } = options;
  for (const [name, value] of Object.entries({ importAttributes, report })) {
    if (typeof value !== "boolean") throw invalidOption(name, value, WHERE, "true or false");
  }
  if (cache !== undefined && cache !== false && !(typeof cache === "string" && cache))
    throw invalidOption("cache", cache, WHERE, "the path of a folder, or false");
  if (typeof dts !== "boolean" && !(typeof dts === "string" && isDeclarationFile(dts)))
    throw invalidOption("dts", dts, WHERE, "true, false, or a path that ends in .d.ts");
  if (!isObject(generated)) throw invalidOption("generated", generated, WHERE, "an object of functions");
  for (const [name, value] of Object.entries(generated)) {
    if (typeof value !== "function")
      throw invalidOption(`generated.${name}`, value, WHERE, "a function that returns the data");
  }
  const ownNames = ["cache", "dependencies", "dts", "generated", "importAttributes", "report", "singleFile"];
  const settings = parseOptions(rest, WHERE, ownNames);
  const app = parseSingleFile(singleFile, settings, WHERE);
  // Such a page is for a host that forbids blob: URLs, those that its scripts make included.
  const scheme = app?.scheme === "data" ? "data" : DEFAULT_SETTINGS.scheme;
  return {
    defaults: { ...DEFAULT_SETTINGS, scheme, ...settings },
    cache,
    dependencies: parseDependencies(dependencies, WHERE),
    dts: dts === true ? "baked-env.d.ts" : dts,
    generated: new Map(Object.entries(generated)),
    importAttributes,
    report,
    singleFile: app,
  };
}
