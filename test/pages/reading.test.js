// The build reads a page as a stream of tags, and has to find in it just what a browser finds.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bake } from "unplugin-baked/core";
import { describe, expect, test } from "vitest";
import { browserTest } from "../support/chromium.js";
import { CHECKOUT, emptyFolder, succeed, tree } from "../support/project.js";
import { bakeAlone } from "./drivers.js";

/** Each `yes` is a URL that a browser would load, and each `no` only looks like one. */
const MARKUP = {
  "a comment": "<!-- <img src=no> --><!--><img src=yes1><!-- --!><img src=yes2><?x <img src=no>",
  "elements that hold text": ["title", "textarea", "xmp", "iframe", "noembed", "noframes", "noscript", "style"]
    .map((name) => `<${name}><img src=no></${name}x><img src=no></${name.toUpperCase()} ><img src=yes-${name}>`)
    .join(""),
  "a comment that starts in noscript": "<noscript><!-- </noscript><img src=yes> -->",
  plaintext: "<img src=yes><plaintext></plaintext><img src=no>",
  "a script that writes a script": '<script><!--\nwrite("<script></script><img src=no>")\n--></script><img src=yes>',
  "a script with an open comment": "<script><!-- <img src=no></script><img src=yes>",
  "a script that seems to close itself": "<script src=yes1 /><img src=no></script><img src=yes2>",
  "CDATA in HTML": "<p><![CDATA[ > <img src=yes1> ]]><![CDATA[ > <img src=yes2>",
  "CDATA in SVG": "<svg><![CDATA[ > <image href=no /> ]]><image href=yes /></svg>",
  "SVG's own title, style and script": "<svg><title/><style/><script/><use xlink:href=yes1 /></svg><img src=yes2>",
  "a style in SVG": "<svg><style><![CDATA[ a>b { fill: url(yes) } ]]></style></svg>",
  "HTML inside SVG":
    "<svg><foreignObject><textarea><img src=no></textarea></foreignObject><title/><use href=yes /></svg>",
  "HTML inside MathML": "<math><mi><xmp><img src=no></xmp></mi><style/></math><img src=yes>",
  "SVG that its parent closes": "<div><svg><g></div><textarea><img src=no></textarea><img src=yes>",
  "SVG that a paragraph closes": "<svg><g><p><textarea><img src=no></textarea><img src=yes>",
  "one end tag too many in SVG": "<svg><path/></path><title/><image href=yes /></svg>",
  "a template": "<template><base href=/no/><template><img src=yes1></template></template><img src=yes2>",
  "attributes in any spelling": `<IMG alt='>'title=">"SRC = y&#101;s1 src=no><img/src="yes2"/><image src=yes3>`,
  "tags in the values of plain tags": '<p>a</p><p title="<img src=no>" class="a">b<td class="c" background="yes">',
  "a tag that is cut short": '<img src=yes><img src="no',
};

test.each(Object.entries(MARKUP))("finds the URLs around %s", async (_, markup) => {
  const { warnings } = await bake(tree({ "index.html": markup }), { as: "page" });
  const found = warnings.join().match(/\w[\w-]*(?= \(in index\.html\))/g);
  expect(found).toEqual(markup.replace("&#101;", "e").match(/yes[\w-]*/g));
  expect(warnings).toEqual([expect.not.stringContaining("set base")]);
});

browserTest("gives a page the mode, the title and the attributes that it has by itself", async ({ page }) => {
  const read = () =>
    page.evaluate(`[document.compatMode, document.title, document.documentElement.lang, document.documentElement.dir,
      document.querySelector("td")?.offsetHeight]`);
  for (const start of [
    "",
    "\ufeff<!-- first -->\n<!DOCTYPE html>",
    '<?xml version="1.0"?><!doctype html><html lang=fr><html lang=de dir=rtl>',
    "text<!doctype html>",
    "<html><!doctype html>",
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd">',
  ]) {
    const markup = `${start}<svg><title>no</title></svg><title>A &amp;\r\nB</title><table><td><img height=5 width=5></table>`;
    const folder = tree({ "index.html": markup });
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    const expected = await read();
    await page.goto((await bakeAlone(folder)).url);
    expect(await read(), start).toEqual(expected);
  }
});

describe("a page of 5 MB builds under a heap of 192 MB", () => {
  test.each([
    ["a table", (i) => `<tr><td>${i}<td align=right>é</td><td><b>日</b></td></tr>`],
    ["links, images and handlers", (i) => `<a href=?${i} onclick=go(${i})><img src=a.png?${i}></a>`],
    ["a drawing", (i) => `<svg><g><path d="M${i} 0"/></g></svg>`],
    ["short handlers", (i) => `<td onclick="go(${i})">${i}`],
    ["short scripts", (i) => `<script>go(${i})</script>`],
    [
      "data beside a router",
      (i) => `[${i},1,"a"],`,
      "<script>rows = [",
      '];history.pushState(0,"","/a"+location.hash)</script>',
    ],
  ])("of %s", async (_, row, start = "<table>", end = "") => {
    let markup = `<!doctype html><meta charset=utf-8>${start}`;
    for (let i = 0; markup.length < 5.5e6; i++) markup += row(i);
    markup += end;
    const [folder, output] = [tree({ "index.html": markup, "a.png": "" }), join(emptyFolder(), "app.html")];
    await succeed(process.execPath, ["--max-old-space-size=192", join(CHECKOUT, "dist/cli.js"), folder, "-o", output]);
    expect(readFileSync(output, "utf8")).toMatch(/^<!doctype html>.*Generated by unplugin-baked/s);
  });
});
