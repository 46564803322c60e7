// What the adapters and the rewrite agree on.
import type { SourceMap } from "@baked/core/internal";

/** What a host knows of the bundle that it is making. */
export interface Target {
  isBrowser: boolean;
  /** For one that gets the rewrite for servers without being known to be for one. */
  mayBeBrowser?: boolean;
  /** The app has other bundles, such as a server's beside the client's, which may hold a package that this one lacks. */
  hasSiblings?: boolean;
  /** What the host answers with a path of the build machine, in a bundle for browsers. */
  leaks?: ("url" | "dirname" | "filename")[];
  /** False for Rollup without its CommonJS plugin. */
  readsRequire: boolean;
  /** Paths. A package that holds one is the app, not a dependency. */
  entries: string[];
}

export interface Rewritten {
  code: string;
  /** @param source What the map calls the original. */
  map(source: string): SourceMap;
}

/** A rewritten module imports its own name with these after it. */
export const ANSWERS_SUFFIX = ".baked-answers.mjs";
export const REQUIRES_SUFFIX = ".baked-requires.cjs";

/** These are also valid Go patterns, for esbuild. */
export const COMPANION: RegExp = /\.baked-(?:answers\.mjs|requires\.cjs)$/;
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;
