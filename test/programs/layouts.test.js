// Each import must reach the version that it reached on disk, and as one instance. Node on the sources is the reference.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { emptyFolder, link, succeed, tree } from "../support/project.js";
import { findNewestNode } from "../support/runtimes.js";
import { alone, bakeProgram, hide, manifest, packageAt, run } from "./support.js";

/** As on a disk that has no links. */
const NO_LINKS = join(
  tree({ "preload.cjs": 'require("fs").symlinkSync = () => { throw Object.assign(Error(), { code: "EPERM" }); };' }),
  "preload.cjs",
);

const linksIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? linksIn(join(folder, entry.name)) : entry.isSymbolicLink() ? entry.name : [],
  );

/** Runs it with links and without, and gives its output, the names of its files, and the links that it made. */
async function expectSameAsOnDisk(top, folder = ".", options = {}, expectedWarnings = []) {
  const root = join(top, folder);
  const expected = await run(join(root, options.entry ?? "index.js"));
  const { file, names, warnings, code } = await bakeProgram(root, options);
  hide(top);
  const cache = emptyFolder();
  const withoutLinks = { env: { NODE_OPTIONS: `--require ${JSON.stringify(NO_LINKS)}` } };
  expect(await Promise.all([run(file, [], { cache }), run(file, [], withoutLinks)])).toEqual([expected, expected]);
  expect([warnings, code.includes(top)]).toEqual([expectedWarnings, false]);
  return { output: expected, names, links: linksIn(cache) };
}

/** Prints the graph of instances: a module that is loaded twice gets two numbers. */
const WALK = `const seen = [];
  const walk = (module) => seen.includes(module) ? seen.indexOf(module) : (seen.push(module), [module.id, module.load().map(walk)]);
  console.log(JSON.stringify(walk(exports)));`;
const moduleOf = (id, names) =>
  `exports.id = "${id}"; exports.load = () => [${names.map((name) => `require("${name}")`)}];`;
const versionsOf = (names) => Object.fromEntries(names.map((name) => [name, "*"]));

/** @param graph From an id such as `q@1` to its dependencies, each from the name that it uses to an id. */
function pnpmLayout({ app, ...packages }) {
  const nameOf = (id) => id.replace(/@\d+$/, "");
  const store = (id) => `node_modules/.pnpm/${id.replace("/", "+")}/node_modules`;
  const linksFor = (folder, dependencies) =>
    Object.entries(dependencies).map(([name, id]) => {
      const up = "../".repeat(`${folder}/${name}`.split("/").length - 1);
      return [`${folder}/${name}`, link(`${up}${store(id)}/${nameOf(id)}`)];
    });
  return tree([
    ["package.json", manifest({ dependencies: versionsOf(Object.keys(app)) })],
    ["index.js", moduleOf("app", Object.keys(app)) + WALK],
    ...Object.entries(packages).flatMap(([id, dependencies]) => {
      const names = Object.keys(dependencies);
      const files = { "index.js": moduleOf(id, names) };
      return Object.entries(packageAt(`${store(id)}/${nameOf(id)}`, { dependencies: versionsOf(names) }, files));
    }),
    ...Object.entries(packages).flatMap(([id, dependencies]) => linksFor(store(id), dependencies)),
    ...linksFor("node_modules", app),
  ]);
}

describe("pnpm's layout", () => {
  test("with one version of each package, and a cycle, needs no link", async () => {
    const graph = { app: { a: "a@1" }, "a@1": { "@s/b": "@s/b@1" }, "@s/b@1": { a: "a@1", c: "c@1" }, "c@1": {} };
    const { links, names } = await expectSameAsOnDisk(pnpmLayout(graph));
    expect(links).toEqual([]);
    expect(names).toContain("node_modules/@s/b/index.js");
  });

  test("with two versions that are each shared, and an alias", async () => {
    const { output } = await expectSameAsOnDisk(
      pnpmLayout({
        app: { a: "a@1", b: "b@1", q: "q@1", old: "q@2" },
        "a@1": { q: "q@2" },
        "b@1": { q: "q@2", same: "q@1" },
        "q@1": {},
        "q@2": {},
      }),
    );
    expect(output).toBe('["app",[["a@1",[["q@2",[]]]],["b@1",[2,["q@1",[]]]],4,2]]\n');
  });

  test("with any graph", async () => {
    const ids = ["a", "b", "c", "@s/d"].flatMap((name) => [1, 2, 3].map((version) => `${name}@${version}`));
    const pair = fc.tuple(fc.constantFrom(...ids), fc.nat(5)).map(([id, die]) => [die ? id.slice(0, -2) : "alias", id]);
    const dependenciesOf = (id) =>
      fc
        .array(pair, { minLength: 2, maxLength: 4 })
        .map((pairs) => Object.fromEntries(pairs.filter(([name]) => name !== id.slice(0, -2))));
    const graphs = fc.record(Object.fromEntries(["app", ...ids].map((id) => [id, dependenciesOf(id)])));
    const property = fc.asyncProperty(graphs, async (graph) => void (await expectSameAsOnDisk(pnpmLayout(graph))));
    await fc.assert(property, { numRuns: 12, seed: Number(process.env.SEED ?? 1), endOnFailure: true });
  });
});

