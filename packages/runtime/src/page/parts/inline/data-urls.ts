// Reads a data: URL, which under this policy the browser does only for images, fonts and media.

import type { Contents } from "../../site/files.ts";
import type { Found } from "../../site/find.ts";

export function fileOfDataURL(input: unknown): Found | undefined {
  const [, type, base64, body] = /^data:(.*?)(;base64)?,([^#]*)/is.exec(`${input}`) ?? [];
  if (body === undefined) return;
  const contents = (): Contents => {
    const binary = unescape(new URL(`data:,${body}`).href.slice("data:,".length));
    return { bytes: Uint8Array.from(base64 ? atob(binary) : binary, (char) => char.charCodeAt(0)), notes: {} };
  };
  return { url: `${input}`, type: type || "text/plain", contents } as Found;
}
