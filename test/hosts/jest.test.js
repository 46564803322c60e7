// The table of import cases under Jest, as a real process: a folder and a test file for each case.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CASES, DECOYS, FAILURES, under } from "../support/cases.js";
import { installWithNpm } from "../support/packed.js";
import { CHECKOUT, exec, installed, linksTo, project, writeTree } from "../support/project.js";

const PACKAGES = [
  "jest",
  "jest-environment-jsdom",
  "babel-jest",
  "@babel/core",
  "@babel/preset-env",
  "@swc/jest",
  "ts-jest",
  "typescript",
];
const PROBE = readFileSync(join(CHECKOUT, "test/support/probe.js"));

// The preset takes no options, so it has no generators.
const TABLE = CASES.filter(({ files }) => !files["options.js"]);

const testOf = (imports) => `import { webcrypto } from "node:crypto";
  import { describe } from "./probe.js";
  ${Object.keys(imports)
    .map((specifier, i) => `import v${i} from ${JSON.stringify(specifier)};`)
    .join("\n")}
  Object.defineProperty(globalThis, "crypto", { value: webcrypto });
  test("imports", async () => {
    expect(await describe({ ${Object.keys(imports).map((specifier, i) => `${JSON.stringify(specifier)}: v${i}`)} })).toEqual(${JSON.stringify(imports)});
  });`;

const OTHER_WAYS = `import { readFileSync } from "node:fs";
  import path from "./dir/?baked=path";
  import url from "./a.json?baked=url";
  import site from "./dir/?baked";
  import { text } from "./re-export.js";
  test("other ways", async () => {
    const name = "a.txt";
    expect([readFileSync(path + "/a.txt", "utf8"), text, site.readText(name)]).toEqual(["a", "{}", "a"]);
    expect(site.readText(name, "windows-1252")).toBe("a");
    expect([...(await (await import("./long?baked=file")).default.load())]).toEqual(Array(20000).fill(97));
    expect(url).toMatch(/^(blob:|data:application\\/json)/);
    expect((await import("./a.json?baked=file")).default.json()).toEqual({});
    expect((await import(\`./dir/\${name}?baked=text\`)).default).toBe("a");
    ${FAILURES.filter(([specifier]) => !specifier.startsWith("~"))
      .map(
        ([specifier, message]) =>
          `await expect(import("${specifier}")).rejects.toThrow(${String(message).replace("main", "test")});`,
      )
      .join("\n")}
  });`;

async function runJest(cwd, flags = []) {
  const args = [
    ...flags,
    installed("jest/bin/jest.js"),
    "--runInBand",
    "--no-watchman",
    `--cacheDirectory=${cwd}/cache`,
  ];
  const { code, stderr } = await exec(process.execPath, args, { cwd });
  return { code, summary: /^Tests:.*/m.exec(stderr)?.[0], stderr };
}

const BABEL = { "\\.js$": ["babel-jest", { presets: [["@babel/preset-env", { targets: { node: "current" } }]] }] };
const TS_JEST = {
  "\\.js$": [
    "ts-jest",
    { tsconfig: { allowJs: true, isolatedModules: true, module: "commonjs", target: "es2022", esModuleInterop: true } },
  ],
};

test.for([
  ["CommonJS", "babel-jest", "node", BABEL],
  ["CommonJS", "@swc/jest", "jsdom", { "\\.js$": "@swc/jest" }],
  ["CommonJS", "ts-jest", "node", TS_JEST],
  ["ES modules", "no transform", "node", {}],
  ["ES modules", "@swc/jest", "jsdom", { "\\.js$": ["@swc/jest", { module: { type: "es6" } }] }],
])("%s, beside %s, in %s", async ([kind, , testEnvironment, transform]) => {
  const isModule = kind !== "CommonJS";
  const cases = TABLE.map(({ files, imports }, i) =>
    under(`${i}/`, { ...files, "probe.js": PROBE, "test.js": testOf(imports) }),
  );
  const aliased = TABLE.findIndex(({ alias }) => alias);
  const moduleNameMapper = {
    "^src/(.*)$": `<rootDir>/${aliased}/src/$1`,
    "^@dir(.*)$": `<rootDir>/${aliased}/src/dir$1`,
    // The usual stub for styles and images must not catch a baked import of one.
    "\\.(css|svg|png)": "<rootDir>/stub.cjs",
  };
  const config = {
    preset: "unplugin-baked/jest",
    testEnvironment,
    transform,
    moduleNameMapper,
    testMatch: ["**/test.js"],
  };
  const cwd = project(
    {
      ...Object.assign({}, ...cases),
      ...under("other/", {
        ...DECOYS,
        "sibling.js": "",
        "a.json": "{}",
        long: "a".repeat(20_000),
        "re-export.js": 'export { default as text } from "./a.json?baked=text";',
        "test.js": OTHER_WAYS,
      }),
      "stub.cjs": "",
      "package.json": JSON.stringify({ type: isModule ? "module" : "commonjs", jest: config }),
    },
    PACKAGES,
  );
  const { summary, stderr } = await runJest(cwd, isModule ? ["--experimental-vm-modules"] : []);
  expect(summary, stderr).toMatch(new RegExp(`^Tests: +${TABLE.length + 1} passed`));
});

test("Jest's cache gives no stale bytes, and the preset joins another config", async () => {
  const cwd = project(
    {
      "package.json": "{}",
      "jest.config.cjs": 'module.exports = { ...require("unplugin-baked/jest"), preset: "ts-jest" };',
      "d/a": "1",
      "a.test.js": `jest.mock("~baked/word?baked=text", () => ({ default: "mocked" }), { virtual: true });
        test("shows", () => {
          expect(require("~baked/word?baked=text").default).toBe("mocked");
          process.stderr.write("shown " + require("./d/a?baked=text").default + " " + [...require("./d/?baked").default.keys()] + "\\n");
        });`,
    },
    PACKAGES,
  );
  expect((await runJest(cwd)).stderr).toContain("shown 1 a\n");
  writeTree(cwd, { "d/a": "2", "d/b": "" });
  expect(await runJest(cwd)).toMatchObject({ code: 0, stderr: expect.stringContaining("shown 2 a,b\n") });
});

// It resolves as Node 10 did, with no `exports`, which is why package.json has `typesVersions`.
test("ts-jest checks the types of baked imports", async () => {
  const compilerOptions = {
    strict: true,
    module: "commonjs",
    target: "es2022",
    esModuleInterop: true,
    types: ["unplugin-baked/client"],
  };
  const typedAs = (type) => `import d from "./d/?baked";
    declare const test: (name: string, run: () => void) => void;
    const text: ${type} = d.readText("a");
    test("reads", () => { if (String(text) !== "1") throw new Error("wrong text"); });`;
  const cwd = writeTree(await installWithNpm(process.env.BAKED_TARBALL), {
    ...linksTo(PACKAGES),
    "package.json": JSON.stringify({ jest: { preset: "unplugin-baked/jest", transform: { "\\.ts$": "ts-jest" } } }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "d/a": "1",
    "right.test.ts": typedAs("string"),
    "wrong.test.ts": typedAs("number"),
  });
  const { summary, stderr } = await runJest(cwd);
  expect(summary, stderr).toMatch(/1 passed, 1 total/);
  expect(stderr).toContain("Type 'string' is not assignable to type 'number'");
});
