// The option `writable`.
import { chmodSync, cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { describe, expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { emptyFolder, exec, link, tree } from "../support/project.js";
import { BUN, DENO, findNewestNode } from "../support/runtimes.js";
import { converse } from "./conversation.js";
import { testSqliteApp } from "./sqlite-app.js";
import {
  alone,
  asUser,
  bakeProgram,
  COMMAND,
  copiesIn,
  makeIdle,
  manifest,
  packageAt,
  preloading,
  run,
} from "./support.js";

const NODE = findNewestNode();
const NO_LINKS = 'require("fs").symlinkSync = () => { throw Object.assign(Error("no links"), { code: "EPERM" }); };';
const NAMED = { "package.json": manifest({ name: "notes" }) };

describe.skipIf(!NODE)("a SQLite app", () => testSqliteApp(NODE));

/** It runs its argument, or each line of its input, and prints the result. */
const EVALUATING = `import fs, { renameSync } from "node:fs"; import { execFileSync } from "node:child_process";
  import { createInterface } from "node:readline"; import { fileURLToPath } from "node:url";
  const at = (name) => fileURLToPath(new URL(name, import.meta.url)), read = (name) => fs.readFileSync(at(name), "utf8");
  const write = (name, text, options) => fs.writeFileSync(at(name), text, options), rename = (a, b) => renameSync(at(a), at(b));
  const inChild = (code) => void execFileSync("sh", ["-c", code], { cwd: at(".") });
  const die = () => process.kill(process.pid, "SIGKILL");
  for await (const line of process.argv[2] ? [process.argv[2]] : createInterface(process.stdin)) console.log(String(await eval(line)));`;

async function evaluating(files, writable, folder = "") {
  const root = tree({ ...NAMED, [join(folder, "main.mjs")]: EVALUATING, ...files });
  return (await bakeProgram(join(root, folder), { entry: "main.mjs", writable })).file;
}

/** A user's machine, with `answer` for what a program prints there. It must print no notice. */
function machine(env) {
  const place = { cache: emptyFolder(), data: emptyFolder(), env };
  async function answer(file, code, [runtime, ...flags] = [process.execPath]) {
    const { stdout, stderr } = await exec(runtime, [...flags, file, code], alone(place));
    expect(stderr).toBe("");
    return stdout.trim();
  }
  return { ...place, place, answer };
}

const DISKS = [
  ["with links", undefined],
  ["with no links", preloading(NO_LINKS)],
];

describe.for(DISKS)("on a disk %s", ([, env]) => {
  test("a folder is filled once, and new versions bring only their code", async () => {
    const { answer } = machine(env);
    const first = await evaluating({ "data/a": "a1", "data/b": "b1", "data/in/": "", note: "1", gone: "" }, "data");
    const second = await evaluating({ "data/a": "a2", "data/b": "b2", "data/c": "c2", note: "2" }, "data");
    expect(await answer(first, 'write("data/a", "mine"); fs.rmSync(at("data/b")); fs.readdirSync(at("data"))')).toBe(
      "a,in",
    );
    const look = '[read("data/a"), fs.readdirSync(at("data")), read("note"), fs.existsSync(at("gone"))]';
    expect(await answer(second, look)).toBe("mine,a,in,2,false");
    expect(await answer(first, look)).toBe("mine,a,in,1,true");
  });

  test("data follows a version that moves its folder, and names more of it", async () => {
    const { answer } = machine(env);
    const first = await evaluating({ "data/a": "a1", "data/b": "b1" }, "data/a");
    const second = await evaluating({ "dist/data/a": "a2", "dist/data/b": "b2" }, ["data", "data/a", "logs"], "dist");
    await answer(first, 'write("data/a", "mine")');
    expect(await answer(second, '[read("data/a"), read("data/b"), fs.readdirSync(at("logs")).length]')).toBe(
      "mine,b2,0",
    );
  });
});

describe.skipIf(isWindows)("what a program does to a writable path itself", async () => {
  const file = await evaluating({ "db.json": "seed", "data/a": "seed" }, ["db.json", "data", "new.json", "new.d"]);

  /** Each is followed by a kill, and then the cache is deleted. */
  const CASES = {
    "a rename over it": ['write("t", "mine"); rename("t", "db.json")', "db.json"],
    "a rename with a callback": [
      'write("t", "mine"); new Promise((done) => fs.rename(at("t"), at("db.json"), done))',
      "db.json",
    ],
    "a promised rename by URL": [
      'write("t", "mine"); fs.promises.rename(at("t"), new URL("file://" + at("db.json")))',
      "db.json",
    ],
    "a rename of it, and a new file": [
      'rename("db.json", "db.bak"); write("db.json", read("db.bak").replace("seed", "mine"))',
      "db.json",
    ],
    "a removal, and a new file": ['fs.unlinkSync(at("db.json")); write("db.json", "mine", { flag: "wx" })', "db.json"],
    "a first write": ['if (!fs.existsSync(at("new.json"))) write("new.json", "mine", { flag: "wx" })', "new.json"],
    "a folder where a file was expected": [
      'fs.mkdirSync(at("new.d/in"), { recursive: true }); write("new.d/in/a", "mine")',
      "new.d/in/a",
    ],
    "a folder made anew": [
      'fs.rmSync(at("data"), { recursive: true }); fs.mkdirSync(at("data")); write("data/a", "mine", { flag: "wx" })',
      "data/a",
    ],
    "a rename into it": ['write("upload", "mine"); rename("upload", "data/a")', "data/a"],
  };
  /** As when the data folder is a volume of its own. */
  const TWO_DISKS = preloading(`const fs = require("fs"), { rename, renameSync } = fs, promised = fs.promises.rename;
    const isData = (path) => fs.realpathSync(require("path").dirname(path)).startsWith(process.env.BAKED_DATA_DIR);
    const fault = (a, b) => isData(a) !== isData(b) && Object.assign(Error("another disk"), { code: "EXDEV" });
    fs.renameSync = (a, b) => { if (fault(a, b)) throw fault(a, b); renameSync(a, b); };
    fs.rename = (a, b, done) => (fault(a, b) ? done(fault(a, b)) : rename(a, b, done));
    fs.promises.rename = (a, b) => (fault(a, b) ? Promise.reject(fault(a, b)) : promised(a, b));`);

  test.for(Object.entries(CASES))(
    "%s reaches the data folder at once, on another disk too",
    async ([, [code, name]]) => {
      const { answer, data } = machine(TWO_DISKS);
      await answer(file, `Promise.resolve(eval(${JSON.stringify(code)})).then(die)`);
      expect(readFileSync(join(data, name), "utf8")).toBe("mine");
    },
  );

  test.for([
    ["Bun", [BUN, "--no-install"]],
    ["Deno", [DENO, "run", "--allow-all"]],
  ])("under %s, a rename over it outlasts the cache", async ([, runtime]) => {
    const { answer, cache } = machine();
    await answer(file, 'write("t", "mine"); rename("t", "db.json"); write("data/a", "too")', runtime);
    rmSync(cache, { recursive: true });
    expect(await answer(file, '[read("db.json"), read("data/a")]', runtime)).toBe("mine,too");
  });

  test("what a child puts in its place is taken in at the end, or by the next start of any version", async () => {
    const { answer, data } = machine();
    await answer(file, 'inChild("printf first > t; mv t db.json")');
    expect(readFileSync(join(data, "db.json"), "utf8")).toBe("first");
    await answer(file, 'inChild("printf second > t; mv t db.json; printf log > new.json.wal"); die()');
    const next = await evaluating({ "db.json": "seed 2" }, ["db.json", "new.json"]);
    expect(await answer(next, '[read("db.json"), read("new.json.wal")]')).toBe("second,log");
  });

  test("so it is by a start whose cache has no links", async () => {
    const { answer, place } = machine();
    await answer(file, 'inChild("printf mine > t; mv t db.json"); die()');
    const withNoLinks = { ...place, cache: emptyFolder(), env: preloading(NO_LINKS) };
    expect(await run(file, ['read("db.json")'], withNoLinks)).toBe("mine\n");
  });

  test("a file that a child has renamed keeps its contents, and is no longer a way to the data", async () => {
    const { answer } = machine();
    await answer(file, 'write("db.json", "old"); inChild("mv db.json db.bak; printf new > db.json")');
    expect(await answer(file, '[read("db.bak"), write("db.bak", "other"), read("db.json")]')).toBe("old,,new");
  });

  test("nor is a folder that a child has renamed", async () => {
    const { answer, place } = machine();
    const code = 'write("data/a", "old"); inChild("mv data data.bak; mkdir data; printf new > data/a")';
    const [, kept] = /kept as (.*)\.\n$/.exec((await exec(process.execPath, [file, code], alone(place))).stderr);
    await answer(file, 'fs.rmSync(at("data.bak/a"), { force: true })');
    expect([readFileSync(join(kept, "a"), "utf8"), await answer(file, 'read("data/a")')]).toEqual(["old", "new"]);
  });

  test("the data may lie on a disk that gives every folder to everyone, as a network share does", async () => {
    const { place, data } = machine();
    const env = preloading(`const fs = require("fs"), { lstatSync } = fs;
      fs.lstatSync = (path, options) => {
        const stats = lstatSync(path, options);
        if (stats && path.startsWith(${JSON.stringify(data)})) stats.mode |= 0o777;
        return stats;
      };`);
    expect(await run(file, ['read("data/a")'], { ...place, env })).toBe("seed\n");
  });

  test("but no code is run from a data folder that others can write", async () => {
    const { place, data } = machine(preloading(NO_LINKS));
    chmodSync(data, 0o777);
    expect(await exec(process.execPath, [file, "0"], alone(place))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${data} is owned or can be written by someone else`),
    });
  });

  test.for([
    ["ends", undefined],
    ["is killed", "SIGKILL"],
  ])("if it writes after its copy was deleted under it, and %s, its data is not replaced", async ([, signal]) => {
    const { cache, place } = machine();
    const app = converse(process.execPath, [file], alone(place));
    await app.ask('write("db.json", "mine")');
    rmSync(cache, { recursive: true });
    await app.ask('fs.mkdirSync(at("."), { recursive: true, mode: 0o700 }); write("db.json", "blind")');
    const atEnd = await app.end(signal);
    const { stdout, stderr } = await exec(process.execPath, [file, 'read("db.json")'], alone(place));
    const [, kept] = /^[^\n]*db\.json was written in two places.* kept as (.*)\.\n$/.exec(atEnd + stderr);
    expect([readFileSync(kept, "utf8"), stdout]).toEqual(["blind", "mine\n"]);
  });

  test("if a file vanishes during the first filling, the start fails, and the next one fills it", async () => {
    const { answer, place } = machine();
    const env = preloading(`const fs = require("fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => (to.endsWith("/data/a") ? fs.rmSync(from) : renameSync(from, to));`);
    await expect(run(file, ["0"], { ...place, env })).rejects.toThrow(/something removed .*data\/a/);
    expect(await answer(file, 'read("data/a")')).toBe("seed");
  });

  test("a copy of the data folder takes nothing from the first", async () => {
    const { answer, place, data } = machine();
    await answer(file, 'inChild("printf mine > t; mv t db.json"); die()');
    const backup = emptyFolder();
    cpSync(data, backup, { recursive: true });
    expect(await run(file, ['read("db.json")'], { ...place, data: backup })).toBe("seed\n");
    expect(await answer(file, 'read("db.json")')).toBe("mine");
  });

  test("two runs at once with other data folders each see their own", async () => {
    const cache = emptyFolder();
    const one = converse(process.execPath, [file], alone({ cache }));
    await one.ask('write("data/a", "one"); write("temporary", "")');
    const other = converse(process.execPath, [file], alone({ cache }));
    await other.ask('write("data/a", "other")');
    expect([await one.ask('read("data/a")'), await other.ask('read("data/a")')]).toEqual(["one", "other"]);
    expect(await other.end()).toBe("");
  });

  test("cleaning its idle copy leaves the data, and a file that is deleted there is filled again", async () => {
    const { answer, cache, data } = machine();
    await answer(file, 'write("data/a", "mine"); write("db.json", "mine")');
    const [copy] = copiesIn(cache);
    makeIdle(copy);
    await run((await bakeProgram(tree({ "index.js": "" }))).file, [], { cache });
    rmSync(join(data, "db.json"));
    expect([existsSync(copy), await answer(file, '[read("data/a"), read("db.json")]')]).toEqual([false, "mine,seed"]);
  });

  test.skipIf(process.platform !== "linux")("the data folder is the user's, under the manifest's name", async () => {
    const [home, chosen, cwd] = [emptyFolder(), emptyFolder(), emptyFolder()];
    const start = (env) => exec(process.execPath, [file, 'fs.realpathSync(at("data"))'], asUser({ home, cwd, env }));
    expect((await start({})).stdout).toBe(`${home}/.local/share/notes/data\n`);
    expect((await start({ XDG_DATA_HOME: chosen })).stdout).toBe(`${chosen}/notes/data\n`);
    expect((await start({ BAKED_DATA_DIR: "mine" })).stdout).toBe(`${cwd}/mine/data\n`);
    expect(await start({ BAKED_DATA_DIR: file })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^BakedError \[EACCES\]: notes cannot use its data folder .*BAKED_DATA_DIR.*\n$/),
    });
  });
});

test("with no links, a new version does not replace the code of one that runs", async () => {
  const { answer, place } = machine(preloading(NO_LINKS));
  const [first, second] = await Promise.all(["1", "2"].map((note) => evaluating({ note }, "data")));
  const app = converse(process.execPath, [first], alone(place));
  await app.ask("0");
  const { code, stderr } = await exec(process.execPath, [second, "0"], alone(place));
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^BakedError \[EBUSY\]: Another version of notes/)]);
  expect(await app.ask('read("note")')).toBe("1");
  await app.end();
  expect(await answer(second, 'read("note")')).toBe("2");
});

