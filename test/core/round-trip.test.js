import { chmodSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { BakedError, BakedFile, BakedFS } from "unplugin-baked/runtime";
import { expect, test } from "vitest";
import { evaluate, fc, fileWith, load } from "../support/baked.js";
import { checkFile, checkFS } from "../support/conformance.js";
import { sha256, tree } from "../support/project.js";
import { ENCODINGS, noise, ODD_NAMES, prose } from "../support/samples.js";

const MIB = 1 << 20;
const COMPRESSIONS = ["auto", "deflate", "brotli", "lzma", false];

const contents = fc.oneof(
  fc.uint8Array(),
  fc.string({ unit: "grapheme" }),
  fc
    .tuple(fc.constantFrom(noise, prose), fc.constantFrom(700, 16_383, 16_384, 40_000), fc.constantFrom("a", "b"))
    .map(([make, ...args]) => make(...args)),
);

test.for(ENCODINGS.flatMap((encoding) => COMPRESSIONS.map((compress) => ({ encoding, compress }))))(
  "any bytes: $encoding, $compress",
  (options) =>
    fc.assert(
      fc.asyncProperty(contents, async (bytes) => {
        expect(sha256(await load(fileWith(bytes), options))).toBe(sha256(bytes));
      }),
      { numRuns: 25 },
    ),
);

test("any tree", () => {
  const name = fc.constantFrom("a", "B", "a-", "a.b", "10", "9", "constructor", ...ODD_NAMES);
  const path = fc
    .tuple(fc.array(name, { maxLength: 2 }), name)
    .map(([folders, file]) => [...folders.map((folder) => `${folder}+`), file].join("/"));
  const options = fc.record({ encoding: fc.constantFrom(...ENCODINGS), compress: fc.constantFrom(...COMPRESSIONS) });
  return fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(path, contents), { minLength: 1, maxLength: 14 }),
      options,
      async (files, settings) => {
        const root = tree(files);
        await checkFS(await load(root, settings), root);
      },
    ),
    { numRuns: 40 },
  );
});

test.for(["auto", false])("files that span blocks, beside packs of small ones: %s", async (compress) => {
  const root = tree({
    exact: prose(MIB),
    // The euro sign straddles the first block's end.
    cut: Buffer.concat([prose(MIB - 1), Buffer.from("€"), prose(MIB, "more")]),
    mixed: Buffer.concat([noise(MIB), prose(MIB + 1)]),
    ...Object.fromEntries(
      Array.from({ length: 40 }, (_, i) => [`small${i}`, (i % 7 ? prose : noise)(9000, String(i))]),
    ),
  });
  chmodSync(join(root, "exact"), 0o755);
  await checkFS(await load(root, { compress }), root);
  await checkFile(await load(join(root, "cut"), { compress, as: "file" }), join(root, "cut"));
  expect(sha256(await load(join(root, "mixed"), { compress }))).toBe(
    sha256(Buffer.concat([noise(MIB), prose(MIB + 1)])),
  );
});

test.for(["brotli", "lzma"])("a %s file that spans blocks", async (compress) => {
  const path = fileWith(Buffer.concat([Buffer.alloc(2 * MIB, "ab"), prose(5000)]));
  await checkFile(await load(path, { compress, as: "file" }), path);
});

test("equal contents are stored once, and small files are compressed together", async () => {
  const copies = (await bake(tree({ a: noise(30_000), b: noise(30_000) }))).stats;
  expect(copies.files.map((file) => file.storedSize)).toEqual([40_000, 0]);
  expect(copies.storedSize).toBeLessThan(41_000);
  const alike = Object.fromEntries(
    Array.from({ length: 50 }, (_, i) => [`f${i}`, Buffer.concat([noise(1000), Buffer.of(i)])]),
  );
  expect((await bake(tree(alike))).stats.storedSize).toBeLessThan(5000);
});

test("the inflater ships only where it pays", async () => {
  const hasInflater = async (bytes, options) => (await bake(fileWith(bytes), options)).code.includes("inflateRawSync");
  expect(await hasInflater(prose(500))).toBe(false);
  expect(await hasInflater(noise(400_000))).toBe(false);
  expect(await hasInflater(prose(50_000))).toBe(true);
  expect(await hasInflater(prose(500), { compress: "deflate" })).toBe(true);
});

