import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BakedError } from "@baked/runtime/error";
import { type Entry, formatEntries, HEADER, parseEntries } from "./format.ts";
import { directoryImportsIn } from "./spellings.ts";

function replaceFile(path: string, text: string): void {
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID()}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function merge(path: string, fresh: Entry[]): void {
  // Git may have changed the line ends.
  const before = existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
  if (before.trim() && !before.startsWith(HEADER))
    throw new BakedError("EOPTION", `${path} was not written by the option "dts". Give that another path.`, path);
  const keyed = [...parseEntries(before), ...fresh].map((entry): [string, Entry] => [
    `${entry.importer}\0${entry.specifier}`,
    entry,
  ]);
  const live = [...new Map(keyed).values()].filter(({ importer, specifier }) =>
    directoryImportsIn(resolve(dirname(path), importer)).includes(specifier),
  );
  const after = formatEntries(live);
  if (after !== before) replaceFile(path, after);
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
