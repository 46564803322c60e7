// The charset of a script or a sheet, which is for the page that loads it to say.
import { isAscii } from "node:buffer";
import { posix } from "node:path";
import { folderOf } from "@baked/runtime/page/urls";
import { charsetOfAttribute, DEFAULT_LEGACY, type Decoded, decode, isLegacy } from "./charset.ts";
import { attributeOf, type Element } from "./html.ts";
import { scriptTypeOf } from "./inline-scripts.ts";
import type { Page } from "./markup.ts";
import type { Site } from "./site.ts";

/** @param declared By the file itself. */
export type DecodeLoaded = (key: string, bytes: Uint8Array, declared?: string) => Decoded;

/** What each file's tag says, where one says anything: a module is UTF-8, whatever else it says. */
function findNamedCharsets(pages: Map<string, Page>, site: Site): Map<string, string> {
  const named = new Map<string, string>();
  for (const [from, page] of pages) {
    for (const element of page.loaders) {
      const charset =
        scriptTypeOf(element) === "module" ? "utf-8" : charsetOfAttribute(attributeOf(element, "charset"));
      const key = charset && keyLoadedBy(element, site.urlOf(from, page.base), site);
      if (key && !named.has(key)) named.set(key, charset);
    }
  }
  return named;
}

function keyLoadedBy(element: Element, from: string, site: Site): string | undefined {
  const url = attributeOf(element, element.tagName === "script" ? "src" : "href");
  return url && site.find(site.pathOf(url, from));
}

/** Undefined for UTF-8. A page in plain ASCII that names no charset is in the browser's default. */
function legacyCharsetOf({ charset, declaredCharset, text }: Page): string | undefined {
  if (!charset.startsWith("utf-")) return charset;
  return !declaredCharset && isAscii(Buffer.from(text)) ? DEFAULT_LEGACY : undefined;
}

/** Gives the charset of the page that loads a file. Of several, the start page counts first. */
function inheritedCharsets(pages: Map<string, Page>, entry: string, site: Site): (key: string) => string | undefined {
  const rank = (from: string, { declaredCharset }: Page): number =>
    (declaredCharset ? 0 : 2) + (from === entry ? 0 : 1);
  const candidates = [...pages]
    .sort((a, b) => rank(...a) - rank(...b))
    .map(([from, page]) => ({
      folder: folderOf(from),
      code: page.scripts.map(({ source }) => source).join(),
      charset: legacyCharsetOf(page),
      loaded: new Set(page.loaders.map((element) => keyLoadedBy(element, site.urlOf(from, page.base), site))),
    }))
    .filter(({ charset }) => charset);
  const deepestFirst = candidates.toSorted((a, b) => b.folder.length - a.folder.length);
  return (key) => {
    const page =
      candidates.find(({ loaded }) => loaded.has(key)) ??
      // No tag names a file that a script or a sheet loads, so the likeliest page stands in.
      candidates.find(({ code }) => code.includes(posix.basename(key))) ??
      deepestFirst.find(({ folder }) => folder && key.startsWith(folder)) ??
      candidates[0];
    return page?.charset;
  };
}

/**
 * A file is decoded once, however many pages load it. One that is valid UTF-8 is taken as such unless it or its tag
 * names another charset, since that is what most servers say of it.
 */
export function decoderFor(pages: Map<string, Page>, entry: string, site: Site): DecodeLoaded {
  const named = findNamedCharsets(pages, site);
  let inheritedBy: ReturnType<typeof inheritedCharsets> | undefined;
  return (key, bytes, declared) => {
    const charset = declared ?? named.get(key);
    if (charset || !isLegacy(bytes)) return decode(bytes, charset, "utf-8");
    inheritedBy ??= inheritedCharsets(pages, entry, site);
    return decode(bytes, inheritedBy(key), "utf-8");
  };
}
