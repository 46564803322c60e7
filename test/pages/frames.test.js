import { describe, expect, test } from "vitest";
import { browserTest } from "../support/chromium.js";
import { describeInBrowsers } from "./browsers.js";
import { inEveryPlace } from "./places.js";
import { png } from "./samples.js";

const SITE = {
  "index.html": `<!doctype html><title>one</title><link rel="icon" href="data:,">
    <script>
      heard = []; loads = [];
      onmessage = ({ data, origin }) => heard.push([data, origin === location.origin]);
      send = (url) => (frames.sent.location = url);
      replace = (url) => byId("sent").contentWindow.location.replace(url);
      byId = (id) => document.getElementById(id);
      inner = (id) => byId(id).contentDocument;
    </script>
    <object id="drawing" data="img/graph.svg" onload="loads.push(this.contentDocument.querySelector('rect').id)"></object>
    <object id="page" data="sub/shown.html?from=object" onload="loads.push(this.contentDocument.title)"></object>
    <iframe id="query" src="sub/shown.html?from=frame"></iframe>
    <iframe id="sent" name="sent" src="javascript:void(0)"></iframe>
    <iframe id="static" sandbox src="sub/static.html"></iframe>`,
  "img/graph.svg": `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="40pt" height="30pt">
    <a xlink:href="../two.html" target="_top"><rect id="node" width="40" height="30"/></a></svg>`,
  "two.html": "<title>two</title>",
  "sub/shown.html":
    "<script>document.title = location.search; parent.postMessage(location.search, location.origin)</script>",
  "sub/static.html": '<link rel="stylesheet" href="static.css"><p>Plain <img src="../img/3.png">',
  "sub/static.css": "p { width: 21px }",
  "img/3.png": png(3),
};

const { places } = inEveryPlace(SITE);

describeInBrowsers((browser) => {
  const shows = (expression) => expect.poll(() => browser.run(expression));

  test.each(Object.keys(places))("in %s, frames and objects can be reached, sent on, heard and left", async (place) => {
    await browser.visit(places[place]());
    await shows("loads.filter(Boolean).sort()").toEqual(["?from=object", "node"]);
    await shows('[inner("query").title, Math.round(drawing.offsetWidth)]').toEqual(["?from=frame", 53]);
    await shows("heard.toSorted()").toEqual([
      ["?from=frame", true],
      ["?from=object", true],
    ]);
    await browser.run('void send("sub/shown.html?first")');
    await shows('inner("sent").title').toBe("?first");
    await browser.run('void replace("/sub/shown.html?second")');
    await shows('inner("sent").title').toBe("?second");
    await browser.run(
      'void setTimeout(() => inner("drawing").getElementById("node").dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true })))',
    );
    await shows("document.title").toBe("two");
  });
});

describe("a frame that may run no script", () => {
  browserTest.for(Object.keys(places))("shows its page in %s", async (place, { page }) => {
    await page.goto(places[place]());
    const frame = page.frameLocator("#static");
    expect(await frame.locator("body").innerText()).toMatch(/^Plain\s*$/);
    const widths = await Promise.all(["p", "img"].map(async (name) => (await frame.locator(name).boundingBox()).width));
    expect(widths).toEqual([21, 3]);
  });
});
