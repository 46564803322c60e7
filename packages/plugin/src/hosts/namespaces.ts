// What the esbuild and Bun adapters share: both keep a module's namespace apart from its path.

import { RUNTIME_ID } from "@baked/core/internal";
import { BAKED_QUERY } from "../imports/baked-query.ts";

export const NAMESPACE = "baked";
export const OUR_IMPORT: RegExp = new RegExp(`${BAKED_QUERY.source}|^${RUNTIME_ID}$`);

/** The namespace of modules that hold only the literals of a baked module. */
export const LITERALS = "baked-literals";
export const LITERALS_IMPORT: RegExp = new RegExp(`^${LITERALS}:`);

export function splitNamespace(id: string): { namespace: string; path: string } {
  const colon = id.indexOf(":");
  return { namespace: id.slice(0, colon), path: id.slice(colon + 1) };
}
