// What becomes of the files that a program writes beside its code, when they are not writable.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, emptyFolder, exec, filesIn, tree, writeTree } from "../support/project.js";
import { converse } from "./conversation.js";
import { alone, bakeProgram, copiesIn, makeIdle, manifest, packageAt, run } from "./support.js";

const SCRIPT = `const fs = require("fs"), read = (name) => fs.readFileSync(__dirname + "/" + name, "utf8");
  const write = (name, text) => fs.writeFileSync(__dirname + "/" + name, text);
  if (process.argv[2]) console.log(String(eval(process.argv[2])));
  else require("readline").createInterface(process.stdin).on("line", (line) => console.log(String(eval(line))));`;

async function versionOf(name, version) {
  const files = {
    "package.json": manifest({ name, version, dependencies: { p: "*" } }),
    ...packageAt("node_modules/p"),
  };
  return (await bakeProgram(tree({ ...files, "index.js": SCRIPT, "data/a.json": "baked", "lib.js": "baked" }))).file;
}

const [first, second, other] = await Promise.all([
  versionOf("notes", "1"),
  versionOf("notes", "2"),
  versionOf("other"),
]);
const RELEASED = join(CHECKOUT, "test/fixtures/baked.app.1");

const start = (file, code, cache) => exec(process.execPath, [file, code], alone({ cache }));
const keptIn = (notice) => /^[^\n]* kept as (.*)\. To keep .* writable\.\n$/.exec(notice)[1];

test("each change is set aside and told of once, and the same bytes are kept once", async () => {
  const cache = emptyFolder();
  const replaceWith = (text) =>
    start(first, `const was = read("data/a.json"); write("data/a.json", "${text}"); was`, cache);
  await replaceWith("one");
  const results = [
    await replaceWith("two"),
    await replaceWith("two"),
    await start(first, 'read("data/a.json")', cache),
  ];
  expect(results.map(({ stdout }) => stdout)).toEqual(["baked\n", "baked\n", "baked\n"]);
  expect(results[0].stderr).toContain("data/a.json was changed");
  expect(results.map(({ stderr }) => readFileSync(keptIn(stderr), "utf8"))).toEqual(["one", "two", "two"]);
  expect(filesIn(join(cache, "set-aside"))).toHaveLength(2);
  expect((await start(first, "0", cache)).stderr).toBe("");
});

test("a folder in a file's place is set aside, and a file that was only touched is not", async () => {
  const cache = emptyFolder();
  const code = 'fs.rmSync(__dirname + "/lib.js"); fs.mkdirSync(__dirname + "/lib.js"); write("lib.js/in", "mine");';
  await start(first, `${code} write("data/a.json", "baked")`, cache);
  const { stdout, stderr } = await start(first, 'read("lib.js")', cache);
  expect([stdout, readFileSync(join(keptIn(stderr), "in"), "utf8")]).toEqual(["baked\n", "mine"]);
});

test("of many starts at once, one sets the change aside", async () => {
  const cache = emptyFolder();
  await start(first, 'write("data/a.json", "mine")', cache);
  const results = await Promise.all(Array.from({ length: 6 }, () => start(first, 'read("data/a.json")', cache)));
  expect(new Set(results.map(({ stdout }) => stdout))).toEqual(new Set(["baked\n"]));
  expect(readFileSync(keptIn(results.map(({ stderr }) => stderr).join("")), "utf8")).toBe("mine");
});

test("beside a running process, a script is restored and data is left", async () => {
  const cache = emptyFolder();
  await converse(process.execPath, [first], alone({ cache })).ask(
    'write("data/a.json", "mine"); write("lib.js", "mine")',
  );
  expect((await start(first, '[read("data/a.json"), read("lib.js")]', cache)).stdout).toBe("mine,baked\n");
});

test("cleaning an idle copy removes only the baked files, and the program finds the rest again", async () => {
  const cache = emptyFolder();
  await start(first, 'write("data/a.json", "chang"); write("app.db", "added"); write("../above", "above")', cache);
  const [copy] = copiesIn(cache);
  for (const cleaner of [other, second]) {
    makeIdle(copy);
    await start(cleaner, "0", cache);
    expect(filesIn(copy).sort()).toEqual(["above", "app/app.db", "app/data/a.json"]);
  }
  const { stdout, stderr } = await start(first, '[read("app.db"), read("data/a.json"), require("p").name]', cache);
  expect([stdout, readFileSync(keptIn(stderr), "utf8")]).toEqual(["added,baked,p\n", "chang"]);
});

test("cleaning leaves a database whose changes are only in its log", async () => {
  const cache = emptyFolder();
  await start(first, 'write("data/a.json-wal", "rows")', cache);
  const [copy] = copiesIn(cache);
  makeIdle(copy);
  await start(other, "0", cache);
  expect(filesIn(copy).sort()).toEqual(["app/data/a.json", "app/data/a.json-wal"]);
});

test("a new version says once what the last one left, and another program does not", async () => {
  const cache = emptyFolder();
  await start(first, 'write("app.db", "rows"); write("node_modules/p/built", "")', cache);
  const [copy] = copiesIn(cache);
  expect((await start(other, "0", cache)).stderr).toBe("");
  const { stderr } = await start(second, "0", cache);
  expect(stderr).toMatch(/^[^\n]*writable[^\n]*\n$/);
  expect(stderr).toContain(`notes wrote app.db in ${join(copy, "app")}.`);
  expect((await start(second, "0", cache)).stderr).toBe("");
});

test("it also tells of a change that was left beside a running process", async () => {
  const cache = emptyFolder();
  await converse(process.execPath, [first], alone({ cache })).ask('write("data/a.json", "mine")');
  await start(first, "0", cache);
  expect((await start(second, "0", cache)).stderr).toContain("notes wrote data/a.json in");
});

test("a released program and a new one leave each other's copies alone", async () => {
  const cache = emptyFolder();
  await start(first, 'write("app.db", "rows")', cache);
  const [copy] = copiesIn(cache);
  makeIdle(copy);
  await run(join(RELEASED, "app.cjs"), [], { cache });
  expect(readFileSync(join(copy, "app/app.db"), "utf8")).toBe("rows");

  const released = writeTree(
    copiesIn(cache).find((each) => each !== copy),
    { "app/old.db": "rows" },
  );
  const before = filesIn(released);
  makeIdle(released);
  const rebuilt = await bakeProgram(join(RELEASED, "app"));
  const { stderr } = await exec(process.execPath, [rebuilt.file], alone({ cache }));
  expect([filesIn(released), stderr]).toEqual([before, expect.stringContaining(`wrote old.db in ${released}`)]);
});
