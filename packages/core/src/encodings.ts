// How each encoding spells bytes. The store measures by it, and the emitter writes by it.
import { type Encoding, NOT_BASE85 } from "@baked/runtime/format";

interface Scheme {
  /** How many bytes at the end of `bytes` cannot be written until more is known. */
  undecided(bytes: Buffer): number;
  encode(bytes: Buffer): string;
  /** The length of `encode(bytes)`, to within a few characters for `escape`. */
  length(bytes: Uint8Array): number;
}

const SHORT_ESCAPES: Record<string, string> = {
  "\0": "0",
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\v": "v",
  "\f": "f",
  "\r": "r",
  '"': '"',
  "'": "'",
  "`": "`",
  "\\": "\\",
};

const hexEscape = (byte: number): string => `\\x${byte.toString(16).padStart(2, "0")}`;

const SPELLINGS = Array.from({ length: 256 }, (_, byte) => {
  const char = String.fromCharCode(byte);
  if (char in SHORT_ESCAPES) return `\\${SHORT_ESCAPES[char]}`;
  // `<` could end a <script>, and `$` could start `${`, or `$&` in an inliner's replace().
  return byte < 32 || byte > 126 || char === "<" || char === "$" ? hexEscape(byte) : char;
});
const SPELLING_LENGTHS = Uint8Array.from(SPELLINGS, (spelling) => spelling.length);
/** Each spelling as one little-endian word, so that a byte costs one write. */
const SPELLING_WORDS = Uint32Array.from(SPELLINGS, (spelling) => Buffer.from(spelling.padEnd(4)).readUInt32LE());
const LONG_NUL_WORD = Buffer.from(hexEscape(0)).readUInt32LE();

const BASE85_DIGITS = Uint8Array.from({ length: 94 }, (_, i) => i + 33).filter(
  (code) => !NOT_BASE85.includes(String.fromCharCode(code)),
);

export const SCHEMES: Record<Encoding, Scheme> = {
  base64: {
    undecided: (bytes) => bytes.length % 3,
    encode: (bytes) => bytes.toString("base64"),
    length: (bytes) => Math.ceil(bytes.length / 3) * 4,
  },
  base85: {
    undecided: (bytes) => bytes.length % 4,
    encode(bytes) {
      const text = Buffer.allocUnsafe(Math.ceil(bytes.length / 4) * 5);
      for (let i = 0, at = 0; i < bytes.length; i += 4, at += 5) {
        // Past the end, a byte is undefined and counts as 0.
        let word = ((bytes[i] << 24) | (bytes[i + 1] << 16) | (bytes[i + 2] << 8) | bytes[i + 3]) >>> 0;
        for (let digit = 4; digit >= 0; digit--) {
          const rest = (word / 85) >>> 0;
          text[at + digit] = BASE85_DIGITS[word - rest * 85];
          word = rest;
        }
      }
      return text.toString("latin1", 0, this.length(bytes));
    },
    length: (bytes) => Math.ceil(bytes.length * 1.25),
  },
  escape: {
    undecided: (bytes) => (bytes.at(-1) === 0 ? 1 : 0),
    encode(bytes) {
      const text = Buffer.allocUnsafe(bytes.length * 4);
      const view = new DataView(text.buffer, text.byteOffset, text.length);
      let at = 0;
      for (let i = 0; i < bytes.length; i++) {
        const byte = bytes[i];
        // `\0` before a digit would be an octal escape.
        const isLongNul = byte === 0 && i + 1 < bytes.length && bytes[i + 1] >= 48 && bytes[i + 1] <= 57;
        view.setUint32(at, isLongNul ? LONG_NUL_WORD : SPELLING_WORDS[byte], true);
        at += isLongNul ? 4 : SPELLING_LENGTHS[byte];
      }
      return text.toString("latin1", 0, at);
    },
    length(bytes) {
      let total = 0;
      for (let i = 0; i < bytes.length; i++) total += SPELLING_LENGTHS[bytes[i]];
      return total;
    },
  },
};

export const ENCODINGS: Encoding[] = Object.keys(SCHEMES) as Encoding[];

export const encodedLength = (bytes: Uint8Array, encoding: Encoding): number => SCHEMES[encoding].length(bytes);
