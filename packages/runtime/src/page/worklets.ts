// Worklets and shared workers. On file://, Chromium starts them only from a data: URL, and the launcher is not in them.
import { applyEdits, joinParts } from "./files.ts";
import { fillScript, quote } from "./modules.ts";
import { IMPORT_CALL, SPECIFIER } from "./notes.ts";
import { prototypeOf, wrapConstructor, wrapMethod } from "./patch.ts";
import { type Found, find } from "./site.ts";

const toDataURL = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

function selfContainedURL(file: Found, importers: string[] = []): string {
  if (importers.includes(file.url))
    throw new TypeError(`${file.url} is in a cycle of imports, which a baked worklet cannot have.`);
  const fill = fillScript(file.url, (imported) => selfContainedURL(imported, [...importers, file.url]));
  const parts = applyEdits(file.contents(), (kind, text, original) => {
    if (kind === SPECIFIER) return fill(kind, text, original);
    return kind === IMPORT_CALL ? "import(" : `Object.assign(import.meta,{url:${quote(file.url)}})`;
  });
  return toDataURL(joinParts(parts));
}

export function answerWorklets(appBlobs: Map<string, Blob>): void {
  const standIn = (url: unknown): unknown => {
    const file = find(url);
    return file ? selfContainedURL(file) : url;
  };
  wrapMethod(prototypeOf("Worklet"), "addModule", async (native, [url, options]) => {
    const made = appBlobs.get(`${url}`);
    return native(made ? toDataURL(await made.text()) : standIn(url), options);
  });
  wrapConstructor("SharedWorker", (native, [url, options]) => native(standIn(url), options));
}
