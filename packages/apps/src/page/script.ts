// Finds the module syntax that the launcher has to stand in for.
import { IMPORT_CALL, IMPORT_META, SPECIFIER } from "@baked/runtime/page/notes";
import { type ImportSpecifier, parse } from "es-module-lexer/minimal";
import type { Change } from "./edits.ts";

// The minimal build knows no TypeScript, for which the full one could mistake a script's names.
export { init as loadLexer } from "es-module-lexer/minimal";

export interface Script {
  changes: Change[];
  /** Of its static imports. */
  specifiers: string[];
  /** It seems to import something, but the lexer refused it. */
  isUnreadable: boolean;
}

/** The lexer's numbers for `import()` and `import.meta`. */
const [DYNAMIC, META] = [2, 3];

function toChange({ t: type, n: specifier, s: start, e: end, ss: statement, d: bracket }: ImportSpecifier): Change[] {
  if (type === META) return [{ start, end, kind: IMPORT_META }];
  if (type === DYNAMIC) return [{ start: statement, end: bracket + 1, kind: IMPORT_CALL }];
  return bracket < 0 ? [{ start: start - 1, end: end + 1, kind: SPECIFIER, text: specifier }] : [];
}

export function readScript(source: string): Script {
  try {
    // The lexer does not take a byte-order mark for a space.
    const [imports] = /import|export/.test(source) ? parse(source.replace(/^\ufeff/, " ")) : [[]];
    const changes = imports.flatMap(toChange);
    const specifiers = changes.flatMap(({ kind, text = "" }) => (kind === SPECIFIER ? [text] : []));
    return { changes, specifiers, isUnreadable: false };
  } catch {
    return { changes: [], specifiers: [], isUnreadable: /\bimport\s*[(.{*"']|\bfrom\s*["']/.test(source) };
  }
}
