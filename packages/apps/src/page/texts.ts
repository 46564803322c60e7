// Reads each page, script and style sheet of the folder.
import type { Job, SourceFile } from "@baked/core/internal";
import { isPage, isScript, isSheet } from "@baked/runtime/page/notes";
import { charsetOfLabel, type Decoded, decode } from "./charset.ts";
import { type Page, readPage } from "./markup.ts";
import { loadLexer, readScript, type Script } from "./script.ts";
import { declaredCharset, urlsInCSS } from "./sheet.ts";

export interface Texts {
  pages: Map<string, Page>;
  scripts: Map<string, Decoded & Script>;
  sheets: Map<string, Decoded & { resources: string[] }>;
}

export async function readTexts(files: SourceFile[], entry: string, job: Job): Promise<Texts> {
  await loadLexer();
  async function readAll<T>(
    isOfKind: (key: string) => boolean,
    read: (bytes: Uint8Array) => T,
  ): Promise<Map<string, T>> {
    const texts = new Map<string, T>();
    for (const { path, bytes } of files.filter((file) => isOfKind(file.path))) {
      job.status = `reading ${path}`;
      texts.set(path, read(bytes));
      await job.breathe();
    }
    return texts;
  }
  const pages = await readAll(isPage, readPage);
  // A script or a sheet that is not UTF-8 is read in the charset of its page.
  const charsets = [pages.get(entry) as Page, ...pages.values()].map(({ charset }) => charset);
  const inherited = charsets.find((charset) => !charset.startsWith("utf-")) ?? "utf-8";
  const scripts = await readAll(isScript, (bytes) => {
    const decoded = decode(bytes, undefined, inherited);
    return { ...decoded, ...readScript(decoded.text) };
  });
  const sheets = await readAll(isSheet, (bytes) => {
    const decoded = decode(bytes, charsetOfLabel(declaredCharset(bytes)), inherited);
    return { ...decoded, resources: urlsInCSS(decoded.text) };
  });
  return { pages, scripts, sheets };
}
