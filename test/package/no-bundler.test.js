// The loader and the command, as real processes, from an installed tarball.

import { appendFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { evaluate } from "../support/baked.js";
import { checkFS } from "../support/conformance.js";
import { installWithNpm } from "../support/packed.js";
import { isWindows } from "../support/platform.js";
import { CHECKOUT, exec, installed, link, onDisk, runOutput, sha256, succeed, writeTree } from "../support/project.js";
import { findNewestNode } from "../support/runtimes.js";
import { ALL_BYTES, prose, showImports } from "../support/samples.js";
import { openTypeScript } from "../support/typescript.js";

let home;
beforeAll(async () => {
  const packages = ["tsx", "sql.js", "esbuild"].map((name) => [`node_modules/${name}`, link(installed(name))]);
  home = writeTree(await installWithNpm(process.env.BAKED_TARBALL), packages);
});

const FILES = { "d/a.txt": "é", "d/index.js": "", "d/sub/big": prose(40_000), "d/.env": "", "a #%.ts": ALL_BYTES };
const app = (files) =>
  writeTree(mkdtempSync(join(home, "app")), {
    ...FILES,
    "probe.js": readFileSync(join(CHECKOUT, "test/support/probe.js")),
    ...files,
  });
const withoutDotfiles = ({ ".env": _, ...rest }) => rest;

describe.each(
  [
    ["this Node", process.execPath],
    ["the newest Node", findNewestNode()],
  ].filter(([, node]) => node),
)("register on %s", (_, node) => {
  const REGISTER = ["--import", "unplugin-baked/register"];
  const IMPORTS = {
    bytes: "./a #%.ts?baked",
    text: "./d/a.txt?baked=text",
    dir: "./d/?baked",
    named: "./d?baked=dir",
    wasm: "sql.js/dist/sql-wasm.wasm?baked=file",
  };
  const expected = (cwd) => {
    const dir = withoutDotfiles(onDisk(join(cwd, "d")));
    return {
      bytes: sha256(ALL_BYTES),
      text: "é",
      dir,
      named: dir,
      wasm: onDisk(installed("sql.js/dist/sql-wasm.wasm")),
    };
  };

  test.for([
    ["alone", "main.js", REGISTER],
    ["before tsx", "main.ts", [...REGISTER, "--import", "tsx"]],
    ["after tsx", "main.ts", ["--import", "tsx", ...REGISTER]],
    ["with tsx, in a CommonJS package", "main.ts", ["--import", "tsx", ...REGISTER], "commonjs"],
    ["under the tsx command", "main.ts", [installed("tsx/dist/cli.mjs"), ...REGISTER]],
  ])("%s", async ([, entry, args, type = "module"]) => {
    const cwd = app({
      "package.json": JSON.stringify({ type }),
      [entry]: showImports(IMPORTS) + (entry.endsWith("ts") ? "enum OnlyTsxRunsThis { A }" : ""),
    });
    const { stdout, stderr } = await exec(node, [...args, entry], { cwd });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(expected(cwd));
  });

  test("with node --test, import() and require()", async () => {
    const cwd = app({
      "a.test.cjs": `const assert = require("node:assert");
        require("node:test")("text", async () => {
          assert.equal(require("./d/a.txt?baked=text").default, "é");
          assert.equal((await import("./d/?baked")).default.readText("a.txt"), "é");
        });`,
    });
    expect(await succeed(node, [...REGISTER, "--test", "a.test.cjs"], { cwd })).toMatch(/pass 1\n/);
  });

  test("a mistake gets our error", async () => {
    const { code, stderr } = await exec(node, [...REGISTER, "main.js"], {
      cwd: app({ "main.js": 'import "./none?baked";' }),
    });
    expect(stderr).toMatch(/Cannot find ".\/none", imported by .*main\.js/);
    expect(code).toBe(1);
  });
});

test("a generator runs from the installed package", async () => {
  const cwd = app({
    "main.js": showImports({ squares: "~baked/squares?baked=value" }),
    "build.js": `import { build } from "esbuild"; import baked from "unplugin-baked/esbuild";
      const generated = { squares: () => [1, 2, 3].map((n) => n * n) };
      await build({ entryPoints: ["main.js"], outfile: "out/main.cjs", bundle: true, plugins: [baked({ generated })] });`,
  });
  await succeed(process.execPath, ["build.js"], { cwd });
  expect(await runOutput(join(cwd, "out"))).toEqual({ squares: [1, 4, 9] });
});

describe("the command", () => {
  // On Windows, npm's own way to start it is a batch file.
  const run = (cwd, ...args) =>
    isWindows
      ? exec(process.execPath, [join(home, "node_modules/unplugin-baked/dist/cli.js"), ...args], { cwd })
      : exec(join(home, "node_modules/.bin/unplugin-baked"), args, { cwd });
  const valueIn = (cwd, name) => evaluate(readFileSync(join(cwd, name), "utf8"));

  test("writes a module that stands alone, and types that suggest file names", async () => {
    const cwd = app({
      "use.ts":
        'import site from "./gen/site.js"; new Blob([site.read("a.txt"), site.open("").bytes(), site.readText(String(1))]);',
    });
    expect(
      (await run(cwd, "d", "-o", "gen/site.js", "--include=**", "--include=.env", "--encoding=base85")).stderr,
    ).toMatch(/^d: 4 files, .* wrote gen\/site\.js\n$/);
    expect(readdirSync(join(cwd, "gen"))).toEqual(["site.d.ts", "site.js"]);
    await checkFS(valueIn(cwd, "gen/site.js"), join(cwd, "d"));
    const editor = openTypeScript(cwd, "use.ts");
    expect(editor.errors()).toEqual([]);
    for (const call of ['open("', 'read("'])
      expect(editor.completionsAfter(call).sort()).toEqual([".env", "a.txt", "index.js", "sub/big"]);
  });

  test("takes a form and a charset", async () => {
    const cwd = app({ legacy: Buffer.of(0x80), "use.ts": 'import text from "./text.mjs"; text satisfies string;' });
    await run(cwd, "legacy", "-o", "text.mjs", "--as", "text", "--charset", "windows-1252");
    expect([valueIn(cwd, "text.mjs"), openTypeScript(cwd, "use.ts").errors()]).toEqual(["€", []]);
  });

  test("--list, --json, --help and --version", async () => {
    const cwd = app();
    expect((await run(cwd, "d", "--list")).stdout).toMatch(
      / 40000 +\d+ {2}sub\/big\n +skipped {2}\.env \(dotfile\)\n +40002 +\d+ {2}total/,
    );
    expect(JSON.parse((await run(cwd, "d", "--list", "--json")).stdout)).toMatchObject({
      files: [{ path: "a.txt", size: 2 }, { path: "index.js" }, { path: "sub/big" }],
      skipped: [{ path: ".env", reason: "dotfile" }],
    });
    expect((await run(cwd, "--help")).stdout).toContain("--max-size");
    expect((await run(cwd, "--version")).stdout.trim()).toBe(
      JSON.parse(readFileSync(join(CHECKOUT, "package.json"))).version,
    );
  });

  test("--check notices every way of being out of date", async () => {
    const cwd = app();
    const check = async (...flags) => (await run(cwd, "d", "-o", "out.js", "--check", ...flags)).code;
    expect([await check(), existsSync(join(cwd, "out.js"))]).toEqual([1, false]);
    for (const file of ["d/a.txt", "d/new", "out.js", "out.d.ts"]) {
      await run(cwd, "d", "-o", "out.js");
      appendFileSync(join(cwd, file), "x");
      expect(await check(), file).toBe(1);
    }
    await run(cwd, "d", "-o", "out.js");
    writeFileSync(join(cwd, "out.js"), readFileSync(join(cwd, "out.js"), "utf8").replaceAll("\n", "\r\n"));
    expect([await check(), await check("--encoding=escape")]).toEqual([0, 1]);
  });

  test.for([
    [[], /Name a file or a directory/],
    [["d"], /-o out\.js/],
    [["d", "-o"], /--output/],
    [["d", "d", "--list"], /one path, not 2/],
    [["d", "--lst"], /Unknown option '--lst'/],
    [["none", "-o", "out.js"], /none does not exist/],
    [["d", "-o", "out.ts"], /must end in \.js or \.mjs/],
    [["d", "-o", "out.js", "--encoding", "hex"], /base64, base85, escape/],
    [["d", "-o", "out.js", "--max-size", "1KB"], /over maxSize/],
    [["d", "-o", "d/out.js"], /would be part of d/],
    [["d/index.js", "-o", "d/index.js"], /would be part of/],
    [["d/index.js", "-o", "d/a.txt/out.js"], /Cannot write/],
  ])("%j gets one line, and writes nothing", async ([args, message]) => {
    const cwd = app({ "out.js": "old" });
    const before = onDisk(cwd);
    const { code, stderr } = await run(cwd, ...args);
    expect(stderr).toMatch(/^unplugin-baked: .*\n$/);
    expect(stderr).toMatch(message);
    expect([code, onDisk(cwd)]).toEqual([2, before]);
  });
});
