// `?baked=url` in Vite's style sheets and pages, built and served.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import express from "express";
import baked from "unplugin-baked/vite";
import { describe, expect, test } from "vitest";
import { serveWith } from "../serve/client.js";
import { browserTest } from "../support/chromium.js";
import { viteLogger } from "../support/hosts.js";
import { filesIn, link, project, writeTree } from "../support/project.js";
import { CHANGED, expectedFor, filesFor, PAGE_BODY, PAGE_EXPECTED, REFUSALS, SHEETS, urlsIn } from "./sheets.js";
import { tool } from "./tools.js";
import { serve } from "./vite-server.js";

const OPTIONS = { generated: { "made.png": () => "made" } };
const pageWith = (body) => `<!doctype html><script type="module" src="/sheets.js"></script>${body}`;

const addsRule = (name) => ({
  postcssPlugin: name,
  Once: (root) => void root.append(`.${name} { content: "${name}"; background-image: url(./a.png?baked=url) }`),
});

describe.each(["vite", "vite7"])("%s", (name) => {
  const names = Object.keys(SHEETS).filter((sheet) => name !== "vite7" || sheet !== "composing.module.css");
  const FILES = {
    ...filesFor(names),
    "index.html": pageWith(PAGE_BODY),
    "node_modules/sass": link(tool("sass")),
    "node_modules/less": link(tool("less")),
  };
  const EXPECTED = { ...expectedFor(names), ...PAGE_EXPECTED };

  async function build(root, config) {
    const vite = await import(name);
    await vite.build({
      root,
      configFile: false,
      customLogger: viteLogger([]),
      logLevel: "silent",
      plugins: [baked(OPTIONS)],
      ...config,
    });
    return join(root, "dist");
  }

  async function urlsOfBuild(page, out) {
    await page.goto(await serveWith(express().use(express.static(out))));
    return urlsIn(page);
  }

  browserTest("a build has data: URLs with the exact bytes, and no other file", async ({ page }) => {
    const out = await build(project(FILES));
    expect(await urlsOfBuild(page, out)).toEqual(EXPECTED);
    expect(filesIn(out).filter((file) => !/\.(?:css|js|html)$/.test(file))).toEqual([]);
  });

  browserTest("the dev server has them too, and follows their files", async ({ page }) => {
    const root = project(FILES);
    const shown = () => urlsIn(page).catch(String);
    await page.goto((await serve(name, root, OPTIONS)).origin);
    await expect.poll(shown).toEqual(EXPECTED);
    writeTree(root, { "a.unknown": "", "sub/a.png": "changed" });
    await expect.poll(shown).toMatchObject({ imported: CHANGED, deep: CHANGED, poster: CHANGED, element: CHANGED });
  });

  browserTest("the dev server reloads a page whose image has changed", async ({ page }) => {
    const root = project({ "a.png": "", "index.html": '<img data-case="src" src="./a.png?baked=url">' });
    const { origin, server } = await serve(name, root);
    await page.goto(origin);
    await expect.poll(() => server.ws.clients.size).toBe(1);
    writeTree(root, { "a.png": "changed" });
    await expect.poll(() => urlsIn(page).catch(String)).toEqual({ src: CHANGED });
  });

  browserTest.for([
    ["a sheet", '<link rel="stylesheet" href="./a.css">'],
    ["a page", '<img data-case="listed" src="~baked/list.png?baked=url">'],
  ])("the dev server sees a new file in a folder that the generator of %s watches", async ([, body], { page }) => {
    const root = project({
      "icons/chan": "",
      "a.css": ".listed { content: 'listed'; background-image: url(~baked/list.png?baked=url) }",
      "index.html": body,
    });
    const icons = join(root, "icons");
    const list = ({ watch }) => {
      watch(icons);
      return readdirSync(icons).join("");
    };
    const { origin, server } = await serve(name, root, { generated: { "list.png": list } });
    await page.goto(origin);
    await expect.poll(() => server.ws.clients.size).toBe(1);
    writeTree(icons, { ged: "" });
    await expect.poll(() => urlsIn(page).catch(String)).toEqual({ listed: CHANGED });
  });

  test("a sheet that only a browser can read is served as it is without the plugin", async () => {
    const sheets = { "open.css": "a{color:red", "shut.css": "a{color:red}}", "colon.css": "a{color red;top:0}" };
    const root = project({ ...sheets, "url.css": "a{color red;b:url(x)}", "imports.css": '@import "./colon.css";' });
    async function served(plugins) {
      const { server } = await serve(name, root, {}, { plugins });
      const codeOf = (sheet) =>
        server.transformRequest(`/${sheet}?direct`).then(
          ({ code }) => code,
          () => "refused",
        );
      return Promise.all([...Object.keys(sheets), "url.css", "imports.css"].map(codeOf));
    }
    const expected = [...Object.values(sheets), "refused", "refused"];
    expect([await served([]), await served([baked()])]).toEqual([expected, expected]);
  });

  test("the dev server keeps to server.fs.deny", async () => {
    const root = project({ ".env": "SECRET=1", "a.css": "a { b: url(./.env?baked=url) }" });
    const { server } = await serve(name, root);
    await expect(server.transformRequest("/a.css")).rejects.toThrow(/will not bake .*\.env/);
    await expect(server.transformIndexHtml("/index.html", '<img src=".env?baked=url">')).rejects.toThrow(
      /will not bake/,
    );
  });

  browserTest.for([
    ["postcss.config.js", { "postcss.config.js": `export default { plugins: [(${addsRule})("added")] };` }, {}],
    ["the config", { "postcss.config.js": "throw 1;" }, { css: { postcss: { plugins: [addsRule("added")] } } }],
  ])("the PostCSS plugins in %s still run, and aliases apply", async ([, files, config], { page }) => {
    const root = project({
      ...files,
      "a.png": "changed",
      "src/b.png": "changed",
      "a.css": ".aliased { content: 'aliased'; background-image: url(@/b.png?baked=url) }",
      "index.html": '<link rel="stylesheet" href="./a.css">',
    });
    const out = await build(root, { ...config, resolve: { alias: { "@": join(root, "src") } } });
    expect(await urlsOfBuild(page, out)).toEqual({ added: CHANGED, aliased: CHANGED });
  });

  browserTest("the plugin may be listed twice, and in a bundled dev server", async ({ page }) => {
    const root = project({ ...filesFor(["importing.css"]), "index.html": pageWith(PAGE_BODY) });
    const config = { plugins: [baked(), baked()], experimental: { bundledDev: name === "vite" } };
    await page.goto((await serve(name, root, {}, config)).origin);
    await expect
      .poll(() => urlsIn(page).catch(String))
      .toEqual({ ...expectedFor(["importing.css"]), ...PAGE_EXPECTED });
  });

  test("says what to write instead", async () => {
    const failures = [
      ...REFUSALS.map(([sheet, message]) => [
        { "bad.css": sheet, "index.html": '<link rel="stylesheet" href="./bad.css">' },
        message,
      ]),
      [{ "index.html": '<img src="./a.png?baked">' }, /in .*index\.html.*Write "\.\/a\.png\?baked=url"/],
      [{ "index.html": '<svg><use href="./a.svg?baked=url#a"/></svg>' }, /browsers refuse.*Write "\.\/a\.svg#a"/],
    ];
    if (name === "vite7")
      failures.push([
        { ...filesFor(["composing.module.css"]), "index.html": pageWith("") },
        /composes in Vite 7\. Write its path from/,
      ]);
    for (const [files, message] of failures)
      expect.soft(await build(project({ ...filesFor(["importing.css"]), ...files })).catch(String)).toMatch(message);
  });
});
