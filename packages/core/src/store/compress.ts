import { promisify } from "node:util";
import zlib from "node:zlib";
import { createByteCache } from "@baked/runtime/byte-cache";
import { type Codec, DEFLATE_END } from "@baked/runtime/format";

export type Method = Codec["name"];

const deflateRaw = promisify(zlib.deflateRaw);
const brotliCompress = promisify(zlib.brotliCompress);

const SAMPLE_COUNT = 16;
const SAMPLE_SIZE = 4 << 10;

/** Shared by every build in the process, so that a rebuild compresses only what changed. */
const cache = createByteCache<string>(256 << 20);

/** Tries slices from all over a large block, since compressing a video in full is slow and gains nothing. */
async function looksIncompressible(bytes: Uint8Array): Promise<boolean> {
  const stride = Math.floor(bytes.length / SAMPLE_COUNT);
  if (stride < SAMPLE_SIZE * 4) return false;
  const sample = Buffer.concat(
    Array.from({ length: SAMPLE_COUNT }, (_, i) => bytes.subarray(i * stride, i * stride + SAMPLE_SIZE)),
  );
  return (await deflateRaw(sample, { level: 1, chunkSize: sample.length + 1024 })).length > sample.length * 0.99;
}

async function compress(bytes: Uint8Array, method: Method): Promise<Uint8Array> {
  const isHopeless = await looksIncompressible(bytes);
  // One chunk keeps the whole call on zlib's thread.
  const chunkSize = bytes.length + 1024;
  if (method === "brotli") {
    const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_SIZE_HINT } = zlib.constants;
    const params = { [BROTLI_PARAM_QUALITY]: isHopeless ? 1 : 11, [BROTLI_PARAM_SIZE_HINT]: bytes.length };
    // Copied, so that the rest of the chunk can be freed.
    return new Uint8Array(await brotliCompress(bytes, { chunkSize, params }));
  }
  const flushed = await deflateRaw(bytes, {
    chunkSize,
    level: isHopeless ? 0 : 6,
    finishFlush: zlib.constants.Z_SYNC_FLUSH,
  });
  return Buffer.concat([flushed, Uint8Array.from(DEFLATE_END)]);
}

/** @param identity Equal only for equal bytes. */
export async function compressBlock(bytes: Uint8Array, identity: string, method: Method): Promise<Uint8Array> {
  const key = `${method} ${identity}`;
  return cache.get(key) ?? cache.set(key, await compress(bytes, method));
}
