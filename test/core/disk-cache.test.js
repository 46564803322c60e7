// Most bakes here get a fresh copy of core, as a new process would, so that only the disk can spare them work.
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import zlib from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { fileWith } from "../support/baked.js";
import { emptyFolder, project, runOutput, sha256, succeed, tree, writeTree } from "../support/project.js";
import { prose, showImports } from "../support/samples.js";

const encodeOnThread = vi.hoisted(() => vi.fn());
vi.mock("@baked/core/store/lzma/threads", async () => {
  const { encodeLzma } = await import("@baked/core/store/lzma/encode");
  return { encodeOnThread: encodeOnThread.mockImplementation(encodeLzma) };
});
const brotliCompress = vi.spyOn(zlib, "brotliCompress");

async function freshCore() {
  vi.resetModules();
  const { bakeRequest, DEFAULT_SETTINGS, toCode } = await import("@baked/core/internal");
  return async (path, options, observer) => {
    const before = encodeOnThread.mock.calls.length + brotliCompress.mock.calls.length;
    const { expression, warnings } = await bakeRequest({ path, label: "input", options }, DEFAULT_SETTINGS, observer);
    const encodings = encodeOnThread.mock.calls.length + brotliCompress.mock.calls.length - before;
    return { code: toCode(expression), warnings, encodings };
  };
}

const bakeAfresh = async (...args) => (await freshCore())(...args);

const entriesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

const TEXT = prose(5000);

describe.each(["lzma", "brotli"])("%s", (compress) => {
  test("a second build compresses only what changed, and gives the same module", async () => {
    const cacheDir = join(emptyFolder(), "not/made/yet");
    const { code } = await bakeAfresh(fileWith(TEXT), { compress }, {});
    expect(await bakeAfresh(fileWith(TEXT), { compress }, { cacheDir })).toMatchObject({ code, encodings: 1 });
    expect(await bakeAfresh(fileWith(TEXT), { compress }, { cacheDir })).toMatchObject({ code, encodings: 0 });
    expect((await bakeAfresh(fileWith(prose(5000, "new")), { compress }, { cacheDir })).encodings).toBe(1);
  });

  test("bakes that run at once compress a block once", async () => {
    const bake = await freshCore();
    const results = await Promise.all([1, 2, 3].map(() => bake(fileWith(TEXT), { compress }, {})));
    expect(Math.max(...results.map(({ encodings }) => encodings))).toBe(1);
  });

  test("in a hurry it is not waited for, kept, or held to a size that was set for it", async () => {
    const cacheDir = emptyFolder();
    const options = { compress, maxSize: 10, warnSize: 10 };
    brotliCompress.mockClear();
    const { code, warnings, encodings } = await bakeAfresh(fileWith(TEXT), options, { cacheDir, isInHurry: true });
    expect(code).toContain(compress === "lzma" ? "decompressDeflate" : "decompressBrotli");
    const qualities = brotliCompress.mock.calls.map(([, { params }]) => params[zlib.constants.BROTLI_PARAM_QUALITY]);
    expect([encodings, qualities]).toEqual(compress === "lzma" ? [0, []] : [1, [4]]);
    expect([warnings, entriesIn(cacheDir)]).toEqual([[], []]);
    await expect(bakeAfresh(fileWith(TEXT), options, { cacheDir })).rejects.toMatchObject({ code: "ELIMIT" });
  });
});

const options = { compress: "brotli" };

test("deflate is not kept, and is held to maxSize even in a hurry", async () => {
  const cacheDir = emptyFolder();
  await bakeAfresh(fileWith(TEXT), { compress: "deflate" }, { cacheDir });
  expect(entriesIn(cacheDir)).toEqual([]);
  await expect(bakeAfresh(fileWith(TEXT), { maxSize: 10 }, { isInHurry: true })).rejects.toThrow("maxSize");
});

test("another codec, or another version of the encoder, has entries of its own", async ({ onTestFinished }) => {
  const cacheDir = emptyFolder();
  await bakeAfresh(fileWith(TEXT), options, { cacheDir });
  await bakeAfresh(fileWith(TEXT), { compress: "lzma" }, { cacheDir });
  const versions = vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, brotli: "9" });
  onTestFinished(() => versions.mockRestore());
  await bakeAfresh(fileWith(TEXT), options, { cacheDir });
  expect(entriesIn(cacheDir)).toHaveLength(3);
});

