import { BakedError } from "./error.ts";
import type { Bytes, Codec, Decompress } from "./format.ts";
import { inflate } from "./inflate.ts";
import { decompressLzma } from "./lzma.ts";
import { nativeZlib, type Zlib } from "./zlib.ts";

/** So that zlib finishes in one call, with a buffer that needs no copy. It takes no chunk under 64 bytes. */
const inOneChunk = (output: Bytes): { chunkSize: number } => ({ chunkSize: Math.max(output.length, 64) });

export const decompressDeflate: Decompress = (input, output) =>
  nativeZlib()?.inflateRawSync(input, inOneChunk(output)) ?? inflate(input, output);

export const deflateCodecWith = (decompress: Decompress): Codec => ({
  name: "deflate",
  decompress,
  async decompressAsync(input, output) {
    try {
      const stream = new Blob([input]).stream().pipeThrough(new globalThis.DecompressionStream("deflate-raw"));
      output.set(new Uint8Array(await new Response(stream).arrayBuffer()));
    } catch {
      // The platform lacks one of these classes, or the raw format.
      output.set(decompress(input, output));
    }
  },
});

export const deflateCodec: Codec = /* @__PURE__ */ deflateCodecWith(decompressDeflate);

function brotliZlib(): Zlib {
  const zlib = nativeZlib();
  if (zlib) return zlib;
  throw new BakedError(
    "ENOTSUP",
    "Data baked with compress=brotli needs node:zlib, which is missing here. Use compress=deflate.",
  );
}

export const decompressBrotli: Decompress = (input, output) =>
  brotliZlib().brotliDecompressSync(input, inOneChunk(output));

export const brotliCodec: Codec = {
  name: "brotli",
  decompress: decompressBrotli,
  decompressAsync: (input, output) =>
    new Promise((resolve, reject) => {
      brotliZlib().brotliDecompress(input, inOneChunk(output), (error, result) =>
        error ? reject(error) : resolve(output.set(result)),
      );
    }),
};

export const lzmaCodec: Codec = {
  name: "lzma",
  decompress: decompressLzma,
  // No platform has a decoder of its own.
  async decompressAsync(input, output) {
    decompressLzma(input, output);
  },
};
