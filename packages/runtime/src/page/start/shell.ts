// The one file's own markup, which makes way for the page, and the tags that a host has added to it.

import type { Given } from "../navigation/address.ts";
import { BLOCK_TYPE, FIRST_TAG_ID } from "../notes.ts";
import { type Any, realAttribute } from "../patch.ts";
import { remember } from "../stand-ins/urls.ts";

/** What the one file holds. */
export interface Shell {
  /** The text of the script that is running. */
  launcher: string;
  blocks: Text[];
  /** As markup, for the start and the end of a page's head and for the end of its body. */
  hostTags: string[];
  /** The whole file again, for a document that cannot load it. */
  copy(given: Given): string;
}

const markupOf = (nodes: Node[]): string => nodes.map((node) => (node as Element).outerHTML ?? "").join("");

/** What a host adds at the end of the head or the body lands in a template. Its URLs are the host's, and stay so. */
function readHostTags({ content, innerHTML }: HTMLTemplateElement): string {
  for (const element of content.querySelectorAll("[src],[href]")) {
    const url = realAttribute(element, "src") ?? (realAttribute(element, "href") as string);
    remember(url, url);
  }
  return innerHTML;
}

/** Leaves the host's tags, and an icon that the browser would have found for itself. */
export function takeShell(script: HTMLScriptElement, rootAttributes: string[]): Shell {
  const siblings = [...(script.parentNode as Element).childNodes] as Any[];
  const first = Math.max(
    siblings.findIndex((node) => node.id === FIRST_TAG_ID),
    0,
  );
  const own = siblings.slice(first, siblings.indexOf(script) + 1);
  const before = markupOf(siblings.slice(0, first));
  for (const node of own) if (!node.matches?.("[data-default]")) node.remove();
  for (const name of rootAttributes) document.documentElement.removeAttribute(name);
  return {
    launcher: script.text,
    blocks: own.filter(({ type }) => type === BLOCK_TYPE).map((block) => block.normalize() ?? block.firstChild),
    hostTags: [before, ...own.filter(({ localName }) => localName === "template").map(readHostTags)],
    copy(given) {
      script.dataset.given = JSON.stringify(given);
      return `<!doctype html>${given.isStaged ? before : ""}${markupOf(own)}`;
    },
  };
}
