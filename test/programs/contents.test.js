// What goes into a program, what stays out, and what is refused.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { describe, expect, test, vi } from "vitest";
import { exec, link, tree, writeTree } from "../support/project.js";
import { noise } from "../support/samples.js";
import { bakeProgram, COMMAND, copiesIn, hide, manifest, packageAt, run, writeProgram } from "./support.js";

const app = (fields, files) => tree({ "package.json": manifest(fields), "index.js": "", ...files });
const empty = (names) => Object.fromEntries(names.map((name) => [name, ""]));
const namesOf = async (...args) => (await bakeProgram(...args)).names;

test("a package goes whole, less what no program reads and what may be secret", async () => {
  const kept = [".hidden/a", "LICENSE", "dist/node_modules/inner/a.js", "docs/README.md", "history.js", "world.map"];
  const dropped = [
    ".env",
    ".git/HEAD",
    ".npmrc",
    "CHANGELOG.md",
    "README.md",
    "a.js.map",
    "index.d.ts",
    "lib/.env.local",
  ];
  const root = app(
    { dependencies: { p: "*", compiler: "*" }, devDependencies: { dev: "*" } },
    {
      ...empty([".env", ".git/HEAD", ".npmrc"]),
      ...packageAt(
        "node_modules/p",
        {},
        { ...empty([...kept, ...dropped]), "index.js": '/** @import { A } from "./index.d.ts" */' },
      ),
      ...packageAt("node_modules/compiler", {}, { "lib.es5.d.ts": "", "index.js": 'read("lib." + target + ".d.ts");' }),
      ...packageAt("node_modules/dev"),
    },
  );
  const inPackage = (name, files) =>
    [...files, "index.js", "package.json"].map((file) => `node_modules/${name}/${file}`);
  expect(await namesOf(root)).toEqual(
    ["index.js", "package.json", ...inPackage("p", kept), ...inPackage("compiler", ["lib.es5.d.ts"])].sort(),
  );
});

test("the manifest's files decides what the project's root gives, and the option adds to it", async () => {
  const root = app(
    { main: "index.js", files: ["./lib/", "!*.test.js", ".templates"] },
    empty([
      "lib/a.js",
      "lib/a.test.js",
      ".templates/a",
      "src/a.ts",
      "LICENSE",
      "views/a.ejs",
      "views/.env",
      ".env.example",
    ]),
  );
  const packed = [".templates/a", "LICENSE", "index.js", "lib/a.js", "package.json"];
  expect(await namesOf(root)).toEqual(packed);
  expect(await namesOf(root, { files: ["views/**", ".env.example"] })).toEqual([
    ".env.example",
    ...packed,
    "views/a.ejs",
  ]);
});

test("the manifest's main and commands are taken whatever its files says, but not against exclude", async () => {
  const root = app(
    { bin: { a: "cli.js", b: "./tools/b.js", unbuilt: "absent.js" }, main: "index", files: ["lib"] },
    {
      "cli.js": 'console.log(require("./").name);',
      "index.js": 'exports.name = "main";',
      "tools/b.js": "",
      "c.js": "",
    },
  );
  const { file, names } = await bakeProgram(root, { entry: "cli.js" });
  expect(names).toEqual(["cli.js", "index.js", "package.json", "tools/b.js"]);
  expect(await run(file)).toBe("main\n");
  expect(await namesOf(root, { entry: "cli.js", exclude: "tools" })).toEqual(["cli.js", "index.js", "package.json"]);
});

