// One table of requests, sent over real sockets to every server.
import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { getRequestListener } from "@hono/node-server";
import { build } from "esbuild";
import express from "express";
import { Hono } from "hono";
import { bake } from "unplugin-baked/core";
import baked from "unplugin-baked/esbuild";
import { createHandler } from "unplugin-baked/http";
import { createMiddleware } from "unplugin-baked/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { evaluate, load } from "../support/baked.js";
import { listen } from "../support/browser.js";
import { project, sha256, tree } from "../support/project.js";
import { BUN, DENO } from "../support/runtimes.js";
import { noise, prose } from "../support/samples.js";
import { startServer } from "../support/server-process.js";
import { startWorkerd } from "../support/workerd.js";
import { ask, send, serveWith } from "./client.js";

const BIG = Buffer.concat([prose(1.5e6), noise(1.1e6)]);
const FILES = {
  "index.html": "home",
  "digits.txt": "0123456789",
  "docs/index.html": "docs",
  "example.test/index.html": "odd",
  'list/<b>&"#.txt': "markup",
  "list/sub/a": "a",
  "é x.txt": "accent",
  "legacy.html": Buffer.of(0xe9),
  empty: "",
  "big.js": BIG,
  "video.mp4": noise(100_000),
};
const SITE = tree(FILES);
const fs = await load(SITE);
const TAG = `"${sha256(FILES["digits.txt"]).slice(0, 16)}"`;

async function bundled(tail) {
  const main = `import site from ${JSON.stringify(`${SITE}/?baked`)}; import { createHandler } from "unplugin-baked/http";
    const handle = createHandler(site);
    const fetch = (request) => handle(request) ?? new Response("Not Found", { status: 404 });
    ${tail}`;
  const entryPoints = [join(project({ "main.js": main }), "main.js")];
  return (
    await build({ entryPoints, bundle: true, write: false, format: "esm", logLevel: "silent", plugins: [baked()] })
  ).outputFiles[0].text;
}

const inRuntime = async (program, args, tail) =>
  startServer(program, [...args, "main.js"], {
    cwd: tree({ "main.js": await bundled(tail) }),
    env: { DENO_NO_UPDATE_CHECK: "1" },
  });

