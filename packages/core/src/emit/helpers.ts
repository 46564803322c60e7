// Picks the parts of the runtime that will read a payload.
import type { Encoding } from "@baked/runtime/format";
import type { Settings, Shape } from "../options.ts";
import { sum } from "../size.ts";
import type { Method } from "../store/compressors.ts";
import type { Stored } from "../store/store.ts";
import type { Helper } from "./expression.ts";

interface MethodHelpers {
  /** Of compressed blocks. */
  checksum: Helper;
  /** For the forms with no table. */
  decompressor: Helper;
  /** For the rest. */
  codec: Helper;
}

const READERS: Record<Encoding, Helper> = { base64: "readBase64", base85: "readBase85", escape: "readEscape" };

const METHODS: Record<Method | "wasm", MethodHelpers> = {
  deflate: { checksum: "crc32", decompressor: "decompressDeflate", codec: "deflateCodec" },
  wasm: { checksum: "wasmCrc32", decompressor: "decompressWithWasm", codec: "wasmCodec" },
  brotli: { checksum: "crc32", decompressor: "decompressBrotli", codec: "brotliCodec" },
  lzma: { checksum: "crc32", decompressor: "decompressLzma", codec: "lzmaCodec" },
};

/** In deflated bytes. From here on, the 3.6 KB that the module takes add about 4% or less. */
const LEAST_FOR_WASM = 64e3;

function gainsByWasm({ blocks, method }: Stored, shape: Shape): boolean {
  // Copies are made only where there is a zlib.
  if (method !== "deflate" || shape === "path" || shape === "dir-path") return false;
  return sum(blocks, ({ bytes, isCompressed }) => (isCompressed ? bytes.length : 0)) >= LEAST_FOR_WASM;
}

export function chooseHelpers(
  stored: Stored,
  shape: Shape,
  { encoding, wasm }: Settings,
): MethodHelpers & { reader: Helper } {
  const usesWasm = wasm && gainsByWasm(stored, shape);
  // A table's blocks are open to the HTTP handler, which keeps what it reads.
  const readsInPlace = usesWasm && encoding === "base64" && !stored.table;
  return {
    ...METHODS[usesWasm ? "wasm" : stored.method],
    reader: readsInPlace ? "readBase64InPlace" : READERS[encoding],
  };
}
