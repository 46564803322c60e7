// The URLs in CSS. The app may write CSS at any time, so they are found here and not by the build.
import { isSheet } from "../notes.ts";
import { applyEdits, joinParts } from "../site/files.ts";
import { type Found, find, here, toLoadedURL } from "../site/find.ts";
import { parseURL } from "../urls.ts";
import { widenSelectors } from "./selectors.ts";
import { plainURL, remember, urlOnce } from "./urls.ts";

/**
 * A comment, an escape, an unquoted url(), a string with what may stand before it, or what begins or ends a list of
 * images. Plain characters are taken in runs, or a font in a data: URL would overflow the engine's stack.
 */
const TOKEN =
  /\/\*.*?\*\/|\\.|url\(\s*([^\s"')\\]*(?:\\(?:[\da-f]+\s|.)[^\s"')\\]*)*)\s*\)|(url\(\s*|@import\s*|type\(\s*)?("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')|image-set\(|[;}]/gis;

const unescapeCSS = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6})\s?|\n|(.))/gi, (_, hex, char = "") =>
    hex ? String.fromCodePoint(Math.min(+`0x${hex}`, 0x10ffff)) : char,
  );

let finish = (css: string): string => css;

/** It gets each rewritten sheet. */
export function useCSSFilter(filter: typeof finish): void {
  finish = filter;
}

/** @param sheetURL Of the file that holds the CSS. Undefined for the page's own. */
export function rewriteCSS(written: string, sheetURL?: string): string {
  const css = widenSelectors(written);
  if (!/url\(|@import|image-set\(/i.test(css)) return css;
  let isInImageSet = false;
  const rewritten = css.replace(TOKEN, (token, bare, before = "", quoted) => {
    if (/^[i;}]/i.test(token)) isInImageSet = token.length > 1;
    const spelling = bare ?? ((before ? !/^t/i.test(before) : isInImageSet) && quoted?.slice(1, -1));
    if (!spelling || /^(#|data:|blob:|about:)/.test(spelling)) return token;
    const name = unescapeCSS(spelling);
    const file = find(name, sheetURL);
    // A sheet's own URL is a blob's, against which nothing resolves.
    const url = file
      ? remember(resourceURL(file) + file.hash, file.url + file.hash, true)
      : sheetURL
        ? toLoadedURL(name, sheetURL)
        : unbakedURL(name);
    if (!url) return token;
    const answer = JSON.stringify(sheetURL ? url : remember(url, spelling));
    return bare ? `url(${answer})` : before + answer;
  });
  return finish(rewritten);
}

export const sheetText = (file: Found): string => rewriteCSS(joinParts(applyEdits(file.contents(), String)), file.url);

/** For anything but a script or a page. */
export const resourceURL = (file: Found): string =>
  isSheet(file.key)
    ? urlOnce(`/${file.key}`, "text/css;charset=utf-8", () => new TextEncoder().encode(sheetText(file)))
    : plainURL(file);

/** For a URL that names no baked file, in the page's own markup or CSS. Undefined if the browser has it right. */
export function unbakedURL(written: string): string | undefined {
  const { root, isSite } = here();
  const isProtocolRelative = /^\s*\/\//.test(written);
  if (!isProtocolRelative && !(isSite && /^http/.test(root))) return;
  const url = toLoadedURL(written);
  return url === parseURL(written)?.href ? undefined : url;
}
