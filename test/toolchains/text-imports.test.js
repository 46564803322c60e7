// `with { type: "text" }` under the option `importAttributes`. Next.js has it in its own table.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { expect, test } from "vitest";
import { browserTest, shownIn } from "../support/chromium.js";
import { build, HOSTS } from "../support/hosts.js";
import { project, runOutput, succeed } from "../support/project.js";
import { BUN } from "../support/runtimes.js";
import { serve } from "./vite-server.js";

const options = { importAttributes: true };

/** Each host has other plans for some of these. */
const TEXTS = {
  "a.txt": "é\r\n🍞",
  "a.json": '{ "a": 1 }',
  "a.svg": "<svg>\n</svg>",
  "a.css": "a { b: url(./c?baked) }",
  "a.js": "export default 7;",
  plain: "",
};

const FILES = {
  ...TEXTS,
  "marked.txt": "\ufeffmarked",
  "old.txt": Buffer.of(0x80),
  "node_modules/dep/package.json": '{ "name": "dep", "type": "module" }',
  "node_modules/dep/index.js": 'export { default } from "./a.json" with { type: "text" };',
  "node_modules/dep/a.json": "[1]",
  "again.js": `export { default } from './a.txt' with {\n  "type": 'text', // a comment\n};`,
  "main.js": `import { show } from "./probe.js";
    ${Object.keys(TEXTS)
      .map((name, i) => `import t${i} from "./${name}" with { type: "text" };`)
      .join("\n")}
    import marked from"./marked.txt"with{type:"text"};
    import old from "./old.txt?charset=windows-1252" with { type: "text" };
    import stored from "./a.txt?compress=false&encoding=escape" with { type: "text" };
    import bytes from "./a.json?compress=false" with { type: "bytes" };
    import inPackage from "dep";
    import again from "./again.js";
    import value from "./a.js";
    const field = { with: { type: "text" } };
    show({ texts: [${Object.keys(TEXTS).map((_, i) => `t${i}`)}], marked, old, stored, length: bytes.length, inPackage, again, value, field,
      lazy: import("./a.json", { with: { type: "text" } }).then((module) => module.default) });`,
};

const EXPECTED = {
  texts: Object.values(TEXTS),
  marked: "marked",
  old: "€",
  stored: TEXTS["a.txt"],
  length: TEXTS["a.json"].length,
  inPackage: "[1]",
  again: TEXTS["a.txt"],
  value: 7,
  field: { with: { type: "text" } },
  lazy: TEXTS["a.json"],
};

test.for(Object.keys(HOSTS))("%s gives the text", async (host) => {
  const { out } = await build(host, project(FILES), { options, rollupPlugins: [nodeResolve()] });
  expect(await runOutput(out)).toEqual(EXPECTED);
});

test.for(Object.keys(HOSTS))("%s refuses what is not UTF-8", async (host) => {
  const root = project({
    old: Buffer.of(0xe9),
    "main.js": 'import a from "./old" with { type: "text" }; console.log(a);',
  });
  await expect(build(host, root, { options })).rejects.toThrow(/Cannot read "old" as utf-8 text/);
});

test("Bun's runtime gives the text", async () => {
  const cwd = project({
    ...FILES,
    "preload.js": 'import baked from "unplugin-baked/bun"; Bun.plugin(baked({ importAttributes: true }));',
  });
  expect(JSON.parse(await succeed(BUN, ["--no-install", "--preload", "./preload.js", "main.js"], { cwd }))).toEqual(
    EXPECTED,
  );
});

browserTest.for(["vite", "vite7"])("the dev server of %s gives the text", async (name, { page }) => {
  const root = project({ ...FILES, "index.html": '<script type="module" src="/main.js"></script>' });
  await page.goto((await serve(name, root, options)).origin);
  await expect.poll(() => shownIn(page)).toEqual(EXPECTED);
});
