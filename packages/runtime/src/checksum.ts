// These sums catch accidents, not forgery.
import { nativeZlib } from "./zlib.ts";

export type Checksum = (bytes: Uint8Array) => number;

/** FNV-1a, seeded with the length. For plain blocks, since it takes the least code. */
export function fnv(bytes: Uint8Array | Int32Array): number {
  let sum = bytes.length;
  for (let i = 0; i < bytes.length; i++) sum = Math.imul(sum ^ bytes[i], 16777619);
  return sum;
}

/** For the WebAssembly inflater's binary. A step for each byte would be enough to start the JIT, which takes 3 ms. */
export function fnvOfWords(bytes: Uint8Array): number {
  const words = new Int32Array((bytes.length + 3) >> 2);
  new Uint8Array(words.buffer).set(bytes);
  return fnv(words);
}

/** For compressed blocks, since the zlib that inflates them computes it before a script's loop has warmed up. */
export function crc32(bytes: Uint8Array): number {
  const zlib = nativeZlib();
  if (zlib?.crc32) return zlib.crc32(bytes);
  const table = new Int32Array(256).map((_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let sum = -1;
  for (let i = 0; i < bytes.length; i++) sum = table[(sum ^ bytes[i]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

/** @param advice Ends the error's first sentence. */
export function damaged(advice = "."): never {
  // A BakedError in all but class, which would otherwise ship in even the smallest bundle.
  throw Object.assign(Error(`Baked data was changed after the build${advice}`), {
    name: "BakedError",
    code: "EDAMAGED",
  });
}
