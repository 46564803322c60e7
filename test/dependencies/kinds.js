// Each way in which a package finds its files or modules, as a tiny package whose `index` exports what it found.
// Beside its files, a row may have:
//   takes    all that its copy may hold. Every package also has a file that nothing needs
//   warns    the warning that it gets. It then exports a function, which is not called
//   notIn    a bundler that cannot bundle it, with the option or without
//   remarks  its line in the report
import { isWindows } from "../support/platform.js";
import { link } from "../support/project.js";
import { ADDON, CJS, ESM, FOREIGN_ADDON } from "./tiny-packages.js";

const CODE_OF = "const codeOf = (work) => { try { return work(); } catch (error) { return error.code; } };";
const LENDER = 'import { createRequire } from "node:module"; export const load = createRequire(import.meta.url);';
const WORKER = (name) =>
  `${CJS} module.exports = new Promise((done) => new (require("worker_threads").Worker)(path.join(__dirname, "${name}")).on("message", done));`;

const FILES = {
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
    isPosix: true,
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
    takes: [],
  },
  "large-locales": {
    "index.js": `module.exports = ["en", "fr"].map((name) => require("./locales/" + name)).map((words) => [words.length, words === require("./locales/en")]);`,
    "locales/en.json": '["one"]',
    "locales/fr.json": JSON.stringify(Array(30_000).fill("un")),
    takes: ["locales/fr.json"],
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
      'module.exports = (name) => process.dlopen(module, /\\((.*)index\\.js/.exec(Error().stack.split("\\n")[2])[1] + "build/Release/" + name + ".node") ?? module.exports;',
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

const MEANINGS = {
  "resolve-paths": {
    "index.js": `${CJS} ${CODE_OF} const find = (name) => require.resolve(name, { paths: [__dirname] });
      module.exports = [path.basename(find(["./other", "js"].join("."))), codeOf(() => find("./" + typeof find)), find("fs"),
        read(require.resolve("sibling/b.txt", { paths: [__dirname] })), codeOf(() => require.resolve("sibling/b.txt", { paths: [path.parse(process.cwd()).root] }))];`,
    "other.js": "",
  },
  "meta-object": {
    "index.mjs": `${ESM} const { resolve } = import.meta;
      export default ["resolve" in import.meta, read(new URL(resolve("./a.txt"))), read(new URL(resolve("sibling/b.txt"))), resolve("fs"), import.meta === import.meta];`,
    "a.txt": "a",
    takes: ["a.txt"],
  },
  "meta-pattern": {
    "index.mjs": `${ESM} const { dirname } = import.meta; export default [typeof import.meta.resolve, fs.readdirSync(path.join(dirname, "data"))];`,
    "data/a.txt": "",
    takes: ["data/a.txt"],
  },
  "meta-conditions": {
    "index.mjs": `${ESM} export default [import.meta.resolve("dual/data"), import.meta.resolve("dual/only")].map((url) => read(new URL(url)));`,
    "../dual/package.json": JSON.stringify({
      exports: { "./data": { import: "./es.txt", require: "./cjs.txt" }, "./only": { import: "./only.txt" } },
    }),
    "../dual/es.txt": "es",
    "../dual/cjs.txt": "cjs",
    "../dual/only.txt": "only",
  },
  "meta-folder": {
    "index.mjs": `${ESM} export default read(new URL("a.txt", import.meta.resolve("./data/")));`,
    "a.txt": "outer",
    "data/a.txt": "inner",
    takes: ["data/a.txt"],
  },
  "url-suffix": {
    "index.mjs": `${ESM} const url = new URL("./s.svg?v=2#home", import.meta.url); export default [url.search, url.hash, read(url)];`,
    "s.svg": "<svg/>",
  },
  "url-fallback": {
    "index.mjs": `const find = (base) => new URL("a.txt", base || import.meta.url); export default find("https://example.com/b/").href;`,
    "a.txt": "a",
  },
  "one-instance": {
    "index.js": `const name = process.env.NO_SUCH_NAME ?? "a".trim();
      module.exports = [require("./rules/a") === require("./rules/" + name + ".js"), require("./data/a.json") === require(\`./data/\${name}.json\`),
        require("./rules/a") === require(require("path").join(__dirname, "rules", name)), require("./rules/" + name).shared === require("./shared.js")];`,
    "rules/a.js": 'exports.shared = require("../shared.js");',
    "shared.js": "module.exports = {};",
    "data/a.json": "{}",
    takes: [],
  },
  "loop-variable": {
    "index.js":
      'var name = "./a.js", all = []; for (name of ["./a.js", "./b.js"]) all.push(require(name)); module.exports = all;',
    "a.js": 'module.exports = "a";',
    "b.js": 'module.exports = "b";',
  },
  "either-loader": {
    "index.js": 'const load = process.pid ? (name) => "mine: " + name : require; module.exports = load("./a.js");',
    "a.js": 'module.exports = "a";',
  },
  assigned: {
    "index.js": `"use strict"\n${CJS} __dirname = path.join(__dirname, "data"); module.exports = read(__dirname + "/a.txt");`,
    "a.txt": "outer",
    "data/a.txt": "inner",
  },
  redeclared: {
    "index.js": `${CJS} var __dirname = __dirname || "."; module.exports = read(__dirname + "/a.txt");`,
    "a.txt": "a",
  },
  "typeof-in-module": { "index.mjs": "export default [typeof __dirname, typeof __filename];", takes: [] },
  "crlf-shebang": {
    "index.mjs": `#!/usr/bin/env node\r\n${ESM} export default read(import.meta.dirname + "/a.txt");\r\n`,
    "a.txt": "a",
  },
  "not-the-program": {
    "index.js": 'module.exports = [require("./lib.js")];',
    "lib.js": `${CJS} module.exports = [path.basename(module.filename), read(module.path + "/a.txt"), !module.parent, typeof module.parent?.filename, require.main === module];`,
    "a.txt": "a",
  },
  "not-main": { "index.mjs": 'export default [String(import.meta.main), "main" in import.meta];', takes: [] },
};

const PLACES = {
  "one-place": {
    "index.js": `const first = require("./mentions.js"), [a, b] = [require("./lib/a.js"), require("./b.js")];
      module.exports = [first(a.file), first(b.file), a.addon === b.addon];`,
    "mentions.js": "const own = __dirname; module.exports = (file) => file.slice(0, own.length) === own;",
    "lib/a.js": `${CJS} exports.file = path.join(__dirname, "a.txt"); exports.addon = require("../hash.node");`,
    "b.js": `${CJS} exports.file = path.join(__dirname, "b.txt"); exports.addon = require(path.join(__dirname, "hash.node"));`,
    "lib/a.txt": "a",
    "b.txt": "b",
    "hash.node": ADDON,
    takes: ["b.txt", "hash.node", "lib/a.txt"],
  },
  "leaves-for-app": {
    "index.js": `${CJS} const here = __dirname, app = path.dirname(fs.realpathSync(process.argv[1]));
      let top = here; while (path.basename(top) !== "node_modules") top = path.dirname(top);
      module.exports = [read(path.join(here, "a.txt")), ...[path.join(here, "../../settings.json"), here + "/../../" + "b", path.join(here, "../../../above"), top, here.split("node_modules")[0]]
        .map((found) => path.relative(app, found))];`,
    "a.txt": "a",
  },
  "leaves-for-sibling": {
    "index.mjs": `${ESM} const modules = path.join(import.meta.dirname, "..");
      export default [read(import.meta.dirname + "/a.txt"), read(path.join(modules, "sibling", "b.txt")), read(new URL("../sibling/b.txt", import.meta.url)),
        new URL("../sibling/b.txt", import.meta.url).href === import.meta.resolve("sibling/b.txt")];`,
    "a.txt": "a",
  },
  "finds-app": {
    "index.js": `${CJS} module.exports = path.relative(path.dirname(fs.realpathSync(process.argv[1])), require("./root.js")(__dirname));`,
    "root.js": 'module.exports = (folder) => folder.split(require("path").sep + "node_modules")[0];',
    "unneeded.bin": undefined,
    takes: [],
  },
  generated: {
    "index.js": 'module.exports = require(".generated/client");',
    "../.generated/client/index.js": `${CJS} module.exports = read(path.join(__dirname, "schema.txt"));`,
    "../.generated/client/package.json": '{ "name": "generated-client" }',
    "../.generated/client/schema.txt": "schema",
    // It takes the name for a relative path.
    notIn: "vite7",
  },
  "two-versions": {
    "index.js": `${CJS} module.exports = [read(require.resolve("twin/v.txt")), read(require.resolve("twin-old/v.txt")), require("twin"), require("twin-old")];`,
    ...Object.assign(
      ...["twin", "twin-old"].map((alias, i) => ({
        [`../.store/twin@${i}/node_modules/twin/package.json`]: '{ "name": "twin" }',
        [`../.store/twin@${i}/node_modules/twin/index.js`]: `${CJS} module.exports = read(__dirname + "/v.txt");`,
        [`../.store/twin@${i}/node_modules/twin/v.txt`]: `version ${i}`,
        [`../${alias}`]: link(`.store/twin@${i}/node_modules/twin`),
      })),
    ),
    isPosix: true,
  },
};

const HIDDEN = {
  "lazy-absent": {
    manifest: { peerDependencies: { "absent-too": "1" } },
    "index.js": `${CODE_OF} const tls = () => require("absent");
      module.exports = import("absent").catch((error) => [error.code, codeOf(tls), codeOf(() => require("./driver.js"))]);`,
    "driver.js": 'module.exports = require("absent-too/part");',
    remarks: /not installed, and an error only where it is used: absent, absent-too\/part/,
    takes: [],
  },
  "worker-extras": {
    "index.js": WORKER("work.js"),
    "work.js": `${CJS} let speed = "slow"; try { speed = require("./fast.js"); } catch {}
      require("worker_threads").parentPort.postMessage([speed, read(require.resolve("./a.txt"))]);`,
    "fast.js": 'module.exports = "fast";',
    "a.txt": "a",
    takes: ["a.txt", "fast.js", "package.json", "work.js"],
  },
  "resolves-listed": {
    "index.js": `${CJS} module.exports = ["./a.txt"].map((file) => read(require.resolve(file)));`,
    "a.txt": "a",
    takes: ["a.txt"],
  },
  "hands-require-on": {
    "index.js": `(function (factory) { factory(require, exports); })(function (load, out) { out.value = load("./a.js"); });
      module.exports = exports.value;`,
    "a.js": 'module.exports = "a";',
  },
  "loader-lacks-peer": {
    manifest: { peerDependencies: { "absent-peer": "1" } },
    "index.js": `${CODE_OF} module.exports = [codeOf(() => require("absent-peer")), codeOf(() => require("./other-platform.node"))];`,
    remarks: /not installed, and an error only where it is used: absent-peer/,
  },
  "requires-folders": {
    "index.js": `module.exports = [["a", "b", "b/"].map((name) => require("./plugins/" + name)), ["x"].map((name) => require(\`./kits/\${name}/lib\`))];`,
    "plugins/a/package.json": '{ "main": "main.js" }',
    "plugins/a/main.js": 'module.exports = "main";',
    "plugins/a/index.js": 'module.exports = "index";',
    "plugins/b.js": 'module.exports = "file";',
    "plugins/b/index.js": 'module.exports = "folder";',
    "kits/x/lib/package.json": '{ "main": "../start.js" }',
    "kits/x/start.js": 'module.exports = "start";',
  },
  "optional-members": {
    "index.js": 'module.exports = [require("./parent.js"), require("./resolve.js"), require("./bracket.js")];',
    "parent.js": 'module.exports = module?.parent ? "imported" : "run";',
    "bracket.js": 'module.exports = module["parent"] ? "imported" : "run";',
    "resolve.js": `${CJS} module.exports = read(require\n  ?.resolve("./a.txt"));`,
    "a.txt": "a",
  },
  "comma-in-path": {
    "index.js": `${CJS} let calls = 0; module.exports = [path.basename(path.join((calls++, __dirname), "../../absent.json")), calls];`,
  },
  "null-bin": {
    manifest: { bin: null },
    "index.js": "module.exports = __dirname.length > 0;",
    "unneeded.bin": undefined,
  },
  "module-require": { "index.js": 'module.exports = module.require("./a.js");', "a.js": 'module.exports = "a";' },
  "exports-require": {
    "index.mjs":
      'import { load } from "./lib/load.mjs"; export default [load("./a.json"), typeof load("node:fs").statSync];',
    "lib/load.mjs": LENDER,
    "lib/a.json": '"a"',
  },
  "lends-require": {
    manifest: { imports: { "#tools": "./lib/tools/index.mjs" } },
    "index.mjs": `import fs from "node:fs"; import { get, kit } from "#tools"; import * as all from "./lib/tools/index.mjs";
      const name = "./b.json"; const { load } = all;
      export default [get("undeclared"), get(name), load(fs ? "./c.json" : "./a.json"), kit.tools.take("./d.json"),
        fs.readFileSync(get.resolve("./a.txt"), "utf8")];`,
    "lib/tools/index.mjs": `export * from "../load.mjs"; export { load as get } from "../load.mjs";
      import { load } from "../load.mjs"; export const kit = { tools: { take: load } };`,
    "lib/load.mjs": LENDER,
    ...Object.fromEntries([..."abcd"].map((name) => [`lib/${name}.json`, `"${name}"`])),
    "lib/a.txt": "text",
    "../undeclared/package.json": '{ "name": "undeclared" }',
    "../undeclared/index.js": 'module.exports = "undeclared";',
    takes: ["lib/a.txt"],
  },
  "lends-in-commonjs": {
    "index.js": `const { take } = require("./lib"); const lib = require("./lib/index.js");
      module.exports = [take("lent"), lib.give()("./a.json")];`,
    "lib/index.js":
      'const own = require("module").createRequire(__filename); exports.take = own; exports.give = () => own;',
    "lib/a.json": '"a"',
    "../lent/package.json": '{ "name": "lent" }',
    "../lent/index.js": 'module.exports = "lent";',
  },
  "wraps-require": {
    "index.mjs": 'import take, { get } from "./lib/load.mjs"; export default [get("wrapped"), take("./a.json")];',
    "lib/load.mjs": `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);
      export function get(name) { return require(name); } export default (name) => require(name);`,
    "lib/a.json": '"a"',
    "../wrapped/package.json": '{ "name": "wrapped" }',
    "../wrapped/index.js": 'module.exports = "wrapped";',
  },
  "reads-scripts": {
    "index.js": `${CJS} const shims = { util: require.resolve("./shims/util.js") }; module.exports = read(shims["util"]);`,
    "shims/util.js": 'require("joined");',
    takes: ["shims/util.js"],
  },
};

const WARNED = {
  "loads-all": {
    "index.js": 'module.exports = (name) => require(require("path").join(__dirname, name));',
    warns: /index\.js loads a module by a computed name, in `require\(require\("path"\)/,
  },
  threads: {
    "index.js":
      'module.exports = () => ["a", "b"].map(() => require("child_process").fork(__dirname + "/child.js")) && require("./more.js");',
    "more.js": 'module.exports = () => require("child_process").fork(__dirname + "/child.js");',
    "child.js": 'require("joined");',
    warns: /index\.js may start child\.js.*; more\.js may start child\.js/,
  },
  lost: {
    "index.js": `${CJS} module.exports = () => read(path.join(__dirname, "model.bin"));`,
    warns: /index\.js seems to need model\.bin.*dependencies: \{ "lost": \{ include:/,
  },
  "lost-one": {
    "index.js": `${CJS} module.exports = () => read(path.join(__dirname, "a.txt")) + read(path.join(__dirname, "model.bin"));`,
    "a.txt": "a",
    warns: /index\.js seems to need model\.bin/,
  },
  "imports-option": {
    "index.mjs":
      'const defaults = { src: "./late.mjs" }; export default (options = defaults) => import(/* webpackIgnore: true */ options.src);',
    "late.mjs": "",
    warns: /index\.mjs imports a module by a computed name/,
  },
  "imports-in-text": {
    "index.js": 'module.exports = () => new Function("name", "return import(name)")("./late.mjs");',
    "late.mjs": "",
    warns: /index\.js hides an import from bundlers/,
  },
  "names-elsewhere": {
    manifest: { dependencies: { optional: "1", joined: "1" } },
    "index.js": 'module.exports = () => require("./try.js")("optional") ?? require("./try.js")("joined");',
    "try.js": "module.exports = (name) => { try { return require(name); } catch {} };",
    "../optional/index.js": "",
    warns: /: index\.js may load optional, which is not in the bundle\. /,
  },
  "lends-to-others": {
    "index.mjs": 'export { load as default } from "./load.mjs";',
    "load.mjs": LENDER,
    warns: /load\.mjs exports its `require`/,
  },
  "lends-for-computed": {
    "index.mjs": 'import { load } from "./load.mjs"; export default (name) => load("driver-" + name);',
    "load.mjs": LENDER,
    warns: /load\.mjs lends its `require` to index\.mjs, which loads a module by a computed name/,
  },
  "tries-regions": {
    "index.js": 'module.exports = (code) => { try { return require("sibling/regions/" + code); } catch {} };',
    warns: /index\.js loads a module by a computed name/,
  },
  "own-require": {
    "index.js": `function require(name) { return { own: "own" }[name]; }
      module.exports = () => process.getBuiltinModule("fs").readFileSync(module.path + "/a.txt", "utf8") + require("own");`,
    "a.txt": "a",
    warns: /index\.js declares a `require` of its own/,
  },
  "reads-app": {
    "index.js": `${CJS} module.exports = () => read(path.join(__dirname, "../../probe.js"));`,
    warns: /index\.js uses \.\.\/\.\.\/probe\.js, which is outside the package/,
  },
};

export const KINDS = Object.fromEntries(
  Object.entries({ ...FILES, ...MEANINGS, ...PLACES, ...HIDDEN, ...WARNED }).filter(
    ([, { isPosix }]) => !isPosix || !isWindows,
  ),
);
