// One bundle, run everywhere.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { bake } from "unplugin-baked/core";
import baked from "unplugin-baked/esbuild";
import { expect, test } from "vitest";
import { listen, offlineFirefoxProfile } from "../support/browser.js";
import { browserTest } from "../support/chromium.js";
import { isWindows } from "../support/platform.js";
import { project, sha256, succeed, tree } from "../support/project.js";
import { BUN, DENO, findFirefox, findNewestNode } from "../support/runtimes.js";
import { ALL_PAIRS, prose } from "../support/samples.js";
import { startWorkerd } from "../support/workerd.js";

const TEXT = "é 🍞\r\n";
const BIG = Buffer.concat([prose(1.1e6), ALL_PAIRS]);
const SMALL = Buffer.concat([prose(20_000), ALL_PAIRS.subarray(0, 20_000)]);

// Not every runtime here has crypto.subtle.
const digest = (bytes) => `${bytes.length} ${bytes.reduce((sum, byte) => (sum * 31 + byte) % 1000000007, 0)}`;

const root = project({
  "d/big": BIG,
  "d/é.txt": TEXT,
  "d/le": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
  "d/be": Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16(),
  "d/legacy": Buffer.of(0x80),
  "d/lone": Buffer.of(0xff, 0xfe, 0x3d, 0xd8),
  "d/one": "1",
  brotli: prose(2000),
  lzma: SMALL,
  ...Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`many/${i}`, String(i)])),
  "main.js": `import base64 from "./d/big?baked";
    import base85 from "./d/big?encoding=base85&baked";
    import escaped from "./d/big?encoding=escape&baked";
    import text from "./d/é.txt?baked=text";
    import fs from "./d/?baked";
    import brotli from "./brotli?compress=brotli&baked=file";
    import lzmaBytes from "./lzma?compress=lzma&baked";
    import lzmaFile from "./lzma?compress=lzma&baked=file";
    import many from "./many/?baked";
    const digest = ${digest};
    const attempt = (read) => { try { return read(); } catch (error) { return error.code; } };
    globalThis.check = async () => ({
      bytes: [base64, base85, escaped, fs.read("big"), await fs.open("big").load()].map(digest),
      text: [text, fs.readText("e\\u0301.txt"), fs.readText("le"), fs.readText("be")],
      invalid: [attempt(() => fs.readText("legacy")), attempt(() => fs.readText("lone"))],
      lzma: [lzmaBytes, lzmaFile.bytes(), await lzmaFile.load()].map(digest),
      hash: many.open("7").hash,
      url: fs.open("one").dataURL(),
      legacy: attempt(() => fs.readText("legacy", "windows-1252")),
      brotli: attempt(() => brotli.text().length),
    });`,
});
const { outputFiles } = await build({
  entryPoints: [join(root, "main.js")],
  bundle: true,
  minify: true,
  write: false,
  logLevel: "silent",
  plugins: [baked()],
});
const BUNDLE = outputFiles[0].text;

const expected = ({ zlib, textDecoder = true }) => ({
  bytes: Array(5).fill(digest(BIG)),
  text: Array(4).fill(TEXT),
  invalid: ["ECHARSET", "ECHARSET"],
  lzma: Array(3).fill(digest(SMALL)),
  hash: sha256("7").slice(0, 16),
  url: "data:application/octet-stream;base64,MQ==",
  legacy: textDecoder ? "€" : "ECHARSET",
  brotli: zlib ? 2000 : "ENOTSUP",
});

test.for([
  ["Node", process.execPath, []],
  ["the newest Node", findNewestNode(), []],
  ["Bun", BUN, ["--no-install"]],
  ["Deno", DENO, ["run"]],
])("%s", async ([, program, args], { skip }) => {
  if (!program) skip();
  const cwd = tree({ "main.mjs": `${BUNDLE}console.log(JSON.stringify(await check()));` });
  const output = await succeed(program, [...args, "main.mjs"], { cwd, env: { DENO_NO_UPDATE_CHECK: "1" } });
  expect(JSON.parse(output)).toEqual(expected({ zlib: true }));
});

test.for([[[]], [["nodejs_compat"]]])("workerd with flags %j", async ([flags]) => {
  const origin = await startWorkerd(
    `${BUNDLE}export default { fetch: async () => Response.json(await check()) };`,
    flags,
  );
  expect(await (await fetch(origin)).json()).toEqual(expected({ zlib: flags.length > 0 }));
});

const NATIVES = { Buffer, process, TextDecoder, DecompressionStream, Blob, Response };

test.for([...Object.keys(NATIVES), "any of them"])("an engine without %s", async (missing) => {
  const globals = Object.fromEntries(
    Object.entries(NATIVES).filter(([name]) => missing in NATIVES && name !== missing),
  );
  const result = await runInNewContext(`${BUNDLE}check().then(JSON.stringify)`, globals, {
    contextCodeGeneration: { strings: false, wasm: false },
  });
  expect(JSON.parse(result)).toEqual(expected({ zlib: "process" in globals, textDecoder: "TextDecoder" in globals }));
});

test("an engine whose process.getBuiltinModule throws", async () => {
  const getBuiltinModule = () => {
    throw new Error("not supported here");
  };
  const globals = { ...NATIVES, process: { getBuiltinModule } };
  const result = await runInNewContext(`${BUNDLE}check().then(JSON.stringify)`, globals);
  expect(JSON.parse(result)).toEqual(expected({ zlib: false }));
});

