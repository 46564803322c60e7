// The text of the file that the option `dts` writes. It is read back too, since another process may add to it.
import { HEADER } from "../generated-files.ts";

/** One import of a directory. */
export interface Entry {
  /** Relative to the declarations. */
  importer: string;
  /** As it is written there. */
  specifier: string;
  names: string[];
}

/** A declaration cannot name a relative module, and takes only one `*`. The longest prefix wins, hence the dot. */
function patternOf(specifier: string): string {
  return specifier
    .replace(/^\.\.?(?:\/\.\.?)*(?=[/?])/, ".*")
    .replace(/^(?=\/|[a-z]:)/i, "*")
    .replace(/\*.*\*/s, "*");
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** JSON leaves two line breaks as they are, and they would end a comment. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);

const sourceLine = ({ specifier, importer }: Entry): string => `    // ${quote(specifier)} in ${quote(importer)}\n`;

const nameLines = ({ names }: Entry): string =>
  names.map((name) => `    | ${quote(name)}\n`).join("") || "    | never\n";

function declaration([pattern, entries]: [string, Entry[]]): string {
  const sorted = entries.sort((a, b) => (sourceLine(a) < sourceLine(b) ? -1 : 1));
  const sections = [...groupBy(sorted, nameLines)].map(([lines, alike]) => alike.map(sourceLine).join("") + lines);
  return `
declare module ${quote(pattern)} {
  const directory: import("unplugin-baked/runtime").BakedFS<
${sections.join("")}  >;
  export default directory;
}
`;
}

export function formatEntries(entries: Entry[]): string {
  // Of two patterns with one prefix TypeScript takes the first, so the more exact one leads.
  const patterns = [...groupBy(entries, ({ specifier }) => patternOf(specifier))].sort(
    ([a], [b]) => b.length - a.length || (a < b ? -1 : 1),
  );
  return `${HEADER}\n/// <reference types="unplugin-baked/client" />\n${patterns.map(declaration).join("")}`;
}

const STRING = /"(?:[^"\\]|\\.)*"/g;

/** Gives nothing for a part that it cannot read; the build that owns that part writes it again. */
export function parseEntries(text: string): Entry[] {
  return [...text.matchAll(/((?:^ +\/\/ ".*\n)+)((?:^ +\| .*\n)+)/gm)].flatMap(([, sources, lines]) => {
    const stringsIn = (part: string): string[] => (part.match(STRING) ?? []).map((string) => JSON.parse(string));
    try {
      const names = stringsIn(lines);
      const pairs = sources.trimEnd().split("\n").map(stringsIn);
      return pairs.flatMap(([specifier, importer]) => (importer ? [{ specifier, importer, names }] : []));
    } catch {
      return [];
    }
  });
}
