// The copies behind `=path`, made by real processes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { bake } from "unplugin-baked/core";
import { test as anyTest, describe, expect } from "vitest";
import { isWindows } from "../support/platform.js";
import { emptyFolder, exec, filesIn, onDisk, succeed, tree } from "../support/project.js";
import { BUN, DENO } from "../support/runtimes.js";
import { noise, prose } from "../support/samples.js";

/** They are all about users, modes, signals or `sh`. */
const test = anyTest.skipIf(isWindows);

const source = tree({
  tool: "#!/bin/sh\necho ran",
  "deep/er/empty": "",
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`big/${i}`, prose(500_000, String(i))])),
});
chmodSync(join(source, "tool"), 0o755);

/** It prints the path, and what lies there at that moment. */
async function programFor(path, edit = (code) => code) {
  const main = `import { readdirSync, statSync } from "node:fs"; import path from "./baked.mjs";
    const sizes = readdirSync(path, { recursive: true }).sort().map((name) => statSync(path + "/" + name)).filter((stats) => stats.isFile()).map(({ size }) => size);
    console.log(JSON.stringify({ path, sizes }));`;
  return join(tree({ "baked.mjs": edit((await bake(path, { as: "path" })).code), "main.mjs": main }), "main.mjs");
}

const program = await programFor(source);
const SIZES = filesIn(source)
  .sort()
  .map((name) => statSync(join(source, name)).size);

/** A file where each folder would have to be, which stops even root. */
const NOWHERE = join(tree({ file: "" }), "file");
const only = (env) => ({ env: { BAKED_CACHE_DIR: "", XDG_CACHE_HOME: "", HOME: NOWHERE, TMPDIR: NOWHERE, ...env } });

async function start(env, main = program) {
  const { path, sizes } = JSON.parse(await succeed(process.execPath, [main], only(env)));
  expect(sizes).toEqual(SIZES);
  expect(onDisk(path)).toEqual(onDisk(source));
  return path;
}

const stampsIn = (folder) =>
  [".", ...readdirSync(folder, { recursive: true })].map(
    (name) => statSync(join(folder, name), { bigint: true }).ctimeNs,
  );

test("several first starts at once each see every file whole", async () => {
  const cache = emptyFolder();
  const paths = await Promise.all(Array.from({ length: 6 }, () => start({ BAKED_CACHE_DIR: cache })));
  expect(readdirSync(cache).map((name) => join(cache, name))).toEqual([...new Set(paths)]);
  expect(await succeed(join(paths[0], "tool"), [])).toBe("ran\n");
});

test("a later start decodes nothing and writes nothing", async () => {
  const cache = emptyFolder();
  await start({ BAKED_CACHE_DIR: cache });
  const before = stampsIn(cache);
  const damaged = await programFor(source, (code) => code.replace(/"[\w+/=]{100000,}"/g, '"AAAA"'));
  await start({ BAKED_CACHE_DIR: cache }, damaged);
  expect(stampsIn(cache)).toEqual(before);
  expect((await exec(process.execPath, [damaged], only({ BAKED_CACHE_DIR: emptyFolder() }))).stderr).toContain(
    "EDAMAGED",
  );
});

test("a start that is killed midway leaves no part of a file, and its draft is cleared in time", async () => {
  const cache = emptyFolder();
  // The third file's write stops halfway.
  const stall = `import fs from "node:fs"; const { writeFileSync } = fs; let count = 0;
    fs.writeFileSync = (path, bytes, options) => {
      if (++count < 3) return writeFileSync(path, bytes, options);
      writeFileSync(path, bytes.subarray(0, bytes.length / 2), options);
      fs.writeSync(1, "stalled");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60000);
    };`;
  const child = spawn(
    process.execPath,
    ["--import", join(tree({ "stall.mjs": stall }), "stall.mjs"), program],
    only({ BAKED_CACHE_DIR: cache }),
  );
  await once(child.stdout, "data");
  child.kill("SIGKILL");
  await once(child, "exit");
  const [draft, folder] = readdirSync(cache)
    .sort()
    .map((name) => join(cache, name));
  expect(Object.keys(onDisk(folder))).toHaveLength(2);
  expect(onDisk(source)).toMatchObject(onDisk(folder));

  utimesSync(draft, 1000, 1000);
  expect(await start({ BAKED_CACHE_DIR: cache })).toBe(folder);
  expect(existsSync(draft)).toBe(false);
});