test.for([
  [".", "config/**", "**/*.pem", ["app/config/a.json"]],
  ["dist", "config/**", "**/*.pem", ["app/config/a.json"]],
  ["dist", "config", "config/key.pem", ["app/config/a.json"]],
  ["dist", "config/**", "*.pem", ["app/config/a.json", "app/config/key.pem"]],
  ["dist", "config/key.pem", "**/*.pem", ["app/config/key.pem"]],
  ["dist", "dist/.config/**", ".config/*.pem", ["app/dist/.config/a.json"]],
  ["dist", "../config/**", "**/*.pem", ["config/a.json"]],
  ["dist", "../config/**", "../config/key.pem", ["config/a.json"]],
])("from %s, files %s with exclude %s adds %j", async ([folder, files, exclude, added]) => {
  const configs = ["config", "app/config", "app/dist/.config"].flatMap((at) => [`${at}/a.json`, `${at}/key.pem`]);
  const top = tree({
    "package.json": manifest({ workspaces: ["app"] }),
    "app/package.json": manifest({ main: "dist/index.js" }),
    ...empty(["app/dist/index.js", ...configs]),
  });
  const names = await namesOf(join(top, "app", folder), { files, exclude });
  expect(names.filter((name) => name.includes("config/"))).toEqual(added);
});

test("a folder in a project keeps its place, its manifest and its empty directories", async () => {
  const root = tree({
    "package.json": manifest({ version: "1.2.3", main: "dist/main.js", dependencies: { p: "*" } }),
    "dist/package.json": manifest({ type: "commonjs" }),
    "dist/main.js": `const list = (path) => require("fs").readdirSync(__dirname + path);
      console.log(require("../package.json").version, require("p" + "").name, list("/../views"), list("/plugins"), list("/logs"));`,
    ...empty(["views/a.ejs", "src/main.ts", "dist/plugins/", "dist/logs/.gitkeep"]),
    ...packageAt("node_modules/p"),
  });
  const { file } = await bakeProgram(join(root, "dist"), { files: "views" });
  hide(root);
  expect(await run(file)).toBe("1.2.3 p [ 'a.ejs' ] [] []\n");
});

test("packages names what is carried, and exclude trims a package that it names", async () => {
  const root = app(
    { dependencies: { a: "*", b: "*" } },
    {
      "index.js": 'require("b");',
      ...packageAt("node_modules/a", { dependencies: { c: "*" } }, { "docs/a.md": "" }),
      ...packageAt("node_modules/b"),
      ...packageAt("node_modules/c"),
    },
  );
  const carried = async (options) =>
    (await namesOf(root, options)).flatMap((name) => /^node_modules\/(.*)(?:\/index\.js|\.md)$/.exec(name)?.[1] ?? []);
  expect(await carried({ packages: ["a"] })).toEqual(["a/docs/a", "a", "c"]);
  expect(await carried({ packages: false })).toEqual([]);
  expect(await carried({ exclude: ["node_modules/a/docs", "node_modules/c"] })).toEqual(["a", "b"]);
  expect(await carried({ exclude: ["**/*.md", "**/node_modules/**"] })).toEqual(["a/docs/a", "a", "b", "c"]);
  expect((await writeProgram(root, "app.cjs", ["--packages", "a"])).report).toContain("imported but not carried: b");
});

test.for([
  ["follows", false],
  ["keeps", true],
])(
  "under a bundler that %s links, what it took in is left out, and the rest is carried",
  async ([, preserveSymlinks]) => {
    const server = { "index.js": 'require("engine"); exports.render = (name) => require(name).name;' };
    const root = app(
      { dependencies: { server: "*", engine: "*" } },
      {
        "index.js": 'console.log(require("server").render("engine"), require("external").name);',
        ...packageAt("node_modules/.store/server", {}, server),
        ...packageAt("node_modules/.store/server/node_modules/engine", {}, { "index.js": 'exports.name = "nested";' }),
        "node_modules/server": link(".store/server"),
        ...packageAt("node_modules/engine"),
        ...packageAt("node_modules/external"),
      },
    );
    const settings = {
      entryPoints: ["index.js"],
      outdir: "dist",
      bundle: true,
      minify: true,
      platform: "node",
      external: ["external"],
      preserveSymlinks,
    };
    await build({ ...settings, absWorkingDir: root, plugins: [baked({ singleFile: "app.cjs", report: false })] });
    const file = join(tree({ "app.cjs": readFileSync(join(root, "app.cjs")) }), "app.cjs");
    const cache = tree({});
    expect(await run(file, [], { cache })).toBe("engine external\n");
    expect(readdirSync(join(copiesIn(cache)[0], "app/node_modules"))).toEqual(["engine", "external"]);
  },
);

