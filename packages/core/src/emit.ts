import { crc32, fnv } from "@baked/runtime/checksum";
import type * as embedded from "@baked/runtime/embedded";
import type { Encoding } from "@baked/runtime/format";
import type { Method } from "./compress.ts";
import type { Form } from "./options.ts";
import { type PackedBlock, sum } from "./pack.ts";
import type { Payload } from "./payload.ts";
import { StringEncoder } from "./string-encoder.ts";

export type Helper = keyof typeof embedded;

/** JavaScript with no side effects, and the runtime helpers that it names. */
export interface Expression {
  /** With a NUL in place of each literal. */
  template: string;
  /** Without their quotes. */
  literals: string[];
  helpers: Helper[];
}

const READERS: Record<Encoding, Helper> = { base64: "readBase64", base85: "readBase85", escape: "readEscape" };
const DECOMPRESSORS: Record<Method, Helper> = { deflate: "decompressDeflate", brotli: "decompressBrotli" };
const CODECS: Record<Method, Helper> = { deflate: "deflateCodec", brotli: "brotliCodec" };

export const PURE = "/* @__PURE__ */";

export function emit({ table, blocks }: Payload, form: Form, encoding: Encoding, method: Method): Expression {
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
    form === "file" || form === "dir"
      ? `() => ${read(block)}`
      : `${PURE} ${use(READERS[encoding])}.bind(null, ${readerArguments(block)})`;
  const list = (items: PackedBlock[]): string =>
    `[${items.map((block) => `\n  [${block.size}, ${deferred(block)}${block.isCompressed ? ", 1" : ""}]`).join(",")}\n]`;
  const ifCompressed = (helper: Helper): string[] =>
    [...table, ...blocks].some((block) => block.isCompressed) ? [use(helper)] : [];

  const bytes = (): string =>
    blocks.length === 1 && !blocks[0].isCompressed
      ? `${PURE} new Uint8Array(${read(blocks[0])})`
      : call("unpack", list(blocks), ...ifCompressed(DECOMPRESSORS[method]));
  const withTable = (helper: Helper): string =>
    call(helper, list(table), list(blocks), ...ifCompressed(CODECS[method]));
  const template = {
    bytes,
    text: () => call("decodeUtf8", bytes()),
    file: () => withTable("bakedFile"),
    dir: () => withTable("bakedDirectory"),
  }[form]();
  return { template, literals, helpers: [...helpers] };
}

export const storedSizeOf = ({ literals }: Expression): number => sum(literals, (literal) => literal.length);

/** @param spell Gives the code for a literal, where that is not the literal itself. */
export function toCode(
  { template, literals }: Expression,
  spell: (index: number) => string = (index) => `"${literals[index]}"`,
): string {
  return template
    .split("\0")
    .flatMap((part, i) => (i ? [spell(i - 1), part] : part))
    .join("");
}

/** A module that shares the runtime with the other baked modules in its bundle. */
export function toModule(expression: Expression, runtimeSpecifier: string, spell?: (index: number) => string): string {
  const { helpers } = expression;
  const imports = helpers.length ? `import { ${helpers.join(", ")} } from "${runtimeSpecifier}";\n` : "";
  return `${imports}export default ${toCode(expression, spell)};\n`;
}
