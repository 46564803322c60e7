// The one file's own markup: what can be read of the start page without running a script, the blocks, and the launcher.
import type { SourceFile } from "@baked/core/internal";
import { BLOCK_TYPE, FIRST_TAG_ID } from "@baked/runtime/page/notes";
import mime from "mime";
import { type Attribute, attributeOf, type Element, escapeHTML, startTag, textOf, withAttribute } from "./html.ts";
import type { Page } from "./markup.ts";
import type { Site } from "./site.ts";

/** The parser has chosen its mode by the time that the launcher runs. */
const DOCTYPES: Record<Page["mode"], string> = {
  "no-quirks": "<!doctype html>",
  "limited-quirks": '<!doctype html public "-//W3C//DTD XHTML 1.0 Transitional//EN">',
  quirks: "",
};

const dataURLOf = ({ path, bytes }: SourceFile): string =>
  `data:${mime.getType(path) ?? "image/x-icon"};base64,${Buffer.from(bytes).toString("base64")}`;

/** The smallest of the page's icons, since this is a second copy of it. */
function iconTag(page: Page, from: string, files: SourceFile[], site: Site): string {
  const links = page.head.filter((link) => /(?:^|\s)icon(?:\s|$)/i.test(attributeOf(link, "rel") ?? ""));
  const fileAt = (url: string): SourceFile | undefined => {
    const key = site.find(site.pathOf(url, from));
    return files.find(({ path }) => path === key);
  };
  const tags = links.flatMap((link) => {
    const href = attributeOf(link, "href") ?? "";
    const file = fileAt(href);
    if (file) return [startTag("link", withAttribute(link.attrs, "href", dataURLOf(file)))];
    return URL.canParse(href) ? [startTag("link", link.attrs)] : [];
  });
  const byDefault = !links.length && files.find(({ path }) => path === "favicon.ico");
  if (byDefault) return `<link rel="icon" href="${dataURLOf(byDefault)}" data-default>`;
  return tags.sort((a, b) => a.length - b.length)[0] ?? "";
}

/** A charset is the file's own affair. A refresh or a policy takes effect when the launcher writes the page. */
const isCopied = (meta: Element): boolean =>
  attributeOf(meta, "charset") === undefined &&
  !/^(?:content-type|content-security-policy|refresh)$/i.test(attributeOf(meta, "http-equiv") ?? "");

export const rootAttributesOf = ({ head: [root] }: Page): Attribute[] =>
  root.attrs.filter(({ name }) => name !== "style");

/** The launcher comes last, so it is what a file lacks that was cut short. */
const CUT_SHORT = `<script>addEventListener("DOMContentLoaded",()=>{self.__baked||document.body.append("This file is incomplete, and cannot be shown. Get a new copy of it.")})</script>`;

/** What a host inserts by these tags waits in the templates, until the launcher writes it into the page. */
const HOST_SLOTS = "<template></head><body></template><template></body></html></template>";

export function toHead(page: Page, entry: string, files: SourceFile[], site: Site): string {
  const named = (name: string): Element[] => page.head.filter(({ tagName }) => tagName === name);
  const [title] = named("title");
  const lines = [
    DOCTYPES[page.mode],
    startTag("html", rootAttributesOf(page)),
    `<head><meta charset="utf-8" id="${FIRST_TAG_ID}">`,
    title && `<title>${escapeHTML(textOf(title))}</title>`,
    ...named("meta")
      .filter(isCopied)
      .map(({ attrs }) => startTag("meta", attrs)),
    iconTag(page, site.urlOf(entry, page.base), files, site),
    "<noscript>This file holds a whole site, and needs JavaScript to show it.</noscript>",
    CUT_SHORT,
    HOST_SLOTS,
  ];
  return lines.filter(Boolean).join("\n");
}

/** It ends with the launcher, since whatever followed would be added to the page. */
export const toShell = (head: string, blocks: string[], script: string): string =>
  [head, ...blocks.map((block) => `<script type="${BLOCK_TYPE}">${block}</script>`), `<script>${script}</script>`].join(
    "\n",
  );
