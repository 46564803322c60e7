import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import replace from "@rollup/plugin-replace";
import swc from "@swc/core";
import * as esbuild from "esbuild";
import { minify as minifyHtml } from "html-minifier-terser";
import { minify as oxc } from "rolldown/utils";
import { minify as terser } from "terser";
import { bake } from "unplugin-baked/core";
import baked from "unplugin-baked/vite";
import * as vite from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { describe, expect, test } from "vitest";
import { evaluate, fc, fileWith } from "../support/baked.js";
import { listen } from "../support/browser.js";
import { browserTest, shownIn } from "../support/chromium.js";
import { build } from "../support/hosts.js";
import { onDisk, project, runOutput, sha256, tree } from "../support/project.js";
import { ALL_BYTES, ALL_PAIRS, BAIT, ENCODINGS, prose, showImports } from "../support/samples.js";

const FILES = {
  "d/all": ALL_BYTES,
  "d/pairs": ALL_PAIRS,
  "d/html": Buffer.of(0, 13, 13, 10, 0, 48),
  "d/prose": prose(30_000),
  ...Object.fromEntries(BAIT.map((bait) => [`d/${bait.replace("//", "")}`, bait])),
  bait: BAIT.join(" "),
  "main.js": showImports({
    d: "./d/?baked",
    pairs: "./d/pairs?baked",
    html: "./d/html?baked",
    bait: "./bait?baked=text",
  }),
};
const EXPECTED = {
  d: onDisk(join(tree(FILES), "d")),
  pairs: sha256(ALL_PAIRS),
  html: sha256(FILES["d/html"]),
  bait: FILES.bait,
};

const MINIFIERS = {
  esbuild: async (code) => (await esbuild.transform(code, { minify: true, charset: "utf8" })).code,
  Oxc: async (code) => (await oxc("main.js", code)).code,
  Terser: async (code) => (await terser(code, { compress: { passes: 2 } })).code,
  SWC: async (code) => (await swc.minify(code, { compress: true, mangle: true })).code,
  "esbuild to ES2017": async (code) => (await esbuild.transform(code, { minify: true, target: "es2017" })).code,
  "SWC to ES2017": async (code) => (await swc.transform(code, { jsc: { target: "es2017" }, isModule: false })).code,
};

async function classicScript(options, root = project(FILES)) {
  const outfile = join(root, "out.js");
  const plugins = [(await import("unplugin-baked/esbuild")).default(options)];
  await esbuild.build({
    entryPoints: [join(outfile, "../main.js")],
    outfile,
    bundle: true,
    logLevel: "silent",
    plugins,
  });
  return readFileSync(outfile, "utf8");
}

const runScript = (code) => runOutput(tree({ "main.cjs": code }));

async function openAs1252(page, script) {
  const { origin, close } = await listen((request, response) => {
    const isScript = request.url === "/main.js";
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html; charset=windows-1252");
    response.end(isScript ? script : '<script src="main.js"></script>');
  });
  await page.goto(origin).finally(close);
}

describe.each([{}, ...ENCODINGS.map((encoding) => ({ encoding, compress: false }))])("with %j", (options) => {
  test.for(Object.keys(MINIFIERS))("%s keeps every byte and name", async (name) => {
    expect(await runScript(await MINIFIERS[name](await classicScript(options)))).toEqual(EXPECTED);
  });
});

test.for(Object.keys(MINIFIERS))("%s keeps the decoders that Node does not use by default", async (name) => {
  const root = project({
    large: prose(200_000),
    ...Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`many/${i}`, prose(200, String(i))])),
    "main.js": `import large from "./large?baked";
      import many from "./many?compress=lzma&baked=dir";
      globalThis.result = { large, hash: many.open("7").hash };`,
  });
  const globals = {};
  runInNewContext(await MINIFIERS[name](await classicScript({}, root)), globals);
  expect(sha256(globals.result.large)).toBe(sha256(prose(200_000)));
  expect(globals.result.hash).toBe(sha256(prose(200, "7")).slice(0, 16));
});

const REPLACEMENTS = { "process.env.NODE_ENV": "'production'", "import.meta.env": "{}", __VITE_PRELOAD__: "void 0" };
const replacer = () => replace({ values: REPLACEMENTS, preventAssignment: false });

