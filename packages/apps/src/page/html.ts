// A page's tags as the build sees them, and the writing of markup that nothing can break out of.

/** In characters from the start of the page's text. */
export interface Range {
  start: number;
  end: number;
}

export interface Attribute {
  name: string;
  value: string;
}

/** Its range is that of its start tag. Names are in lower case. */
export interface Element extends Range {
  tagName: string;
  attrs: (Attribute & Range)[];
  /** It belongs to SVG or MathML. */
  isForeign: boolean;
  isInTemplate: boolean;
  /** What it holds, if it holds only text, as a script, a style and a title do. */
  text: string;
  /** Of one that holds only text. If the tag is missing, this is empty, and lies where the text ends. */
  endTag: Range | undefined;
}

export const attributeOf = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

/** With its line breaks as the browser has them. */
export const textOf = ({ text }: Element): string => text.replace(/\r\n?/g, "\n");

/** The result is ASCII, so it reads the same whatever charset a server claims for the file. */
export const escapeHTML = (text: string): string =>
  text.replace(
    /[&<>"]|[^ -~]/gu,
    (char) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[char] ?? `&#${char.codePointAt(0)};`,
  );

export function startTag(name: string, attributes: Attribute[]): string {
  const plain = attributes.filter((attribute) => /^[\w:.-]+$/.test(attribute.name));
  return `<${name}${plain.map((attribute) => ` ${attribute.name}="${escapeHTML(attribute.value)}"`).join("")}>`;
}

export const withAttribute = (attributes: Attribute[], name: string, value: string): Attribute[] =>
  attributes.map((attribute) => (attribute.name === name ? { name, value } : attribute));
