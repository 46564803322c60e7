import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { expect, test } from "vitest";
import { evaluate, fc } from "../support/baked.js";
import { checkFS } from "../support/conformance.js";
import { tree } from "../support/project.js";
import { BAIT, prose } from "../support/samples.js";

async function bundle(value, query) {
  const { outputFiles } = await build({
    stdin: { contents: `export { default } from "~baked/data?${query}";` },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: "es2017",
    logLevel: "silent",
    plugins: [baked({ generated: { data: () => value } })],
  });
  return outputFiles[0].text;
}

const roundTrip = async (value, query = "baked=value") => evaluate(await bundle(value, query));

test("any data", () => {
  const key = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("__proto__", "constructor", "0", ...BAIT));
  const all = {
    withBigInt: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  };
  return fc.assert(
    fc.asyncProperty(fc.anything({ key, stringUnit: "binary", maxDepth: 3, ...all }), async (value) => {
      assert.deepEqual(await roundTrip(value), value);
    }),
    { numRuns: 150 },
  );
});

test("strings and keys stay text", async () => {
  const value = JSON.parse(
    `{ "__proto__": { "polluted": true }, "bait": ${JSON.stringify([...BAIT, "\ud800", "\0"])} }`,
  );
  const result = await roundTrip(value);
  assert.deepEqual(result, value);
  expect([Object.keys(result), result.polluted]).toEqual([["__proto__", "bait"], undefined]);
});

test("cycles, shared objects and built-in types", async () => {
  const bytes = Uint8Array.of(1, 2);
  const value = JSON.parse('{ "__proto__": 1 }');
  Object.assign(value, {
    self: value,
    bytes,
    again: bytes,
    map: new Map(),
    date: new Date(5),
    pattern: /a\/"/gu,
    buffer: bytes.buffer,
  });
  value.map.set(value.map, new Set([value]));
  const result = await roundTrip(value);
  assert.deepEqual(result, value);
  expect([result.self === result, result.bytes === result.again]).toEqual([true, true]);
});

test("a chain too deep for a parser", async () => {
  let chain = null;
  for (let i = 0; i < 50_000; i++) chain = { next: chain };
  let length = 0;
  for (let node = await roundTrip(chain); node; node = node.next) length++;
  expect(length).toBe(50_000);
});

test("byte arrays in a value are compressed", async () => {
  const value = { table: new Float64Array(100_000).fill(0.1) };
  expect((await bundle(value, "baked=value")).length).toBeLessThan(10_000);
  assert.deepEqual(await roundTrip(value), value);
});

test("a record reads like a directory on disk", async () => {
  const files = { "a/b.txt": "é", "a/big": prose(40_000), c: "stream" };
  await checkFS(
    await roundTrip({ ...files, c: Readable.from(["str", Buffer.from("eam")]), ".env": "left out" }, "baked=dir"),
    tree(files),
  );
});

test("a generated string is not decoded again", async () => {
  expect(await roundTrip("\ufeffé", "charset=koi8-r&baked=text")).toBe("\ufeffé");
});

test.for([
  [{ list: [0, { run() {} }] }, "=value", /a function at value\.list\[1\]\.run/],
  [new Map([["a b", Symbol()]]), "=value", /a symbol at value\.get\("a b"\)/],
  [[new (class Point {})()], "=value", /an instance of Point at value\[0\]/],
  [undefined, "", /~baked\/data is undefined, not a file/],
  [{ a: 1 }, "=text", /not a file.*=value/],
  ["\ud800", "=text", /half of a surrogate pair/],
  ["text", "=dir", /not a directory/],
  [{ a: 1 }, "=dir", /"a" in ~baked\/data\/ is a value of type Number/],
  [{ "../a": "" }, "=dir", /not a path inside/],
  [{ a: "", "./a": "" }, "=dir", /two keys that both mean "a"/],
  [{ a: "", "a/b": "" }, "=dir", /"a" as both a file and a directory/],
  [
    new ReadableStream({ pull: (controller) => controller.error(new Error("cut")) }, { highWaterMark: 0 }),
    "",
    /stream for ~baked\/data failed.*cut/,
  ],
])("refusal %#", async ([value, form, message]) => {
  await expect(bundle(value, `baked${form}`)).rejects.toThrow(message);
});
