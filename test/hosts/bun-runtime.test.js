// The table of import cases under `bun run` and `bun test`.
import { expect, test } from "vitest";
import { CASES, DECOY_DIR, DECOYS, FAILURES } from "../support/cases.js";
import { exec, onDisk, project, succeed } from "../support/project.js";
import { BUN } from "../support/runtimes.js";
import { showImports } from "../support/samples.js";

const REGISTER = ["--no-install", "--preload", "unplugin-baked/register"];

/** Options take a preload of one's own. */
const withOptions = (options) => ({
  "preload.js": `import baked from "unplugin-baked/bun"; Bun.plugin(baked(${options}));`,
  "bunfig.toml": 'preload = ["./preload.js"]',
});

test.for(CASES.filter(({ except }) => except !== "bun"))("bun run: $name", async ({ files, imports, options }) => {
  const source = files["options.js"] ? '(await import("./options.js")).default' : JSON.stringify(options);
  const main = showImports(Object.fromEntries(Object.keys(imports).map((key) => [key, key])));
  const cwd = project({ ...files, ...(source && withOptions(source)), "main.js": main });
  expect(JSON.parse(await succeed(BUN, [...(source ? ["--no-install"] : REGISTER), "main.js"], { cwd }))).toEqual(
    imports,
  );
});

test.for(FAILURES)("bun run refuses %s", async ([specifier, message]) => {
  const cwd = project({
    ...DECOYS,
    ...withOptions('{ generated: { broken() { throw new Error("no network"); } } }'),
    "sibling.js": "",
    "main.js": showImports({ value: specifier }),
  });
  const { code, stderr } = await exec(BUN, ["--no-install", "main.js"], { cwd });
  expect(stderr).toMatch(message);
  expect(code).toBe(1);
});

test("bun run: TypeScript, CommonJS, import(), a package that bakes, =url and =path", async () => {
  const cwd = project({
    ...DECOYS,
    "a.json": "{}",
    "old.cjs": 'module.exports = [require("./a.json?baked=text").default, require("./dir/?baked").default.size];',
    "late.ts": 'import site from "./dir/?baked"; export default site.size as number;',
    "node_modules/pkg/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/pkg/index.js": 'export { default } from "./data?baked=text";',
    "node_modules/pkg/data": "data",
    "main.ts": `import { show } from "./probe.js";
      import old from "./old.cjs";
      import inner from "pkg";
      import url from "./a.json?baked=url";
      import path from "./dir/?baked=path";
      const [name, script]: string[] = ["dir", "./late.ts"];
      const defaultOf = (module: { default: unknown }) => module.default;
      show({ old, inner, path, url: fetch(url).then((reply) => reply.text()), computed: import(\`./\${name}/?baked\`).then(defaultOf), late: import(script).then(defaultOf) });`,
  });
  const { path, ...shown } = JSON.parse(await succeed(BUN, [...REGISTER, "main.ts"], { cwd }));
  expect(shown).toEqual({ old: ["{}", 2], inner: "data", url: "{}", computed: DECOY_DIR, late: 2 });
  expect(onDisk(path)).toEqual(DECOY_DIR);
});

test("bun test", async () => {
  const source = `import { expect, test } from "bun:test"; import site from "./dir/?baked"; import bytes from "./a.json?baked";
    test("baked", () => expect([site.readText("a.txt"), bytes]).toEqual(["a", Uint8Array.of(123, 125)]));`;
  const cwd = project({ ...DECOYS, "a.json": "{}", "a.test.ts": source, "b.test.js": source });
  expect((await exec(BUN, ["test", ...REGISTER], { cwd })).stderr).toMatch(/ 2 pass\n 0 fail/);
});