test.for([
  ["esbuild", 'var r=(e=>typeof require<"u"?require:e)(function(){});r("p");'],
  ["Bun", 'var r=import.meta.require;r("p");'],
  ["webpack", 'import{createRequire as e}from"node:module";e(import.meta.url)("p");'],
  ["Rspack", 'import{createRequire as e}from"node:module";let t=e(import.meta.url),n=t("p");'],
  ["Rolldown", 'import{t as n}from"./shared.js";n(`p`);'],
  ["a worker", 'new Worker(new URL("./worker.js", import.meta.url));'],
  ["a subpath import", 'import "#p";'],
  ["a path", 'import "./node_modules/p/index.js";'],
])("a package is found as %s spells it", async ([, source]) => {
  const root = app(
    { imports: { "#p": "p" } },
    {
      "index.js": `${source} log("dev"); /* import("dev") */ const text = 'require("dev")';`,
      "shared.js": 'import{createRequire as e}from"node:module";var t=e(import.meta.url);export{t};',
      "worker.js": 'import "p";',
      "build.js": 'import "dev";',
      ...packageAt("node_modules/p"),
      ...packageAt("node_modules/dev"),
    },
  );
  expect((await namesOf(root)).filter((name) => name.endsWith("/index.js"))).toEqual(["node_modules/p/index.js"]);
});

test("the same input gives the same file wherever it lies, and an earlier result is not baked", async () => {
  const files = { "index.js": 'require("p");', ...packageAt("node_modules/p") };
  const write = async (cwd) => {
    await exec(process.execPath, [COMMAND, ".", "--as", "program", "-o", "app.cjs"], { cwd });
    return readFileSync(join(cwd, "app.cjs"), "utf8");
  };
  const root = app({}, files);
  const first = await write(root);
  expect([await write(root), await write(app({}, files))]).toEqual([first, first]);
});

test("an import that the copy cannot answer gets a warning", async () => {
  const root = tree({
    "package.json": "{}",
    "config.js": "",
    "dist/index.js": 'import "absent"; import "../config.js"; try { require("optional") } catch {}',
  });
  expect((await bakeProgram(join(root, "dist"))).warnings).toEqual([
    expect.stringMatching(/dist\/index\.js imports "absent", which is not installed/),
    expect.stringMatching(/imports "\.\.\/config\.js".*Add it with the option files/),
  ]);
});

