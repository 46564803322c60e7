import type { Bytes } from "./format.ts";

/** 32-bit FNV-1a, seeded with the length. It catches accidents, not forgery. */
export function checksum(bytes: Uint8Array): number {
  let sum = bytes.length;
  for (let i = 0; i < bytes.length; i++) sum = Math.imul(sum ^ bytes[i], 16777619);
  return sum;
}

export function verify(bytes: Bytes, expected: number, advice: string): Bytes {
  if (checksum(bytes) === expected) return bytes;
  // A BakedError in all but class, which would otherwise ship in even the smallest bundle.
  throw Object.assign(Error(`Baked data was changed after the build${advice}`), {
    name: "BakedError",
    code: "EDAMAGED",
  });
}