/** Put before the bundle, it counts the modules that were tried and the blocks that one inflated. */
const WASM_SPY = `globalThis.wasm = { tries: 0, blocks: 0 };
  if (globalThis.WebAssembly) {
    const { Module, Instance } = WebAssembly;
    WebAssembly.Module = function (bytes) { wasm.tries++; return new Module(bytes); };
    WebAssembly.Instance = function (module) {
      const { exports } = new Instance(module);
      return { exports: { ...exports, inflate: (...args) => { exports.inflate(...args); wasm.blocks++; } } };
    };
  }`;

test.for([
  ["runs where there is no zlib", {}, true, { tries: 1, isUsed: true }],
  ["is not compiled where there is", { process }, true, { tries: 0, isUsed: false }],
  ["is tried only once where it is refused", {}, false, { tries: 1, isUsed: false }],
  ["is not missed where there is no WebAssembly", { WebAssembly: undefined }, true, { tries: 0, isUsed: false }],
])("the WebAssembly inflater %s", async ([, natives, isAllowed, use]) => {
  const globals = { TextDecoder, ...natives };
  const result = await runInNewContext(`${WASM_SPY}${BUNDLE}check().then(JSON.stringify)`, globals, {
    contextCodeGeneration: { wasm: isAllowed },
  });
  expect(JSON.parse(result)).toEqual(expected({ zlib: "process" in natives }));
  expect({ tries: globals.wasm.tries, isUsed: globals.wasm.blocks > 0 }).toEqual(use);
});

test("a WebAssembly inflater that a later tool has changed is not run", async () => {
  const globals = { TextDecoder };
  const changed = BUNDLE.replace(/("AGFzbQ.{1500})(.)/, (_, head, character) => head + (character === "A" ? "B" : "A"));
  const result = await runInNewContext(`${WASM_SPY}${changed}check().then(JSON.stringify)`, globals);
  expect([JSON.parse(result), globals.wasm.tries]).toEqual([expected({ zlib: false }), 0]);
});

const PAGES = {
  "/": '<script src="page.js"></script>',
  "/worker.js": `${BUNDLE}check().then((result) => postMessage(result));`,
  "/worklet.js": `${BUNDLE}registerProcessor("check", class extends AudioWorkletProcessor {
    constructor() { super(); check().then((result) => this.port.postMessage(result)); }
    process() { return true; }
  });`,
  "/page.js": `${WASM_SPY}${BUNDLE}(async () => {
    const reply = (port) => new Promise((done) => { port.onmessage = ({ data }) => done(data); });
    const audio = new OfflineAudioContext(1, 128, 44100);
    await audio.audioWorklet.addModule("worklet.js");
    let evalIsBlocked = false;
    try { eval("1"); } catch { evalIsBlocked = true; }
    return { evalIsBlocked, usesWasm: wasm.blocks > 0, page: await check(), worker: await reply(new Worker("worker.js")), worklet: await reply(new AudioWorkletNode(audio, "check").port) };
  })().catch(String).then((result) => fetch("/result", { method: "POST", body: JSON.stringify(result) }));`,
};

/** The page posts its result, so the browser needs no driver. */
async function expectBrowserToPass({ policy, usesWasm }, open) {
  const { server, origin, close } = await listen(async (request, response) => {
    if (request.url === "/result") server.emit("result", JSON.parse(await text(request)));
    const type = request.url === "/" ? "text/html" : "text/javascript";
    response.writeHead(200, { "content-type": type, "content-security-policy": policy }).end(PAGES[request.url]);
  });
  const [[result]] = await Promise.all([once(server, "result"), open(origin)]).finally(close);
  const page = expected({ zlib: false });
  expect(result).toEqual({
    evalIsBlocked: true,
    usesWasm,
    page,
    worker: page,
    worklet: expected({ zlib: false, textDecoder: false }),
  });
}

const POLICIES = [
  { policy: "default-src 'self'", usesWasm: false },
  { policy: "default-src 'self' 'wasm-unsafe-eval'", usesWasm: true },
];

browserTest.for(POLICIES)("Chromium: page, worker and AudioWorklet, under $policy", (csp, { page }) =>
  expectBrowserToPass(csp, (url) => page.goto(url)),
);

browserTest(
  "Chromium: text that is decoded inside the inflater is checked, and its bytes are its own",
  async ({ page }) => {
    const { code } = await bake(join(root, "d/big"));
    const run = (source) =>
      page.evaluate(async (text) => {
        const { default: bytes } = await new Function("url", "return import(url)")(
          URL.createObjectURL(new Blob([text], { type: "text/javascript" })),
        );
        return [bytes.byteOffset, bytes.buffer.byteLength];
      }, source);
    expect(await run(code)).toEqual([0, BIG.length]);
    const at = code.length >> 1;
    for (const character of [code[at] === "A" ? "B" : "A", "é", ""])
      await expect(run(code.slice(0, at) + character + code.slice(at + 1))).rejects.toThrow("changed after the build");
  },
);

const firefox = findFirefox();

// It is ended by its process group, which Windows does not have.
test.runIf(firefox && !isWindows).for(POLICIES)("Firefox: the same, under $policy", (csp, { onTestFinished }) =>
  expectBrowserToPass(csp, (url) => {
    const profile = offlineFirefoxProfile();
    const child = spawn(firefox, ["--headless", "--no-remote", "--profile", profile, url], {
      stdio: "ignore",
      detached: true,
      env: { ...process.env, HOME: profile },
    });
    onTestFinished(() => process.kill(-child.pid, "SIGKILL"));
  }),
);
