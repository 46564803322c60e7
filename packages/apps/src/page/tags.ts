// Reads a page as a stream of tags. A tree would take many times the page's size in memory.
import { QuoteType, Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { ForeignContent } from "./foreign.ts";
import type { Element } from "./html.ts";

export interface TagListener {
  /** One that holds only text is given when that has been read, and its text and end tag are not given apart. */
  element(element: Element): void;
  /** Outside templates, as is `text`. */
  endTag(name: string, start: number): void;
  text(start: number, end: number): void;
  doctype(end: number): void;
  /** While this is false, text and the tags that only shape it may be passed over. */
  wantsProse(): boolean;
}

const PROSE_TAG = "span|a|div|p|t[dhr]|li|[uod]l|d[dt]|code|pre|em|strong|[biu]|[bh]r|h[1-6]|section|su[bp]|small";
const PROSE_ATTRIBUTE = "class|id|title|name|lang|role|v?align|(?:col|row)span|(?:aria|data)-[a-z-]+";

/**
 * Text, and tags in their plainest spelling that can hold no URL and no script. They are most of a large page, and
 * passing over them halves the time of its build. The bounds keep the engine's stack small.
 */
const PROSE = new RegExp(`(?:[^<]+|</?(?:${PROSE_TAG})(?: (?:${PROSE_ATTRIBUTE})="[^"]*"){0,9}>){0,1000}`, "y");

/** With scripts on, a browser takes what `<noscript>` holds for text too. */
const HOLDING_TEXT = new Set("script style title textarea xmp iframe noembed noframes noscript plaintext".split(" "));

/** After `<!--`, a `<script>` in a script's text takes the next end tag for its own. */
function endOfScript(text: string, start: number): number {
  const marks = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;
  marks.lastIndex = start;
  let state: "plain" | "commented" | "nested" = "plain";
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (mark === "-->") state = "plain";
    else if (mark === "<!") state = state === "plain" ? "commented" : state;
    else if (mark[1] !== "/") state = state === "commented" ? "nested" : state;
    else if (state === "nested") state = "commented";
    else return index;
  }
  return text.length;
}

function endOfNoscript(text: string, start: number): number {
  const endTag = /<\/noscript[\t\n\f\r />]/gi;
  endTag.lastIndex = start;
  return endTag.exec(text)?.index ?? text.length;
}

/**
 * Puts the tokenizer's pieces together. The tokenizer differs from a browser in three places: in scripts, in
 * `<noscript>` and at CDATA. There it is stopped, and started again where a browser would go on.
 */
class TagStream implements TokenizerCallbacks {
  readonly #text: string;
  readonly #listener: TagListener;
  readonly #tokenizer = new Tokenizer({}, this);
  readonly #foreign = new ForeignContent();
  /** Where the tokenizer was last started. Its indices count from there. */
  #offset = 0;
  #nextOffset = 0;
  #templateDepth = 0;
  #element!: Element;
  #attribute!: Element["attrs"][number];
  /** The element whose text is being read. */
  #holder: Element | undefined;

  constructor(text: string, listener: TagListener) {
    this.#text = text;
    this.#listener = listener;
  }

  read(): void {
    const text = this.#text;
    for (this.#offset = text.startsWith("\ufeff") ? 1 : 0; this.#offset < text.length; ) {
      this.#nextOffset = text.length;
      this.#tokenizer.reset();
      this.#tokenizer.write(text.slice(this.#offset));
      this.#tokenizer.end();
      this.#offset = this.#nextOffset;
    }
    this.#endHolder(text.length);
  }

