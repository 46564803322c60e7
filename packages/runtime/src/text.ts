import { BakedError } from "./error.ts";

/** Strict UTF-8 that keeps a leading U+FEFF. */
export function decodeUtf8(bytes: Uint8Array): string {
  if (globalThis.TextDecoder) return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  // Worklets have no TextDecoder, but the URI decoder is a strict UTF-8 decoder too.
  return decodeURIComponent(Array.from(bytes, (byte) => (byte < 16 ? "%0" : "%") + byte.toString(16)).join(""));
}

function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let i = 0; i < bytes.length; i += 2) text += String.fromCharCode(view.getUint16(i, isLittleEndian));
  // The round trip throws on a lone surrogate. A call whose result is unused would be dropped by minifiers.
  return decodeURI(encodeURI(text));
}

function decodeAs(label: string, bytes: Uint8Array, Decoder: typeof TextDecoder | undefined): string {
  if (/^utf-?8$/i.test(label)) return decodeUtf8(bytes);
  if (!Decoder && /^utf-16([lb]e)?$/i.test(label)) return decodeUtf16(bytes, !/b/i.test(label));
  const decoder = new (Decoder as typeof TextDecoder)(label, { fatal: true, ignoreBOM: true });
  // Streaming avoids a fast path in Node 20 that reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The one place where a file becomes text, at build time and at run time. */
export function decodeText(
  bytes: Uint8Array,
  path: string,
  charset?: string,
  Decoder: typeof TextDecoder | undefined = globalThis.TextDecoder,
): string {
  const mark = (bytes[0] << 8) | bytes[1];
  const [label, markLength] =
    mark === 0xefbb && bytes[2] === 0xbf
      ? ["utf-8", 3]
      : mark === 0xfffe
        ? ["utf-16le", 2]
        : mark === 0xfeff
          ? ["utf-16be", 2]
          : [charset ?? "utf-8", 0];
  let cause: unknown;
  try {
    const text = decodeAs(label, bytes.subarray(markLength), Decoder);
    // UTF-16 with no mark, and UTF-32, decode without complaint but with a NUL beside every letter.
    if (charset || !/^\0?([^\0]\0){4}/.test(text)) return text;
  } catch (error) {
    cause = error;
  }
  throw new BakedError(
    "ECHARSET",
    `Cannot read "${path}" as ${label} text. Set charset to the one it was saved in.`,
    path,
    { cause },
  );
}
