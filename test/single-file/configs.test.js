// `singleFile` in the set-ups that are peculiar to one bundler.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import baked from "unplugin-baked";
import { bake } from "unplugin-baked/core";
import withBaked from "unplugin-baked/next";
import { describe, expect, test } from "vitest";
import { browserTest, shownIn } from "../support/chromium.js";
import { build, viteLogger } from "../support/hosts.js";
import { bundleOneFile, runAlone } from "../support/one-file.js";
import { exec, installed, project, succeed } from "../support/project.js";

const outputOf = async (root, name = "app.cjs") => (await runAlone(join(root, name))).stdout.trim();

const READS_LATE_FILE =
  'console.log(process.getBuiltinModule("fs").readFileSync(new URL("./late" + ".txt", import.meta.url), "utf8"));';

describe.each(["vite", "vite7"])("%s", (name) => {
  const configOf = (root, singleFile, more) => ({
    root,
    configFile: false,
    logLevel: "warn",
    customLogger: viteLogger([]),
    plugins: [baked.vite({ singleFile })],
    ...more,
  });
  const SITE = {
    "index.html": '<!doctype html><script type="module" src="/main.js"></script>',
    "public/data.json": '"public"',
    "worker.js": 'postMessage("worker");',
    "main.js": `const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
      worker.onmessage = async ({ data }) => {
        globalThis.shown = [data, await (await fetch(import.meta.env.BASE_URL + "data.json")).json()];
      };`,
  };

  browserTest.for(["/docs/", "./"])("a page with a worker and public/, under the base %s", async (base, { page }) => {
    const root = project(SITE);
    await (await import(name)).build(configOf(root, "release/app.html", { base }));
    await page.goto(pathToFileURL(join(root, "release/app.html")).href);
    await expect.poll(() => shownIn(page)).toEqual(["worker", "public"]);
  });

  test("the page's source is not overwritten", async () => {
    const root = project(SITE);
    await expect((await import(name)).build(configOf(root, "index.html"))).rejects.toThrow("would be overwritten");
    expect(readFileSync(join(root, "index.html"), "utf8")).toBe(SITE["index.html"]);
  });

  test("a dev server writes nothing", async () => {
    const root = project({ ...SITE, "dist/index.html": "stale" });
    const server = await (await import(name)).createServer(configOf(root, "app.html", { server: { ws: false } }));
    await server.transformRequest("/main.js");
    await server.close();
    expect(existsSync(join(root, "app.html"))).toBe(false);
  });

  test("of two environments, a program is the server's, and may carry the client's files", async () => {
    const root = project({
      ...SITE,
      "server.js": `import { readFileSync } from "node:fs";
        console.log(readFileSync(import.meta.dirname + "/../client/data.json", "utf8"));`,
    });
    const environments = {
      client: { build: { outDir: "dist/client" } },
      ssr: { build: { outDir: "dist/server", rollupOptions: { input: join(root, "server.js") } } },
    };
    const config = configOf(root, { file: "app.cjs", files: ["dist/client/**"] }, { builder: {}, environments });
    await (await (await import(name)).createBuilder(config)).buildApp();
    expect(await outputOf(root)).toBe('"public"');
  });
});

test.for(["vite", "vite7", "rollup", "rolldown", "esbuild"])("%s: a later plugin's file is taken", async (host) => {
  const root = project({ "main.js": READS_LATE_FILE });
  const write = () => writeFileSync(join(root, "out/late.txt"), "late");
  const options = { singleFile: "app.cjs" };
  const plugins = [baked[host.replace("7", "")](options), { name: "late", closeBundle: write }];
  await build(host, root, {
    options,
    rollup: { plugins },
    rolldown: { plugins },
    vite: { plugins: [plugins[1]], build: { ssr: true } },
    esbuild: { plugins: [plugins[0], { name: "late", setup: (esbuild) => esbuild.onEnd(write) }] },
  });
  expect(await outputOf(root)).toBe("late");
});

test.for([
  ["rollup", "rollup/dist/bin/rollup"],
  ["rolldown", "rolldown/bin/cli.mjs"],
])("%s: two outputs need a choice", async ([host, command]) => {
  const root = project({
    "main.js": "console.log(FOLDER);",
    "config.js": `import baked from "unplugin-baked/${host}";
      const output = ["a", "b"].map((dir) => ({ dir, intro: "const FOLDER = " + JSON.stringify(dir) + ";" }));
      export default { input: "main.js", output, plugins: [baked({ singleFile: { file: "app.cjs", entry: process.env.ENTRY } })] };`,
  });
  const args = [installed(command), "-c", "config.js"];
  const { code, stdout, stderr } = await exec(process.execPath, args, { cwd: root });
  expect(code).not.toBe(0);
  expect(stdout + stderr).toMatch(/which of a\/main.js, b\/main.js.*entry: "a\/main.js"/);
  expect(existsSync(join(root, "app.cjs"))).toBe(false);
  await succeed(process.execPath, args, { cwd: root, env: { ENTRY: "b/main.js" } });
  expect(await outputOf(root)).toBe("b");
});

