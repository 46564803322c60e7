// One HTML file, opened from disk.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import baked from "unplugin-baked";
import { viteSingleFile } from "vite-plugin-singlefile";
import { expect, test } from "vitest";
import { browserTest, shownIn } from "../support/chromium.js";
import { build, HOSTS } from "../support/hosts.js";
import { filesIn, project, runOutput, tree } from "../support/project.js";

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

test.for(Object.keys(HOSTS))("%s: a URL for browsers is made once, with no path of this machine", async (host) => {
  const root = project({
    "node_modules/pkg/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/pkg/a.svg": "<svg/>",
    "node_modules/pkg/index.js": `const url = () => new URL("./a.svg?v=2#home", import.meta.url);
      globalThis.mentions = () => [import.meta.url, __dirname];
      export default [url().href === url().href && url().search + url().hash, url().href];`,
    // Without this function, Node looks like a browser to the runtime.
    "browser.js": "process.getBuiltinModule = undefined;",
    "main.js": `import "./browser.js"; import value from "./node_modules/pkg/index.js";
      fetch(value[1]).then(async (reply) => console.log(JSON.stringify([value[0], reply.headers.get("content-type"), await reply.text()])));`,
  });
  const { out } = await build(host, root, { options: OPTIONS, webpack: { target: "web" } });
  expect(await runOutput(out)).toEqual(["?v=2#home", "image/svg+xml", "<svg/>"]);
  expect(filesIn(out)).toHaveLength(1);
  expect(readFileSync(join(out, filesIn(out)[0]), "utf8")).not.toContain(process.env.BAKED_SCRATCH);
});

test("in a library, a package's web worker stays Vite's to bundle", async () => {
  const root = project({
    "node_modules/pkg/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/pkg/work.js": 'postMessage("worked");',
    "node_modules/pkg/index.js":
      'export default () => new Worker(new URL("./work.js", import.meta.url), { type: "module" });',
    "main.js": 'export { default } from "pkg";',
  });
  const library = { lib: { entry: "main.js", formats: ["es"] } };
  await (await import("vite")).build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [baked.vite(OPTIONS)],
    build: library,
  });
  expect(filesIn(join(root, "dist")).filter((name) => /work-.*\.js$/.test(name))).toHaveLength(1);
});
