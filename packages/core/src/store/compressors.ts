// Each way of compressing one block.
import { promisify } from "node:util";
import zlib from "node:zlib";
import { type Codec, DEFLATE_END } from "@baked/runtime/format";
import type { Job } from "../job.ts";
import { lzmaRecipe } from "./lzma/encode.ts";

export type Method = Codec["name"];

export interface Compressor {
  /** Which of the runtime's codecs undoes it. */
  method: Method;
  /** Worth keeping on disk. */
  isSlow: boolean;
  /** Names all that the result depends on besides the bytes: the encoder, its version and its settings. */
  recipe(): string;
  compress(bytes: Uint8Array): Promise<Uint8Array>;
}

const deflateRaw = promisify(zlib.deflateRaw);
const brotliCompress = promisify(zlib.brotliCompress);

const SAMPLE_COUNT = 16;
const SAMPLE_SIZE = 4 << 10;

/** One chunk keeps the whole call on zlib's thread. */
const chunkSizeFor = (bytes: Uint8Array): number => bytes.length + 1024;

/** Tries slices from all over a large block, since compressing a video in full is slow and gains nothing. */
async function looksIncompressible(bytes: Uint8Array): Promise<boolean> {
  const stride = Math.floor(bytes.length / SAMPLE_COUNT);
  if (stride < SAMPLE_SIZE * 4) return false;
  const sample = Buffer.concat(
    Array.from({ length: SAMPLE_COUNT }, (_, i) => bytes.subarray(i * stride, i * stride + SAMPLE_SIZE)),
  );
  return (await deflateRaw(sample, { level: 1, chunkSize: chunkSizeFor(sample) })).length > sample.length * 0.99;
}

const DEFLATE: Compressor = {
  method: "deflate",
  isSlow: false,
  recipe: () => "deflate",
  async compress(bytes) {
    const flushed = await deflateRaw(bytes, {
      chunkSize: chunkSizeFor(bytes),
      level: (await looksIncompressible(bytes)) ? 0 : 6,
      finishFlush: zlib.constants.Z_SYNC_FLUSH,
    });
    return Buffer.concat([flushed, Uint8Array.from(DEFLATE_END)]);
  },
};

const brotliAt = (quality: number, isSlow: boolean): Compressor => ({
  method: "brotli",
  isSlow,
  // Bun and Deno have encoders of their own, whatever they say of brotli's version.
  recipe: () => `brotli ${["brotli", "bun", "deno"].map((name) => process.versions[name])}, quality ${quality}`,
  async compress(bytes) {
    const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_SIZE_HINT } = zlib.constants;
    const params = {
      [BROTLI_PARAM_QUALITY]: (await looksIncompressible(bytes)) ? 1 : quality,
      [BROTLI_PARAM_SIZE_HINT]: bytes.length,
    };
    // Copied, so that the rest of the chunk can be freed.
    return new Uint8Array(await brotliCompress(bytes, { chunkSize: chunkSizeFor(bytes), params }));
  },
});

const BROTLI = brotliAt(11, true);

/** Still brotli, so that a browser refuses it in development as it would in production. */
const QUICK_BROTLI = brotliAt(4, false);

const LZMA: Compressor = {
  method: "lzma",
  isSlow: true,
  recipe: lzmaRecipe,
  compress: async (bytes) => (await import("./lzma/threads.ts")).encodeOnThread(bytes),
};

export function compressorOf({ settings: { compress }, isInHurry }: Job): Compressor {
  if (compress === "brotli") return isInHurry ? QUICK_BROTLI : BROTLI;
  return compress === "lzma" && !isInHurry ? LZMA : DEFLATE;
}
