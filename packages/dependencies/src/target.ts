// What the adapters and the rewrite agree on.
import type { SourceMap } from "@baked/core/internal";

/** What a module's plan depends on, of the host and the bundle that it is making. */
export interface Abilities {
  isBrowser: boolean;
  /** For one that gets the rewrite for servers without being known to be for one. */
  mayBeBrowser?: boolean;
  /** What the host answers with a path of the build machine, in a bundle for browsers. */
  leaks?: ("url" | "dirname" | "filename")[];
  /** False for Rollup without its CommonJS plugin. */
  readsRequire: boolean;
  /** `import.meta` is the bundle's own at run time. */
  keepsImportMeta?: boolean;
  /** It bundles every file that ``import(`./folder/${name}.js`)`` may mean. */
  expandsImports?: boolean;
  /** It writes the file that `new URL("./name", import.meta.url)` names beside the bundle. */
  emitsURLs?: boolean;
  /** Deleting a bundled module from `require.cache` has it loaded anew. */
  hasRequireCache?: boolean;
}

/** What a host knows of the bundle that it is making. */
export interface Target {
  abilities: Abilities;
  /** The app has other bundles, such as a server's beside the client's, which may hold a package that this one lacks. */
  hasSiblings?: boolean;
  /** Paths. A package that holds one is the app, not a dependency, unless it is installed. */
  entries: string[];
  /** Where the bundle is written, if the host knows that while it builds. */
  outDir?: string;
}

/** What a host lends while it loads one module. */
export interface Loading {
  watch?(directory: string): void;
  /** Whether the host has something for an import of the module: by an alias or a plugin, or as an external. */
  provides(specifier: string, isRequire: boolean): boolean | Promise<boolean>;
}

export interface Rewritten {
  code: string;
  /** The packages that it imports statically and that are not installed. It throws as soon as it is run. */
  absentImports: string[];
  /** @param source What the map calls the original. */
  map(source: string): Promise<SourceMap>;
}

/** A rewritten module imports its own name with these after it. */
export const ANSWERS_SUFFIX = ".baked-answers.mjs";
export const REQUIRES_SUFFIX = ".baked-requires.cjs";

/** These are also valid Go patterns, for esbuild. */
export const COMPANION: RegExp = /\.baked-(?:answers\.mjs|requires\.cjs)$/;
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;
