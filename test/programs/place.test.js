// Where a copy lies must not change what its code does.
import { chownSync, cpSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { listen } from "../support/browser.js";
import { bundleOneFile } from "../support/one-file.js";
import { emptyFolder, exec, project, tree, writeTree } from "../support/project.js";
import { BUN, DENO } from "../support/runtimes.js";
import { installProgram } from "./real-programs.js";
import { alone, asUser, bakeProgram, manifest, packageAt } from "./support.js";

/** Prints what a server answers when `handler` has the request. */
const serving = (handler) => `const server = express().get("/", ${handler}).listen(0, "127.0.0.1", async () => {
    const response = await fetch("http://127.0.0.1:" + server.address().port);
    console.log(response.status, response.ok ? await response.text() : "");
    process.exit();
  });`;

const SENT = { code: 0, stdout: "200 <p>Hi\n", stderr: "" };

describe.skipIf(process.platform !== "linux")("Express sends a file by its path from the default cache", async () => {
  const root = installProgram({
    packages: ["express"],
    files: {
      "public/index.html": "<p>Hi",
      "index.js": `const express = require("express"); ${serving('(_, reply) => reply.download(__dirname + "/public/index.html")')}`,
    },
  });
  const { file } = await bakeProgram(root);

  test("in a program, from a private folder", async () => {
    const home = emptyFolder();
    expect(await exec(process.execPath, [file], asUser({ home }))).toEqual(SENT);
    expect([readdirSync(home), statSync(join(home, "unplugin-baked-cache")).mode & 0o777]).toEqual([
      ["unplugin-baked-cache"],
      0o700,
    ]);
  });

  test.skipIf(process.getuid?.() !== 0)("as an ordinary user too", async () => {
    // The folder of the tests is closed to other users.
    const home = mkdtempSync(join(tmpdir(), "baked-user-"));
    onTestFinished(() => rmSync(home, { recursive: true }));
    cpSync(file, join(home, "app.cjs"));
    chownSync(home, 65534, 65534);
    const becomeUser = "--import=data:text/javascript,process.setgid(65534);process.setuid(65534)";
    expect(await exec(process.execPath, [becomeUser, "app.cjs"], asUser({ home, cwd: home }))).toEqual(SENT);
    expect(statSync(join(home, "unplugin-baked-cache")).uid).toBe(65534);
  });

  test("a folder with a dot that the user chose is used, with a warning at the first start", async () => {
    const options = alone({ cache: join(emptyFolder(), ".mine") });
    expect((await exec(process.execPath, [file], options)).stderr).toMatch(/refuse to send files from .*\.mine/);
    expect((await exec(process.execPath, [file], options)).stderr).not.toContain("refuse to send");
  });

  test("a program that sends none stays in the user's cache", async () => {
    const home = emptyFolder();
    await exec(process.execPath, [(await bakeProgram(tree({ "index.js": "", "a.html": "" }))).file], asUser({ home }));
    expect(readdirSync(home)).toEqual([".cache"]);
  });

  test.for([
    [
      "behind =path",
      'import folder from "./public/?baked=path";',
      '(_, reply) => reply.sendFile(folder + "/index.html")',
    ],
    ["in a bundled package", 'import send from "ui";', "send"],
  ])("%s", async ([, head, handler]) => {
    const files = {
      "public/index.html": "<p>Hi",
      ...packageAt(
        "node_modules/ui",
        {},
        { "index.js": 'module.exports = (_, reply) => reply.sendFile(__dirname + "/page");', page: "<p>Hi" },
      ),
      "main.js": `import express from "express"; ${head} ${serving(handler)}`,
    };
    const bundle = await bundleOneFile("esbuild", project(files, ["express"]));
    expect(await exec(process.execPath, [bundle.file], asUser())).toEqual(SENT);
  });
});

describe("a forked child gets the program's packages, and asks no registry for others", async () => {
  const files = {
    "package.json": manifest({ dependencies: { carried: "*", "left-out": "*" } }),
    "index.js": 'require("child_process").fork(__dirname + "/child.mjs");',
    "child.mjs": `const nameOf = (specifier) => import(specifier).then(({ name }) => name, () => "none");
      console.log(await nameOf("carried"), await nameOf("left-out"));`,
    ...packageAt("node_modules/carried"),
    ...packageAt("node_modules/left-out"),
  };
  const [{ file }, bare] = await Promise.all(
    [["carried"], false].map((packages) => bakeProgram(tree(files), { packages })),
  );
  const importer = join(writeTree(dirname(file), { "main.cjs": 'require("./app.cjs");' }), "main.cjs");
  const SOME = ["read", "write", "env", "sys", "run"].map((name) => `--allow-${name}`);

  test.for([
    ["under Deno with every permission", [DENO, "run", "--allow-all", file], "carried none\n"],
    ["under Deno with some", [DENO, "run", ...SOME, file], "carried none\n"],
    ["under Deno, when it is imported", [DENO, "run", "--allow-all", importer], "carried none\n"],
    ["under Deno, when it has no packages", [DENO, "run", "--allow-all", bare.file], "none none\n"],
    ["under Bun, when it has no packages", [BUN, bare.file], "none none\n"],
  ])("%s", async ([, [runtime, ...args], printed]) => {
    const asked = [];
    const registry = await listen((request, response) => {
      asked.push(request.url);
      response.writeHead(404).end();
    });
    onTestFinished(registry.close);
    const settings = ["NPM_CONFIG_REGISTRY", "npm_config_registry", "BUN_CONFIG_REGISTRY"];
    const env = { ...Object.fromEntries(settings.map((name) => [name, registry.origin])), DENO_DIR: emptyFolder() };
    const { stdout } = await exec(runtime, args, asUser({ env }));
    expect([stdout, asked]).toEqual([printed, []]);
  });
});
