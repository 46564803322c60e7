// Koa starts every response at 404, which is not a status that the app chose.
import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { join } from "node:path";
import { build } from "esbuild";
import connectToKoa from "koa-connect";
import { createMiddleware } from "unplugin-baked/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { send, serveWith } from "../serve/client.js";
import { load } from "../support/baked.js";
import { emptyFolder, tree } from "../support/project.js";
import { tool } from "./tools.js";

const site = await load(tree({ "a.txt": "0123456789", "404.html": "gone", "docs/b.txt": "" }));

async function minifiedKoa() {
  const outfile = join(emptyFolder(), "koa.cjs");
  await build({ entryPoints: [tool("koa/lib/application.js")], bundle: true, minify: true, platform: "node", outfile });
  return import(outfile);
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

test("without Koa, a 404 is kept, also beside a logger that listens as Koa does", async () => {
  const { default: onFinished } = await import(join(tool("koa"), "../on-finished/index.js"));
  const middleware = createMiddleware(site);
  const origin = await serveWith((request, response) => {
    onFinished(response, () => {});
    response.statusCode = 404;
    middleware(request, response, () => response.end("next"));
  });
  expect(await send(origin, "/404.html")).toMatchObject({ status: 404, body: "gone" });
});
