// A framework may bring its own Vite, which the name "vite" does not lead to from this package.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Vite from "vite";
import type { ResolvedConfig } from "vite";
import { FS_PREFIX } from "./resolver.ts";

/** Vite gives away its place in the alias for its client. The user's own aliases come before that. */
function entryOf({ resolve }: ResolvedConfig): string {
  const client = resolve.alias.findLast(({ replacement }) => /^\/@fs\/.*\/client\/client\.mjs$/.test(replacement));
  return client
    ? join(client.replacement.replace(FS_PREFIX.find, ""), "../../node/index.js")
    : createRequire(import.meta.url).resolve("vite");
}

export const importVite = (config: ResolvedConfig): Promise<typeof Vite> => import(pathToFileURL(entryOf(config)).href);

/** Loads the very copy of a dependency that Vite uses. */
export const requireAsVite = (config: ResolvedConfig, name: string): unknown => createRequire(entryOf(config))(name);
