// A dev server gives what is on disk now, and only what server.fs lets it.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import baked from "unplugin-baked/vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { browserTest, shownIn } from "../support/chromium.js";
import { viteLogger } from "../support/hosts.js";
import { startProcess } from "../support/long-running.js";
import { isWindows } from "../support/platform.js";
import { installed, link, onDisk, project, sha256, succeed, tree, writeTree } from "../support/project.js";
import { followReplacements, NESTED_FILES, nestedImports } from "../support/replacements.js";
import { showImports } from "../support/samples.js";

const PAGE = { "index.html": '<script type="module" src="/main.js"></script>' };

async function serve(name, root, options, more = {}) {
  const server = await (await import(name)).createServer({
    root,
    configFile: false,
    customLogger: viteLogger([]),
    plugins: [baked(options)],
    ...more,
    server: { host: "127.0.0.1", port: 0, ...more.server },
  });
  onTestFinished(() => server.close());
  return server.listen();
}

const watching = (server, root, name) =>
  expect.poll(() => server.watcher.getWatched()[join(root, name, "..")]).toContain(name.split("/").at(-1));

function changesTo(root) {
  return [
    () => writeTree(root, { one: "2" }),
    () => writeTree(root, { "d/a": "2" }),
    () => writeTree(root, { "d/b": "3" }),
    () => writeTree(root, { "d/new/deep/c": "4" }),
    () => rmSync(join(root, "d/b")),
  ];
}

describe.each(["vite", "vite7"])("%s", (name) => {
  test("with HMR off, the next load is new", async () => {
    const root = project({
      one: "1",
      "d/a": "1",
      "values.js": `import one from "./one?baked"; import d from "./d/?baked"; import { describe } from "./probe.js";
        export default describe({ one, d });`,
    });
    const server = await serve(name, root, {}, { server: { hmr: false } });
    await watching(server, root, "d/a");
    for (const change of [() => {}, ...changesTo(root)]) {
      change();
      await expect
        .poll(async () => (await server.ssrLoadModule("/values.js")).default, { message: String(change) })
        .toEqual({ one: onDisk(join(root, "one")), d: onDisk(join(root, "d")) });
    }
  });

  browserTest("a pre-bundled dependency gets what is generated now", async ({ page }) => {
    const root = project({
      ...PAGE,
      seed: "1",
      "node_modules/dep/package.json": '{ "name": "dep", "type": "module" }',
      "node_modules/dep/index.js": 'export { default } from "~baked/word?baked=text";',
      "main.js": showImports({ word: "dep" }),
    });
    const start = (prefix) => {
      const word = ({ watch }) => {
        watch("seed");
        return prefix + readFileSync(join(root, "seed"));
      };
      return serve(name, root, { generated: { word } }, { optimizeDeps: { include: ["dep"] } });
    };
    const first = await start("old");
    await page.goto(first.resolvedUrls.local[0]);
    await expect.poll(() => shownIn(page)).toEqual({ word: "old1" });
    expect(Object.keys(first.environments.client.depsOptimizer.metadata.optimized)).toEqual(["dep"]);
    await page.goto("about:blank");
    await first.close();

    await page.goto((await start("new")).resolvedUrls.local[0]);
    await expect.poll(() => shownIn(page)).toEqual({ word: "new1" });
    writeTree(root, { seed: "2" });
    await expect.poll(() => shownIn(page)).toEqual({ word: "new2" });
  });

  test("a dependency that is pre-bundled for the server keeps its files", async () => {
    const root = project({
      "node_modules/dep/package.json": '{ "name": "dep" }',
      "node_modules/dep/index.js": 'module.exports = require("./a.txt?baked=text").default;',
      "node_modules/dep/a.txt": "a",
      "values.js": 'export { default } from "dep";',
    });
    const server = await serve(name, root, {}, { ssr: { noExternal: ["dep"], optimizeDeps: { include: ["dep"] } } });
    expect((await server.ssrLoadModule("/values.js")).default).toBe("a");
  });

  test.skipIf(isWindows)("what served code imports needs no server.fs.allow, but deny holds", async () => {
    const shared = tree({ "a.txt": "a", "b.txt": "b", "key.pem": "secret", "d/ok": "ok", "keys/x:1.pem": "secret" });
    const imports = {
      file: `${shared}/a.txt?baked=text`,
      directory: `${shared}/d/?baked`,
      colon: "./logs/?baked",
      denied: `${shared}/key.pem?baked`,
      deniedWithColon: `${shared}/keys/?baked`,
      deniedBehindLink: "./link?baked",
      deniedByColon: "./private/?baked",
    };
    const root = project({
      "logs/12:30.log": "log",
      "private/a:secret": "secret",
      link: link(join(shared, "key.pem")),
      ...Object.fromEntries(Object.entries(imports).map(([key, path]) => [`${key}.js`, `import "${path}";`])),
      "server.js": `import "${shared}/b.txt?baked=text";`,
    });
    const server = await serve(name, root, {}, { server: { fs: { allow: [root], deny: ["*.pem", "*:secret"] } } });
    const { client } = server.environments;
    const request = (url) =>
      client.transformRequest(url).then(
        ({ code }) => code,
        (error) => error.message,
      );
    async function importedBy(key) {
      await client.transformRequest(`/${key}.js`);
      const [{ id }] = (await client.moduleGraph.getModuleByUrl(`/${key}.js`)).importedModules;
      return request(id);
    }

    expect(await request(`/@fs${shared}/a.txt?baked=text`)).toContain("server.fs.allow");
    expect(await importedBy("file")).toContain(btoa("a"));
    expect(await importedBy("directory")).toContain(btoa("ok"));
    expect(await importedBy("colon")).toContain(btoa("log"));
    for (const key of Object.keys(imports).filter((key) => key.startsWith("denied")))
      expect(await importedBy(key), key).toMatch(/server\.fs denies it\. Leave it out/);

    await server.ssrLoadModule("/server.js");
    for (const path of ["b.txt?baked=text", "?include=b.txt&baked=dir"])
      expect(await request(`/@fs${shared}/${path}`), path).toContain("server.fs.allow");
    expect(await request("/logs/12:30.log?baked")).toContain("colon");
  });
});

