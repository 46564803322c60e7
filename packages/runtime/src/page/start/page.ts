// The launcher in a window or a frame. It runs while the one file is parsed, and writes the page in its own place, so
// that the parser orders the page's scripts and events as it would have.

import { importMeta, importModule } from "../modules/import.ts";
import { useMappings } from "../modules/link.ts";
import { answerLinks } from "../navigation/links.ts";
import { BLOCK_TYPE, isPage } from "../notes.ts";
import { override, scope } from "../patch.ts";
import { notePageWritten } from "../platform/attributes.ts";
import { answerDocument } from "../platform/documents.ts";
import { renderPage } from "../platform/markup.ts";
import { answerFetch, answerXHR } from "../platform/requests.ts";
import { find, ownSearch, PAGE_PARAMETER, urlOfKey } from "../site/find.ts";
import { folderOf, parseURL, withoutQuery } from "../urls.ts";
import type { Inherited, Open, Part } from "./part.ts";

/** Leaves nothing of the one file's own head, but an icon that the browser would have found for itself. */
function clearDocument(): void {
  const { documentElement, head } = document;
  for (const name of documentElement.getAttributeNames()) documentElement.removeAttribute(name);
  head.replaceChildren(...head.querySelectorAll("link[data-default]"));
}

export function launchPage(open: Open, entry: string, parts: Part[]): void {
  const launcher = (document.currentScript as HTMLScriptElement).text;
  const inherited: Inherited | undefined = scope.__baked;
  const blocks =
    inherited?.blocks ??
    [...document.querySelectorAll(`script[type=${BLOCK_TYPE}]`)].map((script) => {
      script.normalize();
      return script.firstChild as Text;
    });
  const home = inherited?.home ?? withoutQuery(location.href);
  const pageKey = (): string =>
    inherited?.page.key ?? new URLSearchParams(location.search).get(PAGE_PARAMETER) ?? entry;
  // Below the top, a URL from `location` has to be told from one that the launcher gave out.
  const isNested = pageKey().includes("/");
  let baseHref = "";
  const base = (): string => {
    const url = urlOfKey(pageKey()) + ownSearch(location.search);
    return (baseHref && parseURL(baseHref, url)?.href) || url;
  };
  open((index) => blocks[index].data, { home, root: isNested ? `${home}/` : folderOf(home), page: pageKey, base });

  const page = [pageKey(), "404.html"].map((key) => find(urlOfKey(key))).find((file) => file && isPage(file.key));
  const notes = page?.contents().notes ?? {};
  baseHref = notes.base ?? "";
  useMappings(notes.mappings ?? []);
  override(scope, "__baked", {
    import: importModule,
    meta: importMeta,
  });
  if (isNested || baseHref || inherited) Object.defineProperty(document, "baseURI", { get: base });

  const write = document.write.bind(document);
  const show = (): void => {
    for (const part of parts) part.inPage?.({ launcher, blocks });
    const markup = page ? renderPage(page) : "<title>404</title>This file holds no such page.";
    notePageWritten();
    answerFetch();
    answerXHR();
    answerDocument(window);
    answerLinks();
    if (inherited?.page.hash) location.replace(location.href + inherited.page.hash);
    write(markup);
  };
  clearDocument();
  // Only a new parser heeds another doctype, and the document can be opened anew only when this one is done.
  const showAnew = (): void => {
    document.open();
    show();
    document.close();
  };
  if (notes.hasOwnMode && !inherited) addEventListener("load", () => setTimeout(showAnew));
  else show();
}
