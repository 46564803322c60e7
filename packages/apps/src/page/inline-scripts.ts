// The JavaScript in a page's markup, and the way from a change in it to a change in the page.
import { IMPORT_CALL, TEXT } from "@baked/runtime/page/notes";
import { type Change, shifted } from "./edits.ts";
import { attributeOf, type Element } from "./html.ts";
import { readScript, type Script } from "./script.ts";

export interface InlineScript extends Script {
  /** A `<script>`, an attribute such as `onclick`, or a `javascript:` URL. A handler is the body of a function. */
  kind: "element" | "handler" | "url";
  /** With entities, CDATA and a URL's escapes undone. `changes` are placed in this, and may be added to. */
  source: string;
  isModule: boolean;
  /** Where the page has it: what the element holds, or the whole attribute. */
  start: number;
  end: number;
  element: Element;
  /** The attribute's name. */
  attribute?: string;
}

const SCRIPT_TYPE =
  /^(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript)|)$/;

const NAVIGATING = /^(?:(?:a|area) (?:xlink:)?href|form action|(?:button|input) formaction|i?frame src)$/;

export const scriptTypeOf = (element: Element): string => attributeOf(element, "type")?.trim().toLowerCase() ?? "";

function sourceOfURL(value: string): string | undefined {
  if (!/^[\0- ]*j/i.test(value) || !URL.canParse(value)) return undefined;
  const { protocol, href } = new URL(value);
  const decodeRun = (run: string): string => Buffer.from(run.replaceAll("%", ""), "hex").toString();
  return protocol === "javascript:" ? href.slice(protocol.length).replace(/(?:%[\da-f]{2})+/gi, decodeRun) : undefined;
}

export function inlineScriptsOf(element: Element): InlineScript[] {
  const { tagName, attrs, text, endTag } = element;
  const scripts: InlineScript[] = [];
  for (const { name, value, start, end } of attrs) {
    const kind = name.startsWith("on") ? "handler" : "url";
    const source = kind === "handler" ? value : sourceOfURL(value);
    if (source && (kind === "handler" || NAVIGATING.test(`${tagName} ${name}`)))
      scripts.push({ kind, source, isModule: false, start, end, element, attribute: name, ...readScript(source) });
  }
  if (tagName !== "script" || !text || !endTag) return scripts;
  const type = scriptTypeOf(element);
  if (SCRIPT_TYPE.test(type) && attributeOf(element, "src") === undefined) {
    const place = { start: element.end, end: endTag.start, element };
    scripts.push({ kind: "element", source: text, isModule: type === "module", ...place, ...readScript(text) });
  }
  return scripts;
}

/** Not as `escapeHTML` does, since a numeric entity cannot spell every character. */
const escapeSyntax = (text: string): string => text.replace(/[&<>"\r]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Of two that overlap, the first to start is kept. */
function inOrder(changes: Change[]): Change[] {
  let at = 0;
  return changes
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .filter(({ start, end }) => {
      if (start < at) return false;
      at = end;
      return true;
    });
}

/** SVG's scripts may have entities and CDATA, and so other offsets than the markup. They are spelled anew. */
function respell({ source, changes, start, end }: InlineScript): Change[] {
  const parts: Change[] = [{ start, end, kind: TEXT }];
  const add = (kind: number, text = ""): unknown =>
    parts.push({ start: end, end, kind, text: kind === TEXT ? escapeSyntax(text) : text });
  let at = 0;
  for (const change of inOrder(changes)) {
    add(TEXT, source.slice(at, change.start));
    add(change.kind, change.text);
    at = change.end;
  }
  add(TEXT, source.slice(at));
  return parts;
}

/** With the changes that need no launcher to fill them in. */
export function codeOf({ source, changes }: InlineScript): string {
  let [code, at] = ["", 0];
  for (const change of inOrder(changes)) {
    const text = change.kind === IMPORT_CALL ? "__baked.import(document.baseURI," : change.text;
    // Anything else is a module's syntax, and stays the error that it is.
    if (change.kind !== IMPORT_CALL && change.kind !== TEXT) continue;
    code += source.slice(at, change.start) + (text ?? "");
    at = change.end;
  }
  return code + source.slice(at);
}

/** The launcher fills in no edit inside an attribute, so the changes are made here. */
function rewriteAttribute(script: InlineScript): string {
  const { kind, attribute } = script;
  const code = codeOf(script);
  const value = kind === "url" ? `javascript:${code.replace(/[%\t\n\r]/g, encodeURIComponent)}` : code;
  return `${attribute}="${escapeSyntax(value)}"`;
}

/** @param scripts In the attributes of one tag, in their order. */
function rewriteTag(text: string, { start, end }: Element, scripts: InlineScript[]): string {
  let [tag, at] = ["", start];
  for (const script of scripts) {
    tag += text.slice(at, script.start) + rewriteAttribute(script);
    at = script.end;
  }
  return tag + text.slice(at, end);
}

/** The markup's own changes together with those of its scripts, all placed in the page's text. */
export function withScriptChanges(text: string, markupChanges: Change[], scripts: InlineScript[]): Change[] {
  const inElements: Change[][] = [];
  const byTag = new Map<Element, InlineScript[]>();
  for (const script of scripts.filter(({ changes }) => changes.length)) {
    const { kind, element, start } = script;
    if (kind !== "element") byTag.set(element, [...(byTag.get(element) ?? []), script]);
    else inElements.push(element.isForeign ? respell(script) : shifted(script.changes, start));
  }
  const tags = new Map<number, Change>();
  for (const [element, inTag] of byTag)
    tags.set(element.start, {
      start: element.start,
      end: element.end,
      kind: TEXT,
      text: rewriteTag(text, element, inTag),
    });
  const merged = markupChanges.map((change) => {
    const tag = tags.get(change.start);
    if (!tag || tag.end !== change.end || change.text !== undefined) return change;
    tags.delete(change.start);
    return { ...tag, kind: change.kind };
  });
  return [...merged, ...tags.values(), ...inElements.flat()];
}