test("it mends what a cleaner removed or cut short, and nothing else", async () => {
  const env = { BAKED_CACHE_DIR: emptyFolder() };
  const path = await start(env);
  const { ino } = statSync(join(path, "big/2"));
  rmSync(join(path, "big/0"));
  truncateSync(join(path, "big/1"), 10);
  rmSync(join(path, "deep"), { recursive: true });
  chmodSync(join(path, "tool"), 0o644);
  await start(env);
  expect([statSync(join(path, "big/2")).ino, await succeed(join(path, "tool"), [])]).toEqual([ino, "ran\n"]);
});

test("the folder is BAKED_CACHE_DIR, else the user's cache, else a private one in the temporary directory", async () => {
  const [chosen, xdg, home, temporary] = Array.from({ length: 4 }, emptyFolder);
  const all = { BAKED_CACHE_DIR: join(chosen, "new/folder"), XDG_CACHE_HOME: xdg, HOME: home, TMPDIR: temporary };
  const folderWith = async (env) => dirname(await start({ ...all, ...env }));
  const folders = [
    await folderWith({}),
    await folderWith({ BAKED_CACHE_DIR: "" }),
    await folderWith({ BAKED_CACHE_DIR: NOWHERE, XDG_CACHE_HOME: "relative" }),
    await folderWith({ BAKED_CACHE_DIR: "", XDG_CACHE_HOME: NOWHERE }),
  ];
  expect(folders).toEqual([
    all.BAKED_CACHE_DIR,
    join(xdg, "unplugin-baked"),
    join(home, ".cache/unplugin-baked"),
    join(temporary, `unplugin-baked-${process.getuid()}`),
  ]);
  for (const folder of folders) expect(statSync(folder).mode & 0o777).toBe(0o700);
});

test.for([
  ["a copy that others can write", (_, copy) => chmodSync(copy, 0o777)],
  ["a folder that someone else owns", (cache, _, skip) => (process.getuid() ? skip() : chownSync(cache, 65534, 65534))],
])("%s is never used", async ([, spoil], { skip }) => {
  const [cache, home] = [emptyFolder(), emptyFolder()];
  const copy = await start({ BAKED_CACHE_DIR: cache });
  writeFileSync(join(copy, "tool"), "#!/bin/sh\necho bad");
  spoil(cache, copy, skip);
  expect(await start({ BAKED_CACHE_DIR: cache, HOME: home })).toContain(home);
});

test.for([
  ["anyone", 0o777],
  ["the group", 0o770],
])("a BAKED_CACHE_DIR that %s can write gets a private folder inside it", async ([, mode]) => {
  const volume = emptyFolder();
  const exposed = await start({ BAKED_CACHE_DIR: volume });
  writeFileSync(join(exposed, "tool"), "#!/bin/sh\necho bad");
  chmodSync(volume, mode);
  const folder = dirname(await start({ BAKED_CACHE_DIR: volume }));
  expect([folder, statSync(folder).mode & 0o777]).toEqual([join(volume, `unplugin-baked-${process.getuid()}`), 0o700]);
});

test("each file is flushed before it gets its name", async () => {
  const record = `const fs = require("fs"), { fdatasyncSync, renameSync } = fs, flushed = new Set();
    fs.fdatasyncSync = (descriptor) => { fdatasyncSync(descriptor); flushed.add(fs.fstatSync(descriptor).ino); };
    fs.renameSync = (from, to) => { console.error(flushed.has(fs.statSync(from).ino)); renameSync(from, to); };`;
  const args = ["--require", join(tree({ "record.cjs": record }), "record.cjs"), program];
  const { stderr } = await exec(process.execPath, args, only({ BAKED_CACHE_DIR: emptyFolder() }));
  expect(stderr).toBe("true\n".repeat(SIZES.length));
});

