// One HTML file, opened from disk.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import baked from "unplugin-baked";
import { viteSingleFile } from "vite-plugin-singlefile";
import { expect } from "vitest";
import { browserTest, shownIn } from "../support/chromium.js";
import { project, tree } from "../support/project.js";

const OPTIONS = { dependencies: true, report: false };

const vite = (name) => async (root) => {
  await (await import(name)).build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [baked.vite(OPTIONS), viteSingleFile()],
  });
  return readFileSync(join(root, "dist/index.html"));
};

const BUILDERS = {
  vite: vite("vite"),
  vite7: vite("vite7"),
  async esbuild(root) {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: ["main.js"],
      bundle: true,
      minify: true,
      write: false,
      logLevel: "silent",
      plugins: [baked.esbuild(OPTIONS)],
    });
    return `<script>${outputFiles[0].text}</script>`;
  },
};

async function open(page, host, name, main) {
  const root = project({ "index.html": '<script type="module" src="/main.js"></script>', "main.js": main }, [name]);
  const file = join(tree({ "index.html": await BUILDERS[host](root) }), "index.html");
  await page.goto(pathToFileURL(file).href);
  return statSync(file).size;
}

browserTest.for(Object.keys(BUILDERS))("@jsquash/png, built by %s", async (host, { page }) => {
  const main = `import { decode, encode } from "@jsquash/png";
    encode(new ImageData(Uint8ClampedArray.of(1, 2, 3, 255), 1)).then(decode).then(({ data }) => { globalThis.shown = [...data]; });`;
  expect(await open(page, host, "@jsquash/png", main)).toBeLessThan(200_000);
  await expect.poll(() => shownIn(page)).toEqual([1, 2, 3, 255]);
});

browserTest("PGlite, built by Vite", async ({ page }) => {
  const main = `import { PGlite } from "@electric-sql/pglite";
    new PGlite().query("select 6 * 7 as answer").then(({ rows }) => { globalThis.shown = rows; });`;
  expect(await open(page, "vite", "@electric-sql/pglite", main)).toBeLessThanOrEqual(8.6e6);
  await expect.poll(() => shownIn(page), { timeout: 90_000 }).toEqual([{ answer: 42 }]);
});
