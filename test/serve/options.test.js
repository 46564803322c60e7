// extensions, notFound and headers, over sockets, for the middleware and the handler alike.
import { gunzipSync } from "node:zlib";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { createHandler } from "unplugin-baked/http";
import { createMiddleware } from "unplugin-baked/node";
import { describe, expect, test, vi } from "vitest";
import { load } from "../support/baked.js";
import { tree } from "../support/project.js";
import { prose } from "../support/samples.js";
import { ask, send, serveWith } from "./client.js";

const NAMES = [
  "index.html",
  "404.html",
  "about.html",
  "about.htm",
  "old.htm",
  "v1.2.html",
  "plain",
  "plain.html",
  "blog.html",
  "blog/post.html",
  "docs/index.html",
  "both.html",
  "both/index.html",
  "dir.html/a",
];
const BIG = prose(50_000);
const fs = await load(tree({ ...Object.fromEntries(NAMES.map((name) => [name, name])), "big.js": BIG }));
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

const SERVERS = {
  middleware: (options) =>
    serveWith(express().use(createMiddleware(fs, options), (_, response) => response.send("next"))),
  handler(options) {
    const handle = createHandler(fs, options);
    return serveWith(
      getRequestListener((request) => handle(request) ?? new Response("next"), { overrideGlobalObjects: false }),
    );
  },
};

async function expectBodies(origin, bodies) {
  for (const [path, body] of Object.entries(bodies)) expect.soft((await send(origin, path)).body, path).toBe(body);
}

describe.each(Object.entries(SERVERS))("%s", (_, serve) => {
  test("extensions", async () => {
    const origin = await serve({ extensions: ["html", ".htm"] });
    await expectBodies(origin, {
      "/": "index.html",
      "/about?q": "about.html",
      "/old": "old.htm",
      "/v1.2": "v1.2.html",
      "/plain": "plain",
      "/blog": "blog.html",
      "/blog/post": "blog/post.html",
      "/both": "both.html",
      "/both/": "both/index.html",
      "/about/": "next",
      "/dir": "next",
      "/blog%2Fpost": "next",
    });
    expect((await send(origin, "/docs")).location).toBe("./docs/");
    expect((await send(origin, "/about"))["content-type"]).toBe("text/html; charset=utf-8");
    await expectBodies(await serve({ extensions: "htm", fallback: "index.html" }), {
      "/about": "about.htm",
      "/none": "index.html",
    });
    await expectBodies(await serve({ extensions: false }), { "/about": "next" });
  });

  test("notFound", async () => {
    const origin = await serve({
      prefix: "/site",
      notFound: "404.html",
      cacheControl: "max-age=9999",
      headers: ISOLATION,
    });
    const page = { status: 404, "content-type": "text/html; charset=utf-8", "cache-control": "no-cache", ...ISOLATION };
    const { etag } = await send(origin, "/site/404.html");
    for (const headers of [{}, { "if-none-match": etag }, { "if-match": '"x"' }, { range: "bytes=0-1" }])
      expect(await send(origin, "/site/none", headers)).toMatchObject({ ...page, body: "404.html" });
    expect(await send(origin, "/site/none", { method: "HEAD" })).toMatchObject({
      ...page,
      "content-length": "8",
      body: "",
    });
    await expectBodies(origin, {
      "/site/blog/": "404.html",
      "/site/a%2Fb": "404.html",
      "/site/%00": "404.html",
      "/other": "next",
    });
    expect((await send(origin, "/site/none", { method: "POST" })).body).toBe("next");
  });

  test("fallback comes before notFound", async () => {
    const origin = await serve({ fallback: "index.html", notFound: "big.js" });
    await expectBodies(origin, { "/users/7": "index.html", "/package/@scope%2Fname": "index.html" });
    const script = await send(origin, "/none.js", { "accept-encoding": "gzip" });
    expect([script.status, script.vary, gunzipSync(script.bytes)]).toEqual([404, "Accept-Encoding, Accept", BIG]);
  });

  test("headers, as a record", async () => {
    const headers = {
      ...ISOLATION,
      "Set-Cookie": ["a=1", "b=2"],
      Link: ["<a>", "<b>"],
      Age: 0,
      Gone: undefined,
      VARY: "Origin",
    };
    const origin = await serve({ headers, listing: true });
    const expected = { ...ISOLATION, "set-cookie": ["a=1", "b=2"], link: "<a>, <b>", age: "0", vary: "Origin" };
    for (const [path, request, status] of [
      ["/", {}, 200],
      ["/", { "if-none-match": "*" }, 304],
      ["/", { range: "bytes=0-1" }, 206],
      ["/blog/", {}, 200],
    ])
      expect(await send(origin, path, request)).toMatchObject({ status, ...expected });
    expect((await send(origin, "/big.js")).vary).toBe("Origin, Accept-Encoding");
    expect(await send(origin, "/")).not.toHaveProperty("gone");
    expect(await send(origin, "/none")).not.toHaveProperty("link");
  });

  test("headers, as a function", async () => {
    const own = { "Content-Type": "text/x-own", "Cache-Control": "no-store", ETag: '"own"', "Accept-Ranges": "none" };
    const headers = vi.fn((file) => (file.path === "about.html" ? own : undefined));
    const origin = await serve({ headers, extensions: ["html"] });
    expect(await send(origin, "/about", { range: "bytes=0-1" })).toMatchObject({
      status: 200,
      "content-type": "text/x-own",
      "cache-control": "no-store",
    });
    expect((await send(origin, "/about", { "if-none-match": '"own"' })).status).toBe(304);
    for (const path of ["/docs/", "/docs", "/none"]) await send(origin, path);
    expect(headers.mock.calls.map(([file]) => file.path)).toEqual(["about.html", "about.html", "docs/index.html"]);
  });
});