browserTest("Vite's bundled dev mode follows edits, additions and removals", async ({ page }) => {
  const root = project({
    ...PAGE,
    one: "1",
    "d/a": "1",
    "main.js": showImports({ one: "./one?baked", d: "./d/?baked" }),
  });
  const server = await serve("vite", root, {}, { experimental: { bundledDev: true } });
  await page.goto(server.resolvedUrls.local[0]);
  for (const change of [() => {}, ...changesTo(root)]) {
    change();
    await expect
      .poll(() => shownIn(page), { message: String(change) })
      .toEqual({ one: onDisk(join(root, "one")), d: onDisk(join(root, "d")) });
  }
});

browserTest.for([
  ["inside the root", false, {}],
  ["outside the root", true, {}],
  ["in bundled dev mode", false, { experimental: { bundledDev: true } }],
])("Vite follows a path whose folders are replaced, %s", async ([, isOutside, config], { page }) => {
  const root = project(PAGE);
  const base = writeTree(isOutside ? tree({}) : root, NESTED_FILES);
  writeTree(root, { "main.js": showImports(nestedImports(base)) });
  const log = [];
  const server = await serve("vite", root, {}, { ...config, customLogger: viteLogger(log) });
  await page.goto(server.resolvedUrls.local[0]);
  // A page misses an update that comes while it reloads, so one that has gone quiet is reloaded.
  let polls = 0;
  await followReplacements(base, async () => (++polls % 40 ? shownIn(page) : page.reload().then(() => undefined)), log);
});

const VITEST_CONFIGS = {
  "one project": "{ plugins }",
  "a list of projects": '{ test: { projects: [{ plugins, test: { name: "one" } }] } }',
};

test.skipIf(isWindows).for(Object.keys(VITEST_CONFIGS))(
  "Vitest's watch mode reruns the tests that bake a file, with %s",
  async (kind) => {
    const outside = tree({ far: "1" });
    const recording = (name, imports) => `import { appendFileSync } from "node:fs"; import { test } from "vitest";
    import { describe } from "./probe.js"; ${Object.entries(imports)
      .map(([key, path]) => `import ${key} from "${path}";`)
      .join("")}
    test("records", async () => appendFileSync("${outside}/${name}", JSON.stringify(await describe({ ${Object.keys(imports)} })) + "\\n"));`;
    const root = project(
      {
        one: "1",
        "d/a": "1",
        other: "1",
        "a.test.js": recording("a.log", { one: "./one?baked", d: "./d/?baked", far: `${outside}/far?baked` }),
        "b.test.js": recording("b.log", { other: "./other?baked" }),
        "vitest.config.js": `import baked from "unplugin-baked/vite"; const plugins = [baked()]; export default ${VITEST_CONFIGS[kind]};`,
      },
      ["vitest"],
    );
    const output = startProcess(process.execPath, [installed("vitest/vitest.mjs"), "--watch"], { cwd: root });
    const runsOf = (name) =>
      readFileSync(join(outside, name), "utf8")
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
    const changes = [() => {}, ...changesTo(root), () => writeTree(outside, { far: "2" })];
    for (const [i, change] of changes.entries()) {
      change();
      await expect
        .poll(() => runsOf("a.log").at(-1), { message: String(change), timeout: 60_000 })
        .toEqual({ one: onDisk(join(root, "one")), d: onDisk(join(root, "d")), far: onDisk(join(outside, "far")) });
      await expect.poll(() => output().split("Waiting for file changes").length - 1).toBeGreaterThan(i);
    }
    expect(runsOf("b.log")).toEqual([{ other: sha256("1") }]);
  },
);

test("Vitest's own pre-bundling gets what is generated now", async () => {
  const root = project(
    {
      "node_modules/dep/package.json": '{ "name": "dep", "type": "module" }',
      "node_modules/dep/index.js": 'export { default } from "~baked/word?baked=text";',
      "a.test.js": `import { expect, test } from "vitest"; import word from "dep";
        test("word", () => expect(word).toBe(process.env.WORD));`,
      "vitest.config.js": `import baked from "unplugin-baked/vite";
        export default { plugins: [baked({ generated: { word: () => process.env.WORD } })],
          test: { deps: { optimizer: { ssr: { enabled: true, include: ["dep"] } } } } };`,
    },
    ["vitest"],
  );
  for (const WORD of ["old", "new"]) {
    const output = await succeed(process.execPath, [installed("vitest/vitest.mjs"), "run"], {
      cwd: root,
      env: { WORD },
    });
    expect(output).toMatch(/Tests +1 passed/);
  }
});
