// Data that reaches the corners of a decompressor.
import { fc } from "./baked.js";
import { noise, prose } from "./samples.js";

/** Each value is half as common as the one before, which leads to the longest codes. */
export const skewed = (length, seed) =>
  Buffer.from(Array.from(new Uint32Array(new Uint8Array(noise(length * 4, seed)).buffer), Math.clz32));
export const farMatches = (length, seed) => Buffer.concat([noise(length, seed), noise(length, seed)]);
export const run = (length) => Buffer.alloc(length, 7);

export const data = (maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom(noise, prose, skewed, farMatches, run), fc.nat(maxLength), fc.string()), {
      maxLength: 4,
    })
    .map((parts) => Buffer.concat(parts.map(([make, length, seed]) => make(length, seed))));
