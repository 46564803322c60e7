import { createRequire } from "node:module";
import { BakedError } from "@baked/runtime/error";
import type { Bytes } from "@baked/runtime/format";
import { decompressLzma } from "@baked/runtime/lzma";

interface Lzma1 {
  compress(bytes: Uint8Array, mode: number): Bytes;
}

/** Its window, 2 MiB, covers a block. Higher modes take more memory and gain nothing. */
const MODE = 5;

/** The properties and the size, which the runtime knows. */
const HEADER_LENGTH = 13;

export const lzmaRecipe = (): string =>
  `lzma1 ${createRequire(import.meta.url)("lzma1/package.json").version}, mode ${MODE}`;

/** Holds its thread for seconds. The result has been through the runtime's decoder. */
export async function encodeLzma(bytes: Uint8Array): Promise<Bytes> {
  // The cast keeps tsc out of the package, whose types are source files that fail our checks.
  const { compress }: Lzma1 = await import("lzma1" as string);
  const encoded = compress(bytes, MODE).slice(HEADER_LENGTH);
  try {
    if (!Buffer.compare(bytes, decompressLzma(encoded, new Uint8Array(bytes.length)))) return encoded;
  } catch {
    // Its error speaks of damage after the build, which this is not.
  }
  throw new BakedError("ENOTSUP", "The LZMA encoder gave data that does not decode. Use compress=deflate.");
}
