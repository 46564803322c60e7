import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { BakedError } from "@baked/runtime/error";
import { HEADER, replaceFiles } from "../generated-files.ts";
import { type Entry, formatEntries, parseEntries } from "./format.ts";
import { directoryImportsIn } from "./spellings.ts";

const keyOf = ({ importer, specifier }: Entry): string => `${importer}\0${specifier}`;

function merge(path: string, fresh: Entry[]): void {
  // Git may have changed the line ends.
  const before = existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
  if (before.trim() && !before.startsWith(HEADER))
    throw new BakedError("EOPTION", `${path} was not written by the option "dts". Give that another path.`, path);
  const entries = new Map(fresh.map((entry) => [keyOf(entry), entry]));
  // Fresh entries come from their importers' text of this moment, so only the others need a look at it.
  for (const entry of parseEntries(before)) {
    if (entries.has(keyOf(entry))) continue;
    if (directoryImportsIn(resolve(dirname(path), entry.importer)).includes(entry.specifier))
      entries.set(keyOf(entry), entry);
  }
  const text = formatEntries([...entries.values()]);
  if (text !== before) replaceFiles([{ path, text }]);
}

/** Other builds' entries stay for as long as their imports do. An unchanged file is not touched. */
export function updateFile(path: string, fresh: Entry[]): void {
  try {
    merge(path, fresh);
  } catch (cause) {
    if (cause instanceof BakedError) throw cause;
    const message = `Cannot write ${path} (${(cause as NodeJS.ErrnoException).code}). Give the option "dts" another path.`;
    throw new BakedError("EIO", message, path, { cause });
  }
}
