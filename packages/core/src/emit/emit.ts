import { crc32, fnv } from "@baked/runtime/checksum";
import type { Settings, Shape } from "../options.ts";
import { sum } from "../size.ts";
import type { Source } from "../sources/source.ts";
import type { CheckedValue } from "../sources/value.ts";
import type { PackedBlock } from "../store/blocks.ts";
import type { Stored } from "../store/store.ts";
import { type Expression, type Helper, PURE } from "./expression.ts";
import { chooseHelpers } from "./helpers.ts";
import { StringEncoder } from "./string-encoder.ts";
import { valueToCode } from "./value.ts";

const URL_MAKERS: Record<Settings["scheme"], Helper> = { auto: "toURL", blob: "toBlobURL", data: "toDataURL" };

function emitFiles(stored: Stored, shape: Shape, settings: Settings): Expression {
  const { table, blocks, digest } = stored;
  const tableBlocks = table?.blocks ?? [];
  const { reader, checksum, decompressor, codec } = chooseHelpers(stored, shape, settings);
  const helpers = new Set<Helper>();
  const literals: string[] = [];

  const use = (helper: Helper): string => {
    helpers.add(helper);
    return helper;
  };
  const call = (helper: Helper, ...args: string[]): string => `${PURE} ${use(helper)}(${args.join(", ")})`;
  const readerArguments = ({ bytes, isCompressed }: PackedBlock): string => {
    const encoder = new StringEncoder(settings.encoding);
    literals.push(encoder.write(bytes) + encoder.end());
    return isCompressed ? `\0, ${crc32(bytes)}, ${use(checksum)}` : `\0, ${fnv(bytes)}, ${use("fnv")}`;
  };
  const read = (block: PackedBlock): string => call(reader, readerArguments(block));
  // Inside a function, a literal is not loaded until it is needed, but is then scanned a second time.
  const deferred = (block: PackedBlock): string =>
    table ? `() => ${read(block)}` : `${PURE} ${use(reader)}.bind(null, ${readerArguments(block)})`;
  const list = (items: PackedBlock[]): string =>
    `[${items.map((block) => `\n  [${block.size}, ${deferred(block)}${block.isCompressed ? ", 1" : ""}]`).join(",")}\n]`;
  const ifCompressed = (helper: Helper): string[] =>
    [...tableBlocks, ...blocks].some((block) => block.isCompressed) ? [use(helper)] : [];

  const bytes = (): string =>
    blocks.length === 1 && !blocks[0].isCompressed
      ? `${PURE} new Uint8Array(${read(blocks[0])})`
      : call("unpack", list(blocks), ...ifCompressed(decompressor));
  const payload = (): string[] => [list(tableBlocks), list(blocks), ...ifCompressed(codec)];
  const file = (): string => call("bakedFile", ...payload());
  const tree = (): string => call("bakedTree", `"${digest}"`, ...payload());
  const template = {
    bytes,
    text: () => call("decodeUtf8", bytes()),
    file,
    dir: () => call(table?.lacksHashes ? "bakedDirectoryWithoutHashes" : "bakedDirectory", ...payload()),
    url: () => call(URL_MAKERS[settings.scheme], file()),
    path: () => call("filePath", tree()),
    "dir-path": () => call("directoryPath", tree()),
    tree,
  }[shape]();
  return { template, literals, helpers: [...helpers], storedSize: sum(literals, (literal) => literal.length) };
}

function emitValue(value: CheckedValue, bytes: Expression): Expression {
  const body = valueToCode(value);
  const prelude = value.buffers.size ? `const bytes=${bytes.template};\n` : "";
  return {
    template: `${PURE} (() => {\n${prelude}${body}\n})()`,
    literals: bytes.literals,
    helpers: prelude ? bytes.helpers : [],
    storedSize: bytes.storedSize + body.length,
  };
}

export function emit({ shape, value }: Source, stored: Stored, settings: Settings): Expression {
  const files = emitFiles(stored, shape, settings);
  return value ? emitValue(value, files) : files;
}