  #slice(start: number, end: number): string {
    return this.#text.slice(this.#offset + start, this.#offset + end);
  }

  #goOnAt(offset: number): void {
    this.#nextOffset = offset;
    this.#tokenizer.pause();
  }

  #passOverProse(start: number): void {
    if (this.#holder || this.#foreign.isOpen || this.#listener.wantsProse()) return;
    PROSE.lastIndex = start;
    PROSE.test(this.#text);
    if (PROSE.lastIndex > start) this.#goOnAt(PROSE.lastIndex);
  }

  #afterBracket(index: number): number {
    return this.#text.indexOf(">", this.#offset + index) + 1 || this.#text.length;
  }

  #endHolder(start: number, end: number = start): void {
    if (!this.#holder) return;
    this.#holder.endTag = { start, end };
    this.#listener.element(this.#holder);
    this.#holder = undefined;
  }

  #endStartTag(bracket: number, isSelfClosing: boolean): void {
    const element = this.#element;
    element.end = this.#offset + bracket + 1;
    // An array that grew has room for 17, and a page may keep a hundred thousand of these.
    element.attrs = element.attrs.slice();
    element.isForeign = this.#foreign.start(element, isSelfClosing);
    const { tagName, isForeign, end } = element;
    if (tagName === "template" && !isForeign) this.#templateDepth++;
    const holdsText = isForeign ? tagName === "script" || tagName === "style" : HOLDING_TEXT.has(tagName);
    if (holdsText) this.#holder = element;
    else this.#listener.element(element);
    if (isForeign && isSelfClosing) this.#endHolder(end);
    else if (!isForeign && (tagName === "script" || tagName === "noscript")) {
      this.#goOnAt((tagName === "script" ? endOfScript : endOfNoscript)(this.#text, end));
      element.text = this.#text.slice(end, this.#nextOffset);
    }
    this.#passOverProse(end);
  }

  isInForeignContext(): boolean {
    return this.#foreign.takesTags;
  }

  onopentagname(start: number, end: number): void {
    const name = this.#slice(start, end).toLowerCase();
    const tagStart = this.#offset + start - "<".length;
    this.#endHolder(tagStart);
    this.#element = {
      tagName: name === "image" && !this.#foreign.takesTags ? "img" : name,
      attrs: [],
      start: tagStart,
      end: tagStart,
      isForeign: false,
      isInTemplate: this.#templateDepth > 0,
      text: "",
      endTag: undefined,
    };
  }

  onattribname(start: number, end: number): void {
    const name = this.#slice(start, end).toLowerCase();
    this.#attribute = { name, value: "", start: this.#offset + start, end: this.#offset + end };
  }

  onattribdata(start: number, end: number): void {
    const data = this.#slice(start, end);
    this.#attribute.value += data.includes("\r") ? data.replace(/\r\n?/g, "\n") : data;
  }

  onattribentity(codePoint: number): void {
    this.#attribute.value += String.fromCodePoint(codePoint);
  }

  onattribend(quote: QuoteType, end: number): void {
    const attribute = this.#attribute;
    if (quote !== QuoteType.NoValue) attribute.end = this.#offset + end;
    const { attrs } = this.#element;
    if (!attrs.some(({ name }) => name === attribute.name)) attrs.push(attribute);
  }

  onopentagend(bracket: number): void {
    this.#endStartTag(bracket, false);
  }

  onselfclosingtag(bracket: number): void {
    this.#endStartTag(bracket, true);
  }

  onclosetag(start: number, end: number): void {
    const name = this.#slice(start, end).toLowerCase();
    const tagStart = this.#offset + start - "</".length;
    const endsHolder = name === this.#holder?.tagName;
    const tagEnd = this.#afterBracket(end);
    this.#endHolder(tagStart, endsHolder ? tagEnd : tagStart);
    this.#foreign.end(name);
    if (!this.#templateDepth && !endsHolder) this.#listener.endTag(name, tagStart);
    else if (name === "template") this.#templateDepth--;
    this.#passOverProse(tagEnd);
  }

  ontext(start: number, end: number): void {
    if (this.#holder) this.#holder.text += this.#slice(start, end);
    else if (!this.#templateDepth) this.#listener.text(this.#offset + start, this.#offset + end);
  }

  ontextentity(codePoint: number, end: number): void {
    if (this.#holder) this.#holder.text += String.fromCodePoint(codePoint);
    else this.ontext(this.#text.lastIndexOf("&", this.#offset + end - 1) - this.#offset, end);
  }

  /** In HTML it is a comment, which the first `>` ends. */
  oncdata(start: number, end: number, closerLength: number): void {
    if (this.#foreign.takesTags) this.ontext(start, end - closerLength);
    else this.#goOnAt(this.#afterBracket(start));
  }

  /** CDATA that is never closed comes as a comment. */
  oncomment(start: number, end: number): void {
    if (this.#text.startsWith("<![CDATA[", this.#offset + start - "<!".length))
      this.oncdata(start + "[CDATA[".length, end, 0);
  }

  ondeclaration(_start: number, bracket: number): void {
    this.#listener.doctype(this.#offset + bracket + 1);
  }

  onprocessinginstruction(): void {}

  onend(): void {}
}

export const readTags = (text: string, listener: TagListener): void => new TagStream(text, listener).read();