describe("the build", () => {
  const FILES = { ...NAMED, "bin/index.js": "", "index.js": "", "data/a": "" };
  const build = (files, options) => bake(tree({ ...FILES, ...files }), { as: "program", ...options });

  test.for([
    ["no name", { "package.json": "{}" }, { writable: "data" }, /gives none\. Give it a name/],
    [
      "a name that is a path",
      { "package.json": manifest({ name: "../x" }) },
      { writable: "data" },
      /cannot name a folder/,
    ],
    ["the entry", {}, { writable: "bin", entry: "bin/index.js" }, /"bin" in writable covers bin\/index\.js/],
    ["the manifest", {}, { writable: "package.json" }, /covers package\.json/],
    ["a package", packageAt("node_modules/p"), { writable: "node_modules", packages: ["p"] }, /covers node_modules\/p/],
    ["a path inside a file", {}, { writable: "data/a/b" }, /inside data\/a, which is a file/],
    ["a name of the data folder's own", {}, { writable: ".baked" }, /needs for itself/],
    ["a link", { other: link("data/a") }, { writable: "data" }, /link from other to data\/a/],
  ])("refuses %s", async ([, files, options, message]) => {
    await expect(build(files, options)).rejects.toMatchObject({
      code: "EOPTION",
      message: expect.stringMatching(message),
    });
  });

  test("warns of each database of the program's own that is not writable, and of scripts that are", async () => {
    const header = "SQLite format 3\0";
    const files = {
      "index.js": 'require("./data/plugin.js"); require("p");',
      "data/plugin.js": "",
      "data/covered.db": header,
      store: header,
      "empty.sqlite": "",
      "pg/PG_VERSION": "17",
      "pg/base/1/PG_VERSION": "17",
      "images/Thumbs.db": "",
      ...packageAt("node_modules/p", {}, { "words.db": header }),
    };
    const { warnings } = await build(files, { writable: "data" });
    expect(warnings).toEqual([
      ...["empty.sqlite", "pg", "store"].map((name) =>
        expect.stringMatching(`^${name} in .* is a database.* writable`),
      ),
      expect.stringContaining("covers scripts that are imported: data/plugin.js"),
    ]);
  });

  test("reports the paths, and --check tells them apart", async () => {
    const cwd = tree({ ...FILES, ".uploads.d/a": "" });
    const output = join(emptyFolder(), "app.cjs");
    const command = (...flags) =>
      exec(process.execPath, [COMMAND, ".", "--as", "program", "-o", output, ...flags], { cwd });
    const flags = ["data", ".uploads.d", "app.db"].flatMap((path) => ["--writable", path]);
    expect((await command(...flags)).stderr).toContain(
      "writable, under the name notes: .uploads.d/ (starts empty), app.db (a file that the program makes), data/",
    );
    const checks = await Promise.all([flags, flags.slice(2), []].map((each) => command(...each, "--check")));
    expect(checks.map(({ code }) => code)).toEqual([0, 1, 1]);
  });
});
