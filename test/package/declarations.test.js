// A library that exports baked values, built by each tool, and then used.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { installWithNpm } from "../support/packed.js";
import { installed, link, linksTo, succeed, tree, writeTree } from "../support/project.js";
import { openTypeScript } from "../support/typescript.js";

const ASSIGNED = `import bytes from "./d/a.txt?baked";
  import file from "./d/a.txt?baked=file";
  import dir from "./d/?baked";
  export const b = bytes;
  export const f = file;
  export const d = dir;
  export const opened = dir.open("a.txt");
  export const inner = dir.sub("");`;

const RE_EXPORTED = `import url from "./d/a.txt?baked=url";
  export { url };
  export { default as text } from "./d/a.txt?baked=text";
  export { default as otherFile } from "./d/a.txt?compress=false&baked=file";
  export { default as otherDir } from "./d?include=*.txt&baked=dir";`;

const SERVED = `import { createHandler } from "unplugin-baked/http";
  import { toNodeFs } from "unplugin-baked/node";
  export const handler = createHandler(dir);
  export const fs = toNodeFs(dir);`;

let root;
beforeAll(async () => {
  // A real install, since TypeScript names a linked package's files by their paths.
  root = await installWithNpm("--save-dev", process.env.BAKED_TARBALL);
  writeTree(root, linksTo(["typescript", "tsdown", "tsup"]));
});

function library(name, source, files) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    target: "es2022",
    module: "preserve",
    types: ["unplugin-baked/client"],
  };
  return writeTree(join(root, name), {
    "package.json": '{ "type": "module", "devDependencies": { "unplugin-baked": "*" } }',
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["index.ts"] }),
    "d/a.txt": "a",
    "index.ts": source,
    ...files,
  });
}

const run = (tool, cwd, ...args) => succeed(process.execPath, [installed(tool), ...args], { cwd });

/** Type-checks `body` with no `skipLibCheck`, and runs it. */
async function consume(cwd, body, files) {
  const main = `import * as library from "library";\n${body}`;
  const app = tree({
    "main.ts": `${main}\nlibrary.f.absent;`,
    "main.mjs": main,
    "node_modules/library/package.json": '{ "type": "module", "exports": "./index.js" }',
    ...files,
  });
  cpSync(join(cwd, "dist"), join(app, "node_modules/library"), { recursive: true });
  expect(openTypeScript(app, "main.ts").errors()).toEqual(["Property 'absent' does not exist on type 'BakedFile'."]);
  return succeed(process.execPath, ["main.mjs"], { cwd: app });
}

const USE_ASSIGNED = `console.log(library.b.length, library.f.text(), library.d.readText("a.txt"), library.opened.size, library.inner.size);`;

test("tsc emits declarations that name only public entries", async () => {
  const cwd = library("tsc", `${ASSIGNED}\n${SERVED}`, {
    "node_modules/@types/node": link(installed("../../node_modules/@types/node")),
  });
  await run("typescript/bin/tsc", cwd, "--emitDeclarationOnly", "--skipLibCheck", "--outDir", "dist");
  const emitted = readFileSync(join(cwd, "dist/index.d.ts"), "utf8");
  expect(emitted).toContain('const opened: import("unplugin-baked/runtime").BakedFile');
  expect(emitted).not.toMatch(/node_modules|\/dist\//);
});

test("tsdown's output stands alone, re-exports included", async () => {
  const cwd = library("tsdown", `${ASSIGNED}\n${RE_EXPORTED}`, {
    "tsdown.config.js": `import baked from "unplugin-baked/rolldown";
      export default { entry: "index.ts", dts: true, fixedExtension: false, plugins: [baked()] };`,
  });
  await run("tsdown/dist/run.mjs", cwd);
  const use = `console.log(library.url.slice(0, 5), library.text.trim(), library.otherFile.name, library.otherDir.readdir().length);`;
  expect(await consume(cwd, USE_ASSIGNED + use)).toBe("1 a a 1 1\nblob: a a.txt 1\n");
});

test("tsup emits declarations, which name this package", async () => {
  const cwd = library("tsup", ASSIGNED, {
    "tsup.config.js": `import baked from "unplugin-baked/esbuild";
      export default { entry: ["index.ts"], format: "esm", dts: true, esbuildPlugins: [baked()] };`,
  });
  await run("tsup/dist/cli-default.js", cwd);
  const types = { "node_modules/unplugin-baked": link(join(root, "node_modules/unplugin-baked")) };
  expect(await consume(cwd, USE_ASSIGNED, types)).toBe("1 a a 1 1\n");
});
