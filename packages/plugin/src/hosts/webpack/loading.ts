// What the loaders that bake have in common.
import { existsSync } from "node:fs";
import { BakedError } from "@baked/runtime/error";
import type { LoaderContext } from "webpack";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import type { LoaderLink } from "./plugin.ts";

export type BakingContext = LoaderContext<unknown> & LoaderLink;

export function startLoading(loader: BakingContext): { build: Build; call: Call } {
  const { build, info, through } = loader.unpluginBaked();

  // A cache on disk knows nothing of our options, generators or version, and trusts node_modules not to change.
  const cache = loader._compiler?.options.cache;
  if (typeof cache === "object" && cache.type !== "memory") loader.cacheable(false);

  const depend = through((path, kind) => {
    if (kind === "directory") loader.addContextDependency(path);
    else if (existsSync(path)) loader.addDependency(path);
    else loader.addMissingDependency(path);
  });
  const call: Call = {
    info,
    warn: (message) => loader.emitWarning(new Error(message)),
    watch: (path, kind) => {
      // webpack cannot snapshot a directory that holds a link to a file, and then stops watching it.
      if (kind === "directory") loader.cacheable(false);
      depend(path, kind);
    },
  };
  return { build, call };
}

/** The message says it all; webpack would print our stack too. */
export const withoutStack = (error: Error): Error =>
  error instanceof BakedError ? Object.assign(error, { hideStack: true }) : error;
