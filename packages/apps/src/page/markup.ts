// Reads a page: where the launcher has to mend it, which URLs it names, and what its head says of it.
import { STYLE, TAG, TEXT } from "@baked/runtime/page/notes";
import { isResource, mapSrcset } from "@baked/runtime/page/resources";
import { charsetOfLabel, charsetOfXMLDeclaration, DEFAULT_LEGACY, type Decoded, decode, isLegacy } from "./charset.ts";
import type { Change } from "./edits.ts";
import { attributeOf, type Element, startTag, withAttribute } from "./html.ts";
import { type InlineScript, inlineScriptsOf, scriptTypeOf, withScriptChanges } from "./inline-scripts.ts";
import { type Mode, Outline, type Places } from "./outline.ts";
import { allowBlobs, requiresTrustedTypes } from "./policy.ts";
import { mayNameURL, urlsInCSS } from "./sheet.ts";
import { readTags } from "./tags.ts";
import { isXHTML, toHTML } from "./xhtml.ts";

/** What a page's elements say. */
interface Findings {
  /** To its tags and styles. Each script has its own. */
  markupChanges: Change[];
  /** The URLs that it loads. */
  resources: Set<string>;
  /** The URLs that it links to, or shows in a frame. */
  visits: Set<string>;
  scripts: InlineScript[];
  /** Its `script` and `link` elements. */
  loaders: Element[];
  base: string | undefined;
  /** As they are written. */
  importMaps: string[];
  /** Its policy, as it is written, forbids what the launcher does. */
  hasStrictPolicy: boolean;
  /** One `html` element, and its `title`, `meta` and `link` elements. */
  head: Element[];
  /** Of its elements that do more than shape text. */
  tagNames: Set<string>;
  /** By the first `meta` tag that names one, or else by an XML declaration. */
  declaredCharset: string | undefined;
}

export interface Page extends Decoded, Findings {
  mode: Mode;
  places: Places;
  /** It is not UTF-8, and does not say what it is. */
  isCharsetUnknown: boolean;
  /** Those of its markup and of its scripts together, as they are when this is read. */
  readonly changes: Change[];
}

/** What the other kinds of `<link>` name is not fetched, and need not be in the folder. */
const LOADED_LINK = /stylesheet|icon|preload|prefetch|manifest/i;

