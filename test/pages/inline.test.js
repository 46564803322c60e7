import { beforeAll, describe, expect, test } from "vitest";
import { listen } from "../support/browser.js";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone } from "./drivers.js";
import { INLINE_ONLY } from "./hosts.js";
import { SITE, WAYS } from "./ways.js";

/** The policy forbids all but the last. Of several data: URLs in a `srcset`, Chromium takes the densest. */
const FORBIDDEN = /worker|worklet|an object|manifest|cache|WebAssembly|of no file|srcset in markup/i;

let server;
beforeAll(async () => {
  const rows = SITE["rows.js"].replace(
    "runAll({",
    `((rows) => runAll(Object.fromEntries(Object.entries(rows).filter(([name]) => !${FORBIDDEN}.test(name)))))({`,
  );
  const { code } = await bakeAlone(tree({ ...SITE, "rows.js": rows }), { scheme: "data" });
  server = await listen((_, response) => {
    response.writeHead(200, { "content-type": "text/html", "content-security-policy": INLINE_ONLY }).end(code);
  });
  return server.close;
});

describeInBrowsers((browser) => {
  let results;
  beforeAll(async () => {
    await browser.visit(`${server.origin}/app.html`);
    results = JSON.parse(await browser.read("window.results"));
  });

  test.each(Object.keys(WAYS).filter((way) => !FORBIDDEN.test(way)))("under the inline-only policy: %s", (way) =>
    expect(results[way]).toEqual(WAYS[way].gives),
  );
});

describe('warnings with scheme "data"', () => {
  const warningsOf = async (markup) => (await bakeAlone(tree({ "index.html": markup }), { scheme: "data" })).warnings;
  const policy = (content) => `<meta http-equiv="Content-Security-Policy" content="${content}">`;

  test("tell of a worker", async () =>
    expect(await warningsOf('<script>new Worker("a.js")</script>')).toEqual([
      expect.stringMatching(/index.html starts a worker/),
    ]));

  test("tell of a page's own policy only if it forbids inline scripts", async () => {
    expect(await warningsOf(policy("default-src 'self'"))).toEqual([expect.stringContaining("Allow 'unsafe-inline'")]);
    expect(await warningsOf(policy(INLINE_ONLY))).toEqual([]);
  });
});
