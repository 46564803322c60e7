// One plugin object may serve several builds, and one build may list two plugins.
import { renameSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import baked from "unplugin-baked";
import { describe, expect, test } from "vitest";
import { build, viteLogger } from "../support/hosts.js";
import { exec, project, runOutput, succeed, writeTree } from "../support/project.js";
import { BUN } from "../support/runtimes.js";
import { noise, showImports } from "../support/samples.js";

const LANGUAGES = ["en", "fr"];
const translated = () =>
  project({ "en/a": "en", "fr/a": "fr", "main.js": showImports({ a: "@lang/a?baked=text", d: "@lang/?baked" }) });

async function expectEachItsOwn(root) {
  const outputs = await Promise.all(LANGUAGES.map((language) => runOutput(join(root, "out", language))));
  expect(outputs.map(({ a }) => a)).toEqual(LANGUAGES);
  expect(outputs[0].d).not.toEqual(outputs[1].d);
}

test("Rolldown builds that share a plugin keep their own aliases", async () => {
  const root = translated();
  const plugins = [baked.rolldown({ report: false })];
  await (await import("rolldown")).build(
    LANGUAGES.map((language) => ({
      cwd: root,
      input: "main.js",
      plugins,
      resolve: { alias: { "@lang": join(root, language) } },
      output: { file: join(root, "out", language, "main.mjs") },
    })),
  );
  await expectEachItsOwn(root);
});

test.for(["vite", "vite7"])("%s builds that share a plugin keep their own roots and aliases", async (name) => {
  const roots = [translated(), translated()];
  rmSync(join(roots[0], "fr"), { recursive: true });
  rmSync(join(roots[1], "en"), { recursive: true });
  const plugins = [baked.vite()];
  const { build } = await import(name);
  const buildIn = (root, i) =>
    build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins,
      resolve: { alias: [{ find: /^@lang\/(a?)$/, replacement: `${join(root, LANGUAGES[i])}/$1` }] },
      build: {
        outDir: join(roots[0], "out", LANGUAGES[i]),
        lib: { entry: "main.js", formats: ["es"], fileName: () => "main.mjs" },
      },
    });
  await Promise.all(roots.map(buildIn));
  await expectEachItsOwn(roots[0]);
});

test.for([
  ["webpack", "webpack"],
  ["rspack", "@rspack/core"],
])("a generator runs once for all of %s's compilers", async ([host, packageName]) => {
  const root = project({ "main.js": showImports({ run: "~baked/count?baked=text" }) });
  let runs = 0;
  const plugins = [baked[host]({ report: false, generated: { count: () => String(++runs) } })];
  const configs = LANGUAGES.map((name) => ({
    context: root,
    mode: "none",
    entry: "./main.js",
    output: { path: join(root, name), filename: "main.cjs" },
    plugins,
  }));
  const bundler = (await import(packageName)).default;
  await new Promise((done) => bundler(configs, done));
  for (const name of LANGUAGES) expect(await runOutput(join(root, name))).toEqual({ run: "1" });
});

test("in a dev server, only live modules count toward the build's limit", async ({ onTestFinished }) => {
  const root = project({ big0: "", tiny: "1" });
  truncateSync(join(root, "big0"), 33e6);
  const server = await (await import("vite")).createServer({
    root,
    configFile: false,
    customLogger: viteLogger([]),
    plugins: [baked.vite({ compress: false })],
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  });
  onTestFinished(() => server.close());
  const { client } = server.environments;
  async function importFrom(importer, name) {
    writeTree(root, { [importer]: `import "./${name}?baked";` });
    await client.transformRequest(`/${importer}`);
    const [{ id }] = (await client.moduleGraph.getModuleByUrl(`/${importer}`)).importedModules;
    return (await client.pluginContainer.load(id)).code;
  }

  for (let i = 0; i < 5; i++) {
    expect((await importFrom(`${i}.js`, `big${i}`)).length).toBeGreaterThan(44e6);
    renameSync(join(root, `big${i}`), join(root, `big${i + 1}`));
  }
  rmSync(join(root, "big5"));
  expect(await importFrom("tiny.js", "tiny")).toContain(btoa("1"));
});

/** Scripts, in which `plugins` is the list to build with. */
const VITE =
  'await build({ plugins, logLevel: "silent", build: { outDir: "out", lib: { entry: "main.js", formats: ["cjs"], fileName: () => "main.cjs" } } });';
const ROLLUP = 'await (await bundler({ input: "main.js", plugins })).write({ file: "out/main.mjs" });';
const WEBPACK = `bundler({ mode: "none", entry: "./main.js", output: { path: process.cwd() + "/out", filename: "main.cjs" }, plugins },
  (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); });`;

describe.each([
  ["vite", "vite", `import { build } from "vite"; ${VITE}`],
  ["rollup", "rollup", `import { rollup as bundler } from "rollup"; ${ROLLUP}`],
  ["rolldown", "rolldown", `import { rolldown as bundler } from "rolldown"; ${ROLLUP}`],
  [
    "esbuild",
    "esbuild",
    'import { build } from "esbuild"; await build({ entryPoints: ["main.js"], outfile: "out/main.cjs", bundle: true, plugins });',
  ],
  ["webpack", "webpack", `import bundler from "webpack"; ${WEBPACK}`],
  ["rspack", "@rspack/core", `import bundler from "@rspack/core"; ${WEBPACK}`],
  ["bun", undefined, 'await Bun.build({ entrypoints: ["main.js"], outdir: "out", naming: "main.mjs", plugins });'],
])("added twice to %s", (host, packageName, script) => {
  const command = host === "bun" ? [BUN, ["--no-install", "build.js"]] : [process.execPath, ["build.js"]];
  const withPlugins = (list) =>
    project(
      {
        "main.js": showImports({ word: "~baked/word?baked=text" }),
        "build.js": `import baked from "unplugin-baked/${host}";
          const word = () => "word";
          const options = () => ({ exclude: "*.map", generated: { word } });
          const plugins = ${list};
          ${script}`,
      },
      packageName ? [packageName] : [],
    );

  test("with equal options, it works", async () => {
    const cwd = withPlugins("[baked(options()), baked(options())]");
    await succeed(...command, { cwd });
    expect(await runOutput(join(cwd, "out"))).toEqual({ word: "word" });
  });

  test("with other options, it says so", async () => {
    const { code, stderr } = await exec(...command, { cwd: withPlugins("[baked(), baked(options())]") });
    expect(stderr).toMatch(/added twice to one build/);
    expect(code).not.toBe(0);
  });
});

test("a file that two imports store gets a warning that names both", async () => {
  const imports = {
    alone: "./d/a?baked",
    other: "./b?baked",
    small: "./d/tiny?baked",
    inside: "./d/?baked",
    again: "./b?baked=file",
  };
  const root = project({ "d/a": noise(3000), "d/tiny": "1", b: noise(3000), "main.js": showImports(imports) });
  const warnings = (await build("rolldown", root)).log.match(/".*stored twice/g);
  expect(warnings.sort()).toEqual([
    '"b?baked" and "b?baked=file" hold the same 3 KB, which is stored twice',
    '"d/a?baked" and "d?baked=dir" hold the same 3 KB, which is stored twice',
  ]);
});