describe("default output survives", () => {
  test("a text replacer", async () => {
    const { out } = await build("rollup", project(FILES), { rollupPlugins: [replacer()] });
    expect(await runOutput(out)).toEqual(EXPECTED);
  });

  browserTest.for(["esbuild", "Oxc", "Terser", "SWC"])("%s and a page read as windows-1252", async (name, { page }) => {
    await openAs1252(page, await MINIFIERS[name](await classicScript()));
    await expect.poll(() => shownIn(page)).toEqual(EXPECTED);
  });

  browserTest("define, inlining into HTML, and an HTML minifier", async ({ page }) => {
    const root = project({
      ...FILES,
      "index.html": '<meta charset="windows-1252"><script type="module" src="/main.js"></script>',
    });
    const define = { "process.env.NODE_ENV": '"production"' };
    await vite.build({ root, configFile: false, logLevel: "silent", define, plugins: [baked(), viteSingleFile()] });
    const file = join(root, "dist/index.html");
    writeFileSync(
      file,
      await minifyHtml(readFileSync(file, "utf8"), { minifyJS: true, collapseWhitespace: true, removeComments: true }),
    );
    await page.goto(pathToFileURL(file).href);
    await expect.poll(() => shownIn(page)).toEqual(EXPECTED);
  });

  test("a second bundling, by an app without the plugin", async () => {
    const library = await build("rollup", project(FILES));
    const root = tree({
      "node_modules/library/index.js": readFileSync(join(library.out, "main.mjs")),
      "main.js": 'import "library";',
    });
    const lib = { entry: "main.js", formats: ["cjs"], fileName: () => "main.cjs" };
    await vite.build({ root, configFile: false, logLevel: "silent", build: { lib } });
    expect(await runOutput(join(root, "dist"))).toEqual(EXPECTED);
  });

  test("a 12 MB file, as no literal is longer than 1.5 million characters", async () => {
    const { code } = await bake(fileWith(Buffer.alloc(12e6, "abc")), { compress: false });
    expect(Math.max(...code.split("\n").map((line) => line.length))).toBeLessThan(1.5e6);
    expect(sha256(evaluate((await terser(code, { module: true })).code))).toBe(sha256(Buffer.alloc(12e6, "abc")));
  });
});

describe("damage is an error", () => {
  const ADVICE = /changed after the build by a minifier, a text replacer or a wrong page charset\. Use encoding=base64/;

  test("escape, under a text replacer", async () => {
    const root = project({ a: "x process.env.NODE_ENV y", "main.js": showImports({ a: "./a?encoding=escape&baked" }) });
    const { out } = await build("rollup", root, { rollupPlugins: [replacer()] });
    await expect(runOutput(out)).rejects.toThrow(ADVICE);
  });

  browserTest("escape, minified, in a page read as windows-1252", async ({ page }) => {
    const error = page.waitForEvent("pageerror");
    await openAs1252(page, await MINIFIERS.Terser(await classicScript({ encoding: "escape", compress: false })));
    expect((await error).message).toMatch(ADVICE);
  });

  test.for(ENCODINGS)("%s, with characters changed, lost or swapped", async (encoding) => {
    const bytes = prose(600);
    const { code } = await bake(fileWith(bytes), { encoding, compress: false });
    const literal = /\("([^"]{600,})"/.exec(code)[1];
    const edit = fc.constantFrom(
      (_, b) => `Z${b}`,
      (_, b) => b,
      (a, b) => b + a,
      (a, b) => `${a}${a}${b}`,
      (_, b) => `é${b}`,
    );
    fc.assert(
      fc.property(fc.nat(literal.length - 2), edit, (at, change) => {
        const damaged = literal.slice(0, at) + change(literal[at], literal[at + 1]) + literal.slice(at + 2);
        let result;
        try {
          result = evaluate(code.replace(literal, () => damaged));
        } catch (error) {
          expect(error).toMatchObject({
            code: "EDAMAGED",
            message: expect.stringMatching(encoding === "base64" ? /changed after the build/ : ADVICE),
          });
          return;
        }
        expect(sha256(result)).toBe(sha256(bytes));
      }),
    );
  });
});
