// Where a bundled package finds itself, over several builds and runs. The rewrite is one for all hosts, so esbuild stands for them.
import { copyFileSync, linkSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { context } from "esbuild";
import baked from "unplugin-baked";
import { expect, test } from "vitest";
import { bundleOneFile, runAlone } from "../support/one-file.js";
import { emptyFolder, link, project, succeed, tree, writeTree } from "../support/project.js";
import { prose } from "../support/samples.js";
import { ADDON, app, CJS, copiedFrom, ESM } from "./tiny-packages.js";

const shown = async (file) => JSON.parse((await runAlone(file)).stdout);

test("a second build sees what changed on disk, and its bundle does not read the first one's copy", async () => {
  const root = app({
    p: {
      "index.js": `${CJS} let extra; try { extra = require("extra"); } catch {}
        module.exports = [read(__dirname + "/v.txt"), read(require.resolve("q/v.txt")), fs.readdirSync(__dirname + "/list"), extra];`,
      "v.txt": "1",
      "list/a": "",
      "../q/package.json": "{}",
      "../q/v.txt": "2",
    },
  });
  const env = { BAKED_CACHE_DIR: emptyFolder() };
  async function buildAndRun() {
    const cwd = emptyFolder();
    copyFileSync((await bundleOneFile("esbuild", root)).file, join(cwd, "main.cjs"));
    return JSON.parse(await succeed(process.execPath, ["main.cjs"], { cwd, env })).p;
  }
  expect(await buildAndRun()).toEqual(["1", "2", ["a"], null]);
  writeTree(join(root, "node_modules"), { "p/v.txt": "2", "q/v.txt": "1" });
  expect(await buildAndRun()).toEqual(["2", "1", ["a"], null]);
  writeTree(join(root, "node_modules"), {
    "p/list/b": "",
    "extra/package.json": "{}",
    "extra/index.js": "module.exports = 3;",
  });
  expect(await buildAndRun()).toEqual(["2", "1", ["a", "b"], 3]);
});

test("a second build bakes a file's new bytes, though its size and time are the same, and takes new options", async () => {
  const root = app({ p: { "index.js": `${CJS} module.exports = read(__dirname + "/a.txt");`, "a.txt": "" } });
  const path = join(root, "node_modules/p/a.txt");
  // As in a package manager's store, where only the time of the last write can be trusted.
  linkSync(path, join(root, "stored"));
  async function buildWith(text, options) {
    writeFileSync(path, text);
    utimesSync(path, 1e9, 1e9);
    return bundleOneFile("esbuild", root, { options: { dependencies: true, ...options } });
  }
  await buildWith(prose(40_000, "old"));
  const text = prose(40_000, "new");
  const { file, size } = await buildWith(text);
  expect(await shown(file)).toEqual({ p: String(text) });
  expect((await buildWith(text, { compress: false })).size).toBeGreaterThan(size + 10_000);
});

test("a second build sees that an imported package has become one for a platform", async () => {
  const root = app({
    p: {
      "index.js": 'module.exports = typeof require("q");',
      "../q/package.json": "{}",
      "../q/index.js": "module.exports = 1;",
    },
  });
  // A file that was written a moment ago is not kept.
  await setTimeout(100);
  expect(await shown((await bundleOneFile("esbuild", root)).file)).toEqual({ p: "number" });
  writeTree(join(root, "node_modules/q"), { "package.json": '{ "main": "q.node" }', "q.node": ADDON });
  expect(await shown((await bundleOneFile("esbuild", root)).file)).toEqual({ p: "object" });
});

test.for([
  ["without exports", {}],
  ["with exports", { exports: { "./v.txt": "./v.txt" } }],
])("a rebuild takes a file from the version that a link now leads to, %s", async ([, manifest], { onTestFinished }) => {
  const versions = [1, 2].flatMap((version) => [
    [`store/${version}/node_modules/q/package.json`, JSON.stringify({ name: "q", ...manifest })],
    [`store/${version}/node_modules/q/v.txt`, `version ${version}`],
  ]);
  const p = { "index.js": `${CJS} module.exports = read(require.resolve("q/v.txt"));` };
  const root = app({ p }, Object.fromEntries(versions));
  const outfile = join(root, "out/main.cjs");
  const settings = { absWorkingDir: root, entryPoints: ["main.js"], outfile, bundle: true, platform: "node" };
  const builder = await context({ ...settings, plugins: [baked.esbuild({ dependencies: true, report: false })] });
  onTestFinished(builder.dispose);
  for (const version of [1, 2]) {
    rmSync(join(root, "node_modules/q"), { force: true });
    writeTree(root, { "node_modules/q": link(join(root, `store/${version}/node_modules/q`)) });
    await builder.rebuild();
    expect(await shown(outfile)).toEqual({ p: `version ${version}` });
  }
});

test("a build from the cache gives the same bundle, and does not load the parser", async () => {
  const root = app({ p: { "index.js": `${CJS} module.exports = read(__dirname + "/a.txt");`, "a.txt": "a" } });
  const pluginSource = `[ours, { name: "parser", setup: (build) => build.onEnd(() => console.error("parser loaded:",
    Object.keys(process.getBuiltinModule("module")._cache).some((path) => /babel.parser/.test(path)))) }]`;
  async function build() {
    const { file, log } = await bundleOneFile("esbuild", root, { pluginSource });
    return [readFileSync(file, "utf8"), /parser loaded: (\w+)/.exec(log)[1]];
  }
  const [first, second] = [await build(), await build()];
  expect([first[1], second[1]]).toEqual(["true", "false"]);
  expect(second[0]).toBe(first[0]);
});

test.for(["cjs", "es"])(
  "imported by another program, a bundle as %s looks for packages beside itself",
  async (format) => {
    const root = app({ p: { "index.js": 'const load = () => require("absent"); module.exports = load();' } });
    const { file } = await bundleOneFile("esbuild", root, { format });
    const name = `task/main${file.slice(-4)}`;
    const cwd = tree({
      "runtime.mjs": `import "./${name}";`,
      [name]: readFileSync(file),
      "task/node_modules/absent/index.js": 'module.exports = "beside the bundle";',
      "node_modules/absent/index.js": 'module.exports = "beside the program";',
    });
    expect(JSON.parse(await succeed(process.execPath, ["runtime.mjs"], { cwd }))).toEqual({ p: "beside the bundle" });
  },
);

test("another package's folder is taken by that package's own settings, and without its .env", async () => {
  const root = app({
    p: {
      "index.js": `${CJS} module.exports = fs.readdirSync(path.join(path.dirname(require.resolve("q/package.json")), "conf"));`,
      "../q/package.json": "{}",
      "../q/conf/.env": "secret",
      "../q/conf/a.txt": "",
      "../q/conf/b.log": "",
    },
  });
  const { file } = await bundleOneFile("esbuild", root, { options: { dependencies: { q: { exclude: "**/*.log" } } } });
  expect(await shown(file)).toEqual({ p: ["a.txt"] });
});

test("a Node that is too old gets an error which names the version needed", async () => {
  const root = app({ p: { "index.js": `${CJS} module.exports = read(__dirname + "/a.txt");`, "a.txt": "a" } });
  const old = ["--import", "data:text/javascript,delete process.getBuiltinModule"];
  const { file } = await bundleOneFile("esbuild", root);
  await expect(runAlone(file, [process.execPath, ...old])).rejects.toThrow(/needs Node 20\.16, 22\.3 or later, not v/);
});

test("an addon that was installed for another machine gets its own libraries", async () => {
  const [own, other] = process.arch === "arm64" ? [183, 62] : [62, 183];
  const elf = (machine, text = "") =>
    Buffer.concat([
      Buffer.from("\x7fELF\x02\x01", "latin1"),
      Buffer.alloc(12),
      Buffer.of(machine),
      Buffer.alloc(64),
      Buffer.from(text),
    ]);
  const manifest = (more) => JSON.stringify({ os: ["linux"], ...more });
  const root = app({
    p: {
      manifest: { optionalDependencies: { "p-other": "1" } },
      "index.js": 'try { require("p-other/a.node"); } catch {} module.exports = 1;',
      "../p-other/package.json": manifest({ optionalDependencies: { libraries: "1" } }),
      "../p-other/a.node": elf(other, "libp.so"),
      "../libraries/package.json": manifest(),
      "../libraries/other/libp.so": elf(other),
      "../libraries/own/libp.so": elf(own),
    },
  });
  const { cache } = await runAlone((await bundleOneFile("esbuild", root)).file);
  expect(copiedFrom(cache, "libraries")).toEqual(["other/libp.so"]);
});

test("a workspace package that hands on a folder outside itself gets a warning", async () => {
  const workspace = tree({
    "migrations/1.sql": "",
    "packages/db/package.json": '{ "name": "@app/db", "main": "src/index.js" }',
    "packages/db/src/index.js": `${CJS} module.exports = (migrate) => migrate(path.join(__dirname, "../../../migrations"));`,
  });
  const root = project({
    "node_modules/@app/db": link(join(workspace, "packages/db")),
    "main.js": 'import "@app/db";',
  });
  const { log } = await bundleOneFile("esbuild", root);
  expect(log).toMatch(
    /@app\/db: src\/index\.js uses \.\.\/\.\.\/migrations, which is outside the package.*--as program/,
  );
});

test("the app's own worker and child process get a warning", async () => {
  const root = project({
    "main.js": `import { Worker } from "node:worker_threads"; import "./start.cjs";
      new Worker(new URL("./worker.js", import.meta.url));`,
    "start.cjs": 'require("child_process").fork(require.resolve("./child"));',
    "worker.js": "",
    "child.js": "",
  });
  const { log } = await bundleOneFile("esbuild", root, { format: "es" });
  expect(log).toMatch(/own files: main\.js uses worker\.js; start\.cjs uses child\.js\. .*\?baked=path.*singleFile/);
});

test("a package's command, as the entry, is still the program", async () => {
  const root = app({
    p: {
      "index.mjs": `${ESM} import { fileURLToPath } from "node:url";
        if (fileURLToPath(import.meta.url) === fs.realpathSync(process.argv[1])) console.log(read(new URL("a.txt", import.meta.url)));`,
      "a.txt": "ran",
    },
  });
  const { file } = await bundleOneFile("esbuild", root, { format: "es", entry: "node_modules/p/index.mjs" });
  expect((await runAlone(file)).stdout).toBe("ran\n");
});

test("with singleFile, the way out that a warning names works, and then nothing is warned of", async () => {
  const root = app(
    {
      threads: {
        manifest: { dependencies: { hash: "1" } },
        "index.js": `${CJS} module.exports = require("child_process").execFileSync(process.execPath, [__dirname + "/child.js"]).toString();`,
        "child.js": 'process.stdout.write(require("hash"));',
      },
      hash: { "index.js": 'module.exports = String(require("./a.node").xxh32("a"));', "a.node": ADDON },
    },
    {
      "views/a.txt": "view",
      "src/main.js": `${ESM} import threads from "threads"; import hash from "hash";
        console.log(threads === hash, read(path.join(import.meta.dirname, "../views/a.txt")));`,
    },
  );
  const build = (singleFile, external) =>
    bundleOneFile("esbuild", root, {
      format: "es",
      entry: "src/main.js",
      external,
      options: { dependencies: true, singleFile },
    });
  const { log: warned } = await build("release/app.cjs", []);
  expect(warned).toMatch(/keep threads external, and singleFile will carry it whole/);
  expect(warned).toMatch(/src\/main\.js uses views\/a\.txt.*add it to singleFile's files/);
  const { log } = await build({ file: "release/app.cjs", files: ["views/**"] }, ["threads"]);
  expect(log).not.toMatch(/warning/i);
  expect((await runAlone(join(root, "release/app.cjs"))).stdout).toBe("true view\n");
});