const SERVERS = {
  "node:http": () => serveWith(createMiddleware(fs)),
  Express: () => serveWith(express().use(createMiddleware(fs))),
  Hono() {
    const handle = createHandler(fs);
    const app = new Hono().use(async (context, next) => handle(context.req.raw) ?? next());
    return serveWith(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  },
  Bun: () =>
    inRuntime(BUN, ["--no-install"], 'console.log(Bun.serve({ hostname: "127.0.0.1", port: 0, fetch }).url.href);'),
  Deno: () =>
    inRuntime(
      DENO,
      ["run", "--allow-net=127.0.0.1"],
      'Deno.serve({ hostname: "127.0.0.1", port: 0, onListen: ({ port }) => console.log("http://127.0.0.1:" + port) }, fetch);',
    ),
  workerd: async () => startWorkerd(await bundled("export default { fetch };")),
};

const whole = { status: 200, body: "0123456789" };
const part = (range, body) => ({ status: 206, "content-range": `bytes ${range}/10`, body });

const REQUESTS = [
  [
    "/digits.txt?x=1",
    {},
    {
      ...whole,
      etag: TAG,
      "content-type": "text/plain; charset=utf-8",
      "content-length": "10",
      "accept-ranges": "bytes",
      "cache-control": "no-cache",
    },
  ],
  ["/digits.txt", { method: "HEAD", range: "bytes=0-0" }, { status: 200, etag: TAG, "content-length": "10", body: "" }],
  ["/digits.txt", { method: "POST" }, { status: 404 }],
  ["/legacy.html", {}, { "content-type": "text/html" }],
  ["/%C3%A9%20x.txt", {}, { body: "accent" }],
  ["/e%CC%81%20x.txt", {}, { body: "accent" }],
  ["/empty", {}, { status: 200, body: "" }],
  ["/", {}, { body: "home" }],
  ["/docs/", {}, { body: "docs" }],
  ["/docs?a=1&b", {}, { status: 301, location: "./docs/?a=1&b" }],
  ["//example.test", {}, { status: 301, location: "./example.test/" }],
  ["/list/", {}, { status: 404 }],
  ["/missing", {}, { status: 404 }],
  ["/digits.txt/", {}, { status: 404 }],
  ...[
    [{ "if-none-match": TAG }, { status: 304, etag: TAG, "cache-control": "no-cache", body: "" }],
    [{ "if-none-match": `"a,b", W/${TAG}` }, { status: 304 }],
    [{ "if-none-match": "*", range: "bytes=0-0" }, { status: 304 }],
    [{ "if-none-match": '"other"' }, whole],
    [{ "if-match": `"other", ${TAG}` }, whole],
    [{ "if-match": "*" }, whole],
    [{ "if-match": `W/${TAG}`, "if-none-match": TAG }, { status: 412 }],
    [{ range: "bytes=0-0" }, part("0-0", "0")],
    [{ range: "bytes=7-" }, part("7-9", "789")],
    [{ range: "bytes=8-99999999999999999999" }, part("8-9", "89")],
    [{ range: "bytes=-3" }, part("7-9", "789")],
    [{ range: "bytes=-30" }, part("0-9", "0123456789")],
    [{ range: "bytes=20-30, 1-2" }, part("1-2", "12")],
    [{ range: "bytes=10-" }, { status: 416, "content-range": "bytes */10" }],
    [{ range: "bytes=-0" }, { status: 416 }],
    [{ range: "bytes=5-2" }, whole],
    [{ range: "lines=0-1" }, whole],
    [{ range: "bytes=0-8,1-9" }, whole],
    [{ range: "bytes=0-1", "if-range": TAG }, part("0-1", "01")],
    [{ range: "bytes=0-1", "if-range": `W/${TAG}` }, whole],
    [{ range: "bytes=0-1", "if-range": "Thu, 01 Jan 1970 00:00:00 GMT" }, whole],
  ].map((row) => ["/digits.txt", ...row]),
  ["/video.mp4", { range: `bytes=${Array.from({ length: 17 }, (_, i) => `${i}-${i}`)}` }, { status: 200 }],
];

describe.each(Object.keys(SERVERS))("%s", (name) => {
  test("statuses, headers and ranges", async () => {
    const origin = await SERVERS[name]();
    for (const [path, headers, expected] of REQUESTS) {
      const { bytes: _, ...response } = await send(origin, path, headers);
      expect.soft(response, `${path} ${JSON.stringify(headers)}`).toMatchObject(expected);
    }
    // Only a bare node:http server has nobody to leave these to.
    for (const path of ["/%E0%A4%A", "/a%00", "/docs/..%2fdigits.txt"])
      expect.soft((await send(origin, path)).status, path).toBe(name === "node:http" ? 400 : 404);
    const multipart = await send(origin, "/digits.txt", { range: "bytes=0-1,-2" });
    const boundary = /^multipart\/byteranges; boundary=(.+)/.exec(multipart["content-type"])[1];
    const section = (range, body) =>
      `--${boundary}\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Range: bytes ${range}/10\r\n\r\n${body}\r\n`;
    expect(multipart.body).toBe(`${section("0-1", "01")}${section("8-9", "89")}--${boundary}--\r\n`);
  });

  test("a large file, compressed and not", async () => {
    const origin = await SERVERS[name]();
    const get = (acceptEncoding, headers) => send(origin, "/big.js", { "accept-encoding": acceptEncoding, ...headers });
    const [plain, gzip] = [await get("identity"), await get("br, GZIP;q=0.5")];
    expect([sha256(plain.bytes), sha256(gunzipSync(gzip.bytes))]).toEqual([sha256(BIG), sha256(BIG)]);
    expect([plain.vary, gzip.vary, gzip["content-encoding"]]).toEqual(["Accept-Encoding", "Accept-Encoding", "gzip"]);
    expect(gzip.etag).toMatch(/^"/);
    expect((await get("*", { "if-none-match": gzip.etag })).status).toBe(304);
    expect((await get("gzip", { "if-none-match": plain.etag })).status).toBe(200);
    for (const refusal of ["gzip;q=0", "*, gzip; q=0.0", "identity, gzip;q=0.5", "br"]) {
      expect((await get(refusal, { method: "HEAD" })).etag, refusal).toBe(plain.etag);
    }
    expect((await get("gzip", { range: "bytes=1048570-1048580" })).bytes).toEqual(BIG.subarray(1048570, 1048581));
  });
});

test("stored gzip goes out without being inflated", async () => {
  const handle = createHandler(await load(SITE));
  ask(handle, "/digits.txt");
  const spy = vi.spyOn(process.getBuiltinModule("zlib"), "inflateRawSync");
  onTestFinished(() => spy.mockRestore());
  const response = ask(handle, "/big.js", { "accept-encoding": "gzip" });
  for await (const chunk of response.body) chunk.fill(0);
  const bytes = await ask(handle, "/big.js", { "accept-encoding": "gzip" }).arrayBuffer();
  expect([sha256(gunzipSync(bytes)), response.headers.get("content-length")]).toEqual([
    sha256(BIG),
    String(bytes.byteLength),
  ]);
  expect(spy).not.toHaveBeenCalled();
  await ask(handle, "/big.js").arrayBuffer();
  expect(spy).toHaveBeenCalled();
});

test("a small file is decoded once, and a reader cannot change it for the next", async () => {
  const site = await load(tree({ small: "intact" }));
  const reads = vi.spyOn(site.open("small"), "bytes");
  const handle = createHandler(site);
  for await (const chunk of ask(handle, "/small").body) chunk.fill(0);
  expect(await ask(handle, "/small").text()).toBe("intact");
  expect(reads).toHaveBeenCalledOnce();
});

test("brotli goes out as stored where it is one block", async () => {
  const handle = createHandler(
    await load(tree({ one: prose(20_000), two: Buffer.alloc(3e6) }), { compress: "brotli" }),
  );
  const one = ask(handle, "/one", { "accept-encoding": "gzip, br" });
  expect([one.headers.get("content-encoding"), brotliDecompressSync(await one.arrayBuffer())]).toEqual([
    "br",
    prose(20_000),
  ]);
  expect(ask(handle, "/one", { "accept-encoding": "gzip" }).headers.get("content-encoding")).toBeNull();
  expect((await ask(handle, "/two", { "accept-encoding": "br" }).arrayBuffer()).byteLength).toBe(3e6);
});

test.for(["lzma", "unknown"])("a file of the codec %s goes out plain", async (name) => {
  const site = await load(tree({ one: prose(20_000) }), { compress: "brotli" });
  const storage = site.open("one")[Symbol.for("baked.storage.1")];
  storage.codec = { ...storage.codec, name };
  const response = ask(createHandler(site), "/one", { "accept-encoding": `gzip, br, ${name}, *` });
  expect([response.headers.get("content-encoding"), response.headers.get("vary")]).toEqual([null, null]);
  expect(Buffer.from(await response.arrayBuffer())).toEqual(prose(20_000));
});

test("prefix, index, fallback and cacheControl", async () => {
  const cacheControl = (file) => (file.type === "text/html" ? undefined : "max-age=9");
  const handle = createHandler(fs, { prefix: "/app/", index: "digits.txt", fallback: "index.html", cacheControl });
  expect([ask(handle, "/application"), ask(handle, "/digits.txt"), ask(handle, "/app/missing.js")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(ask(handle, "/app").headers.get("location")).toBe("./app/");
  const responses = [
    ask(handle, "/app/"),
    ask(handle, "/app/users/7"),
    ask(handle, "/app/users/a.b", { accept: "text/html" }),
  ];
  expect(await Promise.all(responses.map((response) => response.text()))).toEqual(["0123456789", "home", "home"]);
  expect(responses.map((response) => response.headers.get("cache-control"))).toEqual(["max-age=9", null, null]);
  expect(ask(createHandler(fs, { index: false }), "/")).toBeUndefined();
  expect(await ask(createHandler(fs.sub("docs")), "/").text()).toBe("docs");
});

test("a listing escapes names, and its links work", async () => {
  const handle = createHandler(fs, { listing: true });
  const page = await ask(handle, "/list/").text();
  expect(page).not.toContain("<b>");
  const links = [...page.matchAll(/href="([^"]*)"/g)].map(
    ([, href]) => new URL(href, "http://localhost/list/").pathname,
  );
  expect(await Promise.all(links.map((path) => ask(handle, path).text()))).toEqual([
    "home",
    "markup",
    expect.stringContaining("Index of /list/sub"),
  ]);
});

test("bad arguments are refused at once", () => {
  expect(() => createHandler(new Uint8Array())).toThrow(/takes a baked directory/);
  expect(() => createHandler(fs, { spa: true })).toThrow(/Unknown option "spa".*fallback/);
  expect(() => createMiddleware(fs, { fallback: true })).toThrow(/Invalid fallback/);
  expect(() => createHandler(fs, { fallback: "index.htm" })).toThrow(/Did you mean "index.html"/);
});

test("under an Express mount point, redirects keep the mount and Vary is added to", async () => {
  const varyOnOrigin = (_, response, next) => response.vary("Origin") && next();
  const origin = await serveWith(
    express()
      .use(varyOnOrigin)
      .use("/app", createMiddleware(fs))
      .use((_, response) => response.send("next")),
  );
  for (const path of ["/app", "/app/docs"]) expect((await fetch(`${origin}${path}?q`)).url).toBe(`${origin}${path}/?q`);
  expect((await send(origin, "/app/missing")).body).toBe("next");
  expect((await send(origin, "/app/big.js")).vary).toBe("Origin, Accept-Encoding");
  expect((await send(origin, "/app/../digits.txt")).body).toBe("next");
});

test("a client that stalls and hangs up stops the decoding", async () => {
  const large = await load(tree({ large: Buffer.alloc(80e6) }));
  const reads = vi.spyOn(large.open("large"), "bytes");
  const { server, origin, close } = await listen(createMiddleware(large));
  onTestFinished(close);
  const request = httpRequest(`${origin}/large`, { agent: false }).end();
  const [[, response]] = await Promise.all([once(server, "request"), once(request, "response")]);
  request.destroy();
  await once(response, "close");
  await setImmediate();
  expect(reads.mock.calls.length).toBeGreaterThan(0);
  expect(reads.mock.calls.length).toBeLessThan(20);
});

test("damaged data goes to the error handler", async () => {
  const { code } = await bake(tree({ a: "intact" }));
  const app = express().use(createMiddleware(evaluate(code.replace(btoa("intact"), btoa("broken")))));
  const origin = await serveWith(app.use((error, _request, response, _next) => response.status(500).send(error.code)));
  expect(await send(origin, "/a")).toMatchObject({ status: 500, body: "EDAMAGED" });
});
