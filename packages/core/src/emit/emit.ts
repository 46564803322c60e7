import { crc32, fnv } from "@baked/runtime/checksum";
import type { Encoding } from "@baked/runtime/format";
import type { Settings, Shape } from "../options.ts";
import { sum } from "../size.ts";
import type { Source } from "../sources/source.ts";
import type { CheckedValue } from "../sources/value.ts";
import type { PackedBlock } from "../store/blocks.ts";
import type { Method } from "../store/compress.ts";
import type { Stored } from "../store/store.ts";
import { type Expression, type Helper, PURE } from "./expression.ts";
import { StringEncoder } from "./string-encoder.ts";
import { valueToCode } from "./value.ts";

const READERS: Record<Encoding, Helper> = { base64: "readBase64", base85: "readBase85", escape: "readEscape" };
const DECOMPRESSORS: Record<Method, Helper> = { deflate: "decompressDeflate", brotli: "decompressBrotli" };
const CODECS: Record<Method, Helper> = { deflate: "deflateCodec", brotli: "brotliCodec" };

function emitFiles({ table, blocks, method, digest }: Stored, shape: Shape, { encoding }: Settings): Expression {
  const helpers = new Set<Helper>();
  const literals: string[] = [];

  const use = (helper: Helper): string => {
    helpers.add(helper);
    return helper;
  };
  const call = (helper: Helper, ...args: string[]): string => `${PURE} ${use(helper)}(${args.join(", ")})`;
  const readerArguments = ({ bytes, isCompressed }: PackedBlock): string => {
    const encoder = new StringEncoder(encoding);
    literals.push(encoder.write(bytes) + encoder.end());
    return isCompressed ? `\0, ${crc32(bytes)}, ${use("crc32")}` : `\0, ${fnv(bytes)}, ${use("fnv")}`;
  };
  const read = (block: PackedBlock): string => call(READERS[encoding], readerArguments(block));
  // Inside a function, a literal is not loaded until it is needed, but is then scanned a second time.
  const deferred = (block: PackedBlock): string =>
    table.length ? `() => ${read(block)}` : `${PURE} ${use(READERS[encoding])}.bind(null, ${readerArguments(block)})`;
  const list = (items: PackedBlock[]): string =>
    `[${items.map((block) => `\n  [${block.size}, ${deferred(block)}${block.isCompressed ? ", 1" : ""}]`).join(",")}\n]`;
  const ifCompressed = (helper: Helper): string[] =>
    [...table, ...blocks].some((block) => block.isCompressed) ? [use(helper)] : [];

  const bytes = (): string =>
    blocks.length === 1 && !blocks[0].isCompressed
      ? `${PURE} new Uint8Array(${read(blocks[0])})`
      : call("unpack", list(blocks), ...ifCompressed(DECOMPRESSORS[method]));
  const withTable = (helper: Helper, ...leading: string[]): string =>
    call(helper, ...leading, list(table), list(blocks), ...ifCompressed(CODECS[method]));
  const tree = (): string => withTable("bakedTree", `"${digest}"`);
  const template = {
    bytes,
    text: () => call("decodeUtf8", bytes()),
    file: () => withTable("bakedFile"),
    dir: () => withTable("bakedDirectory"),
    url: () => call("toURL", withTable("bakedFile")),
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
