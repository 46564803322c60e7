import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { browserTest } from "../support/chromium.js";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone, serve } from "./drivers.js";
import { HOSTS, INLINE_ONLY, LOADED, SITE, startHost, withHostTags } from "./hosts.js";

const files = {};
beforeAll(async () => {
  const folder = tree(SITE);
  const bakeWith = async (options) => (await bakeAlone(folder, options)).code;
  files.plain = await bakeWith({});
  files.served = await bakeWith({ location: "site" });
  files.inline = await bakeWith({ scheme: "data" });
});

const isServed = (host) => HOSTS[host].includes("app.html");

describeInBrowsers((browser) => {
  const shows = (state) => expect.poll(() => browser.read("window.look()")).toMatchObject(state);
  const after = async (order, state) => {
    await browser.read(`window.tell("${order}")`);
    await shows(state);
  };
  const one = { title: "one", route: "/", loaded: LOADED };
  const two = { title: "two", route: "/guide/two.html?q=1", loaded: LOADED };

  async function walk(host, more = {}) {
    await browser.visit(host.origin);
    await shows({ ...one, ...more });
    await after("mark", { isMarked: true });
    await after("user", { title: "one", route: "/users/7?tab=a", isMarked: true });
    await after("back", { ...one, isMarked: true });
    await after("next", { ...two, ...more, hash: "#end", isScrolled: true, isMarked: false, framed: "?f=1" });
    await after("mark", { isMarked: true });
    await after("jump", { ...two, hash: "#top", isScrolled: false, isMarked: true });
    await after("reload", { ...two, isMarked: false });
    await after("send", { ...two, route: "/guide/two.html?q=form" });
    await after("next", one);
    await after("back", { ...two, route: "/guide/two.html?q=form" });
    await after("forward", one);
    await after("assign", { ...two, route: "/guide/two.html" });
  }

  test.for(Object.keys(HOSTS))("the site works in %s", async (name, { onTestFinished }) => {
    // A served file has an address of its own, so its router needs the option.
    const file = files[isServed(name) ? "served" : "plain"];
    const host = await startHost(file, HOSTS[name]);
    onTestFinished(host.close);
    const tags = { order: ["head", "host head", "body", "host body"], color: "rgb(1, 2, 3)", height: "17px" };
    await walk(host, name.includes("tags") ? tags : {});
    const hasAddress = isServed(name) || name.includes("written");
    const unexpected = host.refused.filter((url) => !(hasAddress && url.includes("absent")));
    expect(unexpected).toEqual(name.includes("ticket") ? ["/files/app.html?baked-page="] : []);
  });

  test.for(["srcdoc", "a sandboxed srcdoc"])(
    "with scheme data, it works under the inline-only policy in %s",
    async (name, { onTestFinished }) => {
      const host = await startHost(files.inline, HOSTS[name], { policy: INLINE_ONLY });
      onTestFinished(host.close);
      await walk(host);
      expect(host.refused).toEqual([]);
    },
  );

  test.for([
    ["a written frame", 'location.hash = "/a"; history.pushState(0, "", "#/b"); history.back()'],
    ["srcdoc", 'location.href = "#/a"'],
  ])("a single page keeps its fragment's route in %s", async ([name, steps], { onTestFinished }) => {
    const script = `onmessage = ({ data }) => { if (data.order) { ${steps} } else parent.postMessage({ hash: location.hash }, "*") }`;
    const { code } = await bakeAlone(tree({ "index.html": `<script>${script}</script>` }));
    const host = await startHost(code, HOSTS[name]);
    onTestFinished(host.close);
    await browser.visit(host.origin);
    await shows({ hash: "" });
    await after("go", { hash: "#/a" });
  });

  test("a host's tags are in every page of a file that it hands over as text", async ({ onTestFinished }) => {
    const host = await startHost(withHostTags(files.plain), HOSTS.srcdoc);
    onTestFinished(host.close);
    const tags = { order: ["head", "host head", "body", "host body"], color: "rgb(1, 2, 3)", height: "17px" };
    await browser.visit(host.origin);
    await shows({ ...one, ...tags });
    await after("next", { ...two, ...tags });
    await after("up", { ...one, ...tags });
  });
});

