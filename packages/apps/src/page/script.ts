// Finds the module syntax that the launcher has to stand in for.
import { IMPORT_CALL, IMPORT_META, SPECIFIER } from "@baked/runtime/page/notes";
import { type Import, parse } from "es-module-lexer";
import type { Change } from "./edits.ts";

export { init as loadLexer } from "es-module-lexer";

export interface Script {
  changes: Change[];
  /** Of its static imports. */
  specifiers: string[];
  /** It seems to import something, but the lexer refused it. */
  isUnreadable: boolean;
}

function toChange(found: Import): Change[] {
  const { start, end } = found;
  if (found.type === "import-meta") return [{ start, end, kind: IMPORT_META }];
  if (found.type !== "dynamic") return [{ start: start - 1, end: end + 1, kind: SPECIFIER, text: found.specifier }];
  return found.phase ? [] : [{ start: found.importStart, end: found.dynamicStart + 1, kind: IMPORT_CALL }];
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
