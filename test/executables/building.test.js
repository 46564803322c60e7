// Executables through the command, `singleFile` and `bake()`, and what each refuses.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import baked from "unplugin-baked/esbuild";
import { describe, expect, test } from "vitest";
import { COMMAND, manifest, packageAt } from "../programs/support.js";
import { build } from "../support/hosts.js";
import { emptyFolder, exec, linksTo, project, succeed, tree } from "../support/project.js";
import { BUN, findNewestNode, findNode22 } from "../support/runtimes.js";
import { withoutNode } from "./support.js";

const [NEWEST, NODE_22] = [findNewestNode(), findNode22()];
const APP = { "package.json": '{ "name": "app" }', "index.js": 'console.log("ran");' };
const SLOW = { timeout: 600_000 };

const command = (node, cwd, ...args) => exec(node, [COMMAND, ".", "--as", "executable", ...args], { cwd });

/** The start of a binary for Windows on x64, and these texts. */
function windowsBinary(...texts) {
  const header = Buffer.alloc(512);
  header.write("MZ");
  header.writeUInt32LE(64, 0x3c);
  header.write("PE\0\0\x64\x86", 64, "latin1");
  return Buffer.concat([header, Buffer.from(["", ...texts, ""].join("\0"))]);
}

const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
/** It passes for a Node until a program is put into it. */
const hollowNode = (version, fuse = 0) => windowsBinary(`${FUSE}:${fuse}`, `/v${version}/node-v${version}.tar.gz`);
const versionOf = async (node) => (await succeed(node, ["-p", "process.versions.node"])).trim();

