import { posix } from "node:path";
import { type ImportOptions, invalidOption, parseOptions, type Settings } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

export type AppKind = "program" | "page";

/** What `as` can ask for. An executable is a program in another kind of file. */
export type AppForm = AppKind | "executable";
export const APP_FORMS: AppForm[] = ["program", "executable", "page"];

export interface AppOptions extends Omit<ImportOptions, "charset" | "scheme"> {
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
   * For a page: the address that scripts see. `"site"` is the one that the page has in the site, which routers need, and
   * `"file"` is the one file's. `"auto"` is `"site"` if the build finds a router and the file is not served over HTTP.
   * @default "auto"
   */
  location?: "auto" | "site" | "file";
  /**
   * For a page: the kind of URL that its files get. `"data"` is for hosts whose policy allows no `blob:`.
   * @default "auto", which is "blob"
   */
  scheme?: "auto" | "blob" | "data";
  /**
   * For a page: whether files such as `a.js.br` and `a.wasm.gz` arrive unpacked, as from a server that sends them with
   * `Content-Encoding`.
   * @default false
   */
  precompressed?: boolean;
  /**
   * For a program: the packages to carry, with what they depend on. `false` carries none, `"imported"` those that the
   * entry reaches by literal imports, and `"all"` the folder's own node_modules as it lies.
   * @default the production dependencies, and whatever else the entry imports
   */
  packages?: readonly string[] | false | "all" | "imported";
  /**
   * For a program: more files to carry, as globs from the project's root.
   * @default []
   */
  files?: string | readonly string[];
  /**
   * For a program: the folders or files in which it keeps data, relative to the folder. They live in the user's data
   * folder, and outlast new versions.
   * @default []
   */
  writable?: string | readonly string[];
  /**
   * For a program: whether it starts with its own folder as the working directory.
   * @default false
   */
  chdir?: boolean;
  /**
   * For a program: where it will run, such as `"linux-x64"`, `"linux-arm64-musl"` or `"win32-x64"`. Binaries for other
   * platforms stay out.
   * @default none, so that every installed binary is carried; for an executable, the platform of its Node
   */
  platform?: string;
  /**
   * For an executable: the path of the Node to carry. It may be for another system, but must be of the running version.
   * @default the running Node
   */
  node?: string;
}

export interface ResolvedAppOptions {
  as: AppForm;
  kind: AppKind;
  entry: string | undefined;
  base: string | undefined;
  location: NonNullable<AppOptions["location"]>;
  scheme: "blob" | "data";
  precompressed: boolean;
  packages: string[] | false | "all" | "imported" | undefined;
  files: string[];
  writable: string[];
  chdir: boolean;
  platform: string | undefined;
  /** As it was given. */
  node: string | undefined;
  settings: Partial<Settings>;
}

const PROGRAM_OPTIONS = ["entry", "packages", "files", "writable", "chdir", "platform"];
const OWN_OPTIONS = {
  page: ["entry", "base", "location", "scheme", "precompressed"],
  program: PROGRAM_OPTIONS,
  executable: [...PROGRAM_OPTIONS, "node"],
};

/** A system and a processor as Node names them, and on Linux perhaps a libc. */
const PLATFORM =
  /^(?:linux-(?:x64|arm64|arm|ia32|ppc64|s390x|riscv64|loong64)(?:-musl|-glibc|-gnu)?|(?:win32|darwin|android|freebsd|openbsd|netbsd|sunos|aix)-(?:x64|arm64|arm|ia32|ppc64|s390x|riscv64|loong64))$/;

const PACKAGE_NAME = /^(?:@[^\s/\\@]+\/)?[^\s/\\@.][^\s/\\@]*$/;

export const isAppForm = (value: unknown): value is AppForm => APP_FORMS.includes(value as AppForm);

/** The kind of app that a file of this name can hold. */
export const kindOfFile = (path: string): AppKind | undefined =>
  /\.html?$/.test(path) ? "page" : /\.[cm]?js$/.test(path) ? "program" : undefined;

