// Reads a file as a browser would if its server named no charset. The one file is UTF-8, whatever its pages were.
import { isUtf8 } from "node:buffer";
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
  const name = (label && normalizeEncoding(label)) || undefined;
  return name?.startsWith("utf-16") ? "utf-8" : name === "x-user-defined" ? DEFAULT_LEGACY : name;
}

export function decode(bytes: Uint8Array, declared: string | undefined, fallback: string): Decoded {
  const isValid = isUtf8(bytes);
  const charset = getBOMEncoding(bytes) ?? declared ?? (isValid ? "utf-8" : fallback);
  const asUtf8 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  if (charset === "utf-8" && isValid) return { text: asUtf8, charset, isTranscoded: false };
  const text = legacyHookDecode(bytes, charset);
  return { text, charset, isTranscoded: !isValid || text !== asUtf8 };
}
