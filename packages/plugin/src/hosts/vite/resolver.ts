import type { ResolvedConfig } from "vite";
import { matchesAlias } from "../../resolve/aliases.ts";
import type { Resolver } from "../../resolve/locate.ts";
import type { Import } from "../rollup/plugin.ts";

/** How Vite spells a path outside the root. */
export const FS_PREFIX: { find: RegExp; replacement: string } = { find: /^\/@fs(?:\/(?=\w:))?/, replacement: "" };

/** Gives what the environment of this name knows about finding the file of an import. */
export function createViteResolver(config: ResolvedConfig, name: string): (request: Import) => Resolver {
  const { resolve, consumer } = config.environments[name];
  const mode = config.isProduction ? "production" : "development";
  // Not `context.resolve`, which may answer with a pre-bundled copy or an external. `createResolver` knows only
  // client and ssr, so it is given the environment's options; unlike `createIdResolver`, it is the running Vite's own.
  const resolvers = [false, true].map((isRequire) => config.createResolver({ ...resolve, isRequire }));
  return ({ id, importer, isRequire = false }) => ({
    // Vite has applied every alias that it could; the query hides those that must match a whole path.
    aliases: [FS_PREFIX, ...config.resolve.alias.filter(({ find }) => !matchesAlias(find, id))].map(
      ({ find, replacement }) => ({ find, replacements: [replacement] }),
    ),
    urlRoots: [config.root, config.publicDir].filter(Boolean),
    conditions: resolve.conditions.map((condition) => (condition === "development|production" ? mode : condition)),
    isRequire,
    ask: (path) => resolvers[Number(isRequire)](path, importer, false, consumer === "server"),
  });
}