/** What the name of each kind of file must do. */
export const NAME_RULES: Record<AppForm, string> = {
  page: "end in .html",
  program: "end in .js, .cjs or .mjs",
  executable: "be a file's name that does not end in .js, .cjs, .mjs or .html",
};

export const isNameFor = (as: AppForm, path: string): boolean =>
  (kindOfFile(path) ?? "executable") === as && /[^\\/]$/.test(path);

export const withArticle = (as: AppForm): string => `${as === "executable" ? "an" : "a"} ${as}`;

const isListOf = (value: unknown, pattern: RegExp): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string" && pattern.test(item));

/** With forward slashes. Undefined unless it is a relative path to something inside a folder. */
function toInnerPath(path: unknown): string | undefined {
  const name = typeof path === "string" ? posix.normalize(path.replaceAll("\\", "/")) : ".";
  return /^(?:\.\/?$|\.\.(?:\/|$)|\/|[a-z]:\/)/i.test(name) ? undefined : name;
}

function parseEntry(entry: unknown, where: string): string | undefined {
  const name = toInnerPath(entry);
  if (entry === undefined || name) return name;
  throw invalidOption("entry", entry, where, "the path of a file inside the folder, relative to that folder");
}

function parseWritable(writable: unknown, where: string): string[] {
  const names = [writable ?? []].flat().map((path) => toInnerPath(path)?.replace(/\/$/, ""));
  if (isListOf(names, /^[^*?]+$/)) return [...new Set(names)];
  const expected = 'the paths of folders or files inside the folder, such as "data", with no wildcards';
  throw invalidOption("writable", writable, where, expected);
}

function parsePlatform(platform: unknown, where: string): string | undefined {
  if (platform === undefined || (typeof platform === "string" && PLATFORM.test(platform))) return platform;
  const expected = "a system and a processor as Node names them, such as linux-x64, linux-arm64-musl or win32-x64";
  throw invalidOption("platform", platform, where, expected);
}

function parseNode(node: unknown, where: string): string | undefined {
  if (node === undefined || (typeof node === "string" && node)) return node;
  throw invalidOption("node", node, where, "the path of Node's own file");
}

/** The first choice is the default. */
function parseChoice<const Choice>(name: string, value: unknown, choices: Choice[], where: string): Choice {
  if (value === undefined) return choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  throw invalidOption(name, value, where, `one of: ${choices.join(", ")}`);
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
  if (packages === undefined || packages === false || packages === "all" || packages === "imported") return packages;
  if (isListOf(packages, PACKAGE_NAME)) return [...packages];
  throw invalidOption("packages", packages, where, 'a list of package names, false, "imported" or "all"');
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
  as: AppForm,
  options: AppOptions,
  where: string,
  otherNames: string[],
): ResolvedAppOptions {
  const { entry, base, location, scheme, precompressed, packages, files, writable, chdir, platform, node, ...rest } =
    options;
  for (const name of [...OWN_OPTIONS.page, ...OWN_OPTIONS.executable, "charset"]) {
    if (options[name as keyof AppOptions] !== undefined && !OWN_OPTIONS[as].includes(name))
      throw new BakedError("EOPTION", `The option ${name} in ${where} does nothing to ${withArticle(as)}. Remove it.`);
  }
  return {
    as,
    kind: as === "page" ? "page" : "program",
    entry: parseEntry(entry, where),
    base: base === undefined ? undefined : parseBase(base, where),
    location: parseChoice("location", location, ["auto", "site", "file"], where),
    scheme: parseChoice("scheme", scheme, ["auto", "blob", "data"], where) === "data" ? "data" : "blob",
    precompressed: parseChoice("precompressed", precompressed, [false, true], where),
    packages: parsePackages(packages, where),
    files: parseFiles(files, where),
    writable: parseWritable(writable, where),
    chdir: parseChoice("chdir", chdir, [false, true], where),
    platform: parsePlatform(platform, where),
    node: parseNode(node, where),
    settings: parseOptions(rest, where, [...OWN_OPTIONS[as], ...otherNames]),
  };
}
