// Deflate for large payloads: the same blocks and the same results, sooner where WebAssembly may run.
import { type Checksum, crc32 } from "../checksum.ts";
import { decompressDeflate, deflateCodecWith } from "../codecs.ts";
import { readBase64 } from "../decoders.ts";
import type { Bytes, Codec, Decompress } from "../format.ts";
import { nativeZlib } from "../zlib.ts";
import { createWasmInflater, type WasmInflater } from "./inflater.ts";

/** Null where there is none, so that a page's CSP reports one attempt at most. */
let instance: WasmInflater | null | undefined;

function inflater(): WasmInflater | null {
  if (instance !== undefined) return instance;
  try {
    return (instance = nativeZlib() ? null : createWasmInflater());
  } catch {
    return (instance = null);
  }
}

export const wasmCrc32: Checksum = (bytes) => (inflater()?.crc32 ?? crc32)(bytes);

export const decompressWithWasm: Decompress = (input, output) =>
  (inflater()?.inflate ?? decompressDeflate)(input, output);

export const wasmCodec: Codec = /* @__PURE__ */ deflateCodecWith(decompressWithWasm);

type Base64Target = Bytes & { setFromBase64?(text: string): { written: number } };

/**
 * As `readBase64`, but straight into the inflater's memory, since touching fresh memory is much of start-up.
 * The bytes last only until the next read, so this is for blocks that nothing but `unpack` sees.
 */
export function readBase64InPlace(text: string, sum: number, checksum: Checksum): Bytes {
  const workspace: Base64Target | undefined = inflater()?.workspace;
  try {
    const bytes = workspace?.setFromBase64 && workspace.subarray(0, workspace.setFromBase64(text).written);
    if (bytes && checksum(bytes) === sum) return bytes;
  } catch {
    // The text is damaged, and the plain reader will say so.
  }
  return readBase64(text, sum, checksum);
}
