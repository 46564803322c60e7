import type { BakedFile } from "./index.ts";

/** Chromium starts no worker and shows no frame from a URL of over 2 MiB, which this many bytes stay within. */
const LARGEST_TO_OPEN = 1.5e6;

/**
 * On file://, where the origin is opaque, Chromium keeps a worker from using a blob: URL that its page made. A data: URL
 * works everywhere there, unless it is a long one that is opened rather than fetched.
 */
const needsDataURL = ({ size, type }: BakedFile): boolean =>
  globalThis.origin === "null" && (size < LARGEST_TO_OPEN || !/script|html|pdf/.test(type));

export function toDataURL(file: BakedFile): string {
  const base64 = (Uint8Array.prototype as { toBase64?(): string }).toBase64?.call(file.bytes());
  return base64 ? `data:${file.type};base64,${base64}` : file.dataURL();
}

/** Never revoked, since an import's value lasts as long as the page. */
export function toBlobURL(file: BakedFile): string {
  try {
    return URL.createObjectURL(file.blob());
  } catch {
    // Service workers and worklets lack the function, and workerd refuses it. Damage is thrown again here.
    return file.dataURL();
  }
}

export const toURL = (file: BakedFile): string => (needsDataURL(file) ? toDataURL(file) : toBlobURL(file));
