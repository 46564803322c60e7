// The table of import cases in Next.js, as real processes: one app, with a folder for each case.
import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import withBaked from "unplugin-baked/next";
import { describe, expect, test } from "vitest";
import { CASES, DECOYS, FAILURES, under } from "../support/cases.js";
import { browserTest, shownIn } from "../support/chromium.js";
import { installNext, nextBuild, nextServer, OFFLINE, writeApp } from "../support/next-app.js";
import { installWithNpm, installWithPnpm } from "../support/packed.js";
import { CHECKOUT, exec, filesIn, project, sha256, tree, writeTree } from "../support/project.js";
import { importAll } from "../support/samples.js";
import { CHANGED, expectedFor, filesFor, PLAIN_CSS, urlsIn } from "../toolchains/sheets.js";
import { tool } from "../toolchains/tools.js";

const SLOW = { timeout: 400_000 };

function valuesOf(specifiers) {
  const { imports, object } = importAll(Object.fromEntries(specifiers.map((specifier) => [specifier, specifier])));
  return `${imports}\nexport default ${object};`;
}

/** Browsers and the edge runtime have no brotli, so that import asks for LZMA here. */
const portable = (imports) =>
  Object.fromEntries(Object.entries(imports).map(([specifier, value]) => [specifier.replace("brotli", "lzma"), value]));

const ALIASED = `./cases/${CASES.findIndex(({ alias }) => alias)}/src`;

const SHEETS = [...PLAIN_CSS, "a.scss", "rebased.scss"];

const stylesPage = (names) => ({
  ...under("styles/", filesFor(names)),
  "app/styles/page.jsx": 'import "../../styles/sheets.js"; export default () => <p>styles</p>;',
});

const SASS = `sass@${JSON.parse(readFileSync(tool("sass/package.json"))).version}`;

const TABLE = {
  ...stylesPage(SHEETS),
  "app/unbaked/page.jsx": 'import "./a.css"; export default () => <p>unbaked</p>;',
  "app/unbaked/a.css": "p { background: url(/api/cake?baked=true), url(./a.png?baked=1), url(./b.png?baked) }",
  "app/unbaked/a.png": "a server's parameter",
  "app/unbaked/b.png": "another form",
  ...Object.assign(
    {},
    ...CASES.map(({ files, imports }, i) =>
      under(`cases/${i}/`, { ...files, "values.js": valuesOf(Object.keys(portable(imports))) }),
    ),
  ),
  ...CASES.find(({ files }) => files["options.js"]).files,
  "jsconfig.json": '{ "compilerOptions": { "paths": { "$root/*": ["./other/*"] } } }',
  ...under("other/", {
    "a.json": "{}",
    "t/a.txt": "a",
    "shout.txt": "shout",
    "browser/a": "browser",
    "edge/a": "edge",
    "node/a": "node",
    "package.json": JSON.stringify({
      imports: { "#where/*": { "edge-light": "./edge/*", browser: "./browser/*", node: "./node/*" } },
    }),
    ...under("node_modules/library/", {
      "package.json": '{ "type": "module", "exports": "./index.js" }',
      "index.js": 'export { default } from "./a.txt?baked=text";',
      "a.txt": "library",
    }),
    "values.js": `import url from "./a.json?baked=url";
      import byPaths from "$root/t/?baked";
      import bytes from "./a.json" with { type: "bytes" };
      import text from "./a.json" with { type: "text" };
      import shout from "./shout.txt";
      import library from "library";
      const name = globalThis.absent ?? "a";
      export default { url: /^(blob:|data:application\\/json)/.test(url), byPaths, bytes, text, shout, library,
        lazy: import("./a.json?baked=text").then((module) => module.default),
        computed: import(\`./t/\${name}.txt?baked=text\`).then((module) => module.default) };`,
    "where.js": 'import where from "#where/?baked"; export default where.readText("a");',
  }),
  "values.js": `${CASES.map((_, i) => `import c${i} from "./cases/${i}/values.js";`).join("\n")}
    import other from "./other/values.js";
    import where from "./other/where.js";
    export default { ${CASES.map((_, i) => `c${i}`)}, other, where };`,
  "app/path/route.js": `import { readFileSync } from "node:fs";
    import path from "../../other/t/?baked=path";
    export const dynamic = "force-dynamic";
    export const GET = () => Response.json(readFileSync(path + "/a.txt", "utf8"));`,
  "shout-loader.cjs": 'module.exports = (text) => "export default " + JSON.stringify(text.toUpperCase());',
  "next.config.mjs": `import { resolve } from "node:path";
    import withBaked from "unplugin-baked/next";
    import options from "./options.js";
    const loader = resolve("shout-loader.cjs");
    export default withBaked(async () => ({
      ${OFFLINE},
      deploymentId: "one",
      transpilePackages: ["library"],
      turbopack: {
        resolveAlias: { "src/*": "${ALIASED}/*", "@dir": "${ALIASED}/dir", "@dir/*": "${ALIASED}/dir/*" },
        rules: { "shout.txt": { loaders: [loader], as: "*.js" } },
      },
      webpack(config) {
        Object.assign(config.resolve.alias, { src: resolve("${ALIASED}"), "@dir": resolve("${ALIASED}/dir") });
        config.module.rules.push({ test: /shout\\.txt$/, loader });
        return config;
      },
    }), { generated: { ...options.generated, "made.png": () => "made" }, ...${JSON.stringify(CASES.find(({ options }) => options).options)}, importAttributes: true, dts: true });`,
};

