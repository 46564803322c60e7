import { BakedError } from "./error.ts";
import type { Bytes, Codec } from "./format.ts";
import { inflate } from "./inflate.ts";

type Zlib = typeof import("node:zlib");

// Asked for at run time: a static import would break browser builds.
const nativeZlib = (): Zlib | undefined => globalThis.process?.getBuiltinModule?.("zlib") as Zlib | undefined;

/** Room to spare makes zlib finish in one call, with one allocation. */
const inOneChunk = (output: Bytes): { chunkSize: number } => ({ chunkSize: output.length + 64 });

export function decompressDeflate(input: Bytes, output: Bytes): void {
  const zlib = nativeZlib();
  if (zlib) output.set(zlib.inflateRawSync(input, inOneChunk(output)));
  else inflate(input, output);
}

export const deflateCodec: Codec = {
  name: "deflate",
  decompress: decompressDeflate,
  async decompressAsync(input, output) {
    try {
      const stream = new Blob([input]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
      output.set(new Uint8Array(await new Response(stream).arrayBuffer()));
    } catch {
      // The platform lacks one of these classes, or the raw format.
      decompressDeflate(input, output);
    }
  },
};

function brotliZlib(): Zlib {
  const zlib = nativeZlib();
  if (zlib) return zlib;
  throw new BakedError(
    "ENOTSUP",
    "Data baked with compress=brotli needs node:zlib, which is missing here. Use compress=deflate.",
  );
}

export function decompressBrotli(input: Bytes, output: Bytes): void {
  output.set(brotliZlib().brotliDecompressSync(input, inOneChunk(output)));
}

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
