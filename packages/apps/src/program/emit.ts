// Writes the program's file: the launcher, a few lines that suit the file's module type, and the payload.
import { readFileSync } from "node:fs";
import { StringEncoder } from "@baked/core/internal";
import { PAYLOAD_MARK, type Program } from "@baked/runtime/program/format";
import type { ProgramRequest } from "../app.ts";

export interface ProgramText {
  program: Program;
  /** One for each block. */
  lines: string[];
  shebang: string | undefined;
  exportNames: string[];
  extension: ProgramRequest["extension"];
}

/** One other character would make an engine keep the whole source in two bytes each. */
export const toAsciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

const launchCall = (isMain: string, isAwaited = false): string =>
  `launcher.launch(program, payload, ${isMain}, ${isAwaited})`;

/** Node finds the names of a CommonJS module by reading it, and takes these for assignments. */
const commonJsNames = (names: string[]): string[] => names.map((name) => `0 && (exports[${toAsciiJson(name)}] = 0);`);

function moduleLines({ program: { isModule }, exportNames }: ProgramText): string[] {
  const exported = exportNames.flatMap((name, i) => [
    `const export${i} = entry?.[${toAsciiJson(name)}];`,
    `export { export${i} as ${toAsciiJson(name)} };`,
  ]);
  return [
    `const entry = ${isModule ? "await " : ""}${launchCall("import.meta.main", isModule)};`,
    ...exported,
    ...(isModule ? [] : ["export default entry;"]),
  ];
}

function wrapperLines(text: ProgramText): string[] {
  if (text.extension === ".mjs") return moduleLines(text);
  // A .js file cannot know its module type, so it uses the syntax of neither.
  return [
    'const isCommonJs = typeof module === "object" && typeof require === "function";',
    `const entry = ${launchCall("isCommonJs ? require.main === module : undefined")};`,
    "if (isCommonJs) module.exports = entry;",
    ...commonJsNames(text.exportNames),
  ];
}

export function toLines(blocks: Uint8Array[], { encoding }: Program): string[] {
  return blocks.map((bytes) => {
    const encoder = new StringEncoder(encoding);
    return encoder.write(bytes) + encoder.end();
  });
}

const readLauncher = (): string => readFileSync(new URL("./program-launcher.txt", import.meta.url), "utf8");

export function emitProgram(text: ProgramText): string {
  return [
    ...(text.shebang ? [text.shebang] : []),
    "// A program and its packages in one file, made by unplugin-baked. The comments below hold its files.",
    readLauncher().trimEnd(),
    `const program = ${toAsciiJson(text.program)};`,
    ...wrapperLines(text),
    "function payload() {",
    ...text.lines.map((line) => PAYLOAD_MARK + line),
    "}\n",
  ].join("\n");
}
