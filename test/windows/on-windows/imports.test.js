// The table of import cases in every host. A process is slow to start under Wine, so all cases are one app.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CASES, under } from "../../support/cases.js";
import { build } from "../../support/hosts.js";
import { installNext, nextBuild, OFFLINE } from "../../support/next-app.js";
import { installWithNpm } from "../../support/packed.js";
import { isWine } from "../../support/platform.js";
import { exec, installed, onDisk, runOutput, succeed, writeTree } from "../../support/project.js";
import { BUN } from "../../support/runtimes.js";
import { importAll } from "../../support/samples.js";
import { BUNDLERS, DRIVES, projectOn, spelledAs } from "../projects.js";

const PROBE = readFileSync(new URL("../../support/probe.js", import.meta.url));

/** The files of an app whose `values.js` has the imports of `cases`, and what those must be. */
function appOf(cases) {
  const folders = cases.map(({ files, imports }, i) => {
    const source = importAll(Object.fromEntries(Object.keys(imports).map((specifier) => [specifier, specifier])));
    return under(`${i}/`, { ...files, "values.js": `${source.imports}\nexport default ${source.object};` });
  });
  const all = importAll(cases.map((_, i) => `./${i}/values.js`));
  const generating = cases.findIndex(({ files }) => files["options.js"]);
  const options = JSON.stringify(Object.assign({}, ...cases.map(({ options }) => options)));
  const files = Object.assign(...folders, {
    "values.js": `${all.imports}\nexport default ${all.object};`,
    "main.js": 'import { show } from "./probe.js"; import values from "./values.js"; show(values);',
    "options.js":
      generating < 0
        ? `export default ${options};`
        : `import more from "./${generating}/options.js"; export default { ...more, ...${options} };`,
  });
  const aliased = cases.findIndex(({ alias }) => alias);
  const aliasIn = (root) => cases[aliased].alias(join(root, String(aliased)));
  return { files, aliasIn, expected: { ...cases.map(({ imports }) => imports) } };
}

const WHOLE = appOf(CASES);
const NO_ALIASES = appOf(CASES.filter(({ alias }) => !alias));
/** For the hosts that take no options. */
const PLAIN = appOf(CASES.filter(({ alias, options, files }) => !alias && !options && !files["options.js"]));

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

// Each build is slow, so each gets one spelling.
test.for([
  ["Turbopack", "c:", []],
  ["webpack", "C:", ["--webpack"]],
])("Next.js with %s, from %s", { timeout: 400_000 }, async ([, drive, flags]) => {
  // Turbopack follows no link out of the project, and under Wine there is none.
  const cwd = isWine ? projectOn(drive, {}) : spelledAs(drive, await installNext(installWithNpm));
  writeTree(cwd, {
    ...NO_ALIASES.files,
    "probe.js": PROBE,
    "app/shown/route.js": `import { describe } from "../../probe.js"; import values from "../../values.js";
        export const dynamic = "force-static";
        export const GET = async () => Response.json(await describe(values));`,
    "next.config.mjs": `import withBaked from "unplugin-baked/next"; import options from "./options.js";
        export default withBaked({ ${OFFLINE} }, options);`,
  });
  const { code, output } = await nextBuild(cwd, flags);
  expect(code, output).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, ".next/server/app/shown.body")))).toEqual(NO_ALIASES.expected);
});
