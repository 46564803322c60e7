// Koa starts every response at 404, which is not a status that the app chose.
import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import express from "express";
import connectToKoa from "koa-connect";
import { createMiddleware } from "unplugin-baked/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { send, serveWith } from "../serve/client.js";
import { load } from "../support/baked.js";
import { emptyFolder, link, project, succeed, tree } from "../support/project.js";
import { BUN } from "../support/runtimes.js";
import { tool } from "./tools.js";

const site = await load(tree({ "a.txt": "0123456789", "404.html": "gone", "docs/b.txt": "" }));

/** As a logger such as morgan listens. */
const { default: onFinished } = await import(pathToFileURL(join(tool("koa"), "../on-finished/index.js")).href);

async function minifiedKoa() {
  const outfile = join(emptyFolder(), "koa.cjs");
  await build({ entryPoints: [tool("koa/lib/application.js")], bundle: true, minify: true, platform: "node", outfile });
  return import(pathToFileURL(outfile).href);
}

describe.each([
  ["Koa 3", () => import("koa")],
  ["Koa 2", () => import("koa2")],
  ["a minified Koa", minifiedKoa],
])("%s", (_, importKoa) => {
  async function listenerWith(options, earlier = () => {}) {
    return new (await importKoa()).default()
      .use((context, next) => {
        earlier(context);
        return next();
      })
      .use(connectToKoa(createMiddleware(site, options)))
      .use((context) => {
        if (context.path === "/api") context.body = "api";
      })
      .callback();
  }

  test("files, ranges, conditions and listings have their own status, and a miss is Koa's", async () => {
    const origin = await serveWith(await listenerWith({ listing: true }));
    const { etag, ...reply } = await send(origin, "/a.txt");
    expect(reply).toMatchObject({ status: 200, body: "0123456789" });
    expect(await send(origin, "/a.txt", { range: "bytes=1-2" })).toMatchObject({ status: 206, body: "12" });
    expect(await send(origin, "/a.txt", { "if-none-match": etag })).toMatchObject({ status: 304 });
    expect(await send(origin, "/docs/")).toMatchObject({ status: 200, body: expect.stringContaining("b.txt") });
    expect(await send(origin, "/api")).toMatchObject({ status: 200, body: "api" });
    expect(await send(origin, "/absent")).toMatchObject({ status: 404, body: "Not Found" });
  });

  test.for([
    [{ fallback: "404.html" }, 200],
    [{ notFound: "404.html" }, 404],
  ])("%o has the status %i", async ([options, status]) => {
    expect(await send(await serveWith(await listenerWith(options)), "/absent")).toMatchObject({ status, body: "gone" });
  });

  test.for([404, 410, 503])("the app's own %i is kept", async (status) => {
    const origin = await serveWith(await listenerWith({}, (context) => Object.assign(context, { status })));
    expect(await send(origin, "/404.html")).toMatchObject({ status, body: "gone" });
  });

  test("a file has the status 200 behind a logger, and inside Express", async () => {
    const listener = await listenerWith();
    const logged = (request, response) =>
      listener(
        request,
        onFinished(response, () => {}),
      );
    for (const outer of [logged, express().use(listener)])
      expect(await send(await serveWith(outer), "/a.txt")).toMatchObject({ status: 200 });
  });

  test("a file has the status 200 over HTTP/2", async () => {
    const server = createServer(await listenerWith()).listen(0, "127.0.0.1");
    await once(server, "listening");
    const session = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      session.destroy();
      server.close();
    });
    const [headers] = await once(session.request({ ":path": "/a.txt" }), "response");
    expect(headers[":status"]).toBe(200);
  });
});

test.for([
  ["node:http", 0, (listener) => listener],
  ["node:http", 1, (listener) => listener],
  ["Express", 2, (listener) => express().use(listener)],
])("%s keeps its own 404 behind %i loggers", async ([, loggerCount, toApp]) => {
  const middleware = createMiddleware(site);
  const app = toApp((request, response) => {
    for (let i = 0; i < loggerCount; i++) onFinished(response, () => {});
    response.statusCode = 404;
    middleware(request, response, () => response.end("next"));
  });
  expect(await send(await serveWith(app), "/404.html")).toMatchObject({ status: 404, body: "gone" });
});

test("a file has the status 200 under Koa in Bun", async () => {
  const cwd = project({
    "node_modules/koa": link(tool("koa")),
    "node_modules/koa-connect": link(tool("koa-connect")),
    "site/a.txt": "a",
    "main.js": `import Koa from "koa"; import connect from "koa-connect"; import { createMiddleware } from "unplugin-baked/node";
      import site from "./site/?baked";
      const server = new Koa().use(connect(createMiddleware(site))).listen(0, "127.0.0.1", async () => {
        const reply = await fetch("http://127.0.0.1:" + server.address().port + "/a.txt");
        console.log(reply.status, await reply.text());
        process.exit();
      });`,
  });
  const args = ["--no-install", "--preload", "unplugin-baked/register", "main.js"];
  expect(await succeed(BUN, args, { cwd, env: { NO_PROXY: "127.0.0.1", no_proxy: "127.0.0.1" } })).toBe("200 a\n");
});
