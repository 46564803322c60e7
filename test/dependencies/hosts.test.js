// What the option needs of one host or another, and input that must not bring a build down.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
import baked from "unplugin-baked";
import { expect, test } from "vitest";
import { bundleOneFile, runAlone } from "../support/one-file.js";
import { exec } from "../support/project.js";
import { noise } from "../support/samples.js";
import { app, CJS } from "./tiny-packages.js";

const shown = async (file) => JSON.parse((await runAlone(file)).stdout);

const READER = { "index.js": `${CJS} module.exports = read(__dirname + "/a.txt");`, "a.txt": "a" };

test("esbuild: an app may declare a function called process", async () => {
  const root = app({ p: READER }, { "main.js": 'import p from "p"; export function process() {} console.log(p);' });
  expect((await runAlone((await bundleOneFile("esbuild", root, { format: "es" })).file)).stdout).toBe("a\n");
});

test("esbuild: a package over maxSize is printed as an error, and nothing is written", async () => {
  const reader = (name) => `${CJS} module.exports = read(__dirname + "/${name}").length;`;
  const files = { "a.js": reader("a"), "b.js": reader("b"), a: noise(3000, "a"), b: noise(3000, "b") };
  const root = app({ p: { "index.js": 'module.exports = [require("./a.js"), require("./b.js")];', ...files } });
  const build = bundleOneFile("esbuild", root, { options: { dependencies: true, maxSize: "5KB" } });
  await expect(build).rejects.toThrow(/\[ERROR\] p would add .* over maxSize/);
  expect(existsSync(join(root, "out"))).toBe(false);
});

test("Rollup: a build from its cache works with baked() after commonjs()", async () => {
  const root = app({ p: READER });
  const build = (cache) =>
    rollup({
      input: join(root, "main.js"),
      cache,
      plugins: [nodeResolve({ preferBuiltins: true }), commonjs(), baked.rollup({ dependencies: true, report: false })],
    });
  const file = join(root, "out/main.cjs");
  await (await build((await build()).cache)).write({ file, format: "cjs" });
  expect(await shown(file)).toEqual({ p: "a" });
});

test("a module is loaded anew under webpack, and other hosts warn that it is not", async () => {
  const root = () =>
    app({
      p: {
        "index.js":
          'const first = require("./s"); delete require.cache[require.resolve("./s")]; module.exports = first === require("./s");',
        "s.js": "module.exports = { made: Date.now() };",
      },
    });
  const { file, log } = await bundleOneFile("webpack", root());
  expect([await shown(file), log]).toEqual([{ p: false }, expect.not.stringContaining("require.cache")]);
  expect((await bundleOneFile("esbuild", root())).log).toMatch(/p: index\.js looks for \.\/s in require\.cache/);
});

const IMPORTS_TOOLS = {
  manifest: { peerDependencies: { tools: "1" } },
  "index.mjs": 'export default import("./tools.mjs").then(({ start }) => start()).catch((error) => error.code);',
  "tools.mjs":
    'import tools, * as all from "tools"; import { a as b } from "tools"; export const start = () => [tools, all, b];',
};

test.for(["esbuild", "rolldown", "webpack", "bun"])(
  "%s: a static import of what is not installed fails where it is reached",
  async (host) => {
    const { file } = await bundleOneFile(host, app({ p: IMPORTS_TOOLS }), { format: "es" });
    expect(await shown(file)).toEqual({ p: "ERR_MODULE_NOT_FOUND" });
  },
);

test("Rollup, which would reach it at the start, warns", async () => {
  const { log } = await bundleOneFile("rollup", app({ p: IMPORTS_TOOLS }), { format: "es" });
  expect(log).toMatch(/With inlineDynamicImports .* imports tools, which is not installed/);
});

test.for([
  ["a package", { "index.js": 'require("absent");' }],
  [
    "an addon's loader",
    { manifest: { dependencies: { absent: "1" } }, "index.js": 'require("absent"); exports.addon = "a.node";' },
  ],
])("%s that can never load without what is not installed still fails the build", async ([, p]) => {
  await expect(bundleOneFile("esbuild", app({ p }))).rejects.toThrow(/Could not resolve "absent"/);
});

test("Bun: an external that starts with a wildcard does not stand for every absent package", async () => {
  const root = app({ p: { "index.js": 'exports.load = () => require("absent"); exports.value = 1;' } });
  const { file } = await bundleOneFile("bun", root, { external: ["*.node"] });
  expect(await shown(file)).toEqual({ p: { value: 1 } });
});

test.for(["esbuild", "bun", "rollup"])("%s: what another plugin resolves is not taken to be absent", async (host) => {
  const root = app(
    { p: { "index.js": 'const load = () => require("aliased"); module.exports = load();' } },
    { "real.cjs": 'module.exports = "real";' },
  );
  const path = join(root, "real.cjs");
  const { file } = await bundleOneFile(host, root, {
    plugins: [{ name: "alias", resolveId: (id) => (id === "aliased" ? path : null) }],
    pluginSource: `[ours, { name: "alias", setup: (build) => void build.onResolve({ filter: /^aliased$/ }, () => (${JSON.stringify({ path })})) }]`,
  });
  expect(await shown(file)).toEqual({ p: "real" });
});

test("a script that is too large or too deep to read gets a warning", async () => {
  const root = app({
    large: { "index.js": `module.exports = [__dirname, ${"0,".repeat(5e5)}];` },
    deep: { "index.js": `module.exports = (name) => require(name)${".a()".repeat(20_000)};` },
    nested: { "index.js": `module.exports = ${"[".repeat(5000)}__dirname${"]".repeat(5000)};` },
  });
  writeFileSync(
    join(root, "build.js"),
    `import { build } from "${import.meta.resolve("esbuild")}"; import baked from "unplugin-baked/esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, platform: "node", write: false, plugins: [baked({ dependencies: true })] });`,
  );
  const { code, stderr } = await exec(process.execPath, ["--max-old-space-size=256", "build.js"], { cwd: root });
  expect(code).toBe(0);
  expect(stderr).toMatch(/large: index\.js cannot be parsed \(it is too large for the memory that Node may use\)/);
  expect(stderr).toMatch(/nested: index\.js cannot be parsed \(Maximum call stack/);
  expect(stderr).toMatch(/deep: index\.js can load a module that your app names/);
});
