// The specifiers that a script spells out. Patterns find them quickly, in comments too; `isInCode` then tells for sure.
import tokenize from "js-tokens";
import type { Loader } from "./resolve.ts";

export interface LiteralImport {
  specifier: string;
  loader: Loader;
  /** `static` fails the whole module if it is missing. `guessed` may not be an import at all. */
  kind: "static" | "call" | "guessed";
  /** Of its opening quote. */
  offset: number;
}

const STATIC_IMPORT = /\b(?:from|import)\s*(["'])([^"'\n]+)\1/g;
const TYPE_IMPORT = /^(?:import|export)\s+type\s[^"';]+["'][^"'\n]+["']/gm;
const CALL_WITH_STRING = /\(\s*(?:\/\*[^*]*\*\/\s*)*(["'`])([^"'`\s\\$]{1,300})\1\s*[,)]/g;
/** Sticky, and read backwards from the bracket. */
const CALLEE = /(?<=([\w$]+)(\.meta)?(\.resolve)?(\((?:import\.meta\.url|__filename)\))?\s*)/y;
const NAMED_LIKE_REQUIRE = /require(?:\$?\d+)?$|^__non_webpack_require__$/i;

/** What bundlers make their own `require` from, whatever a minifier has called it. */
const MAKES_REQUIRE = /typeof require\b|createRequire\)?\(|import\.meta\.require\b|\(import\.meta\.url\)/g;
const ASSIGNED_NAME = /(?<=([\w$]+)\s*=(?![=>])(?:[^=;]|=>){0,80})/y;
const NAMED_IMPORTS = /\bimport\s*\{([^}]*)\}\s*from\s*["'](\.[^"'\n]+)["']/g;

/** A worker or a child process, named from the script's own place. */
const SIBLING_SCRIPT = /(?:dirname\s*,|new URL\()\s*(["'`])([\w./-]+\.[cm]?[jt]s)\1/g;

function before(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

export const requireAliasesIn = (source: string): string[] =>
  [...source.matchAll(MAKES_REQUIRE)].flatMap(({ index }) => before(ASSIGNED_NAME, source, index)?.[1] ?? []);

/** @param hasAliases Whether a relative specifier means a script that makes a `require`, which a bundler's chunks share. */
export function findLiteralImports(source: string, hasAliases: (specifier: string) => boolean): LiteralImport[] {
  const found: LiteralImport[] = [];
  const add = (match: RegExpExecArray, loader: Loader, kind: LiteralImport["kind"], specifier = match[2]): void => {
    found.push({ specifier, loader, kind, offset: match.index + match[0].lastIndexOf(match[1] + match[2]) });
  };
  const withoutTypes = source.replace(TYPE_IMPORT, (statement) => " ".repeat(statement.length));
  for (const match of withoutTypes.matchAll(STATIC_IMPORT)) add(match, "import", "static");
  for (const match of source.matchAll(SIBLING_SCRIPT)) add(match, "require", "guessed", `./${match[2]}`);

  const aliases = new Set(requireAliasesIn(source));
  for (const [, names, specifier] of source.matchAll(NAMED_IMPORTS))
    if (hasAliases(specifier)) for (const [local] of names.matchAll(/[\w$]+(?=\s*(?:,|$))/g)) aliases.add(local);
  for (const match of source.matchAll(CALL_WITH_STRING)) {
    const [, name = "", , , isMade] = before(CALLEE, source, match.index) ?? [];
    if (name === "import") add(match, "import", "call");
    else if (NAMED_LIKE_REQUIRE.test(name)) add(match, "require", "call");
    else if (isMade || aliases.has(name)) add(match, "require", "guessed");
  }
  return found;
}

/** Tells whether a string starts at an offset. The script is read only when that is first asked. */
export function createCodeTest(source: string): (offset: number) => boolean {
  let starts: Set<number> | undefined;
  let readTo = 0;
  return (offset) => {
    if (!starts) {
      starts = new Set();
      try {
        for (const { type, value } of tokenize(source)) {
          if (type === "StringLiteral" || type === "NoSubstitutionTemplate") starts.add(readTo);
          readTo += value.length;
        }
      } catch {
        // A huge token overflows the stack. Past it, carrying a package too many is the lesser harm.
      }
    }
    return offset >= readTo || starts.has(offset);
  };
}
