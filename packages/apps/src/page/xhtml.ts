// Spells an XHTML page as HTML, since the launcher can write a page only through the browser's HTML parser.
import { Parser } from "htmlparser2";
import { VOID } from "./foreign.ts";

export const isXHTML = (key: string): boolean => /\.xhtml$/i.test(key);

/** HTML knows the elements of these by their names alone. */
const KNOWN_NAMESPACE = /^http:\/\/www\.w3\.org\/(?:1999\/xhtml|2000\/svg|1998\/Math\/MathML)$/;

/** An entity is left for the HTML parser, which knows all that XHTML's doctypes declare. */
const escapeText = (text: string): string => text.replace(/[&<]/g, (char) => (char === "&" ? "&amp;" : "&lt;"));

/** In HTML, a script or a style holds its text with no entities. */
function toRawText(text: string): string {
  let decoded = "";
  new Parser({ ontext: (part) => (decoded += part) }).end(text);
  return decoded;
}

export function toHTML(xhtml: string): string {
  // XML has no quirks mode.
  const parts = ["<!doctype html>"];
  const knownPrefixes = new Set<string>();
  const open: string[] = [];
  let isInCDATA = false;
  const localName = (name: string): string =>
    name.replace(/^([^:]+):/, (whole, prefix) => (knownPrefixes.has(prefix) ? "" : whole));
  const holdsRawText = (): boolean => /^(?:script|style)$/.test(open.at(-1) ?? "") && !open.includes("svg");
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const entries = Object.entries(attributes);
        for (const [attribute, value] of entries)
          if (attribute.startsWith("xmlns:") && KNOWN_NAMESPACE.test(value))
            knownPrefixes.add(attribute.slice("xmlns:".length));
        open.push(localName(name));
        const spelled = entries.map(([attribute, value]) => ` ${attribute}="${value.replaceAll('"', "&quot;")}"`);
        // HTML drops a line break at the start of these, and XML does not.
        parts.push(`<${open.at(-1)}${spelled.join("")}>${/^(?:pre|textarea)$/.test(localName(name)) ? "\n" : ""}`);
      },
      onclosetag() {
        const name = open.pop() as string;
        if (!VOID.has(name)) parts.push(`</${name}>`);
      },
      ontext(text) {
        if (!open.length) return;
        if (!holdsRawText()) parts.push(isInCDATA ? escapeText(text) : text);
        else parts.push((isInCDATA ? text : toRawText(text)).replace(/<(?=\/(?:script|style))/gi, "<\\"));
      },
      oncdatastart: () => (isInCDATA = true),
      oncdataend: () => (isInCDATA = false),
      onprocessinginstruction(name, data) {
        if (name === "?xml-stylesheet" && !/xsl/.test(/\stype\s*=\s*\S+/.exec(data)?.[0] ?? ""))
          parts.push(`<link rel="stylesheet"${data.slice(name.length).replace(/\?$/, "")}>`);
      },
    },
    { xmlMode: true, decodeEntities: false },
  );
  parser.end(xhtml);
  return parts.join("");
}
