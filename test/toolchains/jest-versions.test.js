// The oldest Jest that the preset supports, and the last that took an empty source for none.
import { expect, test } from "vitest";
import { exec, project } from "../support/project.js";
import { tool } from "./tools.js";

const checks = (load) => `test("imports", async () => {
  expect([...(${load}("./a.txt?baked")).default]).toEqual([97]);
  expect((${load}("./empty?baked=text")).default).toBe("");
  expect((${load}("./d/?baked")).default.readText("b.css")).toBe("b");
  expect((${load}("@/b.css?baked=file")).default.type).toBe("text/css");
  await expect((async () => ${load}("./absent?baked"))()).rejects.toThrow(/absent does not exist/);
});`;

test.for(["jest29", "jest30.0"])("%s runs CommonJS and ES modules", async (name) => {
  const jest = {
    preset: "unplugin-baked/jest",
    testRegex: "test\\.[cm]js$",
    moduleNameMapper: { "^@/(.*)$": "<rootDir>/d/$1" },
  };
  const cwd = project({
    "package.json": JSON.stringify({ jest: { ...jest, moduleFileExtensions: ["js", "cjs", "mjs"] } }),
    "a.txt": "a",
    empty: "",
    "d/b.css": "b",
    "a.test.cjs": checks("require"),
    "b.test.mjs": `import text from "./a.txt?baked=text"; test("static", () => expect(text).toBe("a")); ${checks("await import")}`,
  });
  const flags = ["--runInBand", "--no-watchman", `--cacheDirectory=${cwd}/cache`];
  const { stderr } = await exec(
    process.execPath,
    ["--experimental-vm-modules", tool(`${name}/bin/jest.js`), ...flags],
    { cwd },
  );
  expect(stderr).toMatch(/^Tests: +3 passed, 3 total/m);
});
