import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { copyOfCheckout, installWithNpm, installWithPnpm } from "../support/packed.js";
import { CHECKOUT, installed, link, project, runOutput, sha256, succeed, writeTree } from "../support/project.js";
import { prose, showImports } from "../support/samples.js";

const APP = {
  "a.bin": prose(40_000),
  "main.js": showImports({ a: "./a.bin?baked" }),
  "probe.js": readFileSync(join(CHECKOUT, "test/support/probe.js")),
};

test.for([
  ["a tarball, with npm", () => installWithNpm(process.env.BAKED_TARBALL)],
  ["a tarball, with pnpm", () => installWithPnpm(process.env.BAKED_TARBALL)],
  ["a git URL, with npm", () => installWithNpm(`git+${pathToFileURL(copyOfCheckout())}`)],
])("installed from %s, it bakes a file", { timeout: 300_000 }, async ([, install]) => {
  const cwd = writeTree(await install(), {
    ...APP,
    "node_modules/esbuild": link(installed("esbuild")),
    "build.js": `import { build } from "esbuild"; import baked from "unplugin-baked/esbuild";
      await build({ entryPoints: ["main.js"], outfile: "out/main.cjs", bundle: true, plugins: [baked()] });`,
  });
  await succeed(process.execPath, ["build.js"], { cwd });
  expect(await runOutput(join(cwd, "out"))).toEqual({ a: sha256(APP["a.bin"]) });
});

test("a CommonJS webpack config can require it, as it can every adapter", async () => {
  const cwd = project(
    {
      ...APP,
      "build.cjs": `const baked = require("unplugin-baked/webpack");
      for (const host of ["vite", "rollup", "rolldown", "esbuild", "rspack", "bun"]) console.log(typeof require("unplugin-baked/" + host));
      const config = { mode: "development", entry: "./main.js", output: { filename: "main.cjs" }, plugins: [baked()] };
      require("webpack")(config, (error, stats) => { process.exitCode = error || stats.hasErrors() ? 1 : 0; });`,
    },
    ["webpack"],
  );
  expect(await succeed(process.execPath, ["build.cjs"], { cwd })).toBe("function\n".repeat(6));
  expect(await runOutput(join(cwd, "dist"))).toEqual({ a: sha256(APP["a.bin"]) });
});
