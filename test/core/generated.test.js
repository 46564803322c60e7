import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { runInNewContext, runInThisContext } from "node:vm";
import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { expect, test } from "vitest";
import { evaluate, fc } from "../support/baked.js";
import { checkFS } from "../support/conformance.js";
import { tree } from "../support/project.js";
import { BAIT, prose } from "../support/samples.js";

const buildWith = (value, query) =>
  build({
    stdin: { contents: `export { default } from "~baked/data?${query}";` },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: "es2017",
    logLevel: "silent",
    plugins: [baked({ generated: { data: () => value } })],
  });

const bundle = async (value, query) => (await buildWith(value, query)).outputFiles[0].text;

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

test("built-in types from another realm, and an array with properties", async () => {
  const source =
    '[new Map([[1, new Set([2])]]), new Date(5), /a/g, Float32Array.of(NaN), Object.assign([1], { unit: "m" })]';
  assert.deepEqual(await roundTrip(runInNewContext(source)), runInThisContext(source));
});

test("warnSize and maxSize count a value's source", async () => {
  const value = Array.from({ length: 1000 }, (_, i) => `word ${i}`);
  const warningsAt = async (size) => (await buildWith(value, `warnSize=${size}&baked=value`)).warnings;
  expect(await warningsAt("5KB")).toMatchObject([
    { text: expect.stringMatching(/~baked\/data adds .* over warnSize/) },
  ]);
  expect(await warningsAt("50KB")).toEqual([]);
  await expect(bundle(value, "maxSize=5KB&baked=value")).rejects.toThrow(/over maxSize/);
});

test("a record's globs are read and warned of as on disk", async () => {
  const files = { "[id]/a": "", "i/a": "", "js/a.map": "" };
  expect([...(await roundTrip(files, "exclude=[id]&baked=dir")).keys()]).toEqual(["i/a", "js/a.map"]);
  expect((await buildWith(files, "exclude=*.map&baked=dir")).warnings[0].text).toContain('"**/*.map"');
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
  [{ a: new (class Registry extends Map {})() }, "=value", /an instance of Registry at value\.a/],
  [new (class Stack extends Array {})(), "=value", /an instance of Stack at value/],
  [new (class extends Date {})(), "=value", /an instance of a class at value/],
  [new (class Pixels extends Uint8Array {})(2), "=value", /an instance of Pixels/],
  [new (class Link extends URL {})("a:b"), "=value", /an instance of Link/],
  ...[new Map(), new Set(), new Date(), /a/, new URL("a:b"), new ArrayBuffer(1), Buffer.of(1), Float32Array.of(1)].map(
    (value) => [[Object.assign(value, { unit: "m" })], "=value", /with properties of its own at value\[0\]/],
  ),
  [Object.assign(new Date(), { [Symbol()]: 1 }), "=value", /a symbol key/],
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
