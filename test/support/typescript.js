import { join } from "node:path";
import ts from "typescript";

/** A language service over one file, with no ambient types but those that the file asks for. */
export function openTypeScript(root, name, options) {
  const file = join(root, name);
  const settings = {
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    ...options,
  };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => root,
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return {
    errors: () =>
      ts
        .getPreEmitDiagnostics(service.getProgram())
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
    completionsAfter: (text) =>
      service
        .getCompletionsAtPosition(file, ts.sys.readFile(file).indexOf(text) + text.length, {})
        ?.entries.map((entry) => entry.name) ?? [],
  };
}
