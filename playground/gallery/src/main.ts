/// <reference types="unplugin-baked/client" />
import font from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?baked";
import icons from "bootstrap-icons/icons/?baked";
import sizes from "~baked/sizes?baked=value";
import words from "~baked/words?baked=value";
import type { Matches } from "./search.ts";

const MOST_SHOWN = 180;

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const search = byId("search") as HTMLInputElement;
const count = (value: number): string => value.toLocaleString("en-US");
const kilobytes = (bytes: number): string => `${count(Math.round(bytes / 1000))} KB`;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function sizeCard({ label, files, rawSize, storedSize }: (typeof sizes)[number]): HTMLElement {
  const bar = (kind: string, size: number): HTMLElement => {
    const fill = element("i", kind);
    fill.style.width = `${(100 * size) / Math.max(rawSize, storedSize)}%`;
    return element(
      "div",
      "bar",
      element("span", "", kind),
      element("div", "", fill),
      element("b", "", kilobytes(size)),
    );
  };
  const title = element("h2", "", label, element("small", "", files > 1 ? `${count(files)} files` : "1 file"));
  return element("li", "", title, bar("raw", rawSize), bar("stored", storedSize));
}

function iconTile(name: string): HTMLElement {
  const file = icons.open(`${name}.svg`);
  const tile = element("li", "", element("span", "", name), element("small", "", `${count(file.size)} B`));
  tile.insertAdjacentHTML("afterbegin", file.text());
  tile.title = name;
  return tile;
}

document.fonts.add(new FontFace("Inter", font, { weight: "100 900" }));
byId("sizes").append(...sizes.map(sizeCard));

const worker = new Worker(new URL("./search.ts", import.meta.url), { type: "module" });
worker.postMessage([...icons.keys()].map((path) => path.replace(/\.svg$/, "")));
worker.onmessage = ({ data }) => showMatches(data);

function startSearch(): void {
  worker.postMessage(search.value.trim().toLowerCase().replaceAll(" ", "-"));
}

function showMatches({ version, found }: Matches): void {
  const cut = found.length > MOST_SHOWN ? `; showing the first ${MOST_SHOWN}` : "";
  byId("status").textContent = `SQLite ${version} found ${count(found.length)} of ${count(icons.size)} icons${cut}.`;
  byId("icons").replaceChildren(...found.slice(0, MOST_SHOWN).map(iconTile));
}

for (const [word, total] of [...words].slice(0, 10)) {
  const button = element("button", "", word, element("small", "", String(total)));
  button.onclick = () => {
    search.value = word;
    startSearch();
  };
  byId("words").append(button);
}
search.oninput = startSearch;
startSearch();
