// `?baked=url` in CSS, in every bundler that builds CSS. A browser loads the output, away from its sources.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import rspack from "@rspack/core";
import express from "express";
import MiniCssExtractPlugin from "mini-css-extract-plugin";
import baked from "unplugin-baked";
import { describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { serveWith } from "../serve/client.js";
import { browserTest } from "../support/chromium.js";
import { build, HOSTS } from "../support/hosts.js";
import { filesIn, project, runOutput, writeTree } from "../support/project.js";
import {
  ASSETS,
  CHANGED,
  expectedFor,
  filesFor,
  GENERATED,
  PAGE_BODY,
  PAGE_EXPECTED,
  PLAIN_CSS,
  REFUSALS,
  urlsIn,
} from "./sheets.js";
import { tool } from "./tools.js";

const SASS = { test: /\.scss$/, loader: tool("sass-loader/dist/cjs.js"), enforce: "pre" };
/** As create-react-app has it. */
const ALL_OTHER_FILES = {
  exclude: [/^$/, /\.(?:js|s?css)$/],
  type: "asset/resource",
  generator: { filename: "media/[hash]" },
};

const web = (rules, more) => ({ target: "web", module: { rules: [...rules, SASS, ALL_OTHER_FILES] }, ...more });

function withCssLoader(host, Extract, options) {
  const use = [Extract.loader, { loader: tool("css-loader"), options }];
  return (pluginOptions) => ({
    webpack: web([{ test: /\.s?css$/, use, type: "javascript/auto" }], {
      plugins: [baked[host](pluginOptions), new Extract()],
    }),
  });
}

const native = () => ({ webpack: web([{ test: /\.s?css$/, type: "css/auto" }], { experiments: { css: true } }) });

/** A plugin that emits each sheet as it gets it, as simple ones do. */
const emittingCss = () => ({
  name: "css",
  transform(source, id) {
    if (!id.endsWith(".css")) return;
    this.emitFile({ type: "asset", name: "sheet.css", source });
    return { code: "export default {};", moduleType: "js" };
  },
});

const WITH_SASS = [...PLAIN_CSS, "a.scss"];
const LIGHTNING = { vite: { css: { transformer: "lightningcss" } } };

/** Vite's own are tested with its pages. */
const SET_UPS = [
  ["webpack with css-loader", "webpack", WITH_SASS, withCssLoader("webpack", MiniCssExtractPlugin)],
  [
    "webpack with css-loader's CommonJS",
    "webpack",
    ["importing.css"],
    withCssLoader("webpack", MiniCssExtractPlugin, { esModule: false }),
  ],
  ["webpack's own CSS", "webpack", WITH_SASS, native],
  ["Rspack with css-loader", "rspack", WITH_SASS, withCssLoader("rspack", rspack.CssExtractRspackPlugin)],
  ["Rspack's own CSS", "rspack", WITH_SASS, native],
  ["esbuild", "esbuild", PLAIN_CSS.filter((name) => name !== "strings.css"), () => ({})],
  ["Bun", "bun", PLAIN_CSS, () => ({ bun: { naming: "[name].[ext]" } })],
  ["Rollup with a plugin for CSS", "rollup", ["plain.css"], () => ({ rollupPlugins: [emittingCss()] })],
  ["Vite with Lightning CSS", "vite", ["plain.css", "a.module.css"], () => LIGHTNING],
];

async function loadSheets(page, out) {
  const links = filesIn(out)
    .filter((name) => name.endsWith(".css"))
    .map((name) => `<link rel="stylesheet" href="${name}">`);
  const app = express()
    .get("/", (_, response) => response.send(links.join("")))
    .use(express.static(out));
  await page.goto(await serveWith(app));
  return urlsIn(page);
}

describe.each(SET_UPS)("%s", (_, host, names, settingsFor) => {
  browserTest("gives data: URLs with the exact bytes, and no other file", async ({ page }) => {
    const root = project({ ...filesFor(names), "options.js": GENERATED });
    const settings = settingsFor((await import(join(root, "options.js"))).default);
    const { out } = await build(host, root, { entry: "sheets.js", ...settings });
    expect(await loadSheets(page, out)).toEqual(expectedFor(names));
    expect(filesIn(out).filter((name) => !/\.(?:css|[cm]?js)$/.test(name))).toEqual([]);
  });

  test("leaves any other URL to the bundler, with a warning if it names a form", async () => {
    const sheet = (query) =>
      `a { background: url(https://example.test/a.png?baked=url), url(//example.test/b?baked), url(./a.png?${query}) }`;
    async function outcome(query) {
      const root = project({ "a.png": "image", "a.css": sheet(query), "main.js": 'import "./a.css";' });
      const settings = { esbuild: { loader: { ".png": "dataurl" } }, ...settingsFor() };
      const { out, log } = await build(host, root, settings);
      const css = filesIn(out).find((name) => name.endsWith(".css"));
      const urls = readFileSync(join(out, css), "utf8").match(/(?<=url\("?)[^")]+/g);
      // A bundler names the file that it emits by a hash, which may cover the query.
      return {
        urls: urls.map((url) => url.replace(`./a.png?${query}`, "").replace(/[\da-f]{16,}/, "")),
        warned: /is not baked/.test(log),
      };
    }
    const { urls } = await outcome("other=1");
    expect(urls.slice(0, 2)).toEqual(["https://example.test/a.png?baked=url", "//example.test/b?baked"]);
    expect(await outcome("baked=true")).toEqual({ urls, warned: false });
    expect(await outcome("baked")).toEqual({ urls, warned: true });
  });

  test("says what to write instead", async () => {
    for (const [sheet, message] of REFUSALS) {
      const root = project({ ...filesFor(["importing.css"]), "bad.css": sheet, "main.js": 'import "./bad.css";' });
      const failure = await build(host, root, settingsFor()).then(() => "no error", String);
      // Rspack folds long lines.
      expect.soft(failure.replace(/\s*\n[\s│]*/g, " "), sheet).toMatch(message);
    }
  });
});

test.for([
  [
    "webpack",
    "css-loader is told to leave URLs",
    withCssLoader("webpack", MiniCssExtractPlugin, { url: false })(),
    /"\.\/a\.png\?baked=url" is still in main\.css.*Write "\.\/a\.png"/,
  ],
  ["esbuild", "a string in image-set() is baked", {}, /esbuild leaves as it is\. Write url\("\.\/a\.png\?baked=url"\)/],
  ["vite", "Lightning CSS reads an imported sheet", LIGHTNING, /Lightning CSS hides those.*css\.transformer/],
  [
    "rollup",
    "a plugin reads a sheet by itself",
    {
      rollupPlugins: [
        emittingCss(),
        {
          buildStart() {
            this.emitFile({ type: "asset", name: "own.css", source: "a { b: url(a.png?baked=url) }" });
          },
        },
      ],
    },
    /"a\.png\?baked=url" is still in .*own.*\.css/,
  ],
])("%s fails when %s", async ([host, , settings, message]) => {
  await expect(
    build(host, project(filesFor(["importing.css", "strings.css"])), { entry: "sheets.js", ...settings }),
  ).rejects.toThrow(message);
});

browserTest("Bun gives them to a page too", async ({ page }) => {
  const root = project({ ...ASSETS, "index.html": PAGE_BODY });
  const { out } = await build("bun", root, { entry: "index.html", bun: { naming: "[name].[ext]" } });
  await page.goto(await serveWith(express().use(express.static(out))));
  expect(await urlsIn(page)).toEqual(PAGE_EXPECTED);
});

test.for(["webpack", "rspack"])("%s gives new URL() a data: URL", async (host) => {
  const root = project({
    "a.txt": "a",
    "main.js": 'console.log(JSON.stringify(new URL("./a.txt?baked=url", import.meta.url)));',
  });
  expect(await runOutput((await build(host, root)).out)).toBe("data:text/plain;base64,YQ==");
});

function watchWith(bundler, settings, root) {
  const output = { path: join(root, "out") };
  const watching = bundler({
    context: root,
    mode: "development",
    entry: "./main.js",
    output,
    ...settings.webpack,
  }).watch({}, () => {});
  return () => new Promise((done) => watching.close(done));
}

browserTest.for([
  ["vite", (root) => HOSTS.vite.watch(root, [])],
  ["esbuild", (root) => HOSTS.esbuild.watch(root, [])],
  ["webpack", (root) => watchWith(webpack, withCssLoader("webpack", MiniCssExtractPlugin)(), root)],
  ["rspack", (root) => watchWith(rspack, withCssLoader("rspack", rspack.CssExtractRspackPlugin)(), root)],
])("%s rebuilds a sheet when its file changes", async ([, watch], { page }) => {
  const root = project({ ...filesFor(["importing.css"]), "main.js": 'import "./sheets.js";' });
  const imported = () => loadSheets(page, join(root, "out")).then((urls) => urls.imported, String);
  onTestFinished(await watch(root));
  await expect.poll(imported).toBe(expectedFor(["importing.css"]).imported);
  writeTree(root, { "sub/a.png": "changed" });
  await expect.poll(imported).toBe(CHANGED);
});