test("npm's layout keeps its shape, with peers, and imports that no manifest declares", async () => {
  const root = tree({
    "package.json": manifest({
      dependencies: versionsOf(["a", "plugin", "computed"]),
      devDependencies: versionsOf(["dev", "used"]),
    }),
    "index.js": `${moduleOf("app", ["a", "plugin", "used"])}${WALK} // require("dev")
      console.log(require("comp" + "uted"), require("a").settings);`,
    "settings.json": '"of the app"',
    ...packageAt(
      "node_modules/a",
      { dependencies: { q: "2" } },
      {
        "index.js": `${moduleOf("a", ["q", "./inner"])} exports.settings = require(__dirname + "/../../settings.json");`,
        "inner.js": moduleOf("inner", [".generated/client"]),
        "test.js": 'require("dev");',
      },
    ),
    ...packageAt("node_modules/a/node_modules/q", {}, { "index.js": moduleOf("q@2", []) }),
    ...packageAt("node_modules/q", {}, { "index.js": moduleOf("q@1", []) }),
    ...packageAt(
      "node_modules/plugin",
      { peerDependencies: versionsOf(["a", "q", "dev", "absent"]), peerDependenciesMeta: { dev: { optional: true } } },
      { "index.js": `${moduleOf("plugin", ["a", "q"])} exports.extra = () => require("dev");` },
    ),
    ...packageAt(
      "node_modules/computed",
      { optionalDependencies: { absent: "*" } },
      { "index.js": 'module.exports = require("phantom");' },
    ),
    ...packageAt("node_modules/phantom"),
    ...packageAt("node_modules/used", {}, { "index.js": moduleOf("used", []) }),
    ...packageAt("node_modules/dev"),
    "node_modules/.generated/client/index.js": moduleOf("generated", []),
  });
  const { names, links } = await expectSameAsOnDisk(root);
  expect(names).toContain("node_modules/a/node_modules/q/index.js");
  expect([links, names.filter((name) => name.includes("/dev/"))]).toEqual([[], []]);
});

test.for(["npm", "pnpm"])("a workspace of %s keeps its packages in their places", async (manager) => {
  const esm = { type: "module", exports: "./index.js" };
  const holder = (user) => (manager === "npm" ? "node_modules" : `${user}/node_modules`);
  const linkIn = (user, name, target) => ({
    [`${holder(user)}/${name}`]: link("../".repeat(manager === "npm" ? 1 : 3) + target),
  });
  const top = tree({
    "package.json": manifest(manager === "npm" ? { workspaces: ["apps/*", "libs/*"] } : {}),
    ...(manager === "pnpm" && { "pnpm-workspace.yaml": "" }),
    "data/seed.txt": "seed",
    ...packageAt(
      "apps/server",
      { type: "module", dependencies: versionsOf(["db", "log"]) },
      {
        "index.js": `import db, { log as same, seed } from "db"; import { log } from "log"; console.log(db, log === same, seed);`,
      },
    ),
    ...packageAt(
      "libs/db",
      { ...esm, dependencies: { log: "*" } },
      {
        "index.js": `import { readFileSync } from "node:fs"; export { log } from "log"; export default "db";
        export const seed = readFileSync(new URL("../../data/seed.txt", import.meta.url), "utf8");`,
        ".env": "SECRET=1",
      },
    ),
    ...packageAt("libs/log", esm, { "index.js": "export const log = {};" }),
    ...packageAt("libs/unused"),
    ...linkIn("apps/server", "db", "libs/db"),
    ...linkIn("apps/server", "log", "libs/log"),
    ...linkIn("libs/db", "log", "libs/log"),
  });
  const { output, names } = await expectSameAsOnDisk(top, "apps/server", { files: "../../data/**" });
  expect(output).toBe("db true seed\n");
  expect(names.filter((name) => /unused|\.env/.test(name))).toEqual([]);
});

const NEWEST_NODE = findNewestNode();

test.runIf(NEWEST_NODE)("a linked package of TypeScript lies where Node strips its types", async () => {
  const typed = (dependencies) => ({ type: "module", exports: "./index.ts", dependencies });
  const top = tree({
    "app/package.json": manifest({ type: "module", dependencies: { lib: "file:../lib", plain: "file:../plain" } }),
    "app/index.js":
      'import { all } from "lib"; import { name } from "plain"; import q from "q"; console.log(all, name, q.id);',
    "app/linked_packages/lib/taken.txt": "",
    ...packageAt("app/node_modules/q", {}, { "index.js": moduleOf("q@1", []) }),
    ...packageAt("lib", typed({ inner: "file:../inner", q: "2" }), {
      "index.ts": 'import { inner } from "inner"; import q from "q"; export const all: string[] = [inner, q.id];',
    }),
    ...packageAt("lib/node_modules/q", {}, { "index.js": moduleOf("q@2", []) }),
    ...packageAt("inner", typed(), { "index.ts": 'export const inner: string = "inner";' }),
    ...packageAt("plain", {}, { "source.ts": "" }),
    "app/node_modules/lib": link("../../lib"),
    "app/node_modules/plain": link("../../plain"),
    "lib/node_modules/inner": link("../../inner"),
  });
  const expected = await succeed(NEWEST_NODE, [join(top, "app/index.js")]);
  const { file, names } = await bakeProgram(join(top, "app"));
  hide(top);
  expect([await succeed(NEWEST_NODE, [file], alone()), expected]).toEqual([expected, "[ 'inner', 'q@2' ] plain q@1\n"]);
  expect(names).toContain("node_modules/plain/index.js");
});

