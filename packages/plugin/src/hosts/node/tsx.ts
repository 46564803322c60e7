import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * The hook registered last is asked first, and tsx hides an import's query from those it asks. So if the
 * command line preloads tsx, it is loaded now, whichever flag came first. Node will not run it twice.
 */
export async function loadTsxFirst(): Promise<void> {
  const flags = `${process.execArgv.join(" ")} ${process.env.NODE_OPTIONS ?? ""}`;
  const specifier = /--import[= ]+["']?(tsx(?:\/esm)?)(?:["'\s]|$)/.exec(flags)?.[1];
  if (specifier) await import(pathToFileURL(createRequire(join(process.cwd(), "(entry)")).resolve(specifier)).href);
}
