// The life of a program's copy, with real processes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { makeProgramCopy } from "@baked/runtime/program/copy";
import { expect, onTestFinished, test, vi } from "vitest";
import { emptyFolder, exec, filesIn, onDisk, sha256, tree } from "../support/project.js";
import { prose } from "../support/samples.js";
import { alone, asUser, bakeProgram, copiesIn, makeIdle, preloading, run } from "./support.js";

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

/** A start that does something in the middle of writing its draft, whose path is `draft`. */
const midway = (step) =>
  preloading(`const fs = require("fs"), { writeSync } = fs, cache = process.env.BAKED_CACHE_DIR; let count = 0;
    fs.writeSync = (...args) => {
      if (++count === 100) { const draft = cache + "/" + fs.readdirSync(cache).find((name) => name.startsWith(".baked-")); ${step} }
      return writeSync(...args);
    };`);

test("a start that is killed midway leaves no copy, and the next start clears its draft", async () => {
  const cache = emptyFolder();
  const env = midway('process.kill(process.pid, "SIGKILL");');
  await expect(run(file, [], { cache, env })).rejects.toThrow();
  const [draft, ...others] = readdirSync(cache);
  expect([draft, others]).toEqual([expect.stringMatching(/^\.baked-/), []]);
  cpSync(join(cache, draft), join(cache, "kept"), { recursive: true });
  expect(await run(file, [], { cache })).toBe(EXPECTED);
  expect(readdirSync(cache)).not.toContain(draft);

  // As when another start was first, and there is never a first start again.
  renameSync(join(cache, "kept"), join(cache, draft));
  await run(undecodable, [], { cache });
  expect(readdirSync(cache)).not.toContain(draft);
});

test("the draft of a start that still runs is left alone", async () => {
  const cache = emptyFolder();
  const other = await bakeProgram(tree({ "index.js": "" }));
  const env = midway(`require("child_process").execFileSync(process.execPath, [${JSON.stringify(other.file)}],
    { env: { ...process.env, NODE_OPTIONS: "" } }); console.log(fs.existsSync(draft));`);
  expect(await run(file, [], { cache, env })).toBe(`true\n${EXPECTED}`);
});

test.for([
  ["a file", 'fs.rmSync(draft + "/app/data/" + fs.readdirSync(draft + "/app/data")[0]);'],
  ["all", "fs.rmSync(cache, { recursive: true });"],
])("if %s of a draft vanishes, the program still gets every file", async ([, step]) => {
  const cache = emptyFolder();
  expect(await exec(process.execPath, [file], alone({ cache, env: midway(step) }))).toEqual({
    code: 0,
    stdout: EXPECTED,
    stderr: "",
  });
  expect(await run(undecodable, [], { cache })).toBe(EXPECTED);
});

test("a full disk is reported as one, and no draft stays on it", async () => {
  const [cache, home, temporary] = [emptyFolder(), emptyFolder(), emptyFolder()];
  const full = preloading(`const fs = require("fs"), { writeSync } = fs;
    fs.writeSync = (to, ...rest) => { if (to > 2) throw Object.assign(Error("no space"), { code: "ENOSPC" }); return writeSync(to, ...rest); };`);
  const { code, stderr } = await exec(
    process.execPath,
    [file],
    asUser({ home, env: { ...full, BAKED_CACHE_DIR: cache, TMPDIR: temporary } }),
  );
  expect(stderr).toMatch(/^BakedError \[ENOSPC\]: .*Free some space.*\n$/);
  expect(stderr).toContain(`the disk that holds ${cache} is full`);
  expect([code, ...[cache, home, temporary].flatMap(filesIn)]).toEqual([1]);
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

test("an edit is found whatever the clock said when the copy was made", async () => {
  const { cache, top } = await startedCopy();
  const inAYear = Date.now() / 1000 + 365 * 86_400;
  for (const name of readdirSync(dirname(top))) utimesSync(join(dirname(top), name), inAYear, inAYear);
  writeFileSync(join(top, "data/1"), Buffer.alloc(DATA["data/1"].length, 1));
  expect(await run(file, [], { cache })).toBe(EXPECTED);
});

test("after a power cut, a file of zeros is found, and the copy is compared only once", async () => {
  const { cache, top } = await startedCopy();
  const path = join(top, "data/1");
  writeFileSync(path, Buffer.alloc(statSync(path).size));
  utimesSync(path, 1000, 1000);
  const upFor = (seconds) => preloading(`require("os").uptime = () => ${seconds};`);
  expect(await run(file, [], { cache, env: upFor(1) })).toBe(EXPECTED);
  expect(await run(undecodable, [], { cache, env: upFor(1e6) })).toBe(EXPECTED);
  expect(readdirSync(cache), "nothing is set aside").toHaveLength(1);
});

test("a first start removes programs' copies that are long unused, and no others", async () => {
  const cache = emptyFolder();
  const programOf = async (name) => {
    const script = `console.log(require("path").dirname(__dirname)); if (process.argv[2]) setInterval(() => {}, 1000); // ${name}`;
    return (await bakeProgram(tree({ "index.js": script }))).file;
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

  for (const copy of [old, usedAgain, running, ofPath]) makeIdle(copy);
  makeIdle(recent, 29);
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

test("a quick check finds a change to the program's own files at once, and any other within the hour", async () => {
  vi.stubEnv("BAKED_CACHE_DIR", emptyFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  const keys = [...Array.from({ length: 600 }, (_, i) => `node_modules/p/${i}.js`), "index.js", "data.json"];
  const files = keys.map((key, offset) => [key, 1, offset, 0]);
  const payload = {
    table: { files, links: [], emptyDirectories: [] },
    files: () => files.map((entry) => [entry, Buffer.from("1")]),
  };
  const program = { digest: sha256("quick").slice(0, 32), needs: {}, place: { folder: "", writable: [] } };
  const start = () => makeProgramCopy(program, () => payload, "quick");
  const top = start();
  function isRestored(key) {
    rmSync(join(top, key), { force: true });
    start();
    return existsSync(join(top, key));
  }
  const unsampled = "node_modules/p/1.js";
  expect(["data.json", "index.js", unsampled].map(isRestored)).toEqual([true, true, false]);
  const earlier = Date.now() / 1000 - 3700;
  for (const name of readdirSync(dirname(top))) utimesSync(join(dirname(top), name), earlier, earlier);
  expect(isRestored(unsampled)).toBe(true);
});