test("an installed package is a folder too, and its plugins reach it", async () => {
  const top = tree({
    ...packageAt(
      "node_modules/tool",
      { dependencies: { plugin: "*" } },
      { "index.js": moduleOf("tool", ["plugin"]) + WALK },
    ),
    ...packageAt(
      "node_modules/plugin",
      { peerDependencies: { tool: "*" } },
      { "index.js": moduleOf("plugin", ["tool"]) },
    ),
  });
  expect((await expectSameAsOnDisk(top, "node_modules/tool")).output).toBe('["tool",[["plugin",[0]]]]\n');
});

test("a link among the program's own files leads to one instance", async () => {
  const root = tree({
    "package.json": "{}",
    "index.js": 'console.log(require("./alias/a.js") === require("./lib/a.js"), require("./b.js").name);',
    "lib/a.js": 'exports.name = require("./name.json");',
    "lib/name.json": '"a"',
    alias: link("lib"),
    "b.js": link("lib/a.js"),
  });
  expect((await expectSameAsOnDisk(root)).output).toBe("true a\n");
});

describe("files behind a link that leaves the folder", () => {
  const linked = (files) =>
    tree({
      "app/package.json": "{}",
      "app/index.js": moduleOf("app", ["./lib/a", "q"]) + WALK,
      ...packageAt("app/node_modules/q", {}, { "index.js": moduleOf("app's q", []) }),
      "common/lib/a.js": moduleOf("a", ["./b.js", "p"]),
      "common/lib/b.js": moduleOf("b", ["q"]),
      ...packageAt("common/node_modules/q", {}, { "index.js": moduleOf("common q", []) }),
      ...packageAt("node_modules/p", {}, { "index.js": moduleOf("p", []) }),
      "app/lib": link("../common/lib"),
      ...files,
    });
  const OF_THE_LINK = expect.stringContaining("from outside it through 1 link");

  test.for([
    ["alone", {}],
    ["in a workspace", { "package.json": manifest({ workspaces: ["app", "common"] }) }],
  ])("get the packages that they got on disk, %s", async ([, files]) => {
    const { output } = await expectSameAsOnDisk(linked(files), "app", {}, [OF_THE_LINK]);
    expect(output).toContain("common q");
  });

  test("get a warning for a file that the link does not bring", async () => {
    const top = linked({ "common/lib/b.js": 'require("../c.js");', "common/c.js": "" });
    expect((await bakeProgram(join(top, "app"))).warnings).toEqual([
      OF_THE_LINK,
      expect.stringMatching(/^lib\/b\.js imports "\.\.\/c\.js", which is not among/),
    ]);
  });
});

test.skipIf(isWindows)("a command in node_modules/.bin can be the entry, and can be run by the program", async () => {
  const files = {
    "package.json": manifest({ dependencies: { tool: "*" } }),
    "index.js": 'console.log(String(require("child_process").execFileSync(__dirname + "/node_modules/.bin/tool")));',
    ...packageAt(
      "node_modules/tool",
      { bin: "cli.js" },
      { "cli.js": '#!/usr/bin/env node\nconsole.log(require("./").name);' },
    ),
    "node_modules/.bin/tool": '#!/bin/sh\nexec node  "$basedir/../tool/cli.js" "$@"',
  };
  for (const entry of ["index.js", "node_modules/.bin/tool"])
    expect((await run((await bakeProgram(tree(files), { entry })).file)).trim()).toBe("tool");
});

test('"all" takes node_modules as it lies, less what a package manager keeps for itself', async () => {
  const outside = tree({
    ...packageAt("far", { dependencies: { q: "*" } }, { "index.js": moduleOf("far", ["q"]) }),
    ...packageAt("node_modules/q", {}, { "index.js": moduleOf("far q", []) }),
  });
  const root = tree({
    "package.json": manifest({ dependencies: { "cut-by-the-tracer": "*" } }),
    "index.js": moduleOf("app", ["q", "again", "far"]) + WALK,
    ...packageAt("node_modules/.store/q@1", {}, { "index.js": moduleOf("q", []), "README.md": "", ".env": "" }),
    "node_modules/q": link(".store/q@1"),
    "node_modules/again": link(".store/q@1"),
    "node_modules/far": link(join(outside, "far")),
    "node_modules/broken": link("nowhere"),
    "node_modules/.modules.yaml": "storeDir: /home",
  });
  const { names } = await expectSameAsOnDisk(root, ".", { packages: "all" });
  expect(names).toContain("node_modules/.store/q@1/README.md");
  expect(names.filter((name) => /\.env|\.yaml/.test(name))).toEqual([]);
});
