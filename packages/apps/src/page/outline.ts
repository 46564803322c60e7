// What a page's first and last tags settle: its rendering mode, and where its head and its body end.
import type { Element } from "./html.ts";
import type { TagListener } from "./tags.ts";

export type Mode = "no-quirks" | "limited-quirks" | "quirks";

/** Each is where the tag would be, if the page leaves it out. */
export interface Places {
  /** Just after `<head>`. */
  headStart: number;
  /** Just before `</head>`. */
  headEnd: number;
  /** Just before `</body>`. */
  bodyEnd: number;
}

const IN_HEAD = /^(?:head|base|basefont|bgsound|link|meta|title|noscript|noframes|style|script|template)$/;

export class Outline implements TagListener {
  readonly #text: string;
  #doctypeEnd: number | undefined;
  #headStart: number | undefined;
  #headEnd: number | undefined;
  #bodyEnd: number | undefined;
  #htmlEnd: number | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  async readMode(): Promise<Mode> {
    if (!this.#doctypeEnd) return "quirks";
    const start = this.#text.slice(0, this.#doctypeEnd).replace(/^\ufeff/, "");
    if (/^[\t\n\r ]*<!doctype html>$/i.test(start)) return "no-quirks";
    // parse5 has the standard's long list of older doctypes.
    return (await import("parse5")).parse(start).mode;
  }

  get places(): Places {
    const bodyEnd = this.#bodyEnd ?? this.#htmlEnd ?? this.#text.length;
    return { headStart: this.#headStart ?? bodyEnd, headEnd: this.#headEnd ?? bodyEnd, bodyEnd };
  }

  #endHead(at: number): void {
    this.#headStart ??= at;
    this.#headEnd ??= at;
  }

  wantsProse(): boolean {
    return this.#headEnd === undefined;
  }

  doctype(end: number): void {
    if (this.#headStart === undefined) this.#doctypeEnd ??= end;
  }

  element({ tagName, start, end, isInTemplate }: Element): void {
    if (this.#headEnd !== undefined || isInTemplate || tagName === "html") return;
    if (IN_HEAD.test(tagName)) this.#headStart ??= tagName === "head" ? end : start;
    else this.#endHead(start);
  }

  endTag(name: string, start: number): void {
    if (name === "body") this.#bodyEnd = start;
    else if (name === "html") this.#htmlEnd = start;
    else if (name !== "head" && name !== "br") return;
    this.#endHead(start);
  }

  text(start: number, end: number): void {
    if (this.#headEnd !== undefined) return;
    const index = this.#text.slice(start, end).search(/[^\t\n\f\r ]/);
    if (index >= 0) this.#endHead(start + index);
  }
}
