import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { flagValues } from "./flags.ts";

/**
 * The hook registered last is asked first, and tsx hides an import's query from those it asks. So if the
 * command line preloads tsx, it is loaded now, whichever flag came first. Node will not run it twice.
 */
export async function loadTsxFirst(): Promise<void> {
  const specifier = flagValues("--import").find((value) => value === "tsx" || value === "tsx/esm");
  if (specifier) await import(pathToFileURL(createRequire(join(process.cwd(), "(entry)")).resolve(specifier)).href);
}