/** Even one that lacks only its scheme means something else to the one file. */
const isRelative = (url: string): boolean => !/^\s*(?:#|$|[a-z][\w+.-]*:)/i.test(url);

const isOwn = (url: string): boolean => isRelative(url) && !/^\s*\/\//.test(url);

const httpEquivOf = (element: Element): string | undefined => attributeOf(element, "http-equiv")?.toLowerCase();

export const policyTagsOf = ({ head }: Page): Element[] =>
  head.filter((tag) => httpEquivOf(tag) === "content-security-policy");

/** Undefined for an attribute that names nothing for the browser to load. */
function resourcesIn(tagName: string, name: string, value: string): string[] | undefined {
  if (name === "style") return urlsInCSS(value);
  if (!isResource(tagName, name)) return undefined;
  if (name !== "srcset") return [value];
  const urls: string[] = [];
  mapSrcset(value, (url) => String(urls.push(url)));
  return urls;
}

function readAttributes(element: Element, found: Findings): void {
  const { tagName, attrs, start, end } = element;
  let needsMending = tagName === "base" || (tagName === "meta" && httpEquivOf(element) === "refresh");
  for (const { name, value } of attrs) {
    if ((tagName === "a" || tagName === "area") && (name === "href" || name === "xlink:href")) {
      if (isOwn(value)) found.visits.add(value);
      continue;
    }
    const urls = resourcesIn(tagName, name, value);
    needsMending ||= name === "srcdoc" || !!urls?.some(isRelative);
    if (!urls || (tagName === "link" && !LOADED_LINK.test(attributeOf(element, "rel") ?? ""))) continue;
    for (const url of urls.filter(isOwn)) (tagName.endsWith("frame") ? found.visits : found.resources).add(url);
  }
  if (needsMending) found.markupChanges.push({ start, end, kind: TAG });
}

function readStyle({ text, end, endTag }: Element, found: Findings): void {
  if (!endTag || !(mayNameURL(text) || /\[src\^?=/.test(text))) return;
  found.markupChanges.push({ start: end, end: endTag.start, kind: STYLE });
  for (const url of urlsInCSS(text).filter(isOwn)) found.resources.add(url);
}

function readMeta(element: Element, found: Findings): void {
  const [header, content = ""] = [httpEquivOf(element), attributeOf(element, "content")];
  const inHeader = header === "content-type" ? content.match(/charset\s*=\s*["']?([^\s"';]+)/i)?.[1] : undefined;
  found.declaredCharset ??= charsetOfLabel(attributeOf(element, "charset") ?? inHeader);
  if (header !== "content-security-policy") return;
  const policy = allowBlobs(content);
  found.hasStrictPolicy ||= !!policy || requiresTrustedTypes(content);
  if (!policy) return;
  const text = startTag("meta", withAttribute(element.attrs, "content", policy));
  found.markupChanges.push({ start: element.start, end: element.end, kind: TEXT, text });
}

/** What a template holds, and SVG's namesakes, say nothing of the page. */
function readHead(element: Element, found: Findings): void {
  const { tagName, attrs } = element;
  const [root] = found.head;
  if (tagName === "title" || tagName === "meta" || tagName === "link") found.head.push(element);
  else if (tagName === "html") root.attrs.push(...attrs.filter(({ name }) => attributeOf(root, name) === undefined));
  else if (tagName === "base") found.base ??= attributeOf(element, "href");
}

function readElement(element: Element, found: Findings): void {
  const { tagName, text } = element;
  found.tagNames.add(tagName);
  readAttributes(element, found);
  for (const script of inlineScriptsOf(element)) found.scripts.push(script);
  if (tagName === "script" || tagName === "link") found.loaders.push(element);
  if (tagName === "script" && text && scriptTypeOf(element) === "importmap") found.importMaps.push(text);
  if (tagName === "style") readStyle(element, found);
  if (tagName === "meta") readMeta(element, found);
  if (!element.isForeign && !element.isInTemplate) readHead(element, found);
}

async function readMarkup(decoded: Decoded): Promise<Page> {
  const { text } = decoded;
  const root = {
    tagName: "html",
    start: 0,
    end: 0,
    isForeign: false,
    isInTemplate: false,
    text: "",
    endTag: undefined,
  };
  const found: Findings = {
    markupChanges: text.startsWith("\ufeff") ? [{ start: 0, end: 1, kind: TEXT }] : [],
    resources: new Set(),
    visits: new Set(),
    scripts: [],
    loaders: [],
    base: undefined,
    importMaps: [],
    hasStrictPolicy: false,
    head: [{ ...root, attrs: [] }],
    tagNames: new Set(),
    declaredCharset: undefined,
  };
  const outline = new Outline(text);
  readTags(text, {
    element(element) {
      outline.element(element);
      readElement(element, found);
    },
    endTag: (name, start) => outline.endTag(name, start),
    text: (start, end) => outline.text(start, end),
    doctype: (end) => outline.doctype(end),
    wantsProse: () => outline.wantsProse(),
  });
  const page: Page = {
    ...decoded,
    ...found,
    declaredCharset: found.declaredCharset ?? charsetOfXMLDeclaration(text),
    isCharsetUnknown: false,
    mode: await outline.readMode(),
    places: outline.places,
    get changes() {
      return withScriptChanges(text, page.markupChanges, page.scripts);
    },
  };
  return page;
}

/** As browsers do, it reads the page once to find the charset, and again if that is not the one it tried. */
async function readHTML(bytes: Uint8Array): Promise<Page> {
  const tried = await readMarkup(decode(bytes, undefined, DEFAULT_LEGACY));
  if (!tried.declaredCharset) return Object.assign(tried, { isCharsetUnknown: isLegacy(bytes) });
  if (tried.declaredCharset === tried.charset) return tried;
  const declared = decode(bytes, tried.declaredCharset, DEFAULT_LEGACY);
  return declared.text === tried.text ? Object.assign(tried, declared) : readMarkup(declared);
}

async function readXHTML(bytes: Uint8Array): Promise<Page> {
  const declared = charsetOfXMLDeclaration(Buffer.from(bytes.subarray(0, 1024)).toString("latin1"));
  const { text, charset } = decode(bytes, declared, "utf-8");
  return Object.assign(await readMarkup({ text: toHTML(text), charset, isTranscoded: true }), {
    declaredCharset: charset,
  });
}

export const readPage = (bytes: Uint8Array, key: string): Promise<Page> => (isXHTML(key) ? readXHTML : readHTML)(bytes);
