// Reads a page: where the launcher has to mend it, which URLs it names, and what its head says of it.
import { isResource, mapSrcset, STYLE, TAG, TEXT } from "@baked/runtime/page/notes";
import { html, parse } from "parse5";
import { charsetOfLabel, DEFAULT_LEGACY, type Decoded, decode } from "./charset.ts";
import { type Change, shifted } from "./edits.ts";
import { attributeOf, type Element, elementsOf, startTag, textOf, withAttribute } from "./html.ts";
import { allowBlobs, requiresTrustedTypes } from "./policy.ts";
import { readScript, type Script } from "./script.ts";
import { mayNameURL, urlsInCSS } from "./sheet.ts";

export interface Page extends Decoded {
  mode: html.DOCUMENT_MODE;
  changes: Change[];
  /** The URLs that it loads. */
  resources: string[];
  /** The URLs that it links to, or shows in a frame. */
  visits: string[];
  /** Those that are inline. */
  scripts: (Script & { source: string })[];
  base: string | undefined;
  /** As they are written. */
  importMaps: string[];
  /** Its policy, as it is written, forbids what the launcher does. */
  hasStrictPolicy: boolean;
  /** Its `html`, `title`, `meta` and `link` elements, without their children but for the title's. */
  head: Element[];
}

const SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script|)$/;

/** What the other kinds of `<link>` name is not fetched, and need not be in the folder. */
const LOADED_LINK = /stylesheet|icon|preload|prefetch|manifest/i;

