// Svelte has Vite preprocess a component's styles outside of its plugins, and may keep them in the script.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { svelte, vitePreprocess } from "@sveltejs/vite-plugin-svelte";
import baked from "unplugin-baked/vite";
import { expect, test } from "vitest";
import { build } from "../support/hosts.js";
import { filesIn, link, project, writeTree } from "../support/project.js";
import { tool } from "./tools.js";
import { serve } from "./vite-server.js";

const FILES = {
  "main.js":
    'import A from "./A.svelte"; import B from "./B.svelte"; import C from "./C.svelte"; console.log(A, B, C);',
  "A.svelte": '<p>url(./absent.png?baked=url)</p><style>p { background: url("./a.png?baked=url") }</style>',
  "B.svelte": '<p></p><style>@import "./sub/b.css";</style>',
  "C.svelte": '<p></p><style lang="scss">@use "./sub/partial";</style>',
  "sub/b.css": "p { background: url(./a.png?baked=url) }",
  "sub/_partial.scss": "p { background: url(./c.png?baked=url) }",
  "a.png": "own",
  "sub/a.png": "imported",
  "sub/c.png": "partial",
  "node_modules/sass": link(tool("sass")),
  "node_modules/svelte": link(tool("svelte")),
};

const svelteWith = (css) => svelte({ configFile: false, preprocess: vitePreprocess(), compilerOptions: { css } });

const bakedIn = (text) => [...text.matchAll(/data:image\/png;base64,([\w+/=]+)/g)].map(([, base64]) => atob(base64));

test.for([
  ["external", ".css"],
  ["injected", ".mjs"],
])("a build bakes the URLs of %s styles", async ([css, ending]) => {
  const { out } = await build("vite", project(FILES), { vite: { plugins: [svelteWith(css)] } });
  const file = filesIn(out).find((name) => name.endsWith(ending));
  expect(bakedIn(readFileSync(join(out, file), "utf8"))).toEqual(["own", "imported", "partial"]);
});

test("the dev server follows the file of an injected style", async () => {
  const root = project(FILES);
  const { server } = await serve("vite", root, {}, { plugins: [baked(), svelteWith("injected")] });
  const served = async () => bakedIn((await server.transformRequest("/A.svelte")).code);
  expect(await served()).toEqual(["own"]);
  writeTree(root, { "a.png": "changed" });
  await expect.poll(served).toEqual(["changed"]);
});
