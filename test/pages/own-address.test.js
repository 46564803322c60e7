// What a page does with its real address, though its scripts are rewritten or it has a router.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { listen } from "../support/browser.js";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone } from "./drivers.js";

const ROUTER = '<script>onpopstate = () => location.pathname; go = (to) => history.pushState(null, "", to)</script>';

/** A page that is loaded anew has no title. */
const withStep = (code) => `<script>step = () => { document.title = "same"; ${code} }</script>`;

const HASHED = "document.title = location.hash.slice(1)";
const hash = createHash("sha256").update(HASHED).digest("base64");

/** The start page, the address that it is opened by, and the address and the title that it comes to. */
const FROM_DISK = {
  "an empty fragment keeps the document": [withStep('location.href = "#"'), "app.html#a", "app.html#", "same"],
  "a link leads to a file beside a routed page": [
    `${ROUTER}<a href="beside.html"></a>${withStep("document.links[0].click()")}`,
    "app.html",
    "beside.html",
    "beside",
  ],
  "a form keeps a hash router's route": [
    `${ROUTER}<form><input name="q" value="1"></form>${withStep("document.forms[0].requestSubmit()")}`,
    "app.html#/search",
    "app.html?q=1#/search",
    "",
  ],
  "a script that the policy names by its hash runs": [
    `<meta http-equiv="content-security-policy" content="script-src 'sha256-${hash}'"><script>${HASHED}</script>`,
    "app.html#ran",
    "app.html#ran",
    "ran",
  ],
};

const SERVED = {
  "a query stays on the route": [ROUTER + withStep('go("/users/7"); location.href = "?p=2"'), "", "users/7?p=2", ""],
  "a sign-in's code can be dropped": [
    withStep('history.replaceState(null, "", location.pathname)'),
    "app.html?code=1",
    "app.html",
    "same",
  ],
};

describeInBrowsers((browser) => {
  const bakeWith = async (page) => (await bakeAlone(tree({ "index.html": page, "other.html": "" }))).code;

  async function check(root, [, from, to, title]) {
    await browser.visit("about:blank");
    await browser.visit(root + from);
    await browser.read("void (window.step && window.setTimeout(window.step))");
    await expect.poll(() => browser.read("[window.location.href, document.title]")).toEqual([root + to, title]);
  }

  test.for(Object.entries(FROM_DISK))("from disk, %s", async ([, row]) => {
    const folder = tree({ "app.html": await bakeWith(row[0]), "beside.html": "<title>beside</title>" });
    await check(pathToFileURL(join(folder, "/")).href, row);
  });

  test.for(Object.entries(SERVED))("from a server that takes only GET, %s", async ([, row], { onTestFinished }) => {
    const file = await bakeWith(row[0]);
    const server = await listen(({ method }, response) =>
      response.writeHead(method === "GET" ? 200 : 405, { "content-type": "text/html" }).end(file),
    );
    onTestFinished(server.close);
    await check(`${server.origin}/`, row);
  });
});
