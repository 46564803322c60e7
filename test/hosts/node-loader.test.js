import { expect, test } from "vitest";
import { project, succeed } from "../support/project.js";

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