const expectedIn = (where) => ({
  ...Object.fromEntries(CASES.map(({ imports }, i) => [`c${i}`, portable(imports)])),
  other: {
    url: true,
    byPaths: { "a.txt": sha256("a") },
    bytes: sha256("{}"),
    text: "{}",
    shout: "SHOUT",
    library: "library",
    lazy: "{}",
    computed: "a",
  },
  where,
});

/** With a CommonJS config. */
const CHANGING = {
  "a.txt": "1",
  "d/a": "1",
  seed: "1",
  "values.js": `import a from "./a.txt?baked=text"; import d from "./d/?baked"; import made from "~baked/made?baked=text";
    export default { a, made, names: [...d.keys()].join(), first: d.readText("a") };`,
  "package.json": "{}",
  "next.config.js": `const made = ({ watch }) => (watch("seed"), require("node:fs").readFileSync("seed") + (process.env.UNWATCHED ?? ""));
    const broken = () => { throw new Error("no network"); };
    module.exports = require("unplugin-baked/next")({ ${OFFLINE} }, { generated: { broken, made } });`,
};

describe.each([
  ["Turbopack", [], installWithPnpm, installWithNpm],
  ["webpack", ["--webpack"], installWithNpm, installWithPnpm],
])("%s", (_, flags, installForBuild, installForDev) => {
  browserTest("a build gives every import to every kind of module", SLOW, async ({ page }) => {
    const cwd = writeApp(await installNext((...packages) => installForBuild(...packages, SASS)), TABLE);
    const { code, output } = await nextBuild(cwd, flags);
    expect(code, output).toBe(0);
    expect(output.match(/\[unplugin-baked\] other\/a\.json/g), output).toHaveLength(3);
    expect(output).toContain("which is stored twice");
    expect(output).not.toContain("Node.js API");
    const scripts = filesIn(join(cwd, ".next/static")).map((name) =>
      readFileSync(join(cwd, ".next/static", name), "utf8"),
    );
    expect(output).toMatch(/b\.png\?baked" in .* is not baked/);
    expect(scripts).toEqual(
      expect.arrayContaining(["a server's parameter", "another form", expect.stringContaining("/api/cake?baked=true")]),
    );
    expect(scripts.filter((script) => script.includes(cwd))).toEqual([]);
    expect(scripts.map((script) => script.split("was not baked.").length - 1).filter((copies) => copies > 1)).toEqual(
      [],
    );
    expect(readFileSync(join(cwd, "baked-env.d.ts"), "utf8")).toContain('declare module "$root/t/?baked"');

    for (const folder of ["cases", "other", "styles"]) renameSync(join(cwd, folder), join(cwd, `${folder}-gone`));
    const { origin, get } = await nextServer(cwd, ["start"]);
    expect(await get("/node")).toEqual(expectedIn("node"));
    expect(await get("/api/edge")).toEqual(expectedIn("edge"));
    expect(await get("/api/old")).toEqual(expectedIn("node"));
    expect(await get("/path")).toBe("a");
    await page.goto(`${origin}/server`);
    expect(JSON.parse(await page.textContent("pre"))).toEqual(expectedIn("node"));
    await page.goto(`${origin}/styles`);
    expect(await urlsIn(page)).toEqual(expectedFor(SHEETS));
    for (const path of ["/client", "/old"]) {
      await page.goto(origin + path);
      await expect.poll(() => shownIn(page)).toEqual(expectedIn("browser"));
    }
  });

  browserTest("dev sees edits, additions and removals, and says what is wrong", SLOW, async ({ page }) => {
    const cwd = writeApp(await installNext(installForDev), { ...CHANGING, ...stylesPage(["importing.css"]) });
    const { origin, get, output } = await nextServer(cwd, ["dev", ...flags]);
    await page.goto(`${origin}/client`, { timeout: 120_000 });
    let expected = { a: "1", made: "1", names: "a", first: "1" };
    async function expectChange(change) {
      expected = { ...expected, ...change };
      await expect.poll(() => shownIn(page).catch(String), { timeout: 60_000 }).toEqual(expected);
      await expect.poll(() => get("/node"), { timeout: 60_000 }).toEqual(expected);
    }
    await expectChange({});
    writeTree(cwd, { "a.txt": "2" });
    await expectChange({ a: "2" });
    writeTree(cwd, { "d/a": "2" });
    await expectChange({ first: "2" });
    writeTree(cwd, { "d/deep/b": "" });
    await expectChange({ names: "a,deep/b" });
    writeTree(cwd, { "d/deep/c": "" });
    await expectChange({ names: "a,deep/b,deep/c" });
    rmSync(join(cwd, "d/deep"), { recursive: true });
    await expectChange({ names: "a" });
    writeTree(cwd, { seed: "2" });
    await expectChange({ made: "2" });
    // An error makes the page reload, and it misses an update that comes meanwhile.
    await page.goto("about:blank");
    rmSync(join(cwd, "a.txt"));
    await expect.poll(() => get("/node"), { timeout: 60_000 }).toMatch(/a\.txt does not exist/);
    writeTree(cwd, { "a.txt": "3" });
    await expect.poll(() => get("/node"), { timeout: 60_000 }).toMatchObject({ a: "3" });
    await page.goto(`${origin}/client`);
    await expectChange({ a: "3" });
    expect(output()).toContain("[unplugin-baked] d/");

    const urls = () =>
      page
        .goto(`${origin}/styles`, { timeout: 120_000 })
        .then(() => urlsIn(page))
        .catch(String);
    await expect.poll(urls, { timeout: 60_000 }).toEqual(expectedFor(["importing.css"]));
    writeTree(cwd, { "styles/sub/a.png": "changed" });
    await expect.poll(urls, { timeout: 60_000 }).toMatchObject({ imported: CHANGED });
    await page.goto("about:blank");

    writeTree(cwd, { ...DECOYS, "sibling.js": "" });
    for (const [specifier, message] of FAILURES) {
      writeTree(cwd, {
        "main.js": `export { default } from "${specifier}";`,
        "values.js": 'export { default } from "./main.js";',
      });
      await expect.poll(() => get("/node"), { timeout: 60_000 }).toMatch(message);
    }
    writeTree(cwd, {
      "values.js": "export default 1;",
      "styles/importing.css": "a { background: url(./a.png?compress=lzma&baked=url) }",
    });
    const stylesFault = () => get("/styles").catch(String);
    await expect.poll(stylesFault, { timeout: 60_000 }).toMatch(/always plain base64/);
  });

  test("a second build has no old bytes, with a file and the plugin outside the project", SLOW, async () => {
    const outside = tree({ far: "1" });
    const cwd = writeTree(await installNext(installWithPnpm, `link:${CHECKOUT}`), {
      ...CHANGING,
      "app/route.js": `import values from "../values.js";
        import far from ${JSON.stringify(`${outside}/far?baked=text`)};
        export const dynamic = "force-static";
        export const GET = () => Response.json({ ...values, far });`,
    });
    async function built(env) {
      const { code, output } = await nextBuild(cwd, flags, env);
      expect(code, output).toBe(0);
      return JSON.parse(readFileSync(join(cwd, ".next/server/app/index.body")));
    }
    expect(await built()).toEqual({ a: "1", made: "1", names: "a", first: "1", far: "1" });
    writeTree(cwd, { "a.txt": "2", "d/b": "" });
    writeTree(outside, { far: "2" });
    expect(await built({ UNWATCHED: "!" })).toEqual({ a: "2", made: "1!", names: "a,b", first: "1", far: "2" });
  });
});

test("`dependencies` is refused at once, with the way out", () => {
  expect(() => withBaked({}, { dependencies: true })).toThrow(/"dependencies".*serverExternalPackages/);
});

test("a Turbopack that is too old is refused, with the way out", async () => {
  const cwd = project({
    "node_modules/next/package.json": '{ "version": "16.1.7" }',
    "main.js": 'import withBaked from "unplugin-baked/next"; withBaked();',
  });
  const { stderr } = await exec(process.execPath, ["main.js"], { cwd, env: { TURBOPACK: "1" } });
  expect(stderr).toContain("needs Next.js 16.2, and this is 16.1.7. Upgrade Next, or run it with webpack.");
});