test("so does an import by the project's own name, of a file that is left out", async () => {
  const root = app(
    { name: "self", exports: { "./*": "./*.js" }, files: ["kept.js"] },
    { "index.js": 'require("self/kept"); require("self/lost");', ...empty(["kept.js", "lost.js"]) },
  );
  expect((await bakeProgram(root)).warnings).toEqual([
    expect.stringMatching(/^index\.js imports "self\/lost", which is not among the program's files/),
  ]);
});

test('a dot folder with a package.json gets a warning, and is taken under "all"', async () => {
  const root = app({}, empty([".build/package.json", ".build/.env", ".ssh/key"]));
  expect((await bakeProgram(root)).warnings).toEqual([expect.stringMatching(/^\.build\/ in .* is left out/)]);
  expect(await namesOf(root, { packages: "all" })).toEqual([".build/package.json", "index.js", "package.json"]);
});

test("an entry in a dot folder is refused, with two ways that work", async () => {
  const root = app(
    {},
    {
      ".output/server/index.mjs": 'import { name } from "p"; console.log(name);',
      ".output/server/package.json": "{}",
      ...packageAt(".output/server/node_modules/p"),
    },
  );
  const entry = ".output/server/index.mjs";
  await expect(bakeProgram(root, { entry })).rejects.toThrow(
    'bake that folder itself, with entry "server/index.mjs" and packages "all". Otherwise add ".output" to files.',
  );
  const ways = [
    await bakeProgram(join(root, ".output"), { entry: "server/index.mjs", packages: "all" }),
    await bakeProgram(root, { entry, files: ".output" }),
  ];
  hide(root);
  for (const { file, warnings } of ways) expect([await run(file), warnings]).toEqual(["p\n", []]);
});

test("a slow build says what it is doing", async () => {
  const root = app({}, empty(Array.from({ length: 50 }, (_, i) => `data/${i}`)));
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const messages = [];
  let isDone = false;
  const baking = bakeProgram(root, { onProgress: (message) => messages.push(message) }).finally(() => (isDone = true));
  while (!isDone) await vi.advanceTimersByTimeAsync(1000);
  vi.useRealTimers();
  await baking;
  expect(messages).toContainEqual(expect.stringMatching(/^baking .*: (listing|finding|followed|read|compressed) /));
});

describe("bad input", () => {
  test.for([
    ["no entry", { "package.json": "{}", "a.js": "" }, {}, "ENOENT", /has no entry.*--entry/],
    [
      "several commands",
      { "package.json": manifest({ bin: { a: "a.js", b: "b.js" } }) },
      {},
      "EOPTION",
      /several commands \(a\.js, b\.js\)/,
    ],
    ["a main that is not built", { "package.json": manifest({ main: "dist/a.js" }) }, {}, "ENOENT", /Build it first/],
    ["a missing entry", { "index.js": "" }, { entry: "b.js" }, "ENOENT", /given as "b\.js", does not exist/],
    ["an entry that is no script", { run: "#!/bin/sh\n" }, { entry: "run" }, "EINVAL", /is not JavaScript/],
    ["an excluded entry", { "index.js": "" }, { exclude: "*.js" }, "EOPTION", /index\.js is left out/],
    ["a broken manifest", { "package.json": "{", "index.js": "" }, {}, "EINVAL", /cannot be read as JSON/],
    [
      "a missing dependency",
      { "package.json": manifest({ dependencies: { p: "*" } }), "index.js": "" },
      {},
      "ENOENT",
      /^p, which package\.json depends on, is not installed/,
    ],
    [
      "a missing dependency of a package",
      { "index.js": 'require("p")', ...packageAt("node_modules/p", { dependencies: { q: "*" } }) },
      {},
      "ENOENT",
      /^q, which p depends on/,
    ],
    ["a missing listed package", { "index.js": "" }, { packages: ["p"] }, "ENOENT", /^p, which packages lists/],
    [
      "Plug'n'Play without Yarn",
      { "package.json": manifest({ dependencies: { p: "*" } }), "index.js": "", ".pnp.cjs": "" },
      {},
      "ENOTSUP",
      /Run the build with yarn/,
    ],
    [
      "a glob that matches nothing",
      { "index.js": "" },
      { files: "views/**" },
      "EEMPTY",
      /"views\/\*\*" in files matches no file/,
    ],
    [
      "a glob whose files are all excluded",
      { "index.js": "", "views/a.ejs": "" },
      { files: "views/**", exclude: "**/*.ejs" },
      "EEMPTY",
      /"views\/\*\*" in files matches no file .* that exclude leaves/,
    ],
    ["too much", { "index.js": "", big: noise(50_000) }, { maxSize: "20KB" }, "ELIMIT", /over maxSize/],
  ])("%s is refused", async ([, files, options, code, message]) => {
    await expect(bakeProgram(tree(files), options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test("the command then writes nothing, and never over an input", async () => {
    const cwd = app({}, { "index.js": 'require("p");', ...packageAt("node_modules/p") });
    const write = (output) => exec(process.execPath, [COMMAND, ".", "--as", "program", "-o", output], { cwd });
    for (const input of ["index.js", "node_modules/p/index.js"]) {
      const before = readFileSync(join(cwd, input), "utf8");
      expect([(await write(input)).code, readFileSync(join(cwd, input), "utf8")]).toEqual([2, before]);
    }
    writeTree(cwd, { "package.json": manifest({ dependencies: { absent: "*" } }) });
    expect([(await write("app.cjs")).code, existsSync(join(cwd, "app.cjs"))]).toEqual([2, false]);
  });
});