test.for([
  ["emptied", (entry) => truncateSync(entry, 0)],
  ["cut short", (entry) => truncateSync(entry, 500)],
  ["changed", (entry) => writeFileSync(entry, readFileSync(entry).fill(0, 500, 510))],
  ["replaced by another", (entry, other) => copyFileSync(other, entry)],
])("an entry that was %s is a miss, and is mended", async ([, damage]) => {
  const [cacheDir, otherDir] = [emptyFolder(), emptyFolder()];
  await bakeAfresh(fileWith(prose(5000, "other")), options, { cacheDir: otherDir });
  const { code } = await bakeAfresh(fileWith(TEXT), options, { cacheDir });
  damage(entriesIn(cacheDir)[0], entriesIn(otherDir)[0]);
  expect(await bakeAfresh(fileWith(TEXT), options, { cacheDir })).toMatchObject({ code, encodings: 1 });
  expect(await bakeAfresh(fileWith(TEXT), options, { cacheDir })).toMatchObject({ code, encodings: 0 });
});

test("a folder that cannot be made is a miss", async () => {
  const cacheDir = join(tree({ file: "" }), "file/cache");
  expect(await bakeAfresh(fileWith(TEXT), options, { cacheDir })).toEqual(
    await bakeAfresh(fileWith(TEXT), options, {}),
  );
});

test("builds that share a folder at once leave one whole entry", async () => {
  const cacheDir = emptyFolder();
  const cores = [await freshCore(), await freshCore(), await freshCore()];
  await Promise.all(cores.map((bake) => bake(fileWith(TEXT), options, { cacheDir })));
  expect(entriesIn(cacheDir)).toHaveLength(1);
  expect((await bakeAfresh(fileWith(TEXT), options, { cacheDir })).encodings).toBe(0);
});

test("the entries used longest ago make room, and other files are left alone", async () => {
  const cacheDir = emptyFolder();
  await bakeAfresh(fileWith(TEXT), options, { cacheDir });
  const [used] = entriesIn(cacheDir);
  utimesSync(used, 1, 1);
  const [oldest, old, recent] = ["a", "b", "c"].map((name) => `${sha256(name)}.baked`);
  for (const [i, name] of ["notes.txt", oldest, old, recent].entries()) {
    const path = join(writeTree(cacheDir, { [name]: "" }), name);
    truncateSync(path, 100e6);
    utimesSync(path, 10 + i, 10 + i);
  }
  await bakeAfresh(fileWith(TEXT), options, { cacheDir });
  await bakeAfresh(fileWith(prose(5000, "new")), options, { cacheDir });
  expect(readdirSync(cacheDir)).toEqual(expect.arrayContaining(["notes.txt", old, recent]));
  expect(readdirSync(cacheDir)).not.toContain(oldest);
  expect(statSync(used).size).toBeGreaterThan(0);
});

test.for([
  [{}, "node_modules/.cache/unplugin-baked"],
  [{ cache: "kept/here" }, "kept/here"],
  [{ cache: false }, undefined],
])("the plugin with %j keeps its entries in %s, for other processes", async ([option, folder]) => {
  const cwd = project(
    {
      a: TEXT,
      "main.js": showImports({ a: "./a?compress=lzma&baked" }),
      "build.js": `import { build } from "esbuild"; import baked from "unplugin-baked/esbuild";
        process.on("worker", () => console.log("encoding"));
        await build({ entryPoints: ["main.js"], outfile: "out/main.cjs", bundle: true, plugins: [baked(${JSON.stringify(option)})] });`,
    },
    ["esbuild"],
  );
  const build = async () => ({
    log: await succeed(process.execPath, ["build.js"], { cwd }),
    bundle: readFileSync(join(cwd, "out/main.cjs"), "utf8"),
  });
  const first = await build();
  expect(first.log).toBe("encoding\n");
  expect(await build()).toEqual({ log: folder ? "" : first.log, bundle: first.bundle });
  expect(await runOutput(join(cwd, "out"))).toEqual({ a: sha256(TEXT) });
  if (folder) expect(entriesIn(join(cwd, folder))).toHaveLength(1);
  expect(existsSync(join(cwd, "node_modules/.cache"))).toBe(!("cache" in option));
});
