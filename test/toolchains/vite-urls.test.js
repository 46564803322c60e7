// `?baked=url` in Vite's style sheets and pages, built and served.
import { readdirSync, readFileSync } from "node:fs";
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

  const dataUrl = (text, type = "image/png") => `data:${type};base64,${btoa(text)}`;
  const textOf = (out, ending) =>
    filesIn(out)
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(join(out, file), "utf8"))
      .join();

  test("they reach a worker, a module's exports, a public file, and a spelling that Vite passes over", async () => {
    const root = project({
      "index.html": pageWith(""),
      "sheets.js": `import "./upper.css"; import "./public.css"; import { logo } from "./a.module.css";
        console.log(logo, new Worker(new URL("./worker.js", import.meta.url)));`,
      "worker.js": 'import css from "./worker.css?inline"; console.log(css);',
      "worker.css": '@import "./sub/worker.css";',
      "sub/worker.css": "a { background: url(./a.svg?baked=url) }",
      "sub/a.svg": "<svg/>",
      "upper.css": "a { background: URL(./upper.png?baked=url) }",
      "upper.png": "upper",
      "public.css": '@import "./sub/public.css";',
      "sub/public.css": "b { background: url(/public.png?baked=url) }",
      "public/public.png": "public",
      "a.module.css": ":export { logo: url(./a.svg?baked=url) }",
      "a.svg": "<svg id='exported'/>",
    });
    const out = await build(root);
    for (const svg of ["<svg/>", "<svg id='exported'/>"])
      expect(textOf(out, ".js")).toContain(dataUrl(svg, "image/svg+xml"));
    for (const text of ["upper", "public"]) expect(textOf(out, ".css")).toContain(dataUrl(text));
  });

  test("builds that compile one sheet at once each use their own generator", async () => {
    const root = project({
      "index.html": '<link rel="stylesheet" href="./a.css">',
      "a.css": '@import "./b.css";',
      "b.css": "a { background: url(~baked/made.png?baked=url) }",
    });
    const texts = ["one", "two", "three"];
    let start;
    const allReady = new Promise((resolve) => {
      start = resolve;
    });
    let waiting = texts.length;
    const together = {
      name: "together",
      enforce: "pre",
      transform(_, id) {
        if (!id.endsWith("a.css")) return;
        if (!--waiting) start();
        return allReady;
      },
    };
    const buildWith = (text) =>
      build(root, { plugins: [baked({ generated: { "made.png": () => text } }), together], build: { outDir: text } });
    await Promise.all(texts.map(buildWith));
    for (const text of texts) expect(textOf(join(root, text), ".css")).toContain(dataUrl(text));
  });

  test("they work where environments share their plugins, and each loads the config anew", async () => {
    const root = project({
      "index.html": pageWith(""),
      "sheets.js": 'import "./a.css"; new Worker(new URL("./worker.js", import.meta.url));',
      "worker.js": 'import css from "./a.css?inline"; console.log(css);',
      "a.css": '@import "./sub/b.css";',
      "sub/b.css": "a { background: url(./a.svg?baked=url) }",
      "sub/a.svg": "<svg/>",
      "vite.config.js": `import baked from "unplugin-baked/vite";
        export default () => ({ plugins: [baked()], builder: { sharedPlugins: true } });`,
    });
    const builder = await (await import(name)).createBuilder({ root, logLevel: "silent" });
    await builder.build(builder.environments.client);
    for (const ending of [".css", ".js"])
      expect(textOf(join(root, "dist"), ending)).toContain(dataUrl("<svg/>", "image/svg+xml"));
  });

  test("a URL that another plugin puts into a script gets a warning, and a mere mention gets none", async () => {
    const root = project({
      "index.html": pageWith('<p style="background: url(./a.png?baked=url)">'),
      "sheets.js": `import css from "virtual:styles"; import raw from "./a.txt?raw"; import text from "./a.txt?baked=text";
        import inline from "./a.css?inline"; import url from "./a.png?baked=url";
        console.log(css, raw, text, inline, url, "bg-[url(./a.png?baked=url)]", "url(https://example.test/?baked=url)");`,
      "a.css": "/*! url(./a.png?baked=url) */ a { background: url(./a.png?baked=url) }",
      "a.txt": "url(./a.png?baked=url)",
      "a.png": "image",
    });
    const { preprocessCSS } = await import(name);
    const styles = {
      name: "styles",
      resolveId: (id) => (id === "virtual:styles" ? "\0styles" : undefined),
      async load(id) {
        if (id !== "\0styles") return;
        const sheet = 'a[href]{background:url("./b.png?baked=url")}';
        const { code } = await preprocessCSS(sheet, join(root, "b.css"), this.environment.getTopLevelConfig());
        return `export default ${JSON.stringify(code)};`;
      },
    };
    const log = [];
    await build(root, { plugins: [baked(), styles], customLogger: viteLogger(log), logLevel: "warn" });
    expect(log.filter((message) => message.includes("is not baked"))).toEqual([
      expect.stringContaining('"./b.png?baked=url" in styles is not baked'),
    ]);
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
