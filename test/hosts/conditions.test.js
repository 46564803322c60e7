// A baked file and a baked directory come from the same folder as a plain import beside them.
import { mapSubpath } from "@baked/core/subpath-map";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import baked from "unplugin-baked/vite";
import { describe, expect, test, vi } from "vitest";
import { conditionsProject, expectSameFolders } from "../support/conditions.js";
import { build, viteLogger } from "../support/hosts.js";
import { project, runOutput, succeed } from "../support/project.js";

const CJS = { format: "cjs", entryFileNames: "main.cjs" };
const custom = { conditions: ["custom"] };

const VITE = [
  [["browser"], {}],
  [["custom"], { vite: { resolve: custom } }],
  [["node"], { vite: { build: { ssr: true }, ssr: { noExternal: true } } }],
];
const WEBPACK = [
  [["node", "production"], {}],
  [["browser", "development"], { webpack: { target: "web", mode: "development" } }],
  [["custom", "node"], { webpack: { resolve: { conditionNames: ["custom", "..."] } } }],
  [["require"], {}, { isRequire: true }],
];

/** For each host: the conditions that some settings give it, and how the project is to differ. */
const BUILDS = {
  vite: [...VITE, [["require"], {}, { isRequire: true }]],
  vite7: VITE,
  rollup: [
    [["custom"], { rollupPlugins: [nodeResolve({ exportConditions: ["custom"] })] }, { namesFolders: false }],
    [["require"], { rollupPlugins: [nodeResolve(), commonjs()] }, { namesFolders: false, isRequire: true }],
  ],
  rolldown: [
    [["browser"], {}],
    [["node"], { output: CJS }],
    [["custom"], { rolldown: { platform: "neutral", resolve: { conditionNames: ["custom"] } } }],
    [["require"], {}, { isRequire: true }],
  ],
  esbuild: [
    [["browser", "module"], {}],
    [["node", "custom"], { esbuild: { platform: "node", ...custom } }],
    [["require"], { esbuild: { platform: "neutral" } }, { isRequire: true }],
  ],
  webpack: [
    ...WEBPACK,
    [
      ["custom"],
      { webpack: { module: { rules: [{ test: /rows/, resolve: { conditionNames: ["custom", "..."] } }] } } },
    ],
  ],
  rspack: WEBPACK,
  bun: [
    [["browser", "development"], {}],
    [["bun", "node"], { bun: { target: "bun" }, env: { NODE_ENV: "production" } }],
    [["node", "custom"], { bun: { target: "node", define: { "process.env.NODE_ENV": '"production"' }, ...custom } }],
    [["require"], {}, { isRequire: true }],
  ],
};

describe.each(Object.entries(BUILDS))("%s", (host, builds) => {
  test.for(builds)("with %j", async ([active, settings, shape]) => {
    const { out } = await build(host, project(conditionsProject(shape)), { options: { report: false }, ...settings });
    expectSameFolders(await runOutput(out), active);
  });
});

describe.each(["vite", "vite7"])("%s", (name) => {
  test("in a production build", async ({ onTestFinished }) => {
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => vi.unstubAllEnvs());
    expectSameFolders(await runOutput((await build(name, project(conditionsProject()))).out), ["production"]);
  });

  test("in each environment of a dev server", async ({ onTestFinished }) => {
    const server = await (await import(name)).createServer({
      root: project(conditionsProject()),
      configFile: false,
      customLogger: viteLogger([]),
      plugins: [baked()],
      server: { middlewareMode: true, ws: false, watch: null },
      environments: {
        ssr: { resolve: { noExternal: true } },
        edge: { resolve: { noExternal: true, conditions: ["workerd", "development|production"] } },
      },
    });
    onTestFinished(() => server.close());
    const rowsIn = async (environment) => (await server.environments[environment].runner.import("/rows.js")).default;
    expectSameFolders(await rowsIn("ssr"), ["node", "development"]);
    expectSameFolders(await rowsIn("edge"), ["workerd", "development"]);
  });
});

describe("the Node loader", () => {
  const run = async (files, flags = [], env = {}) =>
    JSON.parse(
      await succeed(process.execPath, [...flags, "--import", "unplugin-baked/register", "main.js"], {
        cwd: project(files),
        env,
      }),
    );

  test.for([false, true])("with require() %s", async (isRequire) => {
    const rows = await run(conditionsProject({ isRequire }), ["-C", "production"], {
      NODE_OPTIONS: '--conditions="custom"',
    });
    expectSameFolders(rows, ["node", "production", "custom", ...(isRequire ? ["require"] : [])]);
  });

  test("ranks overlapping patterns as Node does", async () => {
    const imports = { "#p/*/a.json": "./2/*/a.json", "#p/x/*": "./1/*", "#p/*.json": "./3/*.json", "#p/*": "./4/*" };
    const paths = ["#p/x/a.json", "#p/y/a.json", "#p/y/b.json", "#p/y/bxjson"];
    const files = ["1/a.json", "2/x/a.json", "2/y/a.json", "3/y/a.json", "3/y/b.json", "4/y/b.json", "4/y/bxjson"];
    const rows = await run({
      "package.json": JSON.stringify({ type: "module", imports }),
      ...Object.fromEntries(files.map((file) => [file, file])),
      "main.js": `import { readFileSync } from "node:fs";
        const both = async (path) => [readFileSync(new URL(import.meta.resolve(path)), "utf8"), (await import(path + "?baked=text")).default];
        console.log(JSON.stringify(await Promise.all(${JSON.stringify(paths)}.map(both))));`,
    });
    expect(rows).toEqual(["1/a.json", "2/y/a.json", "3/y/b.json", "4/y/bxjson"].map((file) => [file, file]));
  });
});

test.for([
  [{ "./*": { node: null, default: "./a/*" } }, []],
  [{ "./*": { node: { browser: "./a/*" }, default: "./b/*" } }, ["./b/d/$&"]],
  [{ "./*": [{ browser: "./a/*" }, "./b/*/*", "./c"] }, ["./b/d/$&/d/$&", "./c"]],
  [{ "./*": "./a/*", "./d/*": null }, []],
  [{ "./d/": "./a/" }, ["./a/$&"]],
])("the map %j", ([map, targets]) => {
  expect(mapSubpath(map, "./d/$&", (condition) => condition === "node")).toEqual(targets);
});
