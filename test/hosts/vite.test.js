import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import baked from "unplugin-baked/vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { browserTest, shownIn } from "../support/chromium.js";
import { viteLogger } from "../support/hosts.js";
import { installed, link, onDisk, project, runOutput, sha256, succeed, tree, writeTree } from "../support/project.js";
import { ALL_BYTES, noise, ODD_NAMES, showImports } from "../support/samples.js";

const PAGE = { "index.html": '<script type="module" src="/main.js"></script>' };

const dependency = (name, files, manifest) =>
  Object.fromEntries(
    Object.entries({
      "package.json": JSON.stringify({ name, version: "1.0.0", type: "module", main: "index.js", ...manifest }),
      ...files,
    }).map(([path, contents]) => [`node_modules/${name}/${path}`, contents]),
  );

/** An app that reaches baked files in every way that Vite offers. */
const APP = {
  ...PAGE,
  "package.json": '{ "type": "module", "dependencies": { "bakes": "1", "assets": "1" } }',
  ...dependency(
    "bakes",
    { "index.js": 'export { default } from "./inner.bin?baked";', "inner.bin": "inner" },
    { peerDependencies: { "unplugin-baked": "*" } },
  ),
  ...dependency("assets", { "index.js": "code", "d/a": "a", "a.wasm": "wasm" }),
  "a.png": ALL_BYTES,
  "public/p.txt": "public",
  "g/1.css": "one",
  "g/2.json": "two",
  "values.js": `import png from "./a.png?baked";
    import rooted from "/a.png?baked=file";
    import marked from "./a.png" with { type: "bytes" };
    import site from "./public/?baked";
    import inner from "bakes";
    import wasm from "assets/a.wasm?baked";
    import script from "assets/index.js?baked=text";
    import folder from "assets/d/?baked";
    import whole from "assets?include=d&baked=dir";
    import word from "~baked/word?baked=text";
    const glob = import.meta.glob("./g/*", { query: "?baked", import: "default", eager: true });
    const lazy = import.meta.glob("./g/*", { query: { baked: "text" }, import: "default" })["./g/1.css"]();
    const late = import("assets/index.js?baked=text").then((module) => module.default);
    export default { png, rooted, marked, site, inner, wasm, script, folder, whole, word, glob, lazy, late };`,
  "main.js": 'import { show } from "./probe.js"; import values from "./values.js"; show(values);',
};
const APP_OPTIONS = { importAttributes: true, generated: { word: () => "word" } };
const APP_VALUES = {
  png: sha256(ALL_BYTES),
  rooted: sha256(ALL_BYTES),
  marked: sha256(ALL_BYTES),
  site: { "p.txt": sha256("public") },
  inner: sha256("inner"),
  wasm: sha256("wasm"),
  script: "code",
  folder: { a: sha256("a") },
  whole: { "d/a": sha256("a") },
  word: "word",
  glob: { "./g/1.css": sha256("one"), "./g/2.json": sha256("two") },
  lazy: "one",
  late: "code",
};

