// Real programs as executables, with no Node on the path and their sources gone.
import { join } from "node:path";
import { expect, test } from "vitest";
import { installProgram, REAL_PROGRAMS } from "../programs/real-programs.js";
import { hide, manifest } from "../programs/support.js";
import { exec, linksTo, tree } from "../support/project.js";
import { findNewestNode, findNode22 } from "../support/runtimes.js";
import { makeExecutable, withoutNode } from "./support.js";

const NODES = { "the newest Node": findNewestNode(), "Node 22 with postject": findNode22() };
const [NEWEST, OLDER] = Object.keys(NODES);

/** A build takes seconds, so each program gets one of the Nodes unless all are asked for. */
const nodesFor = (name) => (process.env.HEAVY_EXECUTABLES ? [NEWEST, OLDER] : [name]).filter((each) => NODES[each]);

const CASES = [
  ["eslint", NEWEST],
  ["Express with ejs", NEWEST],
  ["pino with pino-pretty", OLDER],
  ["knex with libsql", OLDER],
].flatMap(([program, node]) => nodesFor(node).map((each) => [program, each]));

test.for(CASES)("%s, with %s, does what it does when installed", { timeout: 600_000 }, async ([name, nodeName]) => {
  const { entry = "index.js", work = {}, args = [], prints } = REAL_PROGRAMS[name];
  const [node, root, cwd] = [NODES[nodeName], installProgram(REAL_PROGRAMS[name]), tree(work)];
  const installed = await exec(node, [join(root, entry), ...args], { cwd });
  expect(installed.stdout).toContain(prints);

  const { file, report } = await makeExecutable(node, root, ["--entry", entry]);
  expect(report).not.toContain("warning");
  hide(root);
  const options = withoutNode({ cwd });
  // The second start fills the cache of compiled code, and the third reads it.
  for (const start of [1, 2, 3]) expect(await exec(file, args, options), `start ${start}`).toEqual(installed);
});

test.for(nodesFor(NEWEST))(
  "vitest, with %s, runs tests in children and threads",
  { timeout: 600_000 },
  async (name) => {
    const root = tree({ "package.json": manifest({ dependencies: { vitest: "*" } }), ...linksTo(["vitest"]) });
    const { file } = await makeExecutable(NODES[name], root, ["--entry", "node_modules/vitest/vitest.mjs"]);
    hide(root);
    const cwd = tree({
      "a.test.ts": `import { execFileSync } from "node:child_process";
      import { expect, test } from "vitest";
      test("starts Node", () => expect(Number(execFileSync(process.execPath, ["-p", "1 + 1"])) as number).toBe(2));
      test("fails", () => expect(1).toBe(2));`,
    });
    const options = withoutNode({ cwd });
    for (const pool of ["forks", "threads"]) {
      const { code, stdout, stderr } = await exec(file, ["run", "--pool", pool], options);
      expect(stdout, stderr).toMatch(/Tests +1 failed \| 1 passed/);
      expect([code, stderr]).toEqual([1, expect.stringContaining("expected 1 to be 2")]);
    }
  },
);
