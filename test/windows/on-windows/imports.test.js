// The table of import cases in every host but Next.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { build } from "../../support/hosts.js";
import { exec, installed, onDisk, runOutput, succeed } from "../../support/project.js";
import { BUN } from "../../support/runtimes.js";
import { BUNDLERS, DRIVES, projectOn, spelledAs } from "../projects.js";
import { NO_ALIASES, PLAIN, WHOLE } from "../table-apps.js";

const testOf = ({ expected }) => `import { describe } from "./probe.js"; import values from "./values.js";
  test("imports", async () => expect(await describe(values)).toEqual(${JSON.stringify(expected)}));`;

describe.each(DRIVES)("from %s", (drive) => {
  test.for(BUNDLERS)("%s", async (host) => {
    const { files, aliasIn, expected } = host === "bun" ? NO_ALIASES : WHOLE;
    const root = projectOn(drive, files);
    const { out, log } = await build(host, root, {
      alias: host === "bun" ? undefined : aliasIn(root),
      sourcemap: true,
    });
    expect(await runOutput(out)).toEqual(expected);
    expect(log).not.toContain("differs in case");
    for (const name of Object.keys(onDisk(out)))
      expect(readFileSync(join(out, name), "utf8"), name).not.toMatch(/My(?: |%20|~20)App/);
  });

  test.for([
    ["Node", process.execPath, "--import"],
    ["Bun", BUN, "--no-install", "--preload"],
  ])("the loader in %s", async ([, program, ...flags]) => {
    const cwd = projectOn(drive, PLAIN.files);
    const output = await succeed(program, [...flags, "unplugin-baked/register", "main.js"], { cwd });
    expect(JSON.parse(output)).toEqual(PLAIN.expected);
  });

  test("Vitest", async () => {
    const config = `import baked from "unplugin-baked/vite"; import options from "./options.js";
      export default { plugins: [baked(options)], test: { globals: true } };`;
    const files = { ...NO_ALIASES.files, "a.test.js": testOf(NO_ALIASES), "vitest.config.js": config };
    const cwd = projectOn(drive, files, ["vitest"]);
    const output = await succeed(process.execPath, [spelledAs(drive, installed("vitest/vitest.mjs")), "run"], { cwd });
    expect(output).toMatch(/Tests +1 passed/);
  });

  test("Jest", async () => {
    const config = { preset: "unplugin-baked/jest", transform: {}, cacheDirectory: "cache" };
    const files = { ...PLAIN.files, "a.test.js": testOf(PLAIN), "jest.config.json": JSON.stringify(config) };
    const jest = [spelledAs(drive, installed("jest/bin/jest.js")), "--runInBand", "--no-watchman"];
    const cwd = projectOn(drive, files, ["jest"]);
    const { stderr } = await exec(process.execPath, ["--experimental-vm-modules", ...jest], { cwd });
    expect(stderr).toMatch(/Tests: +1 passed/);
  });
});
