import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { encodeLzma } from "@baked/core/store/lzma/encode";
import { decompressLzma } from "@baked/runtime/lzma";
import { bake } from "unplugin-baked/core";
import { createHandler } from "unplugin-baked/http";
import { expect, test } from "vitest";
import { evaluate, fc, fileWith, load } from "../support/baked.js";
import { data, farMatches, run, skewed } from "../support/compressible.js";
import { CHECKOUT, installed, project, sha256, succeed, tree } from "../support/project.js";
import { noise, prose } from "../support/samples.js";

const decoded = (input, size) => decompressLzma(input, new Uint8Array(size));

const isDamage = expect.objectContaining({ code: "EDAMAGED" });

test("any data", () =>
  fc.assert(
    fc.asyncProperty(data(5000), async (bytes) => bytes.equals(decoded(await encodeLzma(bytes), bytes.length))),
    { numRuns: 30 },
  ));

test("matches of every length, from near and far", async () => {
  const bytes = Buffer.concat([
    noise(3000, "far"),
    ...Array.from({ length: 280 }, (_, length) => farMatches(length, String(length))),
    skewed(20_000, ""),
    run(300_000),
    noise(3000, "far"),
  ]);
  const input = await encodeLzma(bytes);
  expect(input.length).toBeLessThan(55_000);
  expect(bytes.equals(decoded(input, bytes.length))).toBe(true);
});

test("cut input, or the wrong size, throws", () =>
  fc.assert(
    fc.asyncProperty(data(100), async (bytes) => {
      const input = await encodeLzma(bytes);
      for (let length = 0; length < input.length; length++)
        expect(() => decoded(input.subarray(0, length), bytes.length)).toThrow(isDamage);
      for (const size of [bytes.length + 1, bytes.length - 1].filter((n) => n >= 0))
        expect(() => decoded(input, size)).toThrow(isDamage);
    }),
    { numRuns: 20 },
  ));

test("with any one bit changed it throws, or agrees with lzma1's decoder", async () => {
  const { decompress } = createRequire(join(CHECKOUT, "package.json"))("lzma1");
  const bytes = Buffer.concat([prose(300), run(300), farMatches(40, "")]);
  const input = await encodeLzma(bytes);
  const header = Buffer.of(0x5d, 0, 0x10, 0, 0, bytes.length, bytes.length >> 8, 0, 0, 0, 0, 0, 0);
  let refused = 0;
  for (let bit = 0; bit < input.length * 8; bit++) {
    const changed = input.with(bit >> 3, input[bit >> 3] ^ (1 << (bit & 7)));
    let output;
    try {
      output = decoded(changed, bytes.length);
    } catch (error) {
      expect(error).toEqual(isDamage);
      refused++;
      continue;
    }
    expect(sha256(output), `bit ${bit}`).toBe(sha256(decompress(Buffer.concat([header, changed]))));
  }
  expect(refused).toBeGreaterThan(input.length * 7);
});

test("the checksum catches the damage that the stream does not show", async () => {
  const { code } = await bake(fileWith(prose(5000)), { compress: "lzma" });
  const start = code.search(/[\w+/]{1000}/);
  for (let at = start; at < start + 12; at++) {
    const changed = code.slice(0, at) + (code[at] === "A" ? "B" : "A") + code.slice(at + 1);
    expect(() => evaluate(changed)).toThrow(isDamage);
  }
});

test("bytes that were never LZMA throw", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 400, size: "max" }), (input) => {
      expect(() => decoded(input, 50_000)).toThrow(isDamage);
    }),
    { numRuns: 1000 },
  );
});

test("it is smaller than deflate on a real file, and on a folder of middling ones", async () => {
  const alike = Array.from({ length: 6 }, (_, i) => [`f${i}`, Buffer.concat([prose(40_000), Buffer.of(i)])]);
  for (const [path, share] of [
    [installed("sql.js/dist/sql-wasm.wasm"), 0.86],
    [tree(alike), 0.25],
  ]) {
    const [lzma, deflate] = await Promise.all(["lzma", "deflate"].map((compress) => bake(path, { compress })));
    expect(lzma.code.length).toBeLessThan(deflate.code.length * share);
  }
});

test.for([
  ["text", (text) => text],
  ["url", async (url) => (await fetch(url)).text()],
  ["path", (path) => readFileSync(path, "utf8")],
])("as %s", async ([as, read]) => {
  const text = prose(20_000).toString();
  expect(await read(await load(fileWith(text), { as, compress: "lzma" }))).toBe(text);
});

test("/http sends it decoded, and no file claims to be servable as it is stored", async () => {
  const bytes = Buffer.alloc(200_000, prose(500));
  const site = await load(tree({ "a.txt": bytes }), { compress: "lzma" });
  const get = (headers) => createHandler(site)(new Request("http://localhost/a.txt", { headers }));
  const response = get({ "accept-encoding": "gzip, br" });
  expect(response.headers.get("content-encoding")).toBeNull();
  expect(sha256(Buffer.from(await response.arrayBuffer()))).toBe(sha256(bytes));
  expect(await get({ range: "bytes=1000-1009" }).text()).toBe(bytes.toString("utf8", 1000, 1010));
  // Some releases of `/http` send a file with the flag 4 as brotli, unless it is deflate.
  expect(site.open("a.txt")[Symbol.for("baked.storage.1")].flags & 4).toBe(0);
});

const PERMISSION = process.allowedNodeEnvironmentFlags.has("--permission")
  ? "--permission"
  : "--experimental-permission";

test.for([
  ["on a thread, which lets the process end", [], 1],
  ["without one where threads are forbidden", [PERMISSION, "--allow-fs-read=*"], 0],
])("it is encoded %s", async ([, flags, threads]) => {
  const script = `import { bake } from "unplugin-baked/core";
    let replies = 0;
    process.on("worker", (worker) => worker.on("message", () => replies++));
    const { code } = await bake("a", { compress: "lzma" });
    console.log(JSON.stringify({ code, replies }));`;
  const cwd = project({ a: prose(5000) });
  const { code, replies } = JSON.parse(
    await succeed(process.execPath, [...flags, "--input-type=module", "-e", script], { cwd }),
  );
  expect([sha256(evaluate(code)), replies]).toEqual([sha256(prose(5000)), threads]);
});

test("the command takes --compress lzma and --no-wasm", async () => {
  const cwd = tree({ small: prose(5000), large: prose(200_000) });
  for (const [name, flags, options] of [
    ["small", ["--compress", "lzma"], { compress: "lzma" }],
    ["large", ["--no-wasm"], { wasm: false }],
  ]) {
    await succeed(process.execPath, [join(CHECKOUT, "dist/cli.js"), name, "-o", "out.js", ...flags], { cwd });
    const written = readFileSync(join(cwd, "out.js"), "utf8");
    expect(written.endsWith((await bake(join(cwd, name), options)).code)).toBe(true);
  }
});
