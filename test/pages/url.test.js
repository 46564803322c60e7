// Not a page of ours: one HTML file that another tool inlines, with URLs from `?baked=url` and `dependencies`.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import baked from "unplugin-baked/vite";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { beforeAll, expect } from "vitest";
import { browserTest } from "../support/chromium.js";
import { project } from "../support/project.js";
import { serve } from "./drivers.js";

const FILES = {
  "index.html": '<script type="module" src="./main.js"></script>',
  "main.js": `import data from "./data.bin?baked=url";
    import reader from "./reader.js?baked=url";
    import long from "./long.js?baked=url";
    import { table } from "library";
    const ask = (script, url) => new Promise((resolve, reject) => {
      Object.assign(new Worker(script), { onmessage: ({ data }) => resolve(data), onerror: reject }).postMessage(url);
    });
    window.schemes = [data, reader, long, table].map((url) => url.slice(0, 5));
    window.answers = Promise.all([ask(reader, data), ask(reader, table), ask(long)]);`,
  "reader.js":
    "onmessage = ({ data }) => fetch(data).then(async (response) => postMessage((await response.blob()).size), () => postMessage('refused'));",
  "long.js": `postMessage("long"); // ${"x".repeat(3e6)}`,
  "data.bin": Buffer.alloc(3e6),
  "node_modules/library/package.json": '{ "name": "library", "type": "module", "main": "index.js" }',
  "node_modules/library/index.js": 'export const table = new URL("./table.bin", import.meta.url).href;',
  "node_modules/library/table.bin": Buffer.alloc(7000),
};

let dist;
beforeAll(async () => {
  const root = project(FILES);
  await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [baked({ dependencies: true }), viteSingleFile()],
  });
  dist = join(root, "dist");
});

browserTest("on file://, a worker can read the page's URLs, and start from one of any length", async ({ page }) => {
  await page.goto(pathToFileURL(join(dist, "index.html")).href);
  expect(await page.evaluate("answers")).toEqual([3e6, 7000, "long"]);
});

browserTest("served, they are blob: URLs", async ({ page, onTestFinished }) => {
  const server = await serve(dist);
  onTestFinished(server.close);
  await page.goto(server.origin);
  expect(await page.evaluate("Promise.all([answers, schemes])")).toEqual([[3e6, 7000, "long"], Array(4).fill("blob:")]);
});
