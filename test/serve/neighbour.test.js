// The middleware among an Express app's other parts, with express.static as the control.
import { gunzipSync, gzipSync } from "node:zlib";
import compression from "compression";
import express from "express";
import { createMiddleware } from "unplugin-baked/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { load } from "../support/baked.js";
import { sha256, tree } from "../support/project.js";
import { noise, prose } from "../support/samples.js";
import { send, serveWith } from "./client.js";

const BIG = prose(50_000);
const PACKED = gzipSync(BIG, { level: 0 });
const SITE = tree({
  "a.txt": "0123456789",
  "404.html": "gone",
  "docs/index.html": "docs",
  "big.js": BIG,
  "stored.js": PACKED,
});
const fs = await load(SITE);
const [EARLIER, DATE, LATER] = [1, 2, 3].map((day) => new Date(day * 864e5).toUTCString());

const appWith = (earlier, middleware) =>
  serveWith(
    express()
      .use((request, response, next) => {
        earlier(response, request);
        next();
      })
      .use(middleware)
      .get("/api/:name", (request, response) => response.send(request.params.name))
      .use((_, response) => response.send("next")),
  );

const nothing = () => {};
const set = (headers) => (response) => response.set(headers);
const rewrite =
  (url, status = 200) =>
  (response, request) => {
    response.status(status);
    request.url = url;
  };

test.for([
  ["an escaped slash", nothing, "/api/@scope%2Fname", {}, { status: 200, body: "@scope/name" }],
  ...["/%E0%A4%A", "/a.txt%00", "/../a.txt", "/%2e%2e/a.txt", "/docs/../../a.txt", "/..%5ca.txt", "/a.txt/"].map(
    (path) => [path, nothing, path, {}, { body: "next" }],
  ),
  [
    "Cache-Control",
    set({ "Cache-Control": "private, no-store" }),
    "/a.txt",
    {},
    { "cache-control": "private, no-store" },
  ],
  [
    "Cache-Control on a 304",
    set({ "Cache-Control": "private", "Content-Type": "a/b" }),
    "/a.txt",
    { "if-none-match": "*" },
    { status: 304, "cache-control": "private", "content-type": undefined },
  ],
  [
    "Content-Type",
    set({ "Content-Type": "a/b" }),
    "/a.txt",
    { range: "bytes=0-1" },
    { status: 206, "content-type": "a/b" },
  ],
  [
    "other headers",
    set({ "Set-Cookie": ["a=1", "b=2"], "X-A": "1" }),
    "/a.txt",
    {},
    { "set-cookie": ["a=1", "b=2"], "x-a": "1" },
  ],
  ["Content-Length", set({ "Content-Length": "3" }), "/a.txt", {}, { "content-length": "10", body: "0123456789" }],
  [
    "Content-Encoding",
    set({ "Content-Encoding": "gzip" }),
    "/stored.js",
    { "accept-encoding": "gzip" },
    { "content-encoding": "gzip", bytes: PACKED },
  ],
  ...['"v1"', 'W/"v1"', "v1"].flatMap((etag) => [
    [`the ETag ${etag}`, set({ etag }), "/a.txt", { "if-none-match": '"other"' }, { status: 200, etag }],
    [`a match of ${etag}`, set({ etag }), "/a.txt", { "if-none-match": etag }, { status: 304, etag }],
  ]),
  [
    "If-Range with an ETag",
    set({ etag: '"v1"' }),
    "/a.txt",
    { range: "bytes=0-1", "if-range": '"v1"' },
    { body: "01" },
  ],
  ...[
    [{ "if-modified-since": DATE }, 304],
    [{ "if-modified-since": EARLIER }, 200],
    [{ "if-modified-since": "never" }, 200],
    [{ "if-modified-since": LATER, "if-none-match": '"other"' }, 200],
    [{ "if-unmodified-since": LATER }, 200],
    [{ "if-range": DATE, range: "bytes=0-1" }, 206],
    [{ "if-range": EARLIER, range: "bytes=0-1" }, 200],
  ].map(([headers, status]) => [
    JSON.stringify(headers),
    set({ "Last-Modified": DATE }),
    "/a.txt",
    headers,
    { status, "last-modified": DATE },
  ]),
  ["a status", rewrite("/404.html", 404), "/none", {}, { status: 404, body: "gone" }],
  [
    "a status, with a condition",
    rewrite("/404.html", 500),
    "/none",
    { "if-none-match": "*" },
    { status: 500, body: "gone" },
  ],
  ["a status, for an index", rewrite("/docs/", 503), "/none", {}, { status: 503, body: "docs" }],
  [
    "a status, with HEAD",
    rewrite("/404.html", 404),
    "/none",
    { method: "HEAD" },
    { status: 404, "content-length": "4" },
  ],
])("%s is treated as by express.static", async ([, earlier, path, headers, expected]) => {
  for (const middleware of [express.static(SITE), createMiddleware(fs)]) {
    const response = await send(await appWith(earlier, middleware), path, headers);
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, response[name]]))).toEqual(expected);
  }
});