describe.skipIf(!NODE_22 || !NEWEST)("an executable", () => {
  test("singleFile makes one of a bundler's output, under any Node", SLOW, async () => {
    const root = project(
      { "main.js": 'import note from "./note.txt?baked=text"; console.log(note);', "note.txt": "note" },
      ["postject"],
    );
    const singleFile = { file: "release/app", as: "executable" };
    const { log } = await build("rollup", root, { options: { singleFile } });
    expect(log).toContain("wrote release/app (");
    expect(await succeed(join(root, "release/app"), [], withoutNode())).toBe("note\n");
  });

  test("bake() gives the bytes that the command writes, over its last result", SLOW, async () => {
    const cwd = tree({ ...APP, ...linksTo(["postject"]) });
    const progress = [];
    const { bytes, as, stats } = await bake(cwd, { as: "executable", onProgress: (line) => progress.push(line) });
    expect([as, stats.files.map(({ path }) => path)]).toEqual(["executable", ["index.js", "package.json"]]);
    expect(progress.at(-1)).toMatch(/putting it into Node, \d+ s$/);
    writeFileSync(join(cwd, "app"), bytes);
    expect(await command(process.execPath, cwd, "-o", "app")).toMatchObject({ code: 0 });
    expect(readFileSync(join(cwd, "app")).equals(bytes)).toBe(true);
    expect(readdirSync(cwd).sort()).toEqual(["app", "index.js", "node_modules", "package.json"]);
  });

  test("--list names its files, but not a Node that lies among them, and needs no postject", async () => {
    const cwd = tree({ ...APP, "node (1).exe": hollowNode(await versionOf(NODE_22)) });
    const { stdout } = await command(NODE_22, cwd, "--json", "--node", "node (1).exe");
    expect(JSON.parse(stdout).files.map(({ path }) => path)).toEqual(["index.js", "package.json"]);
  });

  test("Bun has the Node that it is given make it", async () => {
    const { code, stdout } = await command(BUN, tree(APP), "--list", "--node", NODE_22);
    expect([code, stdout]).toEqual([0, expect.stringContaining("index.js")]);
  });

  test.for([
    ["#!/usr/bin/env node", NODE_22, /^$/],
    ["#!/usr/bin/env bun", NODE_22, /warning: .*starts it with a plain Node/],
    ...(process.versions.node.startsWith("20.")
      ? [["#!/usr/bin/node --expose-gc", process.execPath, /warning: .*cannot build flags into an executable/]]
      : []),
  ])("tells what becomes of the shebang %s", async ([shebang, node, warning]) => {
    expect((await command(node, tree({ ...APP, "index.js": shebang }), "--list")).stderr).toMatch(warning);
  });

  test.for([
    ["-o app", /Node 22\.\d+\.\d+ needs the package postject.*npm install --save-dev postject.*25\.5/],
    ["-o app --node NEWEST", /is Node 26\.[\d.]+, but the build runs on Node 22\..*Run the build with Node 26/],
    ["-o app --node old.exe", /old\.exe is Node 18\.1\.0, but .* get Node 22\.[\d.]+ for win32-x64/],
    ["-o app --node other.exe", /other\.exe is not a Node that can be made into an executable\. Name Node 22/],
    ["-o app --node made.exe", /made\.exe is an executable already/],
    ["-o app --node absent", /absent, which the option node names, does not exist/],
    ["-o app --node src", /src, which the option node names, is a folder/],
    ["-o app --node index.js", /is not a native binary/],
    [
      "-o app --platform win32-x64",
      /platform is win32-x64, but .* is for linux-x64\. Name Node 22\.[\d.]+ for win32-x64/,
    ],
    ["-o node --node node.exe", /node\.exe is the Node to carry/],
    ["-o src", /src is a folder\. Give the executable another name/],
    ["-o src/tool", /src\/tool is part of \., and would be overwritten/],
    ["-o app.cjs", /must be a file's name that does not end in \.js/],
    ["-o app --base /x/", /base .* does nothing to an executable/],
    ["-o app --max-size 10", /over maxSize/],
    ["--check", /Name the executable with -o app\./],
    ["-o app.cjs --as program --node node.exe", /--node needs --as executable/],
  ])("%s is refused", async ([args, message]) => {
    const files = { ...APP, "src/tool": "kept", "old.exe": hollowNode("18.1.0"), "other.exe": windowsBinary() };
    const cwd = tree({ ...files, "made.exe": hollowNode("22.0.0", 1), "node.exe": hollowNode("22.0.0") });
    const before = readdirSync(cwd, { recursive: true });
    const { code, stderr } = await command(
      NODE_22,
      cwd,
      ...args.split(" ").map((arg) => (arg === "NEWEST" ? NEWEST : arg)),
    );
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  });

  test("a Node that was built without the feature is refused", async () => {
    const preload = `data:text/javascript,Object.defineProperty(process, "config", { value: { variables: { single_executable_application: false } } })`;
    const { stderr } = await exec(NODE_22, ["--import", preload, COMMAND, ".", "--as", "executable", "-o", "app"], {
      cwd: tree(APP),
    });
    expect(stderr).toMatch(/cannot make an executable: it was built without single-executable apps\. Get a Node from/);
  });

  test("an addon for another platform than the Node's is refused", async () => {
    const cwd = tree({
      "package.json": manifest({ dependencies: { native: "*" } }),
      "index.js": 'require("native");',
      ...packageAt("node_modules/native", {}, { "index.js": 'require("./a.node");', "a.node": windowsBinary() }),
    });
    const { code, stderr } = await command(NODE_22, cwd, "-o", "app");
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/native.*(?:win32-x64.*linux-x64|linux-x64.*win32-x64)/s),
    ]);
  });

  test.for([
    ["postject", NODE_22],
    ["--build-sea", NEWEST],
  ])("when %s fails, the file in place stays, and no draft does", async ([, node]) => {
    const [output, temporary] = [tree({ "app.exe": "the last one" }), emptyFolder()];
    const cwd = tree({ ...APP, ...linksTo(["postject"]), "node.exe": hollowNode(await versionOf(node)) });
    const args = [COMMAND, ".", "--as", "executable", "--node", "node.exe", "-o", join(output, "app")];
    const { code, stderr } = await exec(node, args, { cwd, env: { TMPDIR: temporary } });
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^unplugin-baked: The program could not be put into Node \(.+\n$/),
    ]);
    expect([readdirSync(output), readdirSync(temporary)]).toEqual([["app.exe"], []]);
    expect(readFileSync(join(output, "app.exe"), "utf8")).toBe("the last one");
  });

  test("a terminal is shown progress, and Ctrl-C leaves nothing behind", async () => {
    const [cwd, temporary] = [tree(APP), emptyFolder()];
    const terminal = "data:text/javascript,process.stderr.isTTY = true";
    const args = ["--import", terminal, COMMAND, ".", "--as", "executable", "-o", "app"];
    const child = spawn(NEWEST, args, { cwd, env: { TMPDIR: temporary } });
    child.stderr.on("data", (text) => /putting it into Node/.test(text) && child.kill("SIGINT"));
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect([readdirSync(cwd).sort(), readdirSync(temporary)]).toEqual([Object.keys(APP).sort(), []]);
  });
});

test.for([
  ["release/app", /as: "executable"/],
  [{ file: "app.html", as: "executable" }, /makes an executable, so "app\.html" must/],
  [{ file: "app", as: "binary" }, /program, executable, page/],
  [{ file: "app.cjs", node: "node" }, /node in singleFile does nothing to a program/],
])("singleFile: %j is refused", ([singleFile, message]) => {
  expect(() => baked({ singleFile })).toThrow(message);
});
