import { type Checksum, damaged } from "./checksum.ts";
import { type Bytes, NOT_BASE85 } from "./format.ts";

export function decodeBase64(text: string): Bytes {
  try {
    const native = (Uint8Array as { fromBase64?(text: string): Bytes }).fromBase64;
    if (native) return native(text);
    if (globalThis.Buffer) return globalThis.Buffer.from(text, "base64");
  } catch {
    // The text is damaged, and the checksum will say so.
  }
  const digits = new Uint8Array(128).map((_, c) =>
    c > 96 ? c - 71 : c > 64 ? c - 65 : c > 47 ? c + 4 : c > 43 ? 63 : 62,
  );
  const bytes = new Uint8Array(text.split("=")[0].length * 0.75);
  for (let i = 0, at = 0, bits = 0; at < bytes.length; i++) {
    bits = (bits << 6) | digits[text.charCodeAt(i)];
    if (i & 3) bytes[at++] = bits >> (2 * (~i & 3));
  }
  return bytes;
}

export function decodeBase85(text: string): Bytes {
  const digits = new Uint8Array(128);
  for (let code = 33, digit = 0; code < 127; code++) {
    if (!NOT_BASE85.includes(String.fromCharCode(code))) digits[code] = digit++;
  }
  const bytes = new Uint8Array(text.length * 0.8);
  for (let i = 0, at = 0; at < bytes.length; ) {
    let word = 0;
    // A short last group is padded with the highest digit; the extra bytes fall off the array's end.
    for (const end = i + 5; i < end; i++) word = (word * 85 + (i < text.length ? digits[text.charCodeAt(i)] : 84)) | 0;
    for (let shift = 24; shift >= 0; shift -= 8) bytes[at++] = word >> shift;
  }
  return bytes;
}

export function decodeEscape(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

const USE_BASE64 = " by a minifier, a text replacer or a wrong page charset. Use encoding=base64.";

/** Gives a literal's bytes, checked. They may be a view of Node's shared pool. */
type Reader = (text: string, sum: number, checksum: Checksum) => Bytes;

const reader =
  (decode: (text: string) => Bytes, advice: string): Reader =>
  (text, sum, checksum) => {
    const bytes = decode(text);
    return checksum(bytes) === sum ? bytes : damaged(advice);
  };

export const readBase64: Reader = /* @__PURE__ */ reader(decodeBase64, ". Check text replacers.");
export const readBase85: Reader = /* @__PURE__ */ reader(decodeBase85, USE_BASE64);
export const readEscape: Reader = /* @__PURE__ */ reader(decodeEscape, USE_BASE64);