describe("a script in a copy", async () => {
  const script = 'try { require("optional"); } catch { console.log("absent"); }';
  const plant = (folder) => `fs.mkdirSync(${JSON.stringify(`${folder}/node_modules`)});
    fs.chmodSync(${JSON.stringify(`${folder}/node_modules`)}, 0o777);
    fs.writeFileSync(${JSON.stringify(`${folder}/node_modules/optional.js`)}, 'console.log("planted")');`;
  const { code } = await bake(join(tree({ "script.cjs": script }), "script.cjs"), { as: "path" });
  const sharedFolder = () => {
    const folder = emptyFolder();
    chmodSync(folder, 0o1777);
    return folder;
  };
  const runAfter = (step, env) => {
    const main = `import fs from "node:fs"; import path from "./baked.mjs"; ${step}; await import(path);`;
    return exec(process.execPath, [join(tree({ "baked.mjs": code, "main.mjs": main }), "main.mjs")], only(env));
  };

  test("does not lie below a node_modules that others can write", async () => {
    const [shared, home] = [sharedFolder(), emptyFolder()];
    await succeed(process.execPath, ["-e", plant(shared)]);
    expect((await runAfter("", { BAKED_CACHE_DIR: shared, HOME: home })).stdout).toBe("absent\n");
    expect(filesIn(home)).toHaveLength(1);
    expect((await runAfter("", { BAKED_CACHE_DIR: shared })).stderr).toMatch(
      /node_modules, which someone else can write/,
    );
  });

  test("does not look in one that appears while it runs", async () => {
    const shared = sharedFolder();
    expect((await runAfter(plant(shared), { TMPDIR: shared })).stdout).toBe("absent\n");
  });
});

describe.skipIf(process.platform !== "linux")("with a home that is mounted noexec", () => {
  /** A real mount needs privileges, so the process is shown a table with one more line. */
  function withNoExecHome(env) {
    const home = join(emptyFolder(), "a home");
    mkdirSync(home);
    const line = `tmpfs ${home.replace(" ", "\\040")} tmpfs rw,noexec 0 0\n`;
    const preload = `const fs = require("fs"), { readFileSync } = fs;
      fs.readFileSync = (path, options) =>
        path === "/proc/self/mounts" ? readFileSync(path, options) + ${JSON.stringify(line)} : readFileSync(path, options);`;
    return { ...env, HOME: home, NODE_OPTIONS: `--require ${join(tree({ "mounts.cjs": preload }), "mounts.cjs")}` };
  }
  const startWith = async (name, env) => exec(process.execPath, [await programFor(tree({ [name]: "" }))], only(env));

  test("addons and executables go to the temporary directory, and data stays", async () => {
    const env = withNoExecHome({ TMPDIR: emptyFolder() });
    expect(await start(env)).toContain(env.TMPDIR);
    expect((await startWith("a.node", env)).stdout).toContain(env.TMPDIR);
    expect((await startWith("a.txt", env)).stdout).toContain(env.HOME);
  });

  test("it is used if nothing else will do, with a warning", async () => {
    const env = withNoExecHome({});
    const { stdout, stderr } = await startWith("a.node", env);
    expect(stdout).toContain(env.HOME);
    expect(stderr).toMatch(/mounted noexec\. Set BAKED_CACHE_DIR/);
  });
});

test("with no folder to write to, the error names BAKED_CACHE_DIR", async () => {
  const temporary = emptyFolder();
  symlinkSync(emptyFolder(), join(temporary, `unplugin-baked-${process.getuid()}`));
  const { code, stderr } = await exec(process.execPath, [program], only({ TMPDIR: temporary }));
  expect(stderr).toMatch(/is not a folder.*Set BAKED_CACHE_DIR to one that only you can write/);
  expect(code).toBe(1);
});

test("names, contents and executable bits each give another folder", async () => {
  const executable = tree({ a: "1" });
  chmodSync(join(executable, "a"), 0o755);
  const folderOf = async (root) => basename(JSON.parse(await succeed(process.execPath, [await programFor(root)])).path);
  const names = await Promise.all(
    [tree({ a: "1" }), tree({ a: "1" }), tree({ b: "1" }), tree({ a: "2" }), executable].map(folderOf),
  );
  expect(new Set(names).size).toBe(4);
  expect(names[0]).toBe(names[1]);
});

test.for([
  ["Bun", BUN, ["--no-install"]],
  ["Deno", DENO, ["run", "--allow-all"]],
])("%s makes the same copy", async ([, runtime, flags]) => {
  const env = { BAKED_CACHE_DIR: emptyFolder(), DENO_NO_UPDATE_CHECK: "1" };
  const { path } = JSON.parse(await succeed(runtime, [...flags, program], { env }));
  expect(await start(env)).toBe(path);
});

test("without a disk, =path says so, and =url gives a data: URL", async () => {
  const file = join(tree({ "a.png": noise(10) }), "a.png");
  const evaluateBare = async (as) => runInNewContext((await bake(file, { as })).code.replace("export default", ""));
  await expect(evaluateBare("path")).rejects.toMatchObject({
    code: "ENOTSUP",
    message: expect.stringContaining("Node, Bun or Deno"),
  });
  expect(await evaluateBare("url")).toBe(`data:image/png;base64,${readFileSync(file, "base64")}`);
});
