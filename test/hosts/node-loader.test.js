import { expect, test } from "vitest";
import { startProcess } from "../support/long-running.js";
import { project, succeed, writeTree } from "../support/project.js";
import { findNewestNode } from "../support/runtimes.js";

const REGISTER = ["--import", "unplugin-baked/register"];

test("a call that is woken early still gets its own reply", async () => {
  const cwd = project({
    a: "a",
    b: "b",
    c: "c",
    "main.cjs": `const { wait } = Atomics;
      let calls = 0;
      Atomics.wait = (...args) => (++calls % 50 ? "ok" : wait(...args));
      const read = (name) => { try { return require("./" + name + "?baked=text").default; } catch (error) { return error.code; } };
      console.log(JSON.stringify([...["a", "b", "none", "c"].map(read), calls > 0]));`,
  });
  const output = await succeed(process.execPath, [...REGISTER, "main.cjs"], { cwd });
  expect(JSON.parse(output)).toEqual(["a", "b", "ENOENT", "c", true]);
});

test.for(
  [
    ["this Node", process.execPath],
    ["the newest Node", findNewestNode()],
  ].filter(([, node]) => node),
)("--watch restarts on %s", async ([, node]) => {
  const cwd = project({
    a: "1",
    b: "1",
    "d/x": "1",
    "main.js": `import a from "./a?baked=text"; import d from "./d/?baked"; import b from "./b.cjs";
      console.log("shown", a, b, d.readText("x"));`,
    "b.cjs": 'module.exports = require("./b?baked=text").default;',
  });
  const output = startProcess(node, ["--watch", ...REGISTER, "main.js"], { cwd });
  for (const [files, shown] of [
    [{}, "1 1 1"],
    [{ a: "2" }, "2 1 1"],
    [{ b: "3" }, "2 3 1"],
    [{ "d/x": "4" }, "2 3 4"],
  ]) {
    // Node ignores a change that comes while it restarts, so it is made until it is seen.
    const outputAfterChange = () => writeTree(cwd, output().includes(`shown ${shown}\n`) ? {} : files) && output();
    await expect.poll(outputAfterChange, { interval: 1500, timeout: 60_000 }).toContain(`shown ${shown}\n`);
  }
});
