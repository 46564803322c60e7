// Small helpers for parse5's tree, and for writing markup that nothing can break out of.
import type { DefaultTreeAdapterTypes } from "parse5";

export type Element = DefaultTreeAdapterTypes.Element;
export type Attribute = Element["attrs"][number];

/** In document order, with those of templates. */
export function* elementsOf(root: DefaultTreeAdapterTypes.ParentNode): Generator<Element> {
  const pending = root.childNodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!("tagName" in node)) continue;
    yield node;
    const { childNodes } = "content" in node ? node.content : node;
    for (let i = childNodes.length - 1; i >= 0; i--) pending.push(childNodes[i]);
  }
}

export const attributeOf = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

export const textOf = ({ childNodes }: Element): string =>
  childNodes.map((node) => ("value" in node ? node.value : "")).join("");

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
