import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { bake } from "unplugin-baked/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone } from "./drivers.js";
import { PLAIN, PRECOMPRESSED } from "./sites.js";
import { host } from "./static-host.js";
import { asExpression } from "./ways.js";

const GROUPS = [
  { rows: PLAIN, options: {} },
  { rows: PRECOMPRESSED, options: { precompressed: true } },
];

beforeAll(async () => {
  const common = {
    "index.html": "<!doctype html>",
    "in-page.js": readFileSync(new URL("in-page.js", import.meta.url)),
  };
  for (const group of GROUPS) {
    const folder = tree(Object.assign({ ...common }, ...Object.values(group.rows).map(({ files }) => files)));
    Object.assign(group, { baked: await bakeAlone(folder, group.options), server: await host(folder, group.options) });
  }
});
afterAll(() => Promise.all(GROUPS.map(({ server }) => server.close())));

test("the sites build with no warning", () => expect(GROUPS.flatMap(({ baked }) => baked.warnings)).toEqual([]));

describeInBrowsers((browser) => {
  async function resultAt(url, { click, run }) {
    await browser.visit(url);
    if (click) {
      await browser.run("window.isLeft = true");
      await browser.click(click);
      const hasArrived = () => browser.run('!window.isLeft && document.readyState === "complete"').catch(() => false);
      for (let tries = 0; tries < 300 && !(await hasArrived()); tries++) await setTimeout(50);
    }
    return JSON.parse(await browser.run(`runAll({ row: ${asExpression(run)} })`)).row;
  }

  for (const group of GROUPS) {
    test.each(Object.entries(group.rows))("%s", async (_, row) => {
      expect(await resultAt(`${group.server.origin}/${row.page}`, row), "served").toEqual(row.gives);
      expect(await resultAt(`${group.baked.url}?baked-page=${row.page}`, row), "from disk").toEqual(row.gives);
    });
  }
});

const bakePage = (files, options) => bake(tree(files), { as: "page", ...options });
const warningsOf = async (files, options) => (await bakePage(files, options)).warnings;

describe("precompressed", () => {
  const packed = { "Build/my game.js.br": brotliCompressSync("1"), "Build/a.data.gz": gzipSync("a") };

  test.each([
    [{ "index.html": '<script src="Build/my%20game.js.br"></script>' }, "Build/my game.js.br"],
    [{ "index.html": '<script>load(folder + "/a.data.gz")</script>' }, "Build/a.data.gz"],
    [{ "index.html": "", "main.js": "load(`my game.js.br?v=1`)" }, "Build/my game.js.br"],
  ])("is the hint for %o", async (files, name) => {
    expect(await warningsOf({ ...packed, ...files })).toEqual([
      expect.stringContaining(`, ${name} will arrive still compressed. Set precompressed`),
    ]);
    expect(await warningsOf({ ...packed, ...files }, { precompressed: true })).toEqual([]);
  });

  test("is the advice for a file that is there only packed", async () => {
    const files = { ...packed, "index.html": '<script src="Build/my game.js"></script>' };
    expect(await warningsOf(files)).toEqual([
      expect.stringContaining("Build/my game.js.br in its place, set precompressed"),
    ]);
    expect(await warningsOf(files, { precompressed: true })).toEqual([]);
  });

  test("is no hint for a copy that nothing names, or for a download", async () =>
    expect(await warningsOf({ ...packed, "index.html": '<a href="Build/a.data.gz">Save</a>' })).toEqual([]));

  test("leaves a file that is not what its name says, and tells of it", async () => {
    const { warnings, stats } = await bakePage({ "index.html": "", "words.br": "Demat" }, { precompressed: true });
    expect(warnings).toEqual([expect.stringMatching(/^words\.br in .* is not valid brotli/)]);
    expect(stats.files).toContainEqual(expect.objectContaining({ path: "words.br", size: 5 }));
  });

  test("stores a file once for its two names, and no source map", async () => {
    const files = { "index.html": "", "a.js.gz": gzipSync("let a"), "a.js.map.gz": gzipSync("{}") };
    const { stats } = await bakePage(files, { precompressed: true });
    const stored = stats.files.map(({ path, storedSize }) => [path, storedSize > 0]);
    expect(Object.fromEntries(stored)).toEqual({ "index.html": true, "a.js.gz": true, "a.js": false });
  });
});

test("a page that is not UTF-8 and names no charset gets a warning", async () => {
  const legacy = Buffer.from([0x93, 0xfa]);
  const named = Buffer.concat([Buffer.from("<meta charset=sjis>"), legacy]);
  expect(
    await warningsOf({ "index.html": "日", "a.html": legacy, "b.html": named, "c.html": "\x1b$BF|\x1b(B" }),
  ).toEqual([expect.stringMatching(/, a\.html, c\.html is not UTF-8 and names no charset/)]);
});

test("a folder with index.htm starts there", async () =>
  expect((await bakePage({ "index.htm": "<title>Old</title>" })).code).toContain("<title>Old</title>"));

test("a manifest's icon that is missing gets a warning", async () => {
  const files = { "index.html": '<link rel="manifest" href="m/app.json">', "m/here.png": "" };
  expect(await warningsOf({ ...files, "m/app.json": '{"icons":[{"src":"here.png"},{"src":"gone.png"}]}' })).toEqual([
    expect.stringContaining("1 URL: gone.png (in m/app.json)"),
  ]);
});
