// Serves a folder, bakes one, and opens either in Chromium or Firefox through the same few calls.
import { readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { bake } from "unplugin-baked/core";
import { launchChromium, listen } from "../support/browser.js";
import { launchFirefox } from "../support/firefox.js";
import { tree } from "../support/project.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wav": "audio/wav",
  ".txt": "text/plain",
  ".vtt": "text/vtt",
};

/** A plain static server, which names no charset. `requests` has each URL that it was asked for. */
export async function serve(folder) {
  const requests = [];
  const server = await listen((request, response) => {
    requests.push(request.url);
    let path = join(folder, decodeURIComponent(new URL(request.url, "http://localhost").pathname));
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) path = join(path, "index.html");
    if (!statSync(path, { throwIfNoEntry: false })) return response.writeHead(404).end();
    const bytes = readFileSync(path);
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range) ?? [];
    const body = first ? bytes.subarray(+first, +last + 1) : bytes;
    response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
    if (first) response.setHeader("content-range", `bytes ${first}-${last}/${bytes.length}`);
    response.writeHead(first ? 206 : 200, { "content-length": body.length }).end(body);
  });
  return { ...server, requests };
}

/** The result of `bake`, written at `some/where/app.html` in a folder with nothing else. */
export async function bakeAlone(folder, options) {
  const result = await bake(folder, { as: "page", ...options });
  const path = "some/where/app.html";
  const root = tree({ [path]: result.code });
  return { ...result, root, path, url: pathToFileURL(join(root, path)).href };
}

async function openChromium(executable) {
  const browser = await launchChromium(executable);
  const page = await browser.newPage();
  return {
    visit: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    read: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    close: () => browser.close(),
  };
}

async function openFirefox(executable) {
  const { send, close } = await launchFirefox(executable);
  await send("SetTimeouts", { script: 100_000 });
  return {
    visit: (url) => send("Navigate", { url }),
    run: async (expression) =>
      (await send("ExecuteScript", { script: "return window.eval(arguments[0])", args: [expression] })).value,
    // For a page whose policy forbids `eval`. It takes one expression, which starts from `window`.
    read: async (expression) => (await send("ExecuteScript", { script: `return ${expression}`, args: [] })).value,
    async click(selector) {
      const { value } = await send("FindElement", { using: "css selector", value: selector });
      await send("ElementClick", { id: Object.values(value)[0] });
    },
    close,
  };
}

export const DRIVERS = { Chromium: openChromium, Firefox: openFirefox };
