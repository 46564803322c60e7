// A start tag, which is mended as text before the parser sees it.
import { prototypeOf } from "../patch.ts";
import { markupAfter, mendAttributes } from "./attributes.ts";

const inner = Object.getOwnPropertyDescriptor(
  prototypeOf("Element") ?? {},
  "innerHTML",
) as Required<PropertyDescriptor>;

/** The browser reads the attributes, on an element that loads nothing and may stand anywhere. */
export function mendTag(source: string): string {
  const [start, name] = /^<([^\s/>]+)/.exec(source) as string[];
  const template = document.createElement("template");
  inner.set.call(template, `<p${source.slice(start.length)}`);
  const element = template.content.firstChild as Element | null;
  if (!element) return source;
  const [tag, before] = [name.toLowerCase(), inner.get.call(template)];
  mendAttributes(element, tag);
  const after: string = inner.get.call(template);
  if (after === before) return source + markupAfter(element);
  return `${start}${after.slice("<p".length, -"></p>".length)}${source.endsWith("/>") ? "/" : ""}>${markupAfter(element)}`;
}
