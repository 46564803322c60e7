import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { browserTest } from "../support/chromium.js";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone, serve } from "./drivers.js";
import { png } from "./samples.js";

const ODD_NAME = `it's #1 & 100% é.html`;

const page = (title, body = "", doctype = "<!doctype html>") =>
  `${doctype}<html lang="${title}"><meta charset="utf-8"><link rel="icon" href="data:,"><title>${title}</title>${body}`;

const SITE = {
  "index.html": page(
    "home",
    `<a id="guide" href="guide/#end">guide</a> <a id="clean" href="/guide/next">next</a> <a id="old" href="old.html#end">old</a>
    <a id="odd" href="${encodeURIComponent(ODD_NAME)}" onclick="event.stopPropagation()">odd</a> <a id="moved" href="moved.html">moved</a>
    <a id="based" href="guide/based.html">based</a> <a id="own" href="index.html#own">own</a> <a id="picture" href="dot.png">picture</a>
    <a id="save" href="guide/data.txt" download>save</a> <a id="archive" href="all.zip">archive</a>
    <iframe src="guide/next.html"></iframe>`,
  ),
  "guide/index.html": page(
    "guide",
    `<img src="../dot.png"><div style="height: 5000px"></div><p id="end"><a id="next" href="next.html?q=a+b">next</a>
    <form action="next.html"><input name="q" value="form"><button id="submit">go</button></form>`,
  ),
  "guide/next.html": page(
    "next",
    '<a id="up" href="..">up</a> <a id="query" href="?q=2">query</a> <a id="top" href="#top">top</a>',
  ),
  "guide/based.html": page(
    "based",
    '<base href="/"><img src="dot.png"><a id="guide" href="guide/index.html">guide</a>',
  ),
  "guide/imports.html": page(
    "imports",
    `<script type="module">import top from "/name.js"; import own from "./name.js";
    window.names = [top, own, (await import("/name.js")).default];</script>`,
  ),
  "guide/name.js": 'export default "guide";',
  "name.js": 'export default "top";',
  "guide/data.txt": "guide's",
  "data.txt": "top's",
  "old.html": page(
    "old",
    '<img src="dot.png"><div style="height: 5000px"></div><p id="end">end<script>onload = () => (loaded = true)</script>',
    "",
  ),
  "moved.html": page("moved", '<meta http-equiv="refresh" content="0; url=guide/next.html">'),
  [ODD_NAME]: page("odd"),
  "dot.png": png(3),
  "all.zip": "PK",
};

let baked;
let server;
beforeAll(async () => {
  baked = await bakeAlone(tree(SITE));
  server = await serve(baked.root);
  return server.close;
});

const PLACES = { "from disk": () => baked.url, served: () => `${server.origin}/${baked.path}` };

