// Puts in front of each page, script and style sheet what the launcher needs to know of it.
import type { SourceFile } from "@baked/core/internal";
import { HOST_TAGS, type Mapping, type Notes } from "@baked/runtime/page/notes";
import { type Change, toEdits } from "./edits.ts";
import { toFunctionForm } from "./function-form.ts";
import type { Page } from "./markup.ts";
import type { Site } from "./site.ts";
import type { Texts } from "./texts.ts";

/** The scripts from which static imports lead to a cycle, in a worker or under any page's import maps. */
export function findCycles({ pages, scripts }: Texts, site: Site): Set<string> {
  const allMaps: Mapping[][] = [[], ...[...pages].map(([key, page]) => site.mappingsOf(key, page))];
  const distinctMaps = new Map(allMaps.map((mappings) => [JSON.stringify(mappings), mappings]));
  const waiting = new Map<string, Set<string>>();
  const importers = new Map([...scripts.keys()].map((key): [string, string[]] => [key, []]));
  for (const [key, { specifiers }] of scripts) {
    const found = [...distinctMaps.values()].flatMap((maps) =>
      specifiers.map((specifier) => site.find(site.pathOfImport(specifier, site.urlOf(key), maps)) ?? ""),
    );
    const imported = new Set(found.filter((other) => scripts.has(other)));
    waiting.set(key, imported);
    for (const other of imported) importers.get(other)?.push(key);
  }
  // Those that import nothing are taken away, again and again. What is left reaches a cycle.
  const free = [...waiting.keys()].filter((key) => !waiting.get(key)?.size);
  for (const key of free) {
    waiting.delete(key);
    for (const importer of importers.get(key) ?? []) {
      const rest = waiting.get(importer);
      if (rest?.delete(key) && !rest.size) free.push(importer);
    }
  }
  return new Set(waiting.keys());
}

function withHostTags({ places, changes }: Page): Change[] {
  const slots = [places.headStart, places.headEnd, places.bodyEnd];
  return [...changes, ...slots.map((at, i) => ({ start: at, end: at, kind: HOST_TAGS, text: `${i}` }))];
}

/** @param asFunctions The scripts that may have to run as functions. */
export function withNotes(
  files: SourceFile[],
  texts: Texts,
  site: Site,
  entry: string,
  asFunctions: Set<string>,
): SourceFile[] {
  const { pages, scripts, sheets } = texts;
  return files.map((file) => {
    const [page, script] = [pages.get(file.path), scripts.get(file.path)];
    const decoded = page ?? script ?? sheets.get(file.path);
    if (!decoded) return file;
    const { text, isTranscoded } = decoded;
    const changes = page ? withHostTags(page) : (script?.changes ?? []);
    const mappings = page && site.mappingsOf(file.path, page);
    const notes: Notes = {
      text: isTranscoded ? text : undefined,
      edits: changes.length ? toEdits(changes, text) : undefined,
      asFunction: asFunctions.has(file.path) ? toFunctionForm(text, changes) : undefined,
      base: page?.base,
      mappings: mappings?.length
        ? mappings.map((line) => line.map((part) => site.toPortable(part)) as Mapping)
        : undefined,
      hasOwnMode: (page && page.mode !== pages.get(entry)?.mode) || undefined,
    };
    return { ...file, bytes: Buffer.concat([Buffer.from(`${JSON.stringify(notes)}\n`), file.bytes]) };
  });
}
