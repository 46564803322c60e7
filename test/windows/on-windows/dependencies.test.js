// The option `dependencies`: the bundle, alone, must print what the unbundled program does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { build } from "../../support/hosts.js";
import { bundleOneFile, runAlone } from "../../support/one-file.js";
import { PROGRAMS } from "../../support/package-programs.js";
import { succeed } from "../../support/project.js";
import { DRIVES, projectOn } from "../projects.js";

/** WebAssembly by `__dirname`, and an addon. */
const REAL = ["sql.js", "@node-rs/xxhash"];

const FILES = {
  ...Object.fromEntries(REAL.map((name, i) => [`${i}.js`, PROGRAMS[name].source])),
  "node_modules/@scope/esm/package.json": '{ "name": "@scope/esm", "type": "module", "exports": "./lib/index.js" }',
  "node_modules/@scope/esm/lib/index.js": `import { readFileSync } from "node:fs";
    export default readFileSync(new URL("../data/é (1).txt", import.meta.url), "utf8");`,
  "node_modules/@scope/esm/data/é (1).txt": "by URL",
  "node_modules/cjs/package.json": '{ "name": "cjs" }',
  "node_modules/cjs/index.js": `const { readdirSync } = require("fs"); const { join } = require("path");
    module.exports = (name) => [readdirSync(join(__dirname, "views", "mail")), require("./rules/" + name + ".js")];`,
  "node_modules/cjs/views/mail/a.html": "",
  "node_modules/cjs/rules/a.js": 'module.exports = "rule";',
  "main.js": `${REAL.map((_, i) => `import "./${i}.js";`).join("")}
    import esm from "@scope/esm"; import cjs from "cjs";
    console.log(JSON.stringify([esm, cjs("a")]));`,
};

const linesOf = (text) => text.trim().split("\n").sort();

let unbundled;

describe.each(DRIVES)("from %s", (drive) => {
  // Only Vite's ids have forward slashes, so the other hosts need no second run.
  const hosts = ["vite", "esbuild", ...(drive === "c:" ? ["vite7", "rolldown", "rspack"] : [])];

  test.for(hosts)("%s", async (host) => {
    const root = projectOn(drive, FILES, REAL);
    unbundled ??= succeed(process.execPath, ["main.js"], { cwd: root });
    const { file, log } = await bundleOneFile(host, root, { format: "es" });
    expect(linesOf((await runAlone(file)).stdout)).toEqual(linesOf(await unbundled));
    expect(log).toContain("took dist/sql-wasm.wasm");
    expect(log).toContain(`an addon for win32-${process.arch}`);
    expect(readFileSync(file, "utf8")).not.toMatch(/["'`](?:file:\/+)?c:[\\/]/i);
  });

  test("Vite does not take an entry in a sibling package for a dependency", async () => {
    const workspace = projectOn(drive, {
      "app/package.json": '{ "name": "app" }',
      "sibling/package.json": '{ "name": "sibling", "type": "module" }',
      "sibling/main.js": 'console.log(new URL("own.txt", import.meta.url).pathname);',
      "sibling/own.txt": "the app's own",
    });
    const settings = { entry: "../sibling/main.js", options: { dependencies: true }, vite: { build: { ssr: true } } };
    const { out } = await build("vite", join(workspace, "app"), settings);
    expect(await succeed(process.execPath, [join(out, "main.mjs")])).toMatch(/\/app\/out\/own\.txt\n$/);
  });
});
