// Worklets. On file://, Chromium starts them only from a data: URL, and the launcher is not in them.

import { fillScript, quote } from "../../modules/link.ts";
import { IMPORT_CALL, SPECIFIER } from "../../notes.ts";
import { prototypeOf, wrapMethod } from "../../patch.ts";
import { applyEdits, joinParts } from "../../site/files.ts";
import { type Found, find } from "../../site/find.ts";

const toDataURL = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

function selfContainedURL(file: Found, importers: string[] = []): string {
  if (importers.includes(file.url)) throw new TypeError(`${file.url} imports itself, as no baked worklet can.`);
  const fill = fillScript(file.url, (imported) => selfContainedURL(imported, [...importers, file.url]));
  const parts = applyEdits(file.contents(), (kind, text, original) => {
    if (kind === SPECIFIER) return fill(kind, text, original);
    return kind === IMPORT_CALL ? "import(" : `Object.assign(import.meta,{url:${quote(file.url)}})`;
  });
  return toDataURL(joinParts(parts));
}

export function answerWorklets(appBlobs: Map<string, Blob>): void {
  wrapMethod(prototypeOf("Worklet"), "addModule", async (native, [url, options]) => {
    const [file, made] = [find(url), appBlobs.get(`${url}`)];
    return native(file ? selfContainedURL(file) : made ? toDataURL(await made.text()) : url, options);
  });
}
