import { BakedError } from "@baked/runtime/error";
import { asksForUrl, type BakedUrl, MENTIONS_BAKED_URL, sheetImportError, spell, splitUrl } from "./baked-url.ts";

/** Gives what is to stand in a URL's place, or undefined if it stays. */
export type Inline = (url: BakedUrl) => Promise<string | undefined>;

interface Found {
  url: BakedUrl;
  /** Of the string, or of the whole `url()` if it has no quotes. */
  start: number;
  end: number;
  isQuoted: boolean;
  isImport: boolean;
  /** Whether it is a string in `image-set()`, with no `url()` around it. */
  isBare: boolean;
}

/** The functions in which a string is a URL. */
const TAKES_URL = /^(?:url|(?:-webkit-)?image-set)$/i;

/** A preprocessor has yet to compute it. */
const INTERPOLATED = /[#@$]\{/;

/** @param isSource Whether a preprocessor has yet to read the text, which may then have line comments. */
async function findUrls(css: string, isSource = false): Promise<Found[]> {
  if (!MENTIONS_BAKED_URL.test(css)) return [];
  const { tokenizer, TokenType } = await import("@csstools/css-tokenizer");
  const found: Found[] = [];
  const functions: string[] = [];
  let isImport = false;
  let offset = 0;
  for (let tokens = tokenizer({ css }); !tokens.endOfFile(); ) {
    const [type, text, first, last, data] = tokens.nextToken();
    const [start, end] = [offset + first, offset + last + 1];
    const { value = "" } = (data ?? {}) as { value?: string };
    if (isSource && css.startsWith("//", start)) {
      // Afresh, since what seems to open in a line comment must end with it.
      offset = css.indexOf("\n", start) + 1 || css.length;
      tokens = tokenizer({ css: css.slice(offset) });
    } else if (type === TokenType.Function || type === TokenType.OpenParen) functions.push(value);
    else if (type === TokenType.CloseParen) functions.pop();
    else if (type === TokenType.AtKeyword) isImport = value.toLowerCase() === "import";
    // In indented Sass and Stylus, the end of a line ends an import.
    else if (/^[;{}]$/.test(text) || (isSource && type === TokenType.Whitespace && text.includes("\n")))
      isImport = false;
    else if (
      type === TokenType.URL ||
      (type === TokenType.String && (isImport || TAKES_URL.test(functions.at(-1) ?? "")))
    ) {
      const url = INTERPOLATED.test(value) ? undefined : splitUrl(value);
      const isQuoted = type === TokenType.String;
      const isBare = isQuoted && !isImport && functions.at(-1)?.toLowerCase() !== "url";
      if (url) found.push({ url, start, end, isQuoted, isImport, isBare });
      isImport = false;
    }
  }
  return found;
}

/** Puts a `data:` URL in place of each baked one in a style sheet, or in a declaration's value. */
export async function inlineCssUrls(css: string, importer: string, inline: Inline, isSource = false): Promise<string> {
  let result = "";
  let copied = 0;
  for (const { url, start, end, isQuoted, isImport } of await findUrls(css, isSource)) {
    if (isImport && asksForUrl(url)) throw sheetImportError(url, importer);
    const inlined = await inline(url);
    if (inlined === undefined) continue;
    const quoted = JSON.stringify(inlined);
    result += css.slice(copied, start) + (isQuoted ? quoted : `url(${quoted})`);
    copied = end;
  }
  return result + css.slice(copied);
}

/** Throws if a tool has passed a baked URL on as it was written. In the output, that would name no file. */
export async function checkNoneLeft(css: string, name: string): Promise<void> {
  const left = (await findUrls(css)).find(({ url }) => asksForUrl(url));
  if (!left) return;
  const advice = `Write "${left.url.path}" and let the tool that handles your CSS inline or copy the file, or import it with ?baked=url in a script.`;
  throw new BakedError(
    "ENOTSUP",
    `"${spell(left.url)}" is still in ${name}, because the tool that handles this CSS does not ask the bundler for it. ${advice}`,
  );
}

/** For esbuild, which takes a string in `image-set()` for no URL. */
export async function checkNoneBare(css: string, name: string): Promise<void> {
  const bare = (await findUrls(css)).find(({ isBare, url }) => isBare && asksForUrl(url));
  if (!bare) return;
  const url = spell(bare.url);
  throw new BakedError(
    "ENOTSUP",
    `"${url}" in ${name} is a string in image-set(), which esbuild leaves as it is. Write url("${url}").`,
  );
}
