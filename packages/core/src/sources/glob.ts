// A glob is read name by name. That tells a walk which directories are worth entering, and lets each
// part be taken as it is spelled: app routers name folders `(admin)`, `[id]` and `[...slug]`.
import { createRequire } from "node:module";
import type picomatch from "picomatch";

/** Whether the directory holds this key. */
export type Has = (key: string) => boolean;

export interface Glob {
  matches(key: string): boolean;
  /** Whether it matches `key`, or a directory above it. A directory's own key ends in a slash. */
  covers(key: string): boolean;
  /** As `covers`, but for a directory that only a wildcard matches. */
  coversByName(key: string): boolean;
  /** Whether it may cover something in this directory. */
  reachesInto(key: string): boolean;
  /** Its parts that start with a dot. */
  dotParts: Part[];
}

interface Part {
  text: string;
  matches(name: string): boolean;
  /** It has no wildcard, so it may be a name, and yet it matches others. */
  isAmbiguous?: boolean;
}

const ANY_DEPTH = "**";
const PART = /(?:\\.|\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|\{[^{}]*\}|[^/])+/gs;
/** Escapes and extglobs are matched only to be passed over. */
const CHOICE = /\\.|[!@+*?]\((?:[^()]|\([^()]*\))*\)|\{([^{}]*,[^{}]*)\}/gs;
const BEYOND_WILDCARDS = /[[{\\|]|[!@+*?]\(/;
const WILDCARD = /(?<!\\)(?:[*?[]|!\()/;
/** With no `|` to choose by, parentheses can only be meant as text. */
const PLAIN_PARENTHESES = /(?<![\\!@+*?])\(([^()|]*)\)/g;

function expandBraces(glob: string): string[] {
  const choice = [...glob.matchAll(CHOICE)].find(([, list]) => list !== undefined);
  if (!choice) return [glob];
  const [before, after] = [glob.slice(0, choice.index), glob.slice(choice.index + choice[0].length)];
  return [...new Set(choice[1].split(",").flatMap((option) => expandBraces(before + option + after)))];
}

function partsOf(glob: string): string[] {
  // As picomatch has it, a whole glob such as `**.js` reaches any depth.
  const parts = glob.replace(/^(?:\.\/)?\*\*(?=\.\w+$)/, "**/*").match(PART) ?? [];
  return parts.filter((part) => part !== ".");
}

/** Only `*` and `?` are special. */
function asSpelled(text: string): Part {
  const source = text
    .replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replace(/\*+|\?/g, (wildcard) => (wildcard === "?" ? "[^/]" : "[^/]*"));
  const pattern = new RegExp(`^${source}$`, "u");
  return { text, matches: (name) => pattern.test(name) };
}

function asSpelledOrGlob(text: string): Part {
  const spelled = asSpelled(text);
  if (!BEYOND_WILDCARDS.test(text)) return spelled;
  // Loaded late, since most globs do without it.
  const compile: typeof picomatch = createRequire(import.meta.url)("picomatch");
  // `s` lets a wildcard match a line break in a name.
  const matchesGlob = compile(text.replace(PLAIN_PARENTHESES, "\\($1\\)"), { dot: true, flags: "s", windows: false });
  return { text, matches: (name) => spelled.matches(name) || matchesGlob(name), isAmbiguous: !/[*?]/.test(text) };
}

/** What may be left over when the other runs out. */
type Leftover = "nothing" | "names" | "either";

function matchParts(parts: Part[], names: string[], has: Has, leftover: Leftover): boolean {
  const isPartial = leftover === "either";
  function matchFrom(partIndex: number, start: number): boolean {
    const part = parts[partIndex];
    if (!part) return leftover !== "nothing" || start === names.length;
    if (part.text === ANY_DEPTH) {
      if (partIndex === parts.length - 1) return isPartial || start < names.length;
      for (let next = start; next <= names.length; next++) if (matchFrom(partIndex + 1, next)) return true;
      return false;
    }
    if (start === names.length) return isPartial;
    // A slash inside parentheses, as in `@(a/b|c)`, makes one part of several names.
    if (part.text.includes("/")) {
      const endsAt = (end: number): boolean =>
        part.matches(names.slice(start, end).join("/")) && matchFrom(partIndex + 1, end);
      return isPartial || names.some((_, last) => last >= start && endsAt(last + 1));
    }
    const name = names[start];
    if (!part.matches(name)) return false;
    const meansAnother = part.isAmbiguous && name !== part.text && has([...names.slice(0, start), part.text].join("/"));
    return !meansAnother && matchFrom(partIndex + 1, start + 1);
  }
  return matchFrom(0, 0);
}

/** A glob as `path.join` or cmd.exe may have left it on Windows, without its backslashes or single quotes. */
export function inPortableSpelling(source: string): string {
  const unquoted = source.replace(/^'(.+)'$/s, "$1");
  // No name starts with a closing bracket, so a glob that has one after a backslash is using escapes.
  return /\\[)\]}]/.test(unquoted) ? unquoted : unquoted.replaceAll("\\", "/");
}

/** On Windows, a glob also means what it would in its portable spelling. */
export const withWindowsReadings = (sources: string[]): string[] =>
  process.platform === "win32" ? [...new Set(sources.flatMap((glob) => [glob, inPortableSpelling(glob)]))] : sources;

/** @param has Where it finds a name such as `[id]`, the glob means that name and not `i` or `d`. */
export function compileGlob(source: string, has: Has = () => false): Glob {
  const glob = source.normalize();
  const choices = expandBraces(glob);
  const readings = choices.map((choice) => partsOf(choice).map(asSpelledOrGlob));
  if (choices[0] !== glob) readings.push(partsOf(glob).map(asSpelled));
  const test = (key: string, leftover: Leftover): boolean => {
    const names = key.split("/");
    return readings.some((parts) => matchParts(parts, names, has, leftover));
  };
  return {
    matches: (key) => test(key, "nothing"),
    covers: (key) => test(key, "names"),
    coversByName(key) {
      const names = key.split("/");
      return readings.some((parts) => {
        const last = parts.at(-1)?.text ?? "";
        return matchParts(parts, names, has, WILDCARD.test(last) && !names.includes(last) ? "nothing" : "names");
      });
    },
    reachesInto: (key) => test(key, "either"),
    dotParts: readings.flat().filter(({ text }) => text.startsWith(".")),
  };
}