describe.each(["vite", "vite7"])("%s", (name) => {
  const configFor = (root, options, more) => ({
    root,
    configFile: false,
    logLevel: "warn",
    customLogger: viteLogger([]),
    plugins: [baked(options)],
    ...more,
  });

  async function serve(root, options, more = {}) {
    const server = await (await import(name)).createServer(
      configFor(root, options, { ...more, server: { host: "127.0.0.1", port: 0, ...more.server } }),
    );
    onTestFinished(() => server.close());
    await server.listen();
    return { server, url: server.resolvedUrls.local[0] };
  }

  async function buildAndPreview(root, options) {
    const vite = await import(name);
    await vite.build(configFor(root, options));
    const server = await vite.preview(configFor(root, options, { preview: { host: "127.0.0.1", port: 0 } }));
    onTestFinished(() => server.close());
    return { url: server.resolvedUrls.local[0] };
  }

  browserTest.for([
    ["dev", serve],
    ["build", buildAndPreview],
  ])("a page and its worker in %s", async ([, start], { page }) => {
    const root = project({
      ...APP,
      "worker.js": 'import png from "./a.png?baked"; postMessage(png);',
      "main.js": `import { show } from "./probe.js"; import values from "./values.js";
        const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
        show({ ...values, worker: new Promise((done) => { worker.onmessage = ({ data }) => done(data); }) });`,
    });
    await page.goto((await start(root, APP_OPTIONS)).url);
    await expect.poll(() => shownIn(page)).toEqual({ ...APP_VALUES, worker: sha256(ALL_BYTES) });
  });

  test.for([
    ["library mode", { lib: { entry: "main.js", formats: ["es"], fileName: () => "main.mjs" } }],
    [
      "an SSR build",
      { ssr: "main.js", rollupOptions: { output: { entryFileNames: "main.mjs", chunkFileNames: "[hash].mjs" } } },
    ],
  ])("%s", async ([, build]) => {
    const root = project(APP);
    await (await import(name)).build(configFor(root, APP_OPTIONS, { build }));
    expect(await runOutput(join(root, "dist"))).toEqual(APP_VALUES);
  });

  test("SSR in dev", async () => {
    const { server } = await serve(project(APP), APP_OPTIONS);
    const { describe: describeValue } = await server.ssrLoadModule("/probe.js");
    expect(await describeValue((await server.ssrLoadModule("/values.js")).default)).toEqual(APP_VALUES);
  });

  test("a large file goes through the SSR loader in a small heap", async () => {
    const root = project(
      {
        big: noise(30e6),
        "run.js": `import { createServer } from "${name}"; import baked from "unplugin-baked/vite"; import { show } from "./probe.js";
        const server = await createServer({ logLevel: "silent", plugins: [baked()], server: { middlewareMode: true, ws: false } });
        await show((await server.ssrLoadModule("/big?baked")).default);
        await server.close();`,
      },
      [name],
    );
    expect(JSON.parse(await succeed(process.execPath, ["--max-old-space-size=600", "run.js"], { cwd: root }))).toBe(
      sha256(noise(30e6)),
    );
  });

  browserTest("dev serves odd names", async ({ page }) => {
    const names = [...ODD_NAMES, "a%20b", "a.css", "a.vue"];
    const root = project({
      ...PAGE,
      ...Object.fromEntries(names.map((file) => [`f/${file}`, file])),
      "main.js": showImports(Object.fromEntries(names.map((file) => [`f/${file}`, `./f/${file}?baked=text`]))),
    });
    await page.goto((await serve(root)).url);
    await expect.poll(() => shownIn(page)).toEqual(Object.fromEntries(names.map((file) => [`f/${file}`, file])));
  });

  browserTest("dev follows an edit, an add and a remove", async ({ page }) => {
    const outside = tree({ a: "1" });
    const root = project({
      ...PAGE,
      "d/a": "1",
      seed: "1",
      "main.js": showImports({
        d: "./d/?baked",
        outside: `${outside}/?baked`,
        seed: "~baked/seed?baked",
        later: "./later?baked",
      }),
    });
    const seed = ({ watch }) => {
      watch("seed");
      return readFileSync(join(root, "seed"));
    };
    const { url } = await serve(root, { generated: { seed } }, { server: { fs: { allow: [root, outside] } } });
    await page.goto(url);
    await page.waitForSelector("vite-error-overlay", { state: "attached" });
    for (const change of [
      () => writeTree(root, { later: "now" }),
      () => writeTree(root, { "d/a": "2" }),
      () => writeTree(root, { "d/b": "3" }),
      () => writeTree(root, { "d/new/deep/c": "4" }),
      () => rmSync(join(root, "d/b")),
      () => writeTree(outside, { "sub/b": "5" }),
      () => writeTree(root, { seed: "6" }),
    ]) {
      change();
      const expected = Object.fromEntries(["d", "seed", "later"].map((path) => [path, onDisk(join(root, path))]));
      await expect
        .poll(() => shownIn(page), { message: String(change) })
        .toEqual({ ...expected, outside: onDisk(outside) });
    }
  });

  test("dev gives out nothing that server.fs denies", async () => {
    const SECRET = "the secret of this test";
    const outside = tree({ key: SECRET });
    const root = project({
      ".env": SECRET,
      "d/ok": "ok",
      "d/key.pem": SECRET,
      "links/in": link("../.env"),
      "escape/out": link(outside),
    });
    const { server, url } = await serve(root, {}, { server: { fs: { allow: [root] } } });
    const client = server.environments.client;
    for (const [request, file] of [
      ["/.env?baked", ".env"],
      ["/d?baked=dir", "key.pem"],
      ["/links/in?baked=text", ".env"],
      ["/links/?baked", ".env"],
      ["/escape/?baked", outside],
      ["/escape/out/key?baked", "key"],
      ["/?include=.env&baked=dir", ".env"],
      [`/@fs${outside}/key?baked`, "key"],
      ["\0baked:/~2eenv.baked.js", ".env"],
    ]) {
      const error = await client.transformRequest(request).catch((thrown) => thrown);
      expect(error?.message, request).toContain(file);
      expect(error.message).toContain("server.fs.deny");
      const body = await (await fetch(url + request.replace("\0", "/@id/__x00__").slice(1))).text();
      for (const spelling of [SECRET, btoa(SECRET).slice(0, 20)]) expect(body).not.toContain(spelling);
    }
    expect((await client.transformRequest("/d?exclude=*.pem&baked=dir")).code).toContain(btoa("ok"));
  });

  browserTest("a linked CommonJS dependency is pre-bundled with its files", async ({ page }) => {
    const linked = tree({
      "package.json": '{ "name": "linked" }',
      "index.js": 'exports.text = require("./a.txt?baked=text").default;',
      "a.txt": "a",
    });
    const main = 'import { show } from "./probe.js"; import { text } from "linked"; show({ text });';
    const root = project({ ...PAGE, "node_modules/linked": link(linked), "main.js": main });
    await page.goto(
      (await serve(root, {}, { optimizeDeps: { include: ["linked"] }, server: { fs: { allow: [root, linked] } } })).url,
    );
    await expect.poll(() => shownIn(page)).toEqual({ text: "a" });
  });

  test("pre-bundling keeps to server.fs too", async () => {
    const root = project({
      ".env": "secret",
      ...dependency("nosy", { "index.js": 'export { default } from "../../.env?baked";' }),
    });
    const vite = await import(name);
    const config = await vite.resolveConfig(configFor(root, {}, { optimizeDeps: { include: ["nosy"] } }), "serve");
    await expect(vite.optimizeDeps(config)).rejects.toThrow(/\.env: server\.fs denies it/);
  });
});

test.for(["node", "jsdom"])("Vitest, in its %s environment", async (environment) => {
  const root = project(
    {
      ...APP,
      "vitest.config.js": `import baked from "unplugin-baked/vite";
      export default { plugins: [baked({ importAttributes: true, generated: { word: () => "word" } })], test: { environment: "${environment}" } };`,
      "app.test.js": `import { expect, test } from "vitest"; import { describe } from "./probe.js"; import values from "./values.js";
      test("values", async () => {
        expect(values.png).toBeInstanceOf(Uint8Array);
        expect(await values.rooted.load()).toEqual(values.png);
        expect(await describe(values)).toEqual(${JSON.stringify(APP_VALUES)});
      });`,
    },
    ["vitest", "jsdom"],
  );
  expect(await succeed(process.execPath, [installed("vitest/vitest.mjs"), "run"], { cwd: root })).toMatch(
    /Tests +1 passed/,
  );
});