test("without next, a miss gets notFound, and a malformed path a 400", async () => {
  const origin = await serveWith(
    createMiddleware(fs, { prefix: "/site", notFound: "404.html", fallback: "index.html" }),
  );
  await expectBodies(origin, {
    "/site/none.js": "404.html",
    "/other": "404.html",
    "/site/@scope%2Fname": "index.html",
  });
  for (const path of ["/site/%E0%A4%A", "/site/%00", "/site/../about.html", "/site/blog%2Fpost.html"])
    expect((await send(origin, path)).status, path).toBe(400);
});

test("nothing above a subdirectory is reached", async () => {
  const origin = await serveWith(createMiddleware(fs.sub("blog"), { extensions: ["html"], listing: true }));
  for (const path of ["/../about", "/%2e%2e/about.html", "/..%2fabout.html", "/..", "/../blog/post"])
    expect((await send(origin, path)).status, path).toBe(400);
});

test.for([
  [{ "X-A": "a\r\nX-B: b" }, /"X-A" holds a line break/],
  [{ "X-A": ["a", "\0"] }, /"X-A" holds a line break/],
  [{ "X-A": "日本" }, /beyond Latin-1/],
  [{ "X-A": {} }, /"X-A" has a value of the wrong type/],
  [{ "X A": "a" }, /"X A" is not a valid name/],
  [{ "Accept-Ranges": "lines" }, /"bytes" or "none"/],
  ...["Content-Length", "content-encoding", "CONTENT-RANGE", "Transfer-Encoding"].map((name) => [
    { [name]: "1" },
    /Leave it out/,
  ]),
  [new Headers({ a: "b" }), /object of names and values/],
  [Promise.resolve({}), /object of names and values/],
])("the headers %j are refused", async ([headers, message]) => {
  const error = expect.objectContaining({ code: "EOPTION", message: expect.stringMatching(message) });
  expect(() => createHandler(fs, { headers })).toThrow(error);
  expect(() => ask(createHandler(fs, { headers: () => headers }), "/")).toThrow(error);
  const app = express().use(createMiddleware(fs, { headers: () => headers }));
  const origin = await serveWith(app.use((failure, _request, response, _next) => response.send(failure.message)));
  expect((await send(origin, "/")).body).toContain('given for "index.html"');
});

test("other bad values are refused", () => {
  expect(() => createHandler(fs, { cacheControl: "a\nb" })).toThrow(/Invalid cacheControl.*line break/);
  expect(() => ask(createHandler(fs, { cacheControl: () => "a\nb" }), "/")).toThrow(/Invalid cacheControl/);
  expect(() => createHandler(fs, { notFound: "404.htm" })).toThrow(/Did you mean "404.html"/);
  for (const extensions of [true, [1], [""], ["/../a"]])
    expect(() => createHandler(fs, { extensions })).toThrow(/Invalid extensions/);
});
