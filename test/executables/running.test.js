// How an executable starts, and what it keeps on disk.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { COMMAND, hide, preloading } from "../programs/support.js";
import { emptyFolder, exec, succeed, tree, writeTree } from "../support/project.js";
import { findNewestNode, findNode22 } from "../support/runtimes.js";
import { makeExecutable, STARTED, STARTER, withoutNode } from "./support.js";

const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:0";
const SHEBANG = "#!/usr/bin/env -S node --max-old-space-size=300 '--title=a b'";

/** One program for all the tests, since a build takes seconds. Stored as it is, its text can be found in the file. */
const FILES = {
  ...STARTER,
  "main.mjs": `${SHEBANG}
    import { createRequire } from "node:module";
    const { SCRIPT } = process.env;
    if (SCRIPT) new Function("require", "folder", SCRIPT)(createRequire(import.meta.url), import.meta.dirname);
    else await import("./starter.mjs");`,
  "starter.mjs": STARTER["main.mjs"].replace(/isMain: .*/, 'isMain: process.argv[1].endsWith("main.mjs"),'),
  "data/note.txt": "carried",
};

const homes = [];
/** Each holds a Node. */
afterEach(() => {
  for (const home of homes.splice(0)) rmSync(home, { recursive: true });
});

function machine() {
  const options = withoutNode();
  homes.push(options.env.HOME);
  return options;
}

const withScript = (SCRIPT, { cwd, env }, more) => ({ cwd, env: { ...env, SCRIPT, ...more } });

const NODES = [
  // The fuse among its files makes the build hide them all.
  ["the newest Node", findNewestNode(), { "fuse.txt": FUSE }],
  ["Node 22 with postject", findNode22(), {}],
].filter(([, node]) => node);