const sendAfter = async (earlier, path, headers, options) =>
  send(await appWith(earlier, createMiddleware(fs, options)), path, headers);

test("an error page is sent whole, and compressed", async () => {
  const response = await sendAfter(rewrite("/big.js", 404), "/none", {
    range: "bytes=0-1",
    "if-match": '"x"',
    "accept-encoding": "gzip",
  });
  expect([response.status, gunzipSync(response.bytes)]).toEqual([404, BIG]);
  expect((await sendAfter(rewrite("/none", 410), "/old", {}, { notFound: "404.html" })).status).toBe(410);
});

test("no earlier header makes the framing untrue", async () => {
  const earlier = set({ "Content-Range": "bytes 0-1/2", "Transfer-Encoding": "chunked", "Content-Type": "a/b" });
  const whole = await sendAfter(earlier, "/a.txt");
  expect([whole.body, whole["content-range"], whole["transfer-encoding"]]).toEqual([
    "0123456789",
    undefined,
    undefined,
  ]);
  const multipart = await sendAfter(earlier, "/a.txt", { range: "bytes=0-1,4-5" });
  expect([multipart["content-type"], multipart.body]).toEqual([
    expect.stringMatching(/^multipart/),
    expect.stringContaining("Content-Type: a/b"),
  ]);

  const coded = set({ "Content-Encoding": "gzip", "Content-Type": "a/b", "Last-Modified": DATE });
  for (const [path, headers, status] of [
    ["/a.txt", { range: "bytes=99-" }, 416],
    ["/a.txt", { "if-unmodified-since": EARLIER }, 412],
    ["/docs", {}, 301],
  ]) {
    const text = await sendAfter(coded, path, headers);
    expect([text.status, text["content-encoding"], text["content-type"]]).toEqual([
      status,
      undefined,
      "text/plain; charset=utf-8",
    ]);
  }
  expect((await sendAfter(coded, "/stored.js", { range: "bytes=0-1,4-5" })).bytes).toEqual(PACKED);
  expect((await sendAfter(set({ "Accept-Ranges": "none" }), "/a.txt", { range: "bytes=0-1" })).status).toBe(200);
});

test("a strong ETag of the app's stands for one coding only", async () => {
  const codingWith = async (etag) =>
    (await sendAfter(set({ etag }), "/big.js", { "accept-encoding": "gzip" }))["content-encoding"];
  expect([await codingWith('"v1"'), await codingWith('W/"v1"')]).toEqual([undefined, "gzip"]);
});

test("the app's headers win over the options, and cookies and Vary add up", async () => {
  const earlier = set({
    "Cache-Control": "private",
    "X-A": "app",
    "Set-Cookie": "a=1",
    Vary: "Origin, accept-encoding",
  });
  const headers = { "Cache-Control": "public", "X-A": "option", "X-B": "option", "Set-Cookie": "b=2", Vary: "Cookie" };
  expect(await sendAfter(earlier, "/big.js", {}, { headers, cacheControl: "max-age=9" })).toMatchObject({
    "cache-control": "private",
    "x-a": "app",
    "x-b": "option",
    "set-cookie": ["a=1", "b=2"],
    vary: "Origin, accept-encoding, Cookie",
  });
});

test("a rewritten directory is redirected by the client's own URL", async () => {
  expect((await sendAfter(rewrite("/docs"), "/manual?q")).location).toBe("./manual/?q");
  expect((await sendAfter(rewrite("/docs"), "/manual/")).body).toBe("docs");
});

test("a large body passes through the compression package with no warning", async () => {
  const large = Buffer.concat(Array(14).fill(noise(1 << 20)));
  const site = await load(tree({ "large.txt": large }), { compress: false });
  const warn = vi.spyOn(process, "emitWarning");
  onTestFinished(() => warn.mockRestore());
  const origin = await serveWith(
    express().use(compression({ level: 0 }), createMiddleware(site), createMiddleware(fs)),
  );
  const unzipped = async (path) => sha256(gunzipSync((await send(origin, path, { "accept-encoding": "gzip" })).bytes));
  expect([await unzipped("/large.txt"), await unzipped("/big.js")]).toEqual([sha256(large), sha256(BIG)]);
  expect(sha256((await send(origin, "/large.txt")).bytes)).toBe(sha256(large));
  expect(warn).not.toHaveBeenCalled();
});
