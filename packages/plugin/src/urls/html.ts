import { BakedError } from "@baked/runtime/error";
import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { asksForUrl, MENTIONS_BAKED_URL, spell, splitUrl } from "./baked-url.ts";
import { type Inline, inlineCssUrls } from "./css.ts";

const URL_ATTRIBUTE = /^(?:src|href|poster|data|background)$/;
const LIST_ATTRIBUTE = /^(?:image|data-)?srcset$/;
/** Lazy loaders and `<meta>` keep URLs in these, among other things. */
const LOOSE_ATTRIBUTE = /^(?:content$|data-)/;
/** They lead to pages, whose own query may have a parameter named `baked`. */
const LINK = /^(?:a|area|base|iframe)$/;
const LINK_RELATION = /^(?:canonical|alternate|prev|next)$/i;

/** A candidate's URL ends at a space, or at commas that a space follows. Its descriptors end at a comma. */
const CANDIDATE = /([\s,]*)(\S*[^\s,])(,+(?!\S)|[^,]*)/g;

function* elementsIn(parent: Tree.ParentNode): Generator<Tree.Element> {
  for (const node of parent.childNodes) {
    if (!("tagName" in node)) continue;
    yield node;
    yield* elementsIn("content" in node ? node.content : node);
  }
}

async function inlineAttribute(
  { tagName: tag, attrs }: Tree.Element,
  name: string,
  value: string,
  page: string,
  inline: Inline,
): Promise<string> {
  async function inlineOne(text: string, isLoose: boolean): Promise<string> {
    const url = splitUrl(text);
    if (!url || (isLoose && !asksForUrl(url))) return text;
    if (tag !== "use" || !asksForUrl(url)) return (await inline(url)) ?? text;
    const advice = `Write "${url.path}${url.fragment}", or put the SVG itself in the page.`;
    throw new BakedError(
      "ENOTSUP",
      `"${spell(url)}" in ${page} is in <use>, where browsers refuse a data: URL. ${advice}`,
    );
  }
  if (name === "style") return inlineCssUrls(value, page, inline);
  if (LIST_ATTRIBUTE.test(name)) {
    let list = "";
    for (const [, before, url, after] of value.matchAll(CANDIDATE))
      list += before + (await inlineOne(url, false)) + after;
    return list;
  }
  const leadsToPage = LINK.test(tag) || attrs.some((other) => other.name === "rel" && LINK_RELATION.test(other.value));
  if (URL_ATTRIBUTE.test(name)) return inlineOne(value, leadsToPage);
  if (!LOOSE_ATTRIBUTE.test(name)) return value;
  return /\burl\(.*baked=url/s.test(value) ? inlineCssUrls(value, page, inline) : inlineOne(value, true);
}

/** Puts a `data:` URL in place of each baked one in a page's attributes and styles. */
export async function inlineHtmlUrls(html: string, page: string, inline: Inline): Promise<string> {
  if (!MENTIONS_BAKED_URL.test(html)) return html;
  const [{ parse }, { default: MagicString }] = await Promise.all([import("parse5"), import("magic-string")]);
  const result = new MagicString(html);
  // Without scripting, what is in <noscript> counts as markup.
  for (const element of elementsIn(parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }))) {
    if (element.attrs.some(({ name }) => name === "vite-ignore")) continue;
    const text = element.tagName === "style" && element.childNodes[0]?.sourceCodeLocation;
    if (text) {
      const css = html.slice(text.startOffset, text.endOffset);
      result.update(text.startOffset, text.endOffset, await inlineCssUrls(css, page, inline));
    }
    for (const { prefix, name, value } of element.attrs) {
      const fullName = prefix ? `${prefix}:${name}` : name;
      const place = element.sourceCodeLocation?.attrs?.[fullName];
      if (!place || !MENTIONS_BAKED_URL.test(value)) continue;
      const inlined = await inlineAttribute(element, name, value, page, inline);
      const escaped = inlined.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
      if (inlined !== value) result.update(place.startOffset, place.endOffset, `${fullName}="${escaped}"`);
    }
  }
  return result.toString();
}
