// Carrying less, and what a message about size says.
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { describe, expect, test } from "vitest";
import { tree } from "../support/project.js";
import { noise } from "../support/samples.js";
import { elf } from "./binaries.js";
import { bakeProgram, hide, manifest, packageAt, run, writeProgram } from "./support.js";

const versionsOf = (names) => Object.fromEntries(names.map((name) => [name, "*"]));
const optionalPeers = (names) => ({
  peerDependenciesMeta: Object.fromEntries(names.map((name) => [name, { optional: true }])),
});

/** As a framework's server is: it imports little of what built it. */
const server = (files) =>
  tree({
    "package.json": manifest({ dependencies: versionsOf(["framework", "db", "driver"]) }),
    "dist/index.js": `console.log(require("./chunk.js")); // require("framework")`,
    "dist/chunk.js":
      'module.exports = [require("helper").name, require("db").load("driver"), require("db").load("pool")];',
    ...packageAt("node_modules/framework", { dependencies: versionsOf(["helper", "compiler"]) }),
    ...packageAt(
      "node_modules/db",
      { dependencies: { pool: "*" }, ...optionalPeers(["driver", "linter"]) },
      { "index.js": 'exports.load = (name) => require(name).name; exports.lint = () => require("linter");' },
    ),
    ...Object.assign(
      ...["helper", "compiler", "driver", "pool", "linter"].map((name) => packageAt(`node_modules/${name}`)),
    ),
    ...files,
  });

test('"imported" carries what the entry imports, with all that it depends on', async () => {
  const root = server();
  const { report } = await writeProgram(join(root, "dist"), "app.cjs", ["--packages", "imported"]);
  expect(report).toContain("left out because they are not imported: framework\n");
  const { file, names, warnings } = await bakeProgram(join(root, "dist"), { packages: "imported" });
  hide(root);
  expect([await run(file), warnings]).toEqual(["[ 'helper', 'driver', 'pool' ]\n", []]);
  const packages = names.flatMap((name) => /^node_modules\/(.*)\/index/.exec(name)?.[1] ?? []);
  expect(packages).toEqual(["db", "driver", "helper", "pool"]);
});

describe("a message about size names the largest packages, and the options that would help", () => {
  const heavy = {
    "node_modules/compiler/data": noise(300_000),
    "node_modules/db/device.node": Buffer.concat([elf("avr"), noise(99_000)]),
    "dist/images/a.png": noise(50_000),
  };
  const LARGEST = "the largest parts are: compiler 300 KB, db 100 KB, images/ 50 KB";
  const IMPORTED = 'Set packages to "imported" to leave out 300 KB';
  const PLATFORM = /Set platform, as to "[\w-]+", to leave out 100 KB/;
  const bakeHeavy = (options) => bakeProgram(join(server(heavy), "dist"), options);

  test.for([
    ["a warning", async () => (await bakeHeavy({ warnSize: "100KB" })).warnings.join(), "Or raise warnSize."],
    ["an error", () => bakeHeavy({ maxSize: "100KB" }).catch(({ message }) => message), "Or raise maxSize"],
  ])("in %s", async ([, messageOf, last]) => {
    const message = await messageOf();
    for (const part of [LARGEST, IMPORTED, PLATFORM, 'as in "node_modules/compiler"', last])
      expect(message).toMatch(part);
  });

  test("but none that would not", async () => {
    const [warning] = (await bakeHeavy({ warnSize: 1, packages: ["framework"] })).warnings;
    expect(warning).toMatch(/largest parts are: compiler 300 KB, images/);
    expect(warning).not.toMatch(/Set (?:packages|platform)/);
  });

  test("before a package that is too large is read", async () => {
    const root = server({ "node_modules/compiler/a": "", "node_modules/compiler/b": "" });
    for (const name of ["a", "b"]) truncateSync(join(root, "node_modules/compiler", name), 300e6);
    const before = process.resourceUsage().maxRSS;
    await expect(bakeProgram(join(root, "dist"))).rejects.toMatchObject({
      code: "ELIMIT",
      message: expect.stringMatching(/^The program made from .* holds 600 MB .* compiler 600 MB.*"imported"/),
    });
    expect((process.resourceUsage().maxRSS - before) * 1024).toBeLessThan(100e6);
  });
});

test("a program has a threshold of its own, unless the user has set one", async () => {
  const root = tree({ "package.json": "{}", "index.js": "", data: Buffer.alloc(9e6) });
  async function warningsOf(options, singleFile) {
    const plugin = baked({
      ...options,
      compress: false,
      report: false,
      singleFile: { file: "out/app.cjs", ...singleFile },
    });
    const settings = { entryPoints: ["index.js"], outdir: "dist", absWorkingDir: root, logLevel: "silent" };
    return (await build({ ...settings, plugins: [plugin] })).warnings.map(({ text }) => text);
  }
  const over = (limit) => [expect.stringContaining(`over warnSize (${limit})`)];
  expect(await warningsOf({}, { files: "data" })).toEqual([]);
  expect(await warningsOf({ warnSize: "10MB" }, { files: "data" })).toEqual(over("10 MB"));
  truncateSync(join(root, "data"), 24e6);
  expect(await warningsOf({}, { files: "data" })).toEqual(over("30 MB"));
  expect(await warningsOf({ warnSize: 1 }, { files: "data", warnSize: "40MB" })).toEqual([]);
});