describeInBrowsers((browser) => {
  const shows = (expression) => expect.poll(() => browser.run(expression));
  const arrivesAt = (title) =>
    shows('document.readyState + " " + document.title + " " + document.documentElement.lang').toBe(
      `complete ${title} ${title}`,
    );
  const follow = async (selector, title) => {
    await browser.click(selector);
    await arrivesAt(title);
  };

  test("at the top of a server, an import from the root is not the page's neighbour", async ({ onTestFinished }) => {
    const top = await serve(tree({ "app.html": baked.code }));
    onTestFinished(top.close);
    await browser.visit(`${top.origin}/app.html?baked-page=guide/imports.html`);
    await shows("window.names").toBeTruthy();
    expect(await browser.run("names")).toEqual(["top", "guide", "top"]);
  });

  describe.each(Object.keys(PLACES))("%s", (place) => {
    const open = (query = "") => browser.visit(PLACES[place]() + query);

    test("links work, with a fragment, a query, reload and Back", async () => {
      await open();
      await follow("#guide", "guide");
      await shows("[location.hash, scrollY > 4000, document.images[0].naturalWidth]").toEqual(["#end", true, 3]);
      await follow("#next", "next");
      await browser.run("void ((window.isStale = true), location.reload())");
      await shows('[!window.isStale, document.title, new URLSearchParams(location.search).get("q")]').toEqual([
        true,
        "next",
        "a b",
      ]);
      await browser.click("#query");
      await shows('[document.title, new URLSearchParams(location.search).get("q")]').toEqual(["next", "2"]);
      await browser.run("history.go(-2)");
      await arrivesAt("guide");
      await browser.run("history.back()");
      await arrivesAt("home");
    });

    test("a link to the page that is shown stays in the document", async () => {
      await open();
      await browser.run("window.isSame = true");
      await browser.click("#own");
      await shows('[window.isSame, location.hash, own.getAttribute("href")]').toEqual([true, "#own", "index.html#own"]);
    });

    test("the start page has its query to itself", async () => {
      await open();
      expect(await browser.run('history.pushState(1, "", "?q=1"), location.search')).toBe("?q=1");
      expect(await browser.run('history.pushState(2, "", "/"), location.href')).toBe(PLACES[place]());
    });

    test("a name with no extension, an odd name and a refresh lead to their pages", async () => {
      for (const [selector, title] of Object.entries({ "#clean": "next", "#odd": "odd", "#moved": "next" })) {
        await open();
        await follow(selector, title);
      }
      await follow("#up", "home");
    });

    test("a page below the top resolves URLs against its own folder", async () => {
      await open("?baked-page=guide/index.html");
      const urls =
        '["data.txt", "../data.txt", "/data.txt", new URL("data.txt", location), new URL("../data.txt", document.baseURI)]';
      const texts = await browser.run(`Promise.all(${urls}.map(async (url) => (await fetch(url)).text()))`);
      expect(texts).toEqual(["guide's", "top's", "top's", "guide's", "top's"]);
    });

    test("a form, location and pushState reach other pages", async () => {
      await open("?baked-page=guide/index.html");
      await follow("#submit", "next");
      expect(await browser.run("location.search")).toBe("?q=form&baked-page=guide/next.html");
      await browser.run('void (location.href = "index.html")');
      await arrivesAt("guide");
      await browser.run('void (history.pushState(1, "", "/old.html"), location.reload())');
      await arrivesAt("old");
    });

    test("a page keeps its own doctype and its own base", async () => {
      await open();
      await follow("#old", "old");
      await shows("[document.compatMode, window.loaded, document.images[0].naturalWidth, scrollY > 4000]").toEqual([
        "BackCompat",
        true,
        3,
        true,
      ]);
      await open();
      await follow("#based", "based");
      expect(
        await browser.run('[document.images[0].naturalWidth, document.querySelector("base").getAttribute("href")]'),
      ).toEqual([3, "/"]);
      await follow("#guide", "guide");
    });

    test("a fragment stays in its frame", async () => {
      await open();
      await browser.run('frames[0].document.getElementById("top").click()');
      await shows("[frames[0].location.hash, frames[0].document.title]").toEqual(["#top", "next"]);
    });

    test("a link shows an image, and a name of no page says so", async () => {
      await open();
      await browser.click("#picture");
      await shows("document.contentType").toBe("image/png");
      await open("?baked-page=absent.html");
      expect(await browser.run("document.title")).toBe("404");
    });
  });
});

browserTest("a file that is itself named index.html tells its own name from its start page's", async ({ page }) => {
  const { code } = await bakeAlone(
    tree({
      "index.html": '<title>home</title><a href="about.html">go</a>',
      "about.html": '<title>about</title><a href="index.html">go</a>',
    }),
  );
  await page.goto(pathToFileURL(join(tree({ "index.html": code }), "index.html")).href);
  const leadsTo = async (title, start) => {
    await Promise.all([page.waitForEvent("load"), start()]);
    expect(await page.title()).toBe(title);
  };
  await leadsTo("about", () => page.click("a"));
  await leadsTo("home", () => page.click("a"));
  await leadsTo("about", () => page.click("a"));
  await leadsTo("about", () => page.evaluate('location.search = "q"'));
  await leadsTo("home", () => page.evaluate('location.href = "index.html"'));
});

browserTest("a download has its file's name and bytes", async ({ page }) => {
  await page.goto(baked.url);
  const saved = async (start) => {
    const [download] = await Promise.all([page.waitForEvent("download"), start()]);
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  };
  expect(await saved(() => page.click("#save"))).toEqual(["data.txt", "guide's"]);
  expect(await saved(() => page.click("#archive"))).toEqual(["all.zip", "PK"]);
  const detached = 'Object.assign(document.createElement("a"), { href: "/data.txt", download: "mine.txt" }).click()';
  expect(await saved(() => page.evaluate(detached))).toEqual(["mine.txt", "top's"]);
});

browserTest("a page opens in a new tab", async ({ page }) => {
  await page.goto(baked.url);
  const titleOfNew = async (start) => {
    const [opened] = await Promise.all([page.context().waitForEvent("page"), start()]);
    await opened.waitForSelector("#up");
    return opened.title();
  };
  expect(await titleOfNew(() => page.click("#clean", { button: "middle" }))).toBe("next");
  expect(await titleOfNew(() => page.evaluate('void open("guide/next.html")'))).toBe("next");
});