describe("a router behind a signed URL", () => {
  async function open({ page, onTestFinished }, scheme) {
    const pages = { "index.html": "<title>one</title>", "about/index.html": "about", "news.html": "news" };
    const host = await startHost((await bakeAlone(tree(pages), { location: "site", scheme })).code, "");
    onTestFinished(host.close);
    await page.goto(`${host.origin}/files/app.html?sig=abc`);
  }

  browserTest.for(["blob", "data"])(
    "asks for a page by its route, with scheme %s",
    async (scheme, { page, onTestFinished }) => {
      await open({ page, onTestFinished }, scheme);
      const texts = `(async () => {
      const request = new XMLHttpRequest();
      request.open("GET", "/news", false);
      request.send();
      return [await (await fetch("/about")).text(), request.responseText];
    })()`;
      expect(await page.evaluate(texts)).toEqual(["about", "news"]);
    },
  );

  browserTest("can tell a step to another route from one to a fragment", async ({ page, onTestFinished }) => {
    await open({ page, onTestFinished });
    const steps = `(async () => {
      for (const url of ["/about/", "#end"]) history.pushState(null, "", url);
      const seen = [];
      navigation.onnavigate = ({ hashChange }) => void seen.push(hashChange);
      await navigation.back().finished;
      await navigation.back().finished;
      return seen;
    })()`;
    expect(await page.evaluate(steps)).toEqual([true, false]);
  });
});

describe("a site of plain pages", () => {
  const PAGES = {
    "index.html":
      '<title>one</title><a href="two.html?q=2">two</a><img src="absent.png"><p style="background: url(/absent.gif)">',
    "two.html": '<title>two</title><a href="index.html">one</a>',
  };
  const shownTitle = (page) => expect.poll(() => page.frames().at(-1).title());
  const follow = (page) => page.frames().at(-1).click("a");

  browserTest(
    "keeps a signed address over links, a reload and Back, and opens a new tab",
    async ({ page, onTestFinished }) => {
      const host = await startHost((await bakeAlone(tree(PAGES))).code, "");
      onTestFinished(host.close);
      await page.goto(`${host.origin}/files/app.html?sig=abc`);
      const [tab] = await Promise.all([page.context().waitForEvent("page"), page.click("a", { button: "middle" })]);
      await shownTitle(tab).toBe("two");
      await follow(page);
      await shownTitle(page).toBe("two");
      await expect.poll(() => page.title()).toBe("two");
      await page.reload();
      await shownTitle(page).toBe("two");
      await page.goBack();
      await shownTitle(page).toBe("one");
      expect(host.refused.filter((url) => !/absent|favicon/.test(url))).toEqual([]);
    },
  );

  browserTest("keeps its released addresses where the query is its own", async ({ page, onTestFinished }) => {
    const { root, path } = await bakeAlone(tree(PAGES));
    const server = await serve(root);
    onTestFinished(server.close);
    await page.goto(`${server.origin}/${path}?lang=de`);
    await follow(page);
    await page.waitForURL(`${server.origin}/${path}?q=2&baked-page=two.html`);
    expect(await page.title()).toBe("two");
  });

  browserTest("works as a window's whole content, as in a WebView, and makes no request", async ({ page }) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.setContent((await bakeAlone(tree(PAGES))).code);
    expect(await page.evaluate('fetch("absent.json").then(({ status }) => status)')).toBe(404);
    await follow(page);
    await shownTitle(page).toBe("two");
    await follow(page);
    await shownTitle(page).toBe("one");
    expect(requests.filter((url) => /^http/.test(url))).toEqual([]);
  });

  browserTest.for(["?baked-page=", "#baked-page=", "?", "#"])(
    "takes text after %s for text",
    async (start, { page }) => {
      const module =
        '<script type="module">window.ran = [import.meta.url.length > 0, (await import("./a.js")).default]</script>';
      const { url } = await bakeAlone(tree({ "index.html": module, "a.js": "export default 1" }), { location: "site" });
      await page.goto(`${url}${start}"'\`</script><script>top.broke=1</script><img src onerror=top.broke=1>`);
      await expect.poll(() => page.evaluate("[window.ran, window.broke]")).toEqual([[true, 1], undefined]);
    },
  );

  browserTest("starts under a policy that names its scripts by their hashes", async ({ page, onTestFinished }) => {
    const { code } = await bakeAlone(
      tree({ "index.html": '<script src="a.js"></script>', "a.js": 'document.title = "ran"' }),
    );
    const hashes = [...code.matchAll(/<script>(.*?)<\/script>/gs)].map(
      ([, text]) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`,
    );
    const host = await startHost(code, "", { policy: `script-src blob: ${hashes.join(" ")}` });
    onTestFinished(host.close);
    await page.goto(`${host.origin}/latin/app.html`);
    expect(await page.title()).toBe("ran");
  });

  browserTest.for([0.3, 0.99])("says that it is incomplete when only %d of it arrives", async (share, { page }) => {
    const { url, code } = await bakeAlone(tree(PAGES));
    writeFileSync(fileURLToPath(url), code.slice(0, code.length * share));
    await page.goto(url);
    expect(await page.innerText("body")).toMatch(/file is incomplete/);
  });

  test.each(["base64", "base85", "escape"])("has each tag that a host looks for once, in %s", async (encoding) => {
    const { code } = await bakeAlone(tree(SITE), { encoding, compress: false, location: "site", scheme: "data" });
    expect(code.match(/<\/?(head|body)\b/gi)).toEqual(["<head", "</head", "<body", "</body"]);
  });
});