test("the WebAssembly inflater ships only with large deflated data, and can be left out", async () => {
  const hasWasm = async (bytes, options) => (await bake(fileWith(bytes), options)).code.includes("WebAssembly");
  const large = prose(200_000);
  for (const as of ["bytes", "text", "file", "url"]) expect(await hasWasm(large, { as }), as).toBe(true);
  for (const options of [{ wasm: false }, { compress: false }, { compress: "brotli" }, { as: "path" }])
    expect(await hasWasm(large, options), JSON.stringify(options)).toBe(false);
  for (const bytes of [prose(50_000), noise(200_000), Buffer.alloc(5e6)]) expect(await hasWasm(bytes)).toBe(false);
  await expect(hasWasm(large, { wasm: "no" })).rejects.toThrow(/Invalid wasm 'no'.*true, false/);
});

test("the hashes of many small files are not stored, and are the same when asked for", async () => {
  // Every length around the first two of SHA-256's blocks, and the largest small file.
  const lengths = [...Array(140).keys(), 16_383, 16_384];
  const root = tree(lengths.map((length) => [`d/${length}`, prose(length, "hashed")]));
  const { code } = await bake(root, { compress: false });
  const table = atob(/\("([^"]{600,})"/.exec(code.slice(code.lastIndexOf("\nreturn")))[1]);
  const hashOf = (length) => sha256(prose(length, "hashed")).slice(0, 16);
  expect(lengths.filter((length) => table.includes(hashOf(length)))).toEqual([16_384]);
  const fs = evaluate(code);
  await checkFS(fs, root);
  expect(JSON.parse(JSON.stringify(Object.freeze(evaluate(code).open("d/7"))))).toMatchObject({ hash: hashOf(7) });

  // With the first block of contents damaged, only what reads it fails.
  const damaged = evaluate(code.replace(/(\n\], \[\n.*?\(")./, "$1/"));
  expect(damaged.sub("d").open("7").size).toBe(7);
  expect(() => damaged.open("d/7").hash).toThrow(expect.objectContaining({ code: "EDAMAGED" }));
});

test("only the blocks that are read are decoded", async () => {
  const bytes = noise(MIB + 300);
  const { code } = await bake(tree({ big: bytes, small: "small" }));
  const fs = evaluate(code.replace(bytes.toString("base64", 300, 330), "A".repeat(40)));
  expect(fs.readText("small")).toBe("small");
  expect(sha256(fs.open("big").bytes(MIB))).toBe(sha256(bytes.subarray(MIB)));
  expect(() => fs.read("big")).toThrow(BakedError);
  await expect(fs.open("big").load()).rejects.toMatchObject({ code: "EDAMAGED" });
});

test("lookups, types and their errors", async () => {
  const fs = await load(tree({ "css/Site.css": "", "data.json": '{"a":1}', "a.wasm": "", zip: "" }));
  expect([...fs.values()].map((file) => file.type)).toEqual([
    "application/wasm",
    "text/css",
    "application/json",
    "application/octet-stream",
  ]);
  expect(fs.open("data.json").json()).toEqual({ a: 1 });
  for (const typo of ["css/site.css", "Site.css", "css/Sit.css"])
    expect(() => fs.open(typo)).toThrow('Did you mean "css/Site.css"?');
  expect(() => fs.open("zzzz")).toThrow(
    expect.objectContaining({ code: "ENOENT", path: "zzzz", message: expect.not.stringContaining("mean") }),
  );
  expect(() => fs.sub("data.json")).toThrow(expect.objectContaining({ code: "ENOTDIR" }));
  expect(() => fs.readdir("none")).toThrow(expect.objectContaining({ code: "ENOENT" }));
  expect(fs.sub("css").get("../data.json")).toBeUndefined();
  expect([fs instanceof BakedFS, fs.get("a.wasm") instanceof BakedFile, new Map() instanceof BakedFS]).toEqual([
    true,
    true,
    false,
  ]);
  expect(fs.set).toBeUndefined();
});

test("json() takes a charset, and names the file that is not JSON", async () => {
  const fs = await load(tree({ "old.json": Buffer.from('"\xe9"', "latin1"), "a/cut.json": "{" }));
  expect(fs.open("old.json").json("windows-1252")).toBe("é");
  expect(() => fs.open("old.json").json()).toThrow(expect.objectContaining({ code: "ECHARSET" }));
  expect(() => fs.open("a/cut.json").json()).toThrow(SyntaxError);
  expect(() => fs.open("a/cut.json").json()).toThrow('Cannot read "a/cut.json" as JSON: ');
});
