// Each way in which a package finds its files, as a small package. The unbundled program is the control.
import { chmodSync, readFileSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { join } from "node:path";
import baked from "unplugin-baked";
import { describe, expect, test } from "vitest";
import { BUNDLERS, bundleOneFile, runAlone } from "../support/one-file.js";
import { filesIn, link, onDisk, project, succeed, tree } from "../support/project.js";
import { noise } from "../support/samples.js";

/** Whichever addon this package loads here. */
function readAddon(name) {
  const require = createRequire(import.meta.url);
  require(name);
  return readFileSync(Object.keys(require.cache).find((path) => path.endsWith(".node") && path.includes(name)));
}

const ADDON = readAddon("@node-rs/xxhash");

/** The header of an addon for Windows on ARM. */
const FOREIGN_ADDON = Buffer.concat([
  Buffer.from("MZ"),
  Buffer.alloc(58),
  Buffer.of(64, 0, 0, 0),
  Buffer.from("PE\0\0\x64\xaa", "latin1"),
]);

const CJS = 'const fs = require("fs"), path = require("path"), read = (file) => fs.readFileSync(file, "utf8");';
const ESM =
  'import fs from "node:fs"; import path from "node:path"; const read = (file) => fs.readFileSync(file, "utf8");';

/** A package's `index` exports what is shown. `takes` is all that its copy may hold; it also gets a file that nothing needs. */
const KINDS = {
  joined: {
    "index.js": `${CJS} module.exports = read(path.join(__dirname, "data", "a.txt"));`,
    "data/a.txt": "a",
    "data/b.txt": "b",
    takes: ["data/a.txt"],
  },
  climbing: {
    "index.js": 'module.exports = require("./lib/deep.js");',
    "lib/deep.js": `${CJS} module.exports = read(__dirname + "/../a.txt");`,
    "a.txt": "up",
    takes: ["a.txt"],
  },
  computed: {
    "index.js": `${CJS} module.exports = ["en", "fr"].map((name) => read(\`\${path.dirname(__filename)}/words/\${name}.txt\`));`,
    "words/en.txt": "one",
    "words/fr.txt": "un",
    "words/notes.log": "",
    takes: ["words/en.txt", "words/fr.txt"],
  },
  folder: {
    "index.js": `${CJS} const root = path.resolve(__dirname, "public"); module.exports = fs.readdirSync(root).sort();`,
    "public/app.js": "",
    "public/.gitignore": "",
    "public/index.html": "",
    takes: ["public/.gitignore", "public/app.js", "public/index.html"],
  },
  glue: {
    "index.js": `${CJS} var prefix = ""; if (typeof __dirname === "string") prefix = __dirname + "/";
      const hooks = { locate: (name) => prefix + name }; module.exports = read(hooks.locate("core.wasm"));`,
    "core.wasm": "core",
    "debug.wasm": "debug",
    takes: ["core.wasm"],
  },
  "hands-out": {
    "index.js": `${CJS} module.exports = read(path.join(require("./root.js").root, ["a", "css"].join(".")));`,
    "root.js": "exports.root = __dirname;",
    "a.css": "css",
    "a.css.map": "",
    "README.md": "",
    takes: ["a.css", "index.js", "package.json", "root.js", "unneeded.bin"],
  },
  resolved: {
    "index.js": `${CJS} module.exports = [read(require.resolve("./a.txt")), read(require.resolve("sibling/b.txt"))];`,
    "a.txt": "a",
    "../sibling/b.txt": "b",
    "../sibling/package.json": "{}",
    takes: ["a.txt"],
  },
  "by-url": {
    "index.mjs": `${ESM} import { fileURLToPath as f } from "node:url"; const __dirname = path.dirname(f(import.meta.url));
      export default [read(new URL("./a%20b.txt", import.meta.url)), read(path.join(__dirname, "c.txt")), read(import.meta.dirname + "/d.txt"),
        path.basename(import.meta.filename), read(f(import.meta.resolve("./e.txt")))];`,
    "a b.txt": "a",
    "c.txt": "c",
    "d.txt": "d",
    "e.txt": "e",
    takes: ["a b.txt", "c.txt", "d.txt", "e.txt"],
  },
  lazy: {
    "index.mjs": `import { createRequire as make } from "node:module"; const load = make(import.meta.url);
      const before = globalThis.wasLoaded; const later = () => load("./late.cjs"); let optional; try { load("absent"); } catch (error) { optional = error.code; }
      export default [before ?? false, later(), globalThis.wasLoaded, load("./a.json"), typeof load("node:fs").readFileSync, optional];`,
    "late.cjs": 'globalThis.wasLoaded = true; module.exports = "late";',
    "a.json": '{ "a": 1 }',
    takes: [],
  },
  mentions: {
    "index.js": `// __dirname in a comment
      function own(__dirname) { return __dirname; }
      const { __filename: name } = { __filename };
      module.exports = ["__dirname", \`import.meta.url\`, own("mine"), { __dirname: 1 }.__dirname, typeof __filename, require("path").basename(name)];`,
    takes: [],
  },
  helper: {
    "index.js": `${CJS} module.exports = require("child_process").execFileSync(path.join(__dirname, "bin/tool")).toString();`,
    "bin/tool": "#!/bin/sh\necho ran",
    takes: ["bin/tool"],
  },
  worker: {
    "index.js": `${CJS} module.exports = new Promise((done) => new (require("worker_threads").Worker)(path.join(__dirname, "work.js")).on("message", done));`,
    "work.js": 'require("worker_threads").parentPort.postMessage(require("./part.js"));',
    "part.js": `${CJS} module.exports = read(__dirname + "/a.txt");`,
    "a.txt": "worked",
    takes: ["a.txt", "package.json", "part.js", "work.js"],
  },
  locales: {
    "index.js": 'module.exports = ["en", "fr"].map((name) => require("./locales/" + name));',
    "locales/en.json": '"one"',
    "locales/fr.json": '"un"',
    takes: ["locales/en.json", "locales/fr.json"],
  },
  addon: {
    "index.js": 'module.exports = require("./build/hash.node").xxh32("a");',
    "build/hash.node": ADDON,
    takes: ["build/hash.node"],
  },
  "addon-by-loader": {
    "index.js": 'module.exports = require("finder")("hash").xxh32("a");',
    "binding.gyp": "",
    "build/Release/hash.node": ADDON,
    "../finder/package.json": "{}",
    "../finder/index.js":
      'module.exports = (name) => process.dlopen(module, /\\(?(\\/.*)index\\.js/.exec(Error().stack.split("\\n")[2])[1] + "build/Release/" + name + ".node") ?? module.exports;',
    takes: ["build/Release/hash.node"],
  },
  prebuilds: {
    "index.js": 'module.exports = require("picker")(__dirname).xxh32("a");',
    "prebuilds/here/a.node": ADDON,
    "prebuilds/other/a.node": FOREIGN_ADDON,
    "src/a.cc": "",
    "../picker/package.json": "{}",
    "../picker/index.js": 'const load = require; module.exports = (folder) => load(folder + "/prebuilds/here/a.node");',
    takes: ["index.js", "package.json", "prebuilds/here/a.node", "unneeded.bin"],
  },
  "platform-package": {
    manifest: { optionalDependencies: { [`hash-${process.platform}`]: "1", "hash-none": "1" } },
    "index.js":
      'module.exports = (process.env.NO_ADDON ? require("hash-none") : require("hash-" + process.platform)).xxh32("a");',
    [`../hash-${process.platform}/package.json`]: JSON.stringify({ main: "a.node", os: [process.platform] }),
    [`../hash-${process.platform}/a.node`]: ADDON,
    takes: [],
  },
};

function packageFiles(name, { takes: _, manifest, ...files }) {
  const main = "index.mjs" in files ? "index.mjs" : "index.js";
  const all = { "package.json": JSON.stringify({ name, main, ...manifest }), "unneeded.bin": "", ...files };
  return Object.fromEntries(
    Object.entries(all).map(([path, contents]) => [join("node_modules", name, path), contents]),
  );
}

function app(packages, more = {}) {
  const names = Object.keys(packages);
  return project({
    ...Object.assign({}, ...names.map((name) => packageFiles(name, packages[name]))),
    "main.js": `${names.map((name, i) => `import v${i} from "${name}";`).join("\n")}
      Promise.all([${names.map((_, i) => `v${i}`)}]).then((values) => console.log(JSON.stringify(values, null, 1)));`,
    ...more,
  });
}

function everyKind() {
  const root = app(KINDS);
  chmodSync(join(root, "node_modules/helper/bin/tool"), 0o755);
  return root;
}

const copiedFrom = (cache, name) =>
  [...new Set(filesIn(cache).flatMap((path) => path.split(`/node_modules/${name}/`).slice(1)))].sort();

let control;
const unbundled = () => (control ??= succeed(process.execPath, ["main.js"], { cwd: everyKind() }));

describe.each(Object.keys(BUNDLERS))("%s", (host) => {
  test.for([
    { format: "es", minify: false },
    { format: "cjs", minify: true },
  ])("every kind, as $format", async (settings) => {
    const { file, log } = await bundleOneFile(host, everyKind(), settings);
    const { stdout, cache } = await runAlone(file);
    expect(stdout).toBe(await unbundled());
    for (const [name, { takes }] of Object.entries(KINDS)) expect(copiedFrom(cache, name), name).toEqual(takes);
    expect(log).not.toMatch(/keep \S+ external|cannot be found/);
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
    expect(JSON.parse((await runAlone(file)).stdout)).toEqual([["a", "AFTER!", "a landmark"]]);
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

  test("what cannot work gets a warning that names the package and the way out", async () => {
    const root = app({
      plugins: {
        "index.js": 'module.exports = (name) => require("./rules/" + name);',
        "rules/a.js": 'require("threads");',
      },
      threads: {
        "index.js": 'module.exports = () => require("child_process").fork(__dirname + "/child.js");',
        "child.js": 'require("lost");',
      },
      lost: { "index.js": `${CJS} module.exports = () => read(path.join(__dirname, "model.bin"));` },
    });
    const { log } = await bundleOneFile(host, root, { options: { dependencies: { mispelt: true } } });
    expect(log).toMatch(
      /plugins: index\.js loads a module by a computed name, in `require\("\.\/rules\/" \+ name\)`.*keep plugins external/,
    );
    expect(log).toMatch(/threads: index\.js may start child\.js.*keep threads external/);
    expect(log).toMatch(/lost: index\.js seems to need model\.bin.*dependencies: \{ "lost": \{ include:/);
    expect(log).toMatch(/dependencies names "mispelt", which is not in this bundle/);
  });

  test("a linked package is covered, and the app is not", async () => {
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
    expect(log).not.toContain("own.txt");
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
  expect(decodeURI(url)).toBe(`file://${root}/node_modules/where/unneeded.bin`);
});
