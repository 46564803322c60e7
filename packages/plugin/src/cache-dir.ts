import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ancestors } from "@baked/core/internal";
import type { ResolvedOptions } from "./options.ts";

/** Undefined if the cache is off. */
export function cacheDirOf({ cache }: ResolvedOptions, root: string): string | undefined {
  if (cache !== undefined) return cache ? resolve(root, cache) : undefined;
  // A root such as `src/` must not gain a node_modules of its own.
  const owner = [...ancestors(root)].find((folder) => existsSync(join(folder, "package.json")));
  return join(owner ?? root, "node_modules/.cache/unplugin-baked");
}
