// The one script of the file: the launcher, the decoders that the payload needs, and the call that starts it.
import { readFileSync } from "node:fs";
import {
  type Expression,
  emit,
  type Job,
  type Settings,
  type Source,
  type Stored,
  store,
  sum,
  toCode,
  toStandaloneModule,
} from "@baked/core/internal";
import type { LauncherPieces, PageSettings, PartName } from "@baked/runtime/page/notes";

export interface Launch {
  script: string;
  /** The text of each block. It stands outside the script, where no JavaScript parser has to read it. */
  blocks: string[];
  storedSize: number;
}

const toScriptJSON = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -;=-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

const toExpression = (expression: Expression): string =>
  toStandaloneModule(expression).replace(/^export default (.*);\n$/s, "$1");

/** Deflated, it is about half as long, and takes a browser a few milliseconds more. */
async function pack(script: string, { unpacker }: LauncherPieces, job: Job): Promise<string> {
  const settings: Settings = { ...job.settings, compress: "deflate", wasm: false };
  const files = [{ path: "launcher", bytes: Buffer.from(script), executable: false }];
  const source: Source = { shape: "text", files, skipped: [], rawSize: script.length };
  const text = toExpression(emit(source, await store(source, { ...job, settings }), settings));
  return `(()=>{${unpacker.code}${unpacker.name}(${text})})()`;
}

export async function toLaunch(
  source: Source,
  stored: Stored,
  page: Omit<PageSettings, "tableSize">,
  parts: PartName[],
  job: Job,
): Promise<Launch> {
  const { settings } = job;
  const table = stored.table?.blocks ?? [];
  // As bytes, all blocks are one call of unpack(), whose arguments are the launcher's payload.
  const bytes = emit({ ...source, shape: "bytes" }, { ...stored, blocks: [...table, ...stored.blocks] }, settings);
  // Escapes mean something only in a script.
  const isInline = settings.encoding === "escape";
  const call = toCode(bytes, isInline ? undefined : (index) => `blockText(${index})`);
  const payload = toExpression({
    ...bytes,
    template: `[${call.slice(call.indexOf("(") + 1, -1)}]`,
    helpers: bytes.helpers.filter((helper) => helper !== "unpack"),
  });
  const pieces: LauncherPieces = JSON.parse(readFileSync(new URL("./page-launcher.json", import.meta.url), "utf8"));
  const launcher = [pieces.launch, ...parts.map((part) => pieces[part])].map(({ code }) => code).join("");
  const pageSettings = toScriptJSON({ ...page, tableSize: sum(table, ({ size }) => size) });
  const start = `${pieces.launch.name}(${pageSettings},(blockText)=>${payload},[${parts.map((part) => pieces[part].name)}])`;
  const script = `(()=>{${launcher}${start}})()`;
  return {
    script: isInline || settings.compress === false ? script : await pack(script, pieces, job),
    blocks: isInline ? [] : bytes.literals,
    storedSize: bytes.storedSize,
  };
}
