// The copies behind `=path`, made by real processes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  existsSync,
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
import { expect, test } from "vitest";
import { emptyFolder, exec, filesIn, onDisk, succeed, tree } from "../support/project.js";
import { BUN, DENO } from "../support/runtimes.js";
import { noise, prose } from "../support/samples.js";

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
  ["a folder that others can write", (cache) => chmodSync(cache, 0o777)],
  ["a folder that the group can write", (cache) => chmodSync(cache, 0o770)],
  ["a copy that others can write", (_, copy) => chmodSync(copy, 0o777)],
  ["a folder that someone else owns", (cache, _, skip) => (process.getuid() ? skip() : chownSync(cache, 65534, 65534))],
])("%s is never used", async ([, spoil], { skip }) => {
  const [cache, home] = [emptyFolder(), emptyFolder()];
  const copy = await start({ BAKED_CACHE_DIR: cache });
  writeFileSync(join(copy, "tool"), "#!/bin/sh\necho bad");
  spoil(cache, copy, skip);
  expect(await start({ BAKED_CACHE_DIR: cache, HOME: home })).toContain(home);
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
