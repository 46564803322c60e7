// Programs as one file: size and start-up beside the installed program, and how the costs grow with the files.
import assert from "node:assert/strict";
import { readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installProgram, REAL_PROGRAMS } from "../test/programs/real-programs.js";
import { alone, bakeProgram, COMMAND, manifest, packageAt } from "../test/programs/support.js";
import { emptyFolder, exec, tree } from "../test/support/project.js";
import { prose } from "../test/support/samples.js";
import { IS_QUICK, paired } from "./measure.js";

const FILES_IN_PACKAGE = 50;
const FILE_COUNTS = IS_QUICK ? [200, 2000] : [2000, 20_000];

export async function timed(args, options, command = process.execPath) {
  const start = performance.now();
  const { code, stdout } = await exec(command, args, options);
  return { ms: performance.now() - start, result: { code, stdout } };
}

/** The copy is removed after the clock has stopped. */
export async function withEmptyCache(start) {
  const cache = emptyFolder();
  const measured = await start(cache);
  rmSync(cache, { recursive: true });
  return measured;
}

async function prepareProgram([name, program]) {
  const { entry = "index.js", work = {}, args = [], prints } = program;
  const [root, cwd, warmCache] = [installProgram(program), tree(work), emptyFolder()];
  const { file, stats } = await bakeProgram(root, { entry });
  const start = (cache) => timed([file, ...args], alone({ cwd, cache }));
  const starts = {
    installed: () => timed([join(root, entry), ...args], alone({ cwd, cache: warmCache })),
    first: () => withEmptyCache(start),
    later: () => start(warmCache),
  };
  const { result: expected } = await starts.later();
  assert(expected.stdout.includes(prints));
  return { name, size: statSync(file).size, installedSize: stats.rawSize, starts, expected };
}

async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

/** @param rounds As for `paired`. */
export const measureStarts = (prepared, rounds) =>
  inTurn(prepared, async ({ starts, expected, ...sizes }) => {
    const { installed, first, later } = await paired(rounds, Object.keys(starts), async (start) => {
      const { ms, result } = await starts[start]();
      assert.deepEqual(result, expected);
      return { ms };
    });
    return { ...sizes, installedMs: installed.ms, firstMs: first.ms, laterMs: later.ms };
  });

let programs;

export async function measurePrograms() {
  programs ??= await inTurn(Object.entries(REAL_PROGRAMS), prepareProgram);
  return measureStarts(programs, 5);
}

/** Packages of distinct 2 KB scripts. The entry loads one script, so that the launcher is all that grows. */
export function projectOf(files) {
  const names = Array.from({ length: files / FILES_IN_PACKAGE }, (_, i) => `p${i}`);
  const scriptsOf = (name) =>
    Array.from({ length: FILES_IN_PACKAGE - 2 }, (_, i) => [`lib/${i}.js`, `/* ${prose(2000, `${name} ${i}`)} */`]);
  return tree([
    ["package.json", manifest({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) })],
    ["index.js", 'console.log(require("p0").name);'],
    ...names.flatMap((name) =>
      Object.entries(packageAt(`node_modules/${name}`, {}, Object.fromEntries(scriptsOf(name)))),
    ),
  ]);
}

/** With the peak memory of the process, in bytes. */
async function timedWithMemory(args, options) {
  const peakMemory = JSON.stringify(fileURLToPath(new URL("peak-memory.cjs", import.meta.url)));
  const script = `process.on("exit", () => require("fs").writeFileSync(__dirname + "/mb", String(require(${peakMemory})())));`;
  const folder = tree({ "record.cjs": script });
  const { ms, result } = await timed(["--require", join(folder, "record.cjs"), ...args], options);
  assert.equal(result.code, 0);
  return { ms, memory: Math.round(Number(readFileSync(join(folder, "mb"), "utf8")) * 1e6) };
}

let projects;

export async function measureProgramScaling() {
  projects ??= FILE_COUNTS.map((files) => ({ files, root: projectOf(files), warmCache: emptyFolder() }));
  return inTurn(projects, async ({ files, root, warmCache }) => {
    const file = join(emptyFolder(), "app.cjs");
    const build = await timedWithMemory([COMMAND, root, "--as", "program", "-o", file]);
    const start = (cache) => timedWithMemory([file], alone({ cache }));
    await start(warmCache);
    const { first, later } = await paired(3, ["first", "later"], (which) =>
      which === "first" ? withEmptyCache(start) : start(warmCache),
    );
    return {
      files,
      buildMs: build.ms,
      buildPeakMemory: build.memory,
      firstMs: first.ms,
      laterMs: later.ms,
      startPeakMemory: first.memory,
    };
  });
}