describe.for(NODES)("made with %s", ([, node, moreFiles]) => {
  const flags = ["--compress", "false", "--chdir", "--writable", "data"];
  let file;
  let sources;
  beforeAll(async () => {
    const root = tree({ ...FILES, ...moreFiles });
    ({ file } = await makeExecutable(node, root, flags));
    hide(root);
    sources = `${root}-hidden`;
  }, 600_000);
  const print = async (expression, options, env) =>
    JSON.parse(await succeed(file, [], withScript(`console.log(JSON.stringify(${expression}))`, options, env)));
  const startsNode = (options) =>
    print('String(require("child_process").execFileSync(process.execPath, ["-p", "1 + 1"]))', options);

  test("every argument reaches the program, and it starts Node in every way", async () => {
    const args = ["--version", "-e", "1", "--help", "--", "--inspect", "", "é x"];
    const options = machine();
    for (const start of ["first", "later"]) {
      const { stdout, ...rest } = await exec(file, args, options);
      expect(rest, start).toEqual({ code: 0, stderr: "" });
      expect(JSON.parse(stdout), start).toEqual({ ...STARTED, args });
    }
  });

  test("the shebang's flags hold, in a worker too", async () => {
    const script = `const inWorker = 'console.log(require("v8").getHeapStatistics().heap_size_limit < 600e6, process.execPath === "' + process.execPath + '")';
      console.log(process.execArgv.join());
      new (require("worker_threads").Worker)(inWorker, { eval: true });`;
    const output = await succeed(file, [], withScript(script, machine()));
    expect(output).toBe("--max-old-space-size=300,--title=a b\ntrue true\n");
  });

  test("it has its file, its folder and its data, behind a link", async () => {
    const options = machine();
    symlinkSync(file, join(options.cwd, "tool"));
    const script = `require("fs").appendFileSync("data/note.txt", "!");
      console.log(process.env.BAKED_PROGRAM, process.cwd() === folder, require("fs").readFileSync("data/note.txt", "utf8"));`;
    expect(await succeed("./tool", [], withScript(script, options))).toBe(`${file} true carried!\n`);
    rmSync(join(options.env.HOME, ".cache"), { recursive: true });
    expect(await succeed("./tool", [], withScript(script, options))).toBe(`${file} true carried!!\n`);
  });

  test("it has the process's own input, signals and exit code", async () => {
    const script = `process.on("SIGTERM", () => process.exit(7));
      process.stdin.on("data", (text) => console.log(process.pid + " " + text));`;
    const child = spawn(file, [], withScript(script, machine()));
    child.stdin.write("in");
    expect(String((await once(child.stdout, "data"))[0])).toBe(`${child.pid} in\n`);
    child.kill("SIGTERM");
    expect(await once(child, "exit")).toEqual([7, null]);
  });

  test("the machine's own node comes first on the path", async () => {
    const options = machine();
    writeFileSync(join(options.env.PATH, "node"), "#!/bin/sh\necho own", { mode: 0o755 });
    expect(await print('String(require("child_process").execSync("node"))', options)).toBe("own\n");
  });

  test("compiled code is kept from the second start, unless the user says otherwise", async () => {
    const options = machine();
    const cacheWith = (env) => print('require("module").getCompileCacheDir() ?? null', options, env);
    expect(await cacheWith()).toBe(null);
    expect(readdirSync(await cacheWith())).not.toEqual([]);
    expect(await cacheWith({ NODE_DISABLE_COMPILE_CACHE: "1" })).toBe(null);
    expect(await cacheWith({ NODE_V8_COVERAGE: emptyFolder() })).toBe(null);
    const chosen = emptyFolder();
    expect(dirname(await cacheWith({ NODE_COMPILE_CACHE: chosen }))).toBe(chosen);
  });

  test("the plain Node is made once, and again if it is damaged or the power may have failed", async () => {
    const options = machine();
    expect(await Promise.all([1, 2, 3].map(() => startsNode(options)))).toEqual(["2\n", "2\n", "2\n"]);
    const plain = await print("process.execPath", options);
    async function isMadeAgainAfter(change) {
      change();
      const before = statSync(plain, { throwIfNoEntry: false })?.ino;
      expect(await startsNode(options)).toBe("2\n");
      return statSync(plain).ino !== before;
    }
    const restart = () =>
      Object.assign(options.env, preloading(`require("os").uptime = () => ${Math.random() * 1e9};`));
    expect(await isMadeAgainAfter(() => {})).toBe(false);
    expect(await isMadeAgainAfter(() => truncateSync(plain, 1000))).toBe(true);
    expect(await isMadeAgainAfter(() => rmSync(plain))).toBe(true);
    expect(await isMadeAgainAfter(restart)).toBe(true);
    // By now it has been flushed.
    expect(await isMadeAgainAfter(restart)).toBe(false);
  });

  test("with no room for a plain Node it still runs, and says so only if it asks for one", async () => {
    const full = preloading('require("fs").statfsSync = () => ({ blocks: 9, bavail: 1, bsize: 1 });');
    const start = (script) => exec(file, [], withScript(script, machine(), { ...full, TMPDIR: emptyFolder() }));
    expect(await start('console.log("ran")')).toEqual({ code: 0, stdout: "ran\n", stderr: "" });
    expect(await start('console.log(require("child_process").spawnSync(process.execPath).error.code)')).toEqual({
      code: 0,
      stdout: "ENOTDIR\n",
      stderr: expect.stringMatching(/^This program cannot start Node.* is full.*BAKED_CACHE_DIR.*\n$/),
    });
  });

  test("it replaces its own file, and starts the new version", async () => {
    const options = machine();
    const own = join(options.env.HOME, "app");
    copyFileSync(file, own);
    const script = `const { BAKED_PROGRAM } = process.env;
      require("fs").writeFileSync(BAKED_PROGRAM + ".new", "#!/bin/sh\\necho new", { mode: 0o755 });
      require("fs").renameSync(BAKED_PROGRAM + ".new", BAKED_PROGRAM);
      require("child_process").spawnSync(BAKED_PROGRAM, { stdio: "inherit" });`;
    expect(await succeed(own, [], withScript(script, options))).toBe("new\n");
  });

  test.skipIf(moreFiles["fuse.txt"])(
    "a later start does not read the payload, and a first refuses a damaged one",
    async () => {
      const options = machine();
      const bytes = readFileSync(file);
      bytes.write("damaged", bytes.indexOf("class Pooled"));
      const damaged = join(options.env.HOME, "app");
      writeFileSync(damaged, bytes, { mode: 0o755 });
      const start = (path) => exec(path, [], withScript('console.log("ran")', options));
      expect(await start(damaged)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^BakedError \[EDAMAGED\]: .*\n$/),
      });
      await start(file);
      expect(await start(damaged)).toEqual({ code: 0, stdout: "ran\n", stderr: "" });
    },
  );

  test("the file holds no path of this machine", () => {
    const bytes = readFileSync(file);
    for (const text of [process.env.BAKED_SCRATCH, "unplugin-baked-executable-", dirname(COMMAND)])
      expect(bytes.includes(text), text).toBe(false);
  });

  test("--check needs no postject, and notices another option, an edit and a changed input", async () => {
    const cwd = machine().env.HOME;
    const check = async (output, ...more) =>
      (await exec(node, [COMMAND, sources, "--as", "executable", "-o", output, "--check", ...more], { cwd })).code;
    expect(await check(file, ...flags)).toBe(0);
    expect(await check(file, ...flags.filter((flag) => flag !== "--chdir"))).toBe(1);
    const bytes = readFileSync(file);
    bytes[1e6] ^= 1;
    writeFileSync(join(cwd, "edited"), bytes);
    expect(await check("edited", ...flags)).toBe(1);
    expect([await check("absent", ...flags), existsSync(join(cwd, "absent"))]).toEqual([1, false]);
    writeTree(sources, { "more.txt": "more" });
    expect(await check(file, ...flags)).toBe(1);
  });
});
