// The life of a program's copy, with real processes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { emptyFolder, onDisk, sha256, tree } from "../support/project.js";
import { prose } from "../support/samples.js";
import { alone, bakeProgram, copiesIn, run } from "./support.js";

const DATA = Object.fromEntries(
  Array.from({ length: 200 }, (_, i) => [`data/${i}`, prose(i ? 3000 + i : 2_500_000, String(i))]),
);
const source = tree({
  ...DATA,
  "data/twin": DATA["data/7"],
  "data/empty": "",
  "package.json": "{}",
  "index.js": `const fs = require("fs"), hash = require("crypto").createHash("sha256");
    for (const name of fs.readdirSync(__dirname + "/data").sort()) hash.update(fs.readFileSync(__dirname + "/data/" + name));
    console.log(hash.digest("hex"));`,
});
const { file, code } = await bakeProgram(source);
const EXPECTED = await run(join(source, "index.js"));

const preloading = (script) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(tree({ "a.cjs": script }), "a.cjs"))}`,
});

/** A start that fails if it decodes anything. */
const undecodable = join(tree({ "app.cjs": code.replace(/^\/\/!baked .*$/gm, "//!baked AAAA") }), "app.cjs");

async function startedCopy() {
  const cache = emptyFolder();
  await run(file, [], { cache });
  return { cache, top: join(copiesIn(cache)[0], "app") };
}

test("many first starts at once each see every file, and leave one copy", async () => {
  const cache = emptyFolder();
  const outputs = await Promise.all(Array.from({ length: 12 }, () => run(file, [], { cache })));
  expect(new Set(outputs)).toEqual(new Set([EXPECTED]));
  expect(readdirSync(cache)).toHaveLength(1);
  expect(onDisk(join(copiesIn(cache)[0], "app"))).toEqual(onDisk(source));
  expect(await run(undecodable, [], { cache })).toBe(EXPECTED);
});

test("a start that is killed midway leaves no copy, and its draft is cleared in time", async () => {
  const cache = emptyFolder();
  const env = preloading(`const fs = require("fs"), { writeSync } = fs; let count = 0;
    fs.writeSync = (...args) => (++count === 100 ? process.kill(process.pid, "SIGKILL") : writeSync(...args));`);
  await expect(run(file, [], { cache, env })).rejects.toThrow();
  const [draft, ...others] = readdirSync(cache);
  expect([draft, others]).toEqual([expect.stringMatching(/^\.baked-/), []]);
  utimesSync(join(cache, draft), 1000, 1000);
  expect(await run(file, [], { cache })).toBe(EXPECTED);
  expect(readdirSync(cache)).not.toContain(draft);
});

test.for([
  ["removed", (path) => rmSync(path)],
  ["cut short", (path) => truncateSync(path, 10)],
  ["edited to the same size", (path) => writeFileSync(path, Buffer.alloc(statSync(path).size))],
])("a file that was %s is written again, and no other", async ([, spoil]) => {
  const { cache, top } = await startedCopy();
  const { ino } = statSync(join(top, "data/2"));
  spoil(join(top, "data/1"));
  expect(await run(file, [], { cache })).toBe(EXPECTED);
  expect([statSync(join(top, "data/2")).ino, await run(undecodable, [], { cache })]).toEqual([ino, EXPECTED]);
});

test("after a power cut, a file of zeros is found, and the copy is compared only once", async () => {
  const { cache, top } = await startedCopy();
  const path = join(top, "data/1");
  writeFileSync(path, Buffer.alloc(statSync(path).size));
  utimesSync(path, 1000, 1000);
  const upFor = (seconds) => preloading(`require("os").uptime = () => ${seconds};`);
  expect(await run(file, [], { cache, env: upFor(1) })).toBe(EXPECTED);
  expect(await run(undecodable, [], { cache, env: upFor(1e6) })).toBe(EXPECTED);
});

test("a first start removes programs' copies that are long unused, and no others", async () => {
  const cache = emptyFolder();
  const programOf = async (name) => {
    const script = `console.log(require("path").dirname(__dirname)); if (process.argv[2]) setInterval(() => {}, 1000); // ${name}`;
    return (await bakeProgram(tree({ "index.js": script }))).file;
  };
  const age = (copy, days) => {
    const time = Date.now() / 1000 - days * 86_400;
    for (const name of [".", ...readdirSync(copy, { recursive: true })]) utimesSync(join(copy, name), time, time);
  };
  const copyOf = async (program) => (await run(program, [], { cache })).trim();
  const [oldProgram, recentProgram, usedAgainProgram, runningProgram, newProgram] = await Promise.all(
    ["old", "recent", "used again", "running", "new"].map(programOf),
  );
  const [old, recent, usedAgain] = await Promise.all([oldProgram, recentProgram, usedAgainProgram].map(copyOf));
  const server = spawn(process.execPath, [runningProgram, "stay"], alone({ cache }));
  onTestFinished(() => server.kill());
  const running = String((await once(server.stdout, "data"))[0]).trim();
  const ofPath = join(cache, sha256("a copy behind =path").slice(0, 32));
  mkdirSync(ofPath);

  for (const copy of [old, usedAgain, running, ofPath]) age(copy, 31);
  age(recent, 29);
  await copyOf(usedAgainProgram);
  expect(existsSync(old)).toBe(true);
  await copyOf(newProgram);
  expect([old, recent, usedAgain, running, ofPath].map((copy) => existsSync(copy))).toEqual([
    false,
    true,
    true,
    true,
    true,
  ]);
  expect(readdirSync(cache)).toHaveLength(5);
});

test("a package.json above the cache does not set the program's module type", async () => {
  const cache = join(tree({ "package.json": '{ "type": "module" }' }), "cache");
  const program = await bakeProgram(tree({ "index.js": "console.log(typeof require);" }));
  expect(await run(program.file, [], { cache })).toBe("function\n");
});
