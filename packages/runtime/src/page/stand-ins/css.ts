// The URLs in CSS. The app may write CSS at any time, so they are found here and not by the build.
import { isSheet } from "../notes.ts";
import { applyEdits, joinParts } from "../site/files.ts";
import { type Found, find, toNetworkURL } from "../site/find.ts";
import { blobURL, plainURL, remember } from "./urls.ts";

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

const sheets = new Map<string, string>();

/** @param sheetURL Of the file that holds the CSS. Undefined for the page's own. */
export function rewriteCSS(css: string, sheetURL?: string): string {
  if (!/url\(|@import|image-set\(/i.test(css)) return css;
  let isInImageSet = false;
  return css.replace(TOKEN, (token, bare, before = "", quoted) => {
    if (/^[i;}]/i.test(token)) isInImageSet = token.length > 1;
    const written = bare ?? ((before ? !/^t/i.test(before) : isInImageSet) && quoted?.slice(1, -1));
    if (!written || /^(#|data:|blob:)/.test(written)) return token;
    const name = unescapeCSS(written);
    const file = find(name, sheetURL);
    if (!file && !sheetURL) return token;
    // A sheet's own URL is a blob's, against which nothing resolves.
    const url = file
      ? remember(resourceURL(file) + file.hash, file.url + file.hash, true)
      : toNetworkURL(name, sheetURL);
    const answer = JSON.stringify(sheetURL ? url : remember(url, written));
    return bare ? `url(${answer})` : before + answer;
  });
}

/** For anything but a script or a page. */
export function resourceURL(file: Found): string {
  if (!isSheet(file.key)) return plainURL(file);
  if (!sheets.has(file.key)) {
    // What a sheet gets that imports itself.
    sheets.set(file.key, "data:text/css,");
    const css = rewriteCSS(joinParts(applyEdits(file.contents(), String)), file.url);
    sheets.set(file.key, blobURL([css], "text/css;charset=utf-8"));
  }
  return sheets.get(file.key) as string;
}
