// Under the preload, a module does what it does in Bun alone, whichever kind it is.
import { expect, test } from "vitest";
import { project, succeed } from "../support/project.js";
import { BUN } from "../support/runtimes.js";

const ENDING = `const load = (name) => import(name);
  console.log(NAME, (function () { return this; })() ? "sloppy" : "strict", typeof load);`;

/** Each has a computed `import()`, which tempts the plugin to load it. */
const MODULES = {
  "require.js": 'const fs = require("fs");',
  "require.mjs": 'const fs = require("fs");',
  "require.ts": 'import type A from "a"; import fs = require("fs"); fs.constants;',
  "shebang.js": '#!/usr/bin/env bun\nrequire("fs");',
  "dirname.js": "globalThis.place = __dirname;",
  "this.js": "this.value = 1;",
  "directive.js": '/* first */ "use strict";',
  "with.js": "with ({}) {}",
  "comment.js": "/*\nimport a from 'a';\n*/ module.exports = 1;",
  "template.js": "exports.code = `\nexport default 1;\n`;",
  "computed.js": 'module["exports"] = 1;',
  "using.ts": 'using resource = null; require("fs");',
  "plain.cjs": "",
  "typed/plain.js": "",
  "plain.js": "",
  "await.js": 'require("fs"); await 1;',
};

const run = (cwd, ...args) => succeed(BUN, ["--no-install", ...args], { cwd });
const PRELOAD = ["--preload", "unplugin-baked/register"];

test("CommonJS runs, as an entry and when it is imported", async () => {
  const names = Object.keys(MODULES);
  const cwd = project({
    ...Object.fromEntries(names.map((name) => [name, `${MODULES[name]}\n${ENDING.replace("NAME", `"${name}"`)}`])),
    "package.json": "{}",
    // Any plugin makes Bun look at a file's ending.
    "idle.js": 'Bun.plugin({ name: "idle", setup: (bun) => bun.onLoad({ filter: /^$/ }, () => {}) });',
    "typed/package.json": '{ "type": "commonjs" }',
    "main.js": names.map((name) => `await import("./${name}");`).join("\n"),
  });
  const alone = await run(cwd, "--preload", "./idle.js", "main.js");
  expect(alone.trim().split("\n")).toHaveLength(names.length);
  expect(await run(cwd, ...PRELOAD, "main.js")).toBe(alone);
  expect(await run(cwd, ...PRELOAD, "require.js")).toBe("require.js sloppy function\n");
});

test("an ES module gets its directory, whatever it says of CommonJS", async () => {
  const show = 'import("./d/?baked").then((module) => console.log(module.default.readText("a")));';
  const modules = {
    "comment.js": `// module.exports = require("a")\n${show}`,
    "template.js": `globalThis.code = \`exports.a = 1\`; ${show}`,
    "property.js": `class A { a = this.exports; b() { return A.require; } } ${show}`,
    "minified.js": `0;import{sep}from"node:path";require("fs");${show}`,
    "types.ts": `export type A = 1; require("fs"); ${show}`,
    "await.js": `require("fs"); await ${show}`,
  };
  const names = Object.keys(modules);
  const cwd = project({ ...modules, "d/a": "a", "main.js": names.map((name) => `import "./${name}";`).join("\n") });
  expect(await run(cwd, ...PRELOAD, "main.js")).toBe("a\n".repeat(names.length));
});
