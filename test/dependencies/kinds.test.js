// The table of tiny packages, in every bundler, and the option's settings. The unbundled program is the control.
import { chmodSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import baked from "unplugin-baked";
import { describe, expect, test } from "vitest";
import { BUNDLERS, bundleOneFile, runAlone } from "../support/one-file.js";
import { link, onDisk, project, succeed, tree } from "../support/project.js";
import { noise } from "../support/samples.js";
import { KINDS } from "./kinds.js";
import { app, CJS, copiedFrom, ESM } from "./tiny-packages.js";

const kindsIn = (host) => Object.entries(KINDS).filter(([, { notIn }]) => !notIn || notIn !== host);

function everyKind(host) {
  const root = app(Object.fromEntries(kindsIn(host)));
  if (KINDS.helper) chmodSync(join(root, "node_modules/helper/bin/tool"), 0o755);
  return root;
}

let control;
const unbundled = () => (control ??= succeed(process.execPath, ["main.js"], { cwd: everyKind() }));

describe.each(Object.keys(BUNDLERS))("%s", (host) => {
  test.for([
    { format: "es", minify: false },
    { format: "cjs", minify: true },
  ])("every kind, as $format", async (settings) => {
    const options = { dependencies: { mispelt: true } };
    const { file, log } = await bundleOneFile(host, everyKind(host), { ...settings, options });
    const { stdout, cache } = await runAlone(file);
    const [values, expected] = [JSON.parse(stdout), JSON.parse(await unbundled())];
    // esbuild's warnings are printed by itself too.
    const lines = [...new Set(log.split("\n").map((line) => line.replace(/^.*?(?=[\w-]+: \S+\.m?js )/, "")))];
    for (const [name, { takes, warns, remarks }] of kindsIn(host)) {
      expect.soft(values[name], name).toEqual(expected[name]);
      const own = lines.filter((line) => ` ${line}`.includes(` ${name}: `));
      const warnings = own.filter((line) => line.includes(`keep ${name} external and set the option singleFile`));
      expect.soft(warnings, name).toEqual(warns ? [expect.stringMatching(warns)] : []);
      if (remarks) expect.soft(own, name).toContainEqual(expect.stringMatching(remarks));
      if (takes) expect.soft(copiedFrom(cache, name), name).toEqual(takes);
    }
    expect(log).toMatch(/dependencies names "mispelt", which is not in this bundle/);
    expect(readFileSync(file, "utf8")).not.toContain(process.env.BAKED_SCRATCH);
  });

  test("other plugins and source maps still work, and the output is the same from another folder", async () => {
    const source = `${CJS}\nmodule.exports = [read(__dirname + "/a.txt"), "BEFORE", "a landmark"];\n`;
    const replace = (code) => code.replace("BEFORE", "AFTER!");
    const build = () => {
      const loader = `module.exports = function (code, map) { this.callback(null, (${replace})(code), map); };`;
      const root = app({ pkg: { "index.js": source, "a.txt": "a" } }, { "replace.cjs": loader });
      return bundleOneFile(host, root, {
        sourcemap: true,
        plugins: [{ name: "replace", transform: (code) => ({ code: replace(code), map: null }) }],
        rules: [{ test: /index\.js$/, loader: join(root, "replace.cjs") }],
        pluginSource: `[ours, { name: "replace", setup: (build) => void build.onLoad({ filter: /index\\.js$/ }, ({ path }) =>
          ({ contents: (${replace})(process.getBuiltinModule("fs").readFileSync(path, "utf8")), loader: "js" })) }]`,
      });
    };
    const { file } = await build();
    expect(JSON.parse((await runAlone(file)).stdout)).toEqual({ pkg: ["a", "AFTER!", "a landmark"] });
    expect(readFileSync(file, "utf8")).not.toContain(process.env.BAKED_SCRATCH);
    expect(onDisk(join((await build()).file, ".."))).toEqual(onDisk(join(file, "..")));

    const lines = readFileSync(file, "utf8").split("\n");
    const line = lines.findIndex((text) => text.includes("a landmark"));
    const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, "utf8")));
    const { originalSource, originalLine, originalColumn } = map.findEntry(line, lines[line].indexOf("a landmark"));
    expect([originalSource, originalLine]).toEqual([expect.stringMatching(/pkg\/index\.js$/), 1]);
    // Bun takes no map from a plugin, and webpack maps whole lines unless it minifies.
    if (/vite|roll|esbuild/.test(host)) expect(source.split("\n")[1].slice(originalColumn)).toMatch(/^"?a landmark/);
  });

  test("a linked package is covered, and the app gets a warning", async () => {
    const linked = tree({
      "package.json": '{ "name": "linked", "type": "module", "main": "index.js" }',
      "index.js": `${ESM} export default read(new URL("a.txt", import.meta.url));`,
      "a.txt": "linked",
    });
    const root = project({
      "node_modules/linked": link(linked),
      "own.txt": "own",
      "main.js":
        'import value from "linked"; globalThis.later = () => import.meta.dirname + "/own.txt"; console.log(value);',
    });
    const { file, log } = await bundleOneFile(host, root, { format: "es" });
    expect((await runAlone(file)).stdout).toBe("linked\n");
    expect(log).not.toMatch(/took.*own\.txt/);
    expect(log).toMatch(/your app's own files: main\.js uses own\.txt\..*singleFile/);
  });
});

