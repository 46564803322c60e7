// A declaration must match an import as it is written, and hosts apply their aliases before they ask a plugin.
import { readFileSync } from "node:fs";
import { splitSpecifier } from "../imports/specifier.ts";

/** Only these endings are a directory to the client types. A pattern for another could match a file's import too. */
const DIRECTORY_IMPORT = /(["'`])((?:(?!\1).)*(?:\/\?baked|[?&]baked=dir))\1/g;

/** The specifiers of directories in a source file of any language. One that is gone has none. */
export function directoryImportsIn(path: string): string[] {
  try {
    return [...readFileSync(path, "utf8").matchAll(DIRECTORY_IMPORT)].map(([, , specifier]) => specifier);
  } catch {
    return [];
  }
}

function sharedEnding(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

/** An import that a host has asked about. */
export interface Asked {
  specifier: string;
  id: string;
}

/** Of the modules that one importer asked for, those that `written` may have led to. It is one of `allWritten`. */
export function modulesOf(written: string, allWritten: string[], asked: Asked[]): string[] {
  const exact = asked.find(({ specifier }) => specifier === written);
  if (exact || written.startsWith(".")) return exact ? [exact.id] : [];
  const queryOf = (specifier: string): string | undefined => splitSpecifier(specifier)?.parameters.join("&");
  const aliased = asked.filter(
    ({ specifier }) => !allWritten.includes(specifier) && queryOf(specifier) === queryOf(written),
  );
  const likeness = aliased.map(({ specifier }) => sharedEnding(specifier, written));
  return aliased.filter((_, i) => likeness[i] === Math.max(...likeness)).map(({ id }) => id);
}
