// Programs as executables: size and start-up beside the installed program, under the Node that they carry.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { makeExecutable } from "../test/executables/support.js";
import { installProgram, REAL_PROGRAMS } from "../test/programs/real-programs.js";
import { alone } from "../test/programs/support.js";
import { emptyFolder, succeed, tree, writeTree } from "../test/support/project.js";
import { findNewestNode } from "../test/support/runtimes.js";
import { IS_QUICK } from "./measure.js";
import { measureStarts, projectOf, timed, withEmptyCache } from "./programs.js";

const UNITS = { B: 1, KB: 1e3, MB: 1e6 };

function largeProgram() {
  const [files, bytes] = IS_QUICK ? [2000, 3e6] : [20_000, 30e6];
  const root = writeTree(projectOf(files), { "model.bin": randomBytes(bytes) });
  return { name: `${files.toLocaleString("en-US")} files, loading one`, root, prints: "p0" };
}

async function prepare(node, { name, root, entry = "index.js", work = {}, args = [], prints }) {
  const { file, report } = await makeExecutable(node, root, ["--entry", entry, "--max-size", "100MB"]);
  const [, amount, unit] = / files, ([\d.]+) (\w+) → /.exec(report);
  const [cwd, warmCache] = [tree(work), emptyFolder()];
  // Some programs keep compiled code in the temporary folder by themselves, and a first start has none.
  const start = (cache) => timed(args, alone({ cwd, cache, env: { TMPDIR: cache } }), file);
  const installedOptions = alone({ cwd, env: { TMPDIR: emptyFolder() } });
  const starts = {
    installed: () => timed([join(root, entry), ...args], installedOptions, node),
    first: () => withEmptyCache(start),
    later: () => start(warmCache),
  };
  const { result: expected } = await starts.installed();
  assert(expected.stdout.includes(prints));
  await starts.later();
  await starts.later();
  return { name, size: statSync(file).size, installedSize: amount * UNITS[unit], starts, expected };
}

/** Two at a time, since a build keeps one core busy. */
async function prepareAll(node) {
  const real = Object.entries(REAL_PROGRAMS).slice(0, IS_QUICK ? 1 : undefined);
  const programs = [...real.map(([name, each]) => ({ ...each, name, root: installProgram(each) })), largeProgram()];
  const prepared = [];
  while (programs.length)
    prepared.push(...(await Promise.all(programs.splice(0, 2).map((each) => prepare(node, each)))));
  // Or else the first run would wait for the disk to take what the builds wrote.
  await succeed("sync", []);
  return prepared;
}

let executables;

export async function measureExecutables() {
  const node = findNewestNode();
  executables ??= await prepareAll(node);
  const rows = await measureStarts(executables, (start) => (start === "first" ? 3 : 7));
  return { rows, version: (await succeed(node, ["-p", "process.versions.node"])).trim() };
}