describe("options", () => {
  const FONTS = {
    "index.js": `${CJS} module.exports = fs.readdirSync(path.join(__dirname, "fonts")).sort();`,
    "fonts/a.flf": noise(3000, "a"),
    "fonts/b.flf": noise(3000, "b"),
  };
  const bundle = (fonts, more) =>
    bundleOneFile("esbuild", app({ fonts: FONTS }), { options: { dependencies: { fonts }, ...more } });

  test.for([
    [{ include: ["fonts/a.flf", "unneeded.bin"] }, ["fonts/a.flf", "unneeded.bin"]],
    [{ exclude: "**/a.*", encoding: "base85" }, ["fonts/b.flf"]],
  ])("%j", async ([options, files]) => {
    const { cache } = await runAlone((await bundle(options, { include: "*.svg" })).file);
    expect(copiedFrom(cache, "fonts")).toEqual(files);
  });

  test("a package's .env is left out, and the report says so", async () => {
    const root = app({
      pkg: { "index.js": `${CJS} module.exports = () => read(__dirname + "/.env");`, ".env": "a secret" },
    });
    const { file, log } = await bundleOneFile("esbuild", root);
    expect(log).toContain("pkg: index.js may read .env, which is left out");
    expect(readFileSync(file, "utf8")).not.toContain(btoa("a secret"));
  });

  test("false leaves a package alone", async () => {
    await expect(runAlone((await bundle(false)).file)).rejects.toThrow(/ENOENT/);
  });

  test("the limits apply", async () => {
    await expect(bundle({ maxSize: "5KB" })).rejects.toThrow(/fonts would add .* over maxSize/);
    await expect(bundle(true, { maxSize: "5KB" })).rejects.toThrow(/fonts would add .* over maxSize/);
    await expect(bundle({ include: "none" })).rejects.toThrow(/include takes no file/);
    expect((await bundle({ warnSize: "5KB" })).log).toMatch(/fonts adds .* over warnSize/);
  });

  test.for([
    [["figlet"], /Invalid dependencies .*an object by package name/],
    [{ figlet: "fonts" }, /Invalid dependencies\["figlet"\] 'fonts'/],
    [{ figlet: { includ: "a" } }, /Unknown option "includ" in dependencies\["figlet"\]/],
    [{ figlet: { charset: "latin1" } }, /charset does nothing/],
  ])("%j is refused", ([dependencies, message]) => {
    expect(() => baked.rollup({ dependencies })).toThrow(message);
  });
});

test("a large file that two modules read is stored once, and maxSize counts the whole package", async () => {
  const reader = (name) =>
    `${CJS} module.exports = fs.statSync(__dirname + "/big").size + read(__dirname + "/${name}").length;`;
  const files = {
    "index.js": 'module.exports = [require("./a.js"), require("./b.js")];',
    "a.js": reader("a.txt"),
    "b.js": reader("b.txt"),
    big: noise(300_000),
    "a.txt": noise(60_000, "a"),
    "b.txt": noise(60_000, "b"),
  };
  expect((await bundleOneFile("esbuild", app({ pkg: files }))).size).toBeLessThan(600_000);
  await expect(
    bundleOneFile("esbuild", app({ pkg: files }), { options: { dependencies: true, maxSize: "500KB" } }),
  ).rejects.toThrow(/pkg would add .* over maxSize/);
});

test.for(["esbuild", "bun"])("%s: a plugin that comes first and takes a module gets a warning", async (host) => {
  const { log } = await bundleOneFile(host, app({ joined: KINDS.joined }), {
    pluginSource: `[{ name: "first", setup: (build) => void build.onLoad({ filter: /index\\.js$/ }, ({ path }) =>
      ({ contents: process.getBuiltinModule("fs").readFileSync(path, "utf8"), loader: "js" })) }, ours]`,
  });
  expect(log).toMatch(/joined\/index\.js looks for its own files.*Put baked\(\) first/);
});

test("a dev server leaves packages alone", async ({ onTestFinished }) => {
  const root = app({ where: { "index.mjs": "export default new URL('unneeded.bin', import.meta.url).href;" } });
  const server = await (await import("vite")).createServer({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [baked.vite({ dependencies: true })],
    ssr: { noExternal: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const { default: url } = await server.ssrLoadModule("/node_modules/where/index.mjs");
  expect(decodeURI(url)).toBe(decodeURI(pathToFileURL(join(root, "node_modules/where/unneeded.bin"))));
});
