// Under Yarn's Plug'n'Play there is no node_modules: packages, this one too, are read from zip archives.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { runAlone } from "../support/one-file.js";
import { CHECKOUT, installed, runOutput, sha256, succeed, tree, writeTree } from "../support/project.js";
import { prose, showImports } from "../support/samples.js";

const OFFLINE = {
  YARN_ENABLE_NETWORK: "0",
  YARN_ENABLE_TELEMETRY: "0",
  YARN_ENABLE_GLOBAL_CACHE: "0",
  YARN_ENABLE_MIRROR: "0",
  YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
};

/** Points each of the package's own dependencies at the copy that is installed here. */
function portalsFrom(folder, portals = {}) {
  const manifest = join(folder, "package.json");
  for (const name of Object.keys(JSON.parse(readFileSync(manifest)).dependencies ?? {})) {
    if (portals[name]) continue;
    const places = createRequire(manifest).resolve.paths(name);
    const found = realpathSync(places.map((place) => join(place, name)).find(existsSync));
    portals[name] = `portal:${found}`;
    portalsFrom(found, portals);
  }
  return portals;
}

const urlOf = (name) => pathToFileURL(createRequire(import.meta.url).resolve(name));

let cwd;
const yarn = (...args) =>
  succeed(process.execPath, [installed("@yarnpkg/cli-dist/bin/yarn.js"), ...args], {
    cwd,
    env: { ...OFFLINE, YARN_GLOBAL_FOLDER: join(cwd, ".yarn/global") },
  });

beforeAll(async () => {
  const pkg = tree({
    "package.json":
      '{ "name": "pkg", "version": "1.0.0", "exports": { "./mapped/*": "./dir/*", "./read": "./read.js" } }',
    "read.js": `const fs = require("fs"), tls = () => require("absent");
      module.exports = [fs.readFileSync(__dirname + "/a.txt", "utf8"), fs.readdirSync(__dirname + "/dir/sub"), typeof tls];`,
    "a.txt": "a",
    "dir/big": prose(70_000),
    "dir/sub/empty": "",
  });
  await succeed("npm", ["pack"], { cwd: pkg });
  // The plugin's peer, without the packages that installing the real one would need.
  const vite = tree({
    "package.json": '{ "name": "vite", "version": "8.0.0", "type": "module", "main": "index.js" }',
    "index.js": `export * from "${urlOf("vite")}";`,
  });
  const dependencies = {
    vite: `portal:${vite}`,
    pkg: `file:${pkg}/pkg-1.0.0.tgz`,
    "unplugin-baked": `file:${process.env.BAKED_TARBALL}`,
  };
  cwd = tree({
    "package.json": JSON.stringify({ type: "module", dependencies, resolutions: portalsFrom(CHECKOUT) }),
    "yarn.lock": "",
    "probe.js": readFileSync(join(CHECKOUT, "test/support/probe.js")),
    "main.js": showImports({ a: "pkg/a.txt?baked", dir: "pkg/dir/?baked", mapped: "pkg/mapped/?baked" }),
  });
  await yarn("install");
  expect(existsSync(join(cwd, "node_modules/pkg"))).toBe(false);
});

const DIRECTORY = { big: sha256(prose(70_000)), "sub/empty": sha256("") };
const EXPECTED = { a: sha256("a"), dir: DIRECTORY, mapped: DIRECTORY };

const ROLLUP = (name) =>
  `await (await bundler.${name}({ input: "main.js", plugins })).write({ file: out + "/main.mjs" });`;
const WEBPACK = `bundler.default({ mode: "none", entry: "./main.js", output: { path: out, filename: "main.cjs" }, plugins },
  (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); });`;

test.for([
  [
    "vite",
    "vite",
    'await bundler.build({ plugins, build: { outDir: out, lib: { entry: "main.js", formats: ["cjs"], fileName: () => "main.cjs" } } });',
  ],
  ["rollup", "rollup", ROLLUP("rollup")],
  ["rolldown", "rolldown", ROLLUP("rolldown")],
  [
    "esbuild",
    "esbuild",
    'await bundler.build({ entryPoints: ["main.js"], outfile: out + "/main.cjs", bundle: true, plugins });',
  ],
  ["webpack", "webpack", WEBPACK],
  ["rspack", "@rspack/core", WEBPACK],
])("%s", async ([host, packageName, script]) => {
  const out = join(cwd, "out", host);
  writeTree(cwd, {
    [`${host}.js`]: `import * as bundler from "${urlOf(packageName)}"; import baked from "unplugin-baked/${host}";
      const [out, plugins] = [${JSON.stringify(out)}, [baked()]];
      ${script}`,
  });
  await yarn("node", `${host}.js`);
  expect(await runOutput(out)).toEqual(EXPECTED);
});

test("the option dependencies, in a first build and in one from the cache", async () => {
  writeTree(cwd, {
    "reads.js": 'import found from "pkg/read"; console.log(JSON.stringify(found));',
    "dependencies.js": `import { build } from "${urlOf("esbuild")}"; import baked from "unplugin-baked/esbuild";
      const plugins = [baked({ dependencies: true })];
      await build({ entryPoints: ["reads.js"], outfile: "out/reads/main.cjs", bundle: true, platform: "node", plugins });`,
  });
  for (const build of ["first", "second"]) {
    await yarn("node", "dependencies.js");
    const { stdout } = await runAlone(join(cwd, "out/reads/main.cjs"));
    expect(JSON.parse(stdout), build).toEqual(["a", ["empty"], "function"]);
  }
});

test("the Node loader", async () => {
  expect(JSON.parse(await yarn("node", "--import", "unplugin-baked/register", "main.js"))).toEqual(EXPECTED);
});

test("Vite's dev server", async () => {
  writeTree(cwd, {
    "serve.js": `import { createServer } from "vite";
      import baked from "unplugin-baked/vite";
      const server = await createServer({ logLevel: "silent", plugins: [baked()], server: { middlewareMode: true, ws: false } });
      const { client } = server.environments;
      await client.transformRequest("/main.js");
      for (const { url } of (await client.moduleGraph.getModuleByUrl("/main.js")).importedModules) await client.transformRequest(url);
      await server.ssrLoadModule("/main.js");
      await server.close();`,
  });
  expect(JSON.parse(await yarn("node", "serve.js"))).toEqual(EXPECTED);
});
