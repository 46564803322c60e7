// Reads a file as a browser would if its server named no charset. The one file is UTF-8, whatever its pages were.
import { isAscii, isUtf8 } from "node:buffer";
import { getBOMEncoding, legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding.js";

export interface Decoded {
  /** A UTF-8 byte-order mark is kept, so that offsets hold. */
  text: string;
  charset: string;
  /** Whether the file's bytes are other than the UTF-8 of `text`. */
  isTranscoded: boolean;
}

/** What browsers assume of a page that is not UTF-8 and does not say what it is. */
export const DEFAULT_LEGACY = "windows-1252";

/** A file that spells out its charset in ASCII cannot be UTF-16, whatever it says. */
export function charsetOfLabel(label: string | undefined): string | undefined {
  const name = charsetOfAttribute(label);
  return name?.startsWith("utf-16") ? "utf-8" : name === "x-user-defined" ? DEFAULT_LEGACY : name;
}

/** Unlike a file's own word, that of the tag which loads it can name UTF-16. */
export const charsetOfAttribute = (label: string | undefined): string | undefined =>
  (label && normalizeEncoding(label)) || undefined;

/** Browsers heed it in HTML too, unless a `meta` tag names another. */
export const charsetOfXMLDeclaration = (text: string): string | undefined =>
  charsetOfLabel(/^<\?xml[^>]*?encoding\s*=\s*["']([^"'>]*)/.exec(text)?.[1]);

/** Whether the bytes cannot be meant as UTF-8. ISO-2022-JP keeps to ASCII's bytes, and shows only by its escapes. */
export const isLegacy = (bytes: Uint8Array): boolean =>
  isAscii(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes("\x1b$B")
    : !getBOMEncoding(bytes) && !isUtf8(bytes);

export function decode(bytes: Uint8Array, declared: string | undefined, fallback: string): Decoded {
  const isValid = isUtf8(bytes);
  const charset = getBOMEncoding(bytes) ?? declared ?? (isValid ? "utf-8" : fallback);
  const asUtf8 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  if (charset === "utf-8" && isValid) return { text: asUtf8, charset, isTranscoded: false };
  const text = legacyHookDecode(bytes, charset);
  return { text, charset, isTranscoded: !isValid || text !== asUtf8 };
}
