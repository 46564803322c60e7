// Names and settings that once broke a build.
import { readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import baked from "unplugin-baked";
import { describe, expect, test } from "vitest";
import { build, HOSTS } from "../support/hosts.js";
import { emptyFolder, filesIn, project, runOutput, sha256 } from "../support/project.js";
import { noise, showImports } from "../support/samples.js";

const showing = (value, imports = "") => `import { show } from "./probe.js"; ${imports} show(${value});`;
const lazily = (specifier) => `import(${JSON.stringify(specifier)}).then((module) => module.default)`;

test.for(Object.keys(HOSTS))("%s gives a long name a short chunk", async (host) => {
  const names = [`${"привет".repeat(20)}.txt`, `${"日本語".repeat(27)}.txt`, "a".repeat(255), "🍞".repeat(60)];
  const specifiers = [...names.map((name) => `./d/${name}?baked=text`), `./d?${"exclude=(x)&".repeat(40)}baked=dir`];
  const root = project({
    ...Object.fromEntries(names.map((name) => [`d/${name}`, name])),
    "main.js": showing(`{ ${specifiers.map((specifier, i) => `${i}: ${lazily(specifier)}`)} }`),
  });
  const { out } = await build(host, root, {
    bun: { naming: { entry: "main.mjs", chunk: "[name]-[hash].mjs" } },
    webpack: { optimization: { minimize: false, chunkIds: "named" } },
  });
  expect(await runOutput(out)).toEqual({ ...names, 4: Object.fromEntries(names.map((name) => [name, sha256(name)])) });
  // webpack and Rspack make up names of their own.
  if (host.endsWith("pack")) return;
  expect(filesIn(out)).toContainEqual(expect.stringMatching(/^приветпривет/));
  expect(filesIn(out).filter((name) => name.length > 60 || name.includes("~"))).toEqual([]);
});

test.for(["rollup", "rolldown"])("%s keeps a long name's module under preserveModules", async (host) => {
  const name = "привет".repeat(20);
  const root = project({ [name]: "a", "main.js": showImports({ a: `./${name}?baked=text` }) });
  const { out } = await build(host, root, { output: { preserveModules: true, entryFileNames: "[name].mjs" } });
  expect(await runOutput(out)).toEqual({ a: "a" });
});

test.for([
  ["rollup", { rollup: { external: ["react", undefined, null, false, /^node:/] } }],
  ["vite7", { vite: { build: { rollupOptions: { external: ["react", undefined, false] } } } }],
])("%s ignores false entries of external", async ([host, settings]) => {
  const root = project({ a: "a", "main.js": showImports({ a: "./a?baked=text" }) });
  expect(await runOutput((await build(host, root, settings)).out)).toEqual({ a: "a" });
});

describe.each([
  ["webpack", "webpack"],
  ["rspack", "@rspack/core"],
])("%s", (host, packageName) => {
  test.for(["before", "after"])("with an ExternalsPlugin %s ours", async (order) => {
    const externals = new (await import(packageName)).default.ExternalsPlugin("commonjs", /^[^./]/);
    const plugins = [externals, baked[host]({ report: false })];
    // One that Rspack has applied already is out of reach, and takes a package's file for the package.
    const b = host === "rspack" && order === "before" ? "./node_modules/pkg/b" : "pkg/b";
    const root = project({
      a: "a",
      "node_modules/pkg/b": "b",
      "main.js": showing(
        "{ a, b, sep }",
        `import a from "./a?baked=text"; import b from "${b}?baked=text"; import { sep } from "path";`,
      ),
    });
    const webpack = { target: "web", plugins: order === "before" ? plugins : plugins.reverse() };
    expect(await runOutput((await build(host, root, { webpack })).out)).toEqual({ a: "a", b: "b", sep: "/" });
  });

  test("bakes each member of a context", async () => {
    const root = project({
      "t/a.txt": "a",
      "t/sub/b.txt": "b",
      "t/z #1.txt": "z",
      "a.txt": "decoy",
      "context.cjs": `const context = require.context("./t?baked=text", true, /\\.txt$/);
        module.exports = context.keys().map((key) => context(key).default);`,
      "main.js": showing(
        `{ all, one: load("sub/b").then((module) => module.default) }`,
        `import all from "./context.cjs"; const load = (name) => import(\`./t/\${name}.txt?baked=text\`);`,
      ),
    });
    expect(await runOutput((await build(host, root)).out)).toEqual({ all: ["a", "b", "z"], one: "b" });
  });
});

const byName = (id) => (id.includes("big") ? "big" : undefined);

test.for([
  ["rollup", { manualChunks: byName }],
  ["rollup", { manualChunks: { big: ["./big?baked"] } }],
  ["rollup", { manualChunks: (id) => (id.endsWith("page.js") ? "page" : undefined) }],
  ["rolldown", { manualChunks: byName }],
  ["vite", { manualChunks: byName }],
  ["vite7", { manualChunks: byName }],
  ["rolldown", { codeSplitting: { groups: [{ name: "big", test: /big/ }] } }],
  ["vite", { codeSplitting: { groups: [{ name: "big", test: /big/ }] } }],
])("in %s, the entry does not load a lazy file's manual chunk (%#)", async ([host, output]) => {
  const big = noise(50_000);
  const root = project({
    big,
    small: "small",
    "page.js": 'import big from "./big?baked"; export default [big.length];',
    "main.js": showing(`{ small, page: ${lazily("./page.js")} }`, 'import small from "./small?baked=text";'),
  });
  const { out } = await build(host, root, { output });
  expect(await runOutput(out)).toEqual({ small: "small", page: [big.length] });
  const eager = new Set(["main.mjs"]);
  for (const name of eager) {
    const text = readFileSync(join(out, name), "utf8");
    expect(text.includes(big.toString("base64").slice(0, 100)), name).toBe(false);
    for (const [, path] of text.matchAll(/^import\b.*["']\.\/(.+)["']/gm)) eager.add(path);
  }
});

test.for(["esbuild", "rolldown", "webpack", "rspack"])(
  "%s shows no real path from a root that is a link",
  async (host) => {
    const real = project({ "d/a": "a", "main.js": showImports({ a: "./d/a?baked=text" }) });
    const root = join(emptyFolder(), "link");
    symlinkSync(real, root);
    const { out, log } = await build(host, root, { webpack: { mode: "development" } });
    expect(await runOutput(out)).toEqual({ a: "a" });
    const ids = filesIn(out).flatMap((name) => readFileSync(join(out, name), "utf8").match(/baked:\/\S*/g) ?? []);
    expect(ids.join() + log).toContain("d/a");
    expect(ids.join() + log).not.toContain(basename(join(real, "..")));
  },
);
