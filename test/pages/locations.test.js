import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { listen } from "../support/browser.js";
import { browserTest } from "../support/chromium.js";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone, serve } from "./drivers.js";
import { LOADS, ROWS, SITE } from "./locations.js";

/** As a host of single-page apps does: a folder gets its slash, and a route with no file gets the start page. */
const serveWithFallback = (folder) =>
  listen((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(1).replace(/(^|\/)$/, "$1index.html");
    if (`${name}/index.html` in SITE) return response.writeHead(301, { location: `${pathname}/` }).end();
    response.setHeader("content-type", `text/${name.endsWith(".js") ? "javascript" : "html"};charset=utf-8`);
    response.end(readFileSync(join(folder, name in SITE ? name : "index.html")));
  });

let baked;
let folderServer;
let fileServer;
beforeAll(async () => {
  const folder = tree(SITE);
  baked = await bakeAlone(folder, { location: "site" });
  [folderServer, fileServer] = await Promise.all([serveWithFallback(folder), serve(baked.root)]);
  return () => Promise.all([folderServer.close(), fileServer.close()]);
});

const PLACES = { "from disk": () => baked.url, "served from another path": () => `${fileServer.origin}/${baked.path}` };

test("the scripts build with no warning", () => expect(baked.warnings).toEqual([]));

describeInBrowsers((browser) => {
  async function runAll(addressOf) {
    await browser.visit(addressOf("guide/second.html", "q=1", "#top"));
    const results = JSON.parse(await browser.run("results"));
    for (const [i, name] of Object.keys(LOADS).entries()) {
      await browser.visit(addressOf("guide/loads.html", "", ""));
      await browser.run(`window.isStale = true, setTimeout(loads[${i}])`);
      const where = () =>
        browser.run('!window.isStale && document.readyState === "complete" && document.title !== "moved" && where()');
      const [title, href] = await vi.waitUntil(() => where().catch(() => false), { timeout: 20_000 });
      results[`loads by ${name}`] = [title, href.replace(/^\w+:\/\/[^/]*/, "")];
    }
    return results;
  }

  let served;
  beforeAll(async () => {
    served = await runAll((page, query, hash) => `${folderServer.origin}/${page}${query && "?"}${query}${hash}`);
  });

  test("every script runs in the served folder", () => {
    expect(Object.entries(served).filter(([, result]) => /^failed/.test(result))).toEqual([]);
    expect(served["the bare name"]).toEqual([
      "ORIGIN/guide/second.html?q=1#top",
      "/guide/second.html",
      "?q=1",
      "#top",
      "ORIGIN",
    ]);
  });

  describe.each(Object.keys(PLACES))("%s", (place) => {
    let results;
    beforeAll(async () => {
      results = await runAll(
        (page, query, hash) => `${PLACES[place]()}?${query}${query && "&"}baked-page=${page}${hash}`,
      );
    });
    const names = [...Object.keys(ROWS), ...Object.keys(LOADS).map((name) => `loads by ${name}`)];
    test.each(names)("%s", (name) => expect(results[name]).toEqual(served[name]));
  });
});

describe("which address scripts see", () => {
  const READ = "<script>path = () => location.pathname</script>";
  const ROUTER = '<script>onpopstate = () => path(); go = (to) => history.pushState(null, "", to) // pathname</script>';

  browserTest.for([
    ["auto", ROUTER, "site", "file"],
    ["auto", "", "file", "file"],
    ["file", ROUTER, "file", "file"],
    ["site", "", "site", "site"],
  ])("with %s and the script %j", async ([location, script, fromDisk, served], { page, onTestFinished }) => {
    const { url, root, path } = await bakeAlone(tree({ "index.html": READ + script }), { location, base: "/docs/" });
    const server = await serve(root);
    onTestFinished(server.close);
    for (const [address, seen] of [
      [url, fromDisk],
      [`${server.origin}/${path}`, served],
    ]) {
      await page.goto(address);
      expect(await page.evaluate("path()")).toBe(seen === "site" ? "/docs/" : new URL(address).pathname);
    }
  });

  test.for([
    ["auto", ROUTER, "1 URL: gone.pdf"],
    ["site", ROUTER, "1 URL: gone.pdf"],
    ["file", ROUTER, "2 URLs: /users/7?tab=a.b"],
    ["site", "", "2 URLs: /users/7?tab=a.b"],
  ])("with %s and the script %j, the warning about links is for %s", async ([location, script, missing]) => {
    const folder = tree({ "index.html": `<a href="/users/7?tab=a.b"></a><a href="gone.pdf"></a>${script}` });
    expect((await bake(folder, { as: "page", location })).warnings).toEqual([expect.stringContaining(missing)]);
  });

  browserTest("an address cannot name another host", async ({ page }) => {
    for (const name of ["//other.invalid/a", "/\\other.invalid", "https://other.invalid/", "../../../x"]) {
      await page.goto(`${fileServer.origin}/${baked.path}?baked-page=${encodeURIComponent(name)}`);
      const [title, href] = await page.evaluate("where()");
      expect([title, new URL(href).origin]).toEqual(["home", fileServer.origin]);
    }
  });

  browserTest("a script that cannot be parsed is left as it is, with a warning", async ({ page }) => {
    const files = { "index.html": `<script src="bad.js"></script>${READ}`, "bad.js": "location.href = = 1" };
    const { url, warnings } = await bakeAlone(tree(files), { location: "site" });
    expect(warnings).toEqual([expect.stringMatching(/bad\.js could not be parsed .* left as it is/)]);
    await page.goto(url);
    expect(await page.evaluate("path()")).toBe("/");
  });

  test("a value that is none of the three is refused", () =>
    expect(bake(tree(SITE), { as: "page", location: "hash" })).rejects.toThrow("one of: auto, site, file"));
});
