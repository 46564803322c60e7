import { posix } from "node:path";
import { type ImportOptions, invalidOption, parseOptions, type Settings } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

export type AppKind = "program" | "page";

export interface AppOptions extends Omit<ImportOptions, "charset"> {
  /**
   * The file that starts the app, relative to the folder.
   * @default "index.html" for a page; for a program, the build's entry, else the manifest's only `bin`, else its main
   */
  entry?: string;
  /**
   * For a page: the URL path that the site was built for.
   * @default "/", or the bundler's own base
   */
  base?: string;
  /**
   * For a program: the packages to carry, with what they depend on. `false` carries none, and `"all"` carries the
   * folder's own node_modules as it lies.
   * @default the production dependencies, and whatever else the entry imports
   */
  packages?: readonly string[] | false | "all";
  /**
   * For a program: more files to carry, as globs from the project's root.
   * @default []
   */
  files?: string | readonly string[];
}

export interface ResolvedAppOptions {
  kind: AppKind;
  entry: string | undefined;
  base: string | undefined;
  packages: string[] | false | "all" | undefined;
  files: string[];
  settings: Partial<Settings>;
}

const OWN_OPTIONS = { page: ["entry", "base"], program: ["entry", "packages", "files"] };

const PACKAGE_NAME = /^(?:@[^\s/\\@]+\/)?[^\s/\\@.][^\s/\\@]*$/;

export const isAppKind = (value: unknown): value is AppKind => value === "program" || value === "page";

/** The kind of app that a file of this name can hold. */
export const kindOfFile = (path: string): AppKind | undefined =>
  /\.html?$/.test(path) ? "page" : /\.[cm]?js$/.test(path) ? "program" : undefined;

const isListOf = (value: unknown, pattern: RegExp): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string" && pattern.test(item));

function parseEntry(entry: unknown, where: string): string | undefined {
  if (entry === undefined) return;
  const name = typeof entry === "string" ? posix.normalize(entry.replaceAll("\\", "/")) : ".";
  if (/^(?:\.$|\.\.(?:\/|$)|\/|[a-z]:\/)/i.test(name))
    throw invalidOption("entry", entry, where, "the path of a file inside the folder, relative to that folder");
  return name;
}

/** Gives it with a slash at each end. A site that was built with relative URLs works from the root. */
export function parseBase(base: unknown, where: string): string {
  if (typeof base !== "string" || /^(?:[a-z][\w+.-]*:|\/\/)|[?#\\]/i.test(base))
    throw invalidOption(
      "base",
      base,
      where,
      'a URL path with no host, such as "/" or "/docs/", and build the site for it',
    );
  return posix.join("/", base, "/");
}

function parsePackages(packages: unknown, where: string): ResolvedAppOptions["packages"] {
  if (packages === undefined || packages === false || packages === "all") return packages;
  if (isListOf(packages, PACKAGE_NAME)) return [...packages];
  throw invalidOption("packages", packages, where, 'a list of package names, false, or "all"');
}

function parseFiles(files: unknown, where: string): string[] {
  const globs = [files ?? []].flat();
  if (isListOf(globs, /^[^!]/)) return globs;
  throw invalidOption("files", files, where, `globs from the project's root, such as "views/**", with no "!"`);
}

/**
 * @param where Names the options' source in an error.
 * @param otherNames What the caller has already taken out, to list among the valid names.
 */
export function parseAppOptions(
  kind: AppKind,
  options: AppOptions,
  where: string,
  otherNames: string[],
): ResolvedAppOptions {
  const { entry, base, packages, files, ...rest } = options;
  const { charset } = rest as ImportOptions;
  for (const [name, value] of Object.entries({ base, packages, files, charset })) {
    if (value !== undefined && !OWN_OPTIONS[kind].includes(name))
      throw new BakedError("EOPTION", `The option ${name} in ${where} does nothing to a ${kind}. Remove it.`);
  }
  return {
    kind,
    entry: parseEntry(entry, where),
    base: base === undefined ? undefined : parseBase(base, where),
    packages: parsePackages(packages, where),
    files: parseFiles(files, where),
    settings: parseOptions(rest, where, [...OWN_OPTIONS[kind], ...otherNames]),
  };
}