const isElsewhere = (url: string): boolean => /^\s*(?:#|$|[a-z][\w+.-]*:|\/\/)/i.test(url);

const httpEquivOf = (element: Element): string | undefined => attributeOf(element, "http-equiv")?.toLowerCase();

function declaredCharset(elements: Element[]): string | undefined {
  for (const element of elements.filter(({ tagName }) => tagName === "meta")) {
    const content = httpEquivOf(element) === "content-type" ? attributeOf(element, "content") : undefined;
    const charset = charsetOfLabel(
      attributeOf(element, "charset") ?? content?.match(/charset\s*=\s*["']?([^\s"';]+)/i)?.[1],
    );
    if (charset) return charset;
  }
}

function parsePage(decoded: Decoded): Decoded & { mode: html.DOCUMENT_MODE; elements: Element[] } {
  const document = parse(decoded.text.replace(/^\ufeff/, " "), { sourceCodeLocationInfo: true });
  return { ...decoded, mode: document.mode, elements: [...elementsOf(document)] };
}

/** As browsers do, it reads the page once to find the charset, and again if that is not the one it tried. */
function decodePage(bytes: Uint8Array): ReturnType<typeof parsePage> {
  const tried = parsePage(decode(bytes, undefined, DEFAULT_LEGACY));
  const declared = decode(bytes, declaredCharset(tried.elements), DEFAULT_LEGACY);
  return declared.text === tried.text ? { ...tried, ...declared } : parsePage(declared);
}

/**
 * The start tag with each `import()` replaced in attributes such as `onclick`, or undefined if there is none. What takes
 * its place has no quote that could end the attribute.
 */
function rewriteHandlers({ attrs, sourceCodeLocation }: Element, source: string): string | undefined {
  const places = attrs.flatMap(({ name, value }) => {
    const place = name.startsWith("on") && sourceCodeLocation?.attrs?.[name];
    return place && readScript(value).changes.length ? [place] : [];
  });
  const tag = sourceCodeLocation?.startTag;
  if (!tag || !places.length) return;
  return source.slice(tag.startOffset, tag.endOffset).replace(/(?<![\w.$])import\s*\(/g, (call, index: number) => {
    const at = tag.startOffset + index;
    const isInHandler = places.some(({ startOffset, endOffset }) => at >= startOffset && at < endOffset);
    return isInHandler ? "__baked.import(document.baseURI," : call;
  });
}

function readAttributes(element: Element, page: Page): void {
  const { tagName, attrs, sourceCodeLocation } = element;
  let needsMending = tagName === "base" || attributeOf(element, "srcdoc") !== undefined;
  for (const { name, value } of attrs) {
    if (name === "href" && (tagName === "a" || tagName === "area")) page.visits.push(value);
    if (name !== "style" && !isResource(tagName, name)) continue;
    const urls = name === "style" ? urlsInCSS(value) : name === "srcset" ? [] : [value];
    if (name === "srcset") mapSrcset(value, (url) => String(urls.push(url)));
    needsMending ||= !urls.every(isElsewhere);
    if (tagName === "link" && !LOADED_LINK.test(attributeOf(element, "rel") ?? "")) continue;
    (tagName.endsWith("frame") ? page.visits : page.resources).push(...urls);
  }
  const tag = sourceCodeLocation?.startTag;
  const text = rewriteHandlers(element, page.text);
  if (tag && (needsMending || text))
    page.changes.push({ start: tag.startOffset, end: tag.endOffset, kind: needsMending ? TAG : TEXT, text });
}

function readContent(element: Element, page: Page): void {
  const start = element.childNodes[0]?.sourceCodeLocation?.startOffset;
  const end = element.childNodes.at(-1)?.sourceCodeLocation?.endOffset;
  if (start === undefined || end === undefined) return;
  const source = page.text.slice(start, end);
  const type = attributeOf(element, "type")?.trim().toLowerCase() ?? "";
  if (element.tagName === "style") {
    if (mayNameURL(source)) page.changes.push({ start, end, kind: STYLE });
    for (const url of urlsInCSS(textOf(element))) page.resources.push(url);
  } else if (type === "importmap") page.importMaps.push(source);
  else if (SCRIPT_TYPE.test(type) && attributeOf(element, "src") === undefined) {
    const script = readScript(source);
    page.scripts.push({ ...script, source });
    for (const change of shifted(script.changes, start)) page.changes.push(change);
  }
}

function readPolicy(element: Element, page: Page): void {
  const written = attributeOf(element, "content") ?? "";
  const policy = allowBlobs(written);
  page.hasStrictPolicy ||= !!policy || requiresTrustedTypes(written);
  const tag = element.sourceCodeLocation;
  if (!policy || !tag) return;
  const text = startTag("meta", withAttribute(element.attrs, "content", policy));
  page.changes.push({ start: tag.startOffset, end: tag.endOffset, kind: TEXT, text });
}

export function readPage(bytes: Uint8Array): Page {
  const { elements, ...decoded } = decodePage(bytes);
  const page: Page = {
    ...decoded,
    changes: decoded.text.startsWith("\ufeff") ? [{ start: 0, end: 1, kind: TEXT }] : [],
    resources: [],
    visits: [],
    scripts: [],
    base: undefined,
    importMaps: [],
    hasStrictPolicy: false,
    head: [],
  };
  for (const element of elements) {
    const { tagName, namespaceURI } = element;
    readAttributes(element, page);
    if (tagName === "script" || tagName === "style") readContent(element, page);
    if (tagName === "base") page.base ??= attributeOf(element, "href");
    if (tagName === "meta" && httpEquivOf(element) === "content-security-policy") readPolicy(element, page);
    if (/^(?:html|title|meta|link)$/.test(tagName) && namespaceURI === html.NS.HTML) {
      // Cut off from the tree, which would otherwise stay in memory for each of a site's pages.
      const childNodes = tagName === "title" ? element.childNodes.map((node) => ({ ...node, parentNode: null })) : [];
      page.head.push({ ...element, parentNode: null, childNodes } as Element);
    }
  }
  const own = (urls: string[]): string[] => [...new Set(urls)].filter((url) => !isElsewhere(url));
  return { ...page, resources: own(page.resources), visits: own(page.visits) };
}