test.for(["webpack", "@rspack/core"])("%s: of two compilers, a program is the server's", async (name) => {
  const root = project({ "client.js": 'console.log("client");', "server.js": 'console.log("server");' });
  const plugin = baked.webpack({ singleFile: "app.cjs", report: false });
  const configs = Object.entries({ server: "node", client: "web" }).map(([side, target]) => ({
    context: root,
    mode: "none",
    target,
    entry: `./${side}.js`,
    output: { path: join(root, "dist", side) },
    plugins: [plugin],
  }));
  const { default: bundler } = await import(name);
  const stats = await new Promise((done, fail) =>
    bundler(configs, (error, result) => (error ? fail(error) : done(result))),
  );
  expect(stats.toJson({ all: false, errors: true }).errors).toEqual([]);
  expect(await outputOf(root)).toBe("server");
});

test.for(["esbuild", "vite", "rollup", "webpack", "bun"])(
  "%s: with dependencies, a package goes in once",
  async (host) => {
    const root = project({
      "package.json": '{ "type": "module", "dependencies": { "reader": "1" } }',
      "node_modules/reader/package.json": '{ "name": "reader", "version": "1.0.0" }',
      "node_modules/reader/index.js": 'module.exports = require("fs").readFileSync(__dirname + "/data.txt", "utf8");',
      "node_modules/reader/data.txt": "package data",
      "node_modules/reader/unused.js": Array.from({ length: 9000 }, () => `// ${crypto.randomUUID()}`).join("\n"),
      "main.js": 'import data from "reader"; console.log(data);',
    });
    await bundleOneFile(host, root, { options: { dependencies: true, singleFile: "app.cjs" } });
    expect(await outputOf(root)).toBe("package data");
    expect(readFileSync(join(root, "app.cjs")).length).toBeLessThan(100_000);
  },
);

test.for([
  ["esbuild", { esbuild: { write: false } }],
  ["vite", { vite: { build: { write: false } } }],
  ["bun", { bun: { outdir: undefined } }],
])("%s: a build that writes nothing gets a warning", async ([host, settings]) => {
  const root = project({ "main.js": "console.log(1);" });
  const { log } = await build(host, root, { options: { singleFile: "app.cjs" }, ...settings });
  expect(log).toContain("singleFile did not make app.cjs");
  expect(existsSync(join(root, "app.cjs"))).toBe(false);
});

test.for([
  [{ tool: "out/cli.mjs", t: "./out/cli.mjs" }, "cli"],
  [{ tool: "out/cli.mjs", setup: "scripts/setup.sh" }, "cli"],
  [{ tool: "out/cli.mjs", other: "out/main.mjs" }, "main"],
  [null, "main"],
])("with the bin %j, a program starts at %s, as it does from the folder", async ([bin, entry]) => {
  const root = project({
    "package.json": JSON.stringify({ type: "module", bin, main: "out/main.mjs" }),
    "cli.js": 'console.log("cli");',
    "main.js": 'console.log("main");',
  });
  const entryPoints = { cli: join(root, "cli.js"), main: join(root, "main.js") };
  await build("esbuild", root, { options: { singleFile: "app.cjs" }, esbuild: { entryPoints } });
  writeFileSync(join(root, "folder.cjs"), (await bake(join(root, "out"), { as: "program" })).code);
  expect([await outputOf(root), await outputOf(root, "folder.cjs")]).toEqual([entry, entry]);
});

test("the plugin's globs are for imports, and leave the app whole", async () => {
  const root = project({ "main.js": 'console.log("whole");' });
  await build("esbuild", root, { options: { include: "**/*.svg", exclude: "*.mjs", singleFile: "app.cjs" } });
  expect(await outputOf(root)).toBe("whole");
});

test.for([
  [true, /Invalid singleFile true/],
  ["app.exe", /ends in \.html for a page/],
  [{ entry: "main.js" }, /Invalid singleFile/],
  [{ file: "app.html", packages: false }, /packages in singleFile does nothing to a page/],
  [{ file: "app.cjs", base: "/" }, /base in singleFile does nothing to a program/],
  [{ file: "app.cjs", entry: "../main.js" }, /Invalid entry/],
  [{ file: "app.cjs", packages: "express" }, /Invalid packages/],
  [{ file: "app.html", base: "https://example.com/" }, /Invalid base/],
  [{ file: "app.cjs", file2: 1 }, /Unknown option "file2".*entry, packages, files/],
])("singleFile: %j is refused", ([singleFile, message]) => {
  expect(() => baked.esbuild({ singleFile })).toThrow(message);
});

test("Next.js refuses it, with the command to run", () => {
  expect(() => withBaked({}, { singleFile: "app.cjs" })).toThrow("unplugin-baked .next/standalone --as program");
  expect(() => withBaked({}, { singleFile: "app.html" })).toThrow("unplugin-baked out --as page -o app.html");
});
