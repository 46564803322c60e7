// The one script of the file: the launcher, the decoders that the payload needs, and the call that starts it.
import { readFileSync } from "node:fs";
import { emit, type Settings, type Source, type Stored, sum, toCode, toStandaloneModule } from "@baked/core/internal";
import type { LauncherPieces, PageSettings, PartName } from "@baked/runtime/page/notes";

export interface Launch {
  script: string;
  /** The text of each block. It stands outside the script, where no JavaScript parser has to read it. */
  blocks: string[];
  storedSize: number;
}

const toScriptJSON = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -;=-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function toLaunch(
  source: Source,
  stored: Stored,
  settings: Settings,
  page: Omit<PageSettings, "tableSize">,
  parts: PartName[],
): Launch {
  const table = stored.table?.blocks ?? [];
  // As bytes, all blocks are one call of unpack(), whose arguments are the launcher's payload.
  const bytes = emit({ ...source, shape: "bytes" }, { ...stored, blocks: [...table, ...stored.blocks] }, settings);
  // Escapes mean something only in a script.
  const isInline = settings.encoding === "escape";
  const call = toCode(bytes, isInline ? undefined : (index) => `blockText(${index})`);
  const payload = toStandaloneModule({
    ...bytes,
    template: `[${call.slice(call.indexOf("(") + 1, -1)}]`,
    helpers: bytes.helpers.filter((helper) => helper !== "unpack"),
  }).replace(/^export default (.*);\n$/s, "$1");
  const pieces: LauncherPieces = JSON.parse(readFileSync(new URL("./page-launcher.json", import.meta.url), "utf8"));
  const launcher = [pieces.launch, ...parts.map((part) => pieces[part])].map(({ code }) => code).join("");
  const pageSettings = toScriptJSON({ ...page, tableSize: sum(table, ({ size }) => size) });
  const start = `${pieces.launch.name}(${pageSettings},(blockText)=>${payload},[${parts.map((part) => pieces[part].name)}])`;
  return {
    script: `(()=>{${launcher}${start}})()`,
    blocks: isInline ? [] : bytes.literals,
    storedSize: bytes.storedSize,
  };
}
