// Reads each page, script and style sheet of the folder.
import type { Job, SourceFile } from "@baked/core/internal";
import { isPage, isScript, isSheet } from "@baked/runtime/page/notes";
import { charsetOfLabel, type Decoded } from "./charset.ts";
import { decoderFor } from "./loaded-charsets.ts";
import { type Manifest, readManifests } from "./manifest.ts";
import { type Page, readPage } from "./markup.ts";
import { loadLexer, readScript, type Script } from "./script.ts";
import { declaredCharset, urlsInCSS } from "./sheet.ts";
import type { Site } from "./site.ts";

export interface Texts {
  pages: Map<string, Page>;
  scripts: Map<string, Decoded & Script>;
  sheets: Map<string, Decoded & { resources: string[] }>;
  manifests: Map<string, Manifest>;
}

export async function readTexts(files: SourceFile[], entry: string, job: Job, site: Site): Promise<Texts> {
  await loadLexer();
  async function readAll<T>(
    isOfKind: (key: string) => boolean,
    read: (bytes: Uint8Array, key: string) => T | Promise<T>,
  ): Promise<Map<string, T>> {
    const texts = new Map<string, T>();
    for (const { path, bytes } of files.filter((file) => isOfKind(file.path))) {
      job.status = `reading ${path}`;
      texts.set(path, await read(bytes, path));
      await job.breathe();
    }
    return texts;
  }
  const pages = await readAll(isPage, readPage);
  const decodeLoaded = decoderFor(pages, entry, site);
  const scripts = await readAll(isScript, (bytes, key) => {
    const decoded = decodeLoaded(key, bytes);
    return { ...decoded, ...readScript(decoded.text) };
  });
  const sheets = await readAll(isSheet, (bytes, key) => {
    const decoded = decodeLoaded(key, bytes, charsetOfLabel(declaredCharset(bytes)));
    return { ...decoded, resources: urlsInCSS(decoded.text) };
  });
  return { pages, scripts, sheets, manifests: readManifests(files, pages, site) };
}
