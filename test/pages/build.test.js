import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bake } from "unplugin-baked/core";
import { describe, expect, test } from "vitest";
import { browserTest } from "../support/chromium.js";
import { isWindows } from "../support/platform.js";
import { tree } from "../support/project.js";
import { bakeAlone, serve } from "./drivers.js";
import { png } from "./samples.js";

const bakePage = (files, options) => bake(tree(files), { as: "page", ...options });
const warningsOf = async (files, options) => (await bakePage(files, options)).warnings;
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

async function show(page, files, options) {
  const baked = await bakeAlone(tree(files), options);
  await page.goto(baked.url);
  return baked;
}

describe("errors", () => {
  test.each([
    [{}, {}, /no start page index\.html\. It holds no HTML file/],
    [{ "docs/a.html": "", "home.html": "" }, {}, /Set entry to one of its pages: home\.html, docs\/a\.html/],
    [{ "index.html": "", "a.txt": "" }, { exclude: "*.html" }, /skipped \(excluded\)/],
    [{ "main.js": "" }, { entry: "main.js" }, /entry of a page is an \.html file/],
    [{ "index.html": "" }, { compress: "brotli" }, /Use lzma/],
    [{ "index.html": randomBytes(5000) }, { maxSize: "1KB" }, /over maxSize/],
  ])("%# says what to do", (files, options, message) =>
    expect(bakePage(files, options)).rejects.toMatchObject({
      name: "BakedError",
      message: expect.stringMatching(message),
    }),
  );
});

describe("warnings", () => {
  test("name each URL that has no file, once", async () => {
    const [warning, ...rest] = await warningsOf({
      "index.html": `<img src="a.png" srcset="here.png 1x, b.png 2x"><p style="background: url(c.png)"><a href="d.html#x"></a>
        <style>@import "e.css";</style><script type="module">import "./f.js"</script><img src="./a.png?again">`,
      "css/main.css":
        '@namespace url(none); /* url(none) */ a { content: "none"; background: image-set("g.png" 1x), url(../here.png) }',
      "here.png": "",
    });
    expect(warning).toMatch(/no file for 7 URLs/);
    for (const url of ["a.png", "b.png", "c.png", "d.html#x", "e.css", "./f.js"])
      expect(warning).toContain(`${url} (in index.html)`);
    expect(warning).toContain("g.png (in css/main.css)");
    expect(rest).toEqual([]);
  });

  test("are not given for what is elsewhere, or is no URL of a file", async () => {
    const markup = `<a href="mailto:a@b.test"></a><a href="#x"></a><a href="?q"></a><a href="docs"></a><img src="//cdn.test/a.png">
      <img src="data:,"><img src=""><img src="{{url}}"><link rel="canonical" href="/away"><my-thing src="x"></my-thing><!-- <img src="x"> -->`;
    expect(await warningsOf({ "index.html": markup, "docs/index.html": "" })).toEqual([]);
  });

  test.each([
    '<script src="/my/app/assets/a.js"></script>',
    '<base href="/my/app/"><script src="assets/a.js"></script>',
  ])("suggest the base for %s", async (markup) => {
    const files = { "index.html": markup, "assets/a.js": "" };
    expect(await warningsOf(files)).toEqual([expect.stringContaining("built for the path /my/app/, set base")]);
    expect(await warningsOf(files, { base: "/my/app" })).toEqual([]);
  });

  test.each([
    ['navigator.serviceWorker.register("sw.js")', "service worker"],
    ['new SharedWorker("a.js")', "SharedWorker"],
    ["new SharedArrayBuffer(8)", "SharedArrayBuffer"],
    ["await navigator.storage.getDirectory()", "OPFS"],
    ['import { a } from "./a.js"; `', "syntax error"],
  ])("name the script that has %s", async (code, advice) => {
    const warnings = await warningsOf({ "index.html": `<script>${code}</script>`, "a.js": code });
    expect(warnings).toEqual([expect.stringMatching(`index.html, a.js .*${advice}`)]);
  });

  test("are not given for a script that can do without", async () => {
    const code = 'if (typeof SharedArrayBuffer < "u") new SharedArrayBuffer(8); history.pushState(null, "", "#/about")';
    expect(await warningsOf({ "index.html": "", "a.js": code })).toEqual([]);
  });

  browserTest("tell of a policy, which then allows the launcher and no more", async ({ page }) => {
    const { warnings } = await show(page, {
      "index.html": `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src 'none'">
        <script src="a.js"></script><script>window.ran = "inline"</script>`,
      "a.js": 'window.ran = "file";',
    });
    expect(warnings).toEqual([expect.stringMatching(/index.html has a Content-Security-Policy/)]);
    expect(await page.evaluate("ran")).toBe("file");
  });
});

describe("the file", () => {
  const FILES = {
    "index.html": "<title>A</title>",
    "a.js": "a",
    "a.js.map": "{}",
    "b.map": '{"version":3,"mappings":""}',
    "level.map": "##",
  };

  test("is the same for the same input, wherever that lies", async () => {
    expect((await bakePage(FILES)).code).toBe((await bakePage(FILES)).code);
  });

  test("is held to maxSize to its last byte", async () => {
    const size = Buffer.byteLength((await bakePage(FILES)).code);
    expect(await warningsOf(FILES, { maxSize: size, warnSize: size - 1 })).toEqual([
      expect.stringMatching(/makes a page of .* over warnSize/),
    ]);
    await expect(bakePage(FILES, { maxSize: size - 1 })).rejects.toThrow("over maxSize");
  });

  test("has no source maps, and reports its files as they are on disk", async () => {
    const { files } = (await bakePage(FILES)).stats;
    expect(files.map(({ path, size }) => [path, size])).toEqual([
      ["a.js", 1],
      ["index.html", 16],
      ["level.map", 2],
    ]);
  });

  browserTest("shows its title, meta tags and icon with scripts off", async ({ browser, page }) => {
    const { url, code } = await show(page, {
      "index.html": `<!doctype html><html lang="fr"><meta charset="utf-8"><title>Café &lt;/title> 😀</title>
        <meta name="description" content='"><script>alert(1)</script>'><link rel="icon" href="/icon.png">`,
      "icon.png": png(2),
    });
    const head =
      '[document.documentElement.lang, document.title, [...document.querySelectorAll("meta[name]")].map((meta) => meta.content)]';
    const expected = ["fr", "Café </title> 😀", ['"><script>alert(1)</script>']];
    expect(await page.evaluate(head)).toEqual(expected);
    expect(await page.evaluate("document.scripts.length")).toBe(0);
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(url);
    expect(await plain.evaluate(head)).toEqual(expected);
    expect(await plain.getAttribute("link", "href")).toBe(`data:image/png;base64,${png(2).toString("base64")}`);
    expect(code).toMatch(/^[\n -~]+$/);
  });

  browserTest.skipIf(isWindows)("holds names and text that would break out of markup or a script", async ({ page }) => {
    const name = `<!--<script>"'\`\${x}$&\u2028</script>`;
    const text = "</script><!--<script>\0 $& `";
    const url = `./${name.split("/").map(encodeURIComponent).join("/").replaceAll("'", "%27")}`;
    const files = {
      [`${name}.html`]: `<script type="module" src="/${url}.js"></script><img src="/${url}.png"><iframe src="/${url}.htm"></iframe>`,
      [`${name}.js`]: `window.text = fetch(import.meta.url.replace(/js$/, "txt")).then((response) => response.text());`,
      [`${name}.htm`]: "<title>framed</title>",
      [`${name}.txt`]: text,
      [`${name}.png`]: png(4),
    };
    await show(page, files, { entry: `${name}.html`, compress: false });
    expect(
      await page.evaluate("Promise.all([text, document.images[0].naturalWidth, frames[0].document.title])"),
    ).toEqual([text, 4, "framed"]);
  });

  browserTest("takes a sheet with data: URLs of many megabytes", async ({ page }) => {
    const data = `data:,${"A".repeat(8e6)}`;
    const css = `a { cursor: url(${data}), url("${data}"), auto } body { background: url(dot.png) }`;
    await show(page, { "index.html": '<link rel="stylesheet" href="a.css"><body>', "a.css": css, "dot.png": png(3) });
    const source = 'getComputedStyle(document.body).backgroundImage.split(`"`)[1]';
    const width = `fetch(${source}).then((response) => response.blob()).then(createImageBitmap).then(({ width }) => width)`;
    expect(await page.evaluate(width)).toBe(3);
  });

  const WORKER_SITE = {
    "index.html":
      '<script>answer = new Promise((resolve) => (new Worker("/app/worker.js").onmessage = ({ data }) => resolve(data)))</script>',
    "worker.js": 'fetch("/app/words.txt").then(async (response) => postMessage((await response.text()).length));',
    "words.txt": randomBytes(150_000).toString("hex"),
  };

  browserTest.for([
    { encoding: "base85" },
    { encoding: "escape", compress: false },
    { compress: "lzma" },
    { wasm: false },
  ])("works under a base with %o", async (options, { page }) => {
    await show(page, WORKER_SITE, { base: "/app/", ...options });
    expect(await page.evaluate("answer")).toBe(300_000);
  });

  browserTest("decodes only what is asked for, in the page and in a worker", async ({ page }) => {
    const big = randomBytes(3 << 20);
    const { url, code } = await bakeAlone(tree({ ...WORKER_SITE, "big.bin": big }), { base: "/app/" });
    // The second of its three blocks is damaged, so whatever decodes that one fails.
    const sample = big.subarray(1 << 20, (1 << 20) + 30).toString("base64");
    writeFileSync(fileURLToPath(url), code.replace(sample, "A".repeat(sample.length)));
    await page.goto(url);
    expect(await page.evaluate("answer")).toBe(300_000);
    const read = (range) =>
      page.evaluate(
        `fetch("big.bin", { headers: { range: "bytes=${range}" } }).then((r) => r.bytes()).then((b) => [...b])`,
      );
    expect(await read("-2")).toEqual([...big.subarray(-2)]);
    await expect(read("0-")).rejects.toThrow("changed after the build");
  });
});

describe("what is not baked", () => {
  browserTest("is a 404 on disk, with one line in the console", async ({ page }) => {
    await show(page, { "index.html": "" });
    const lines = [];
    page.on("console", (message) => lines.push(message.text()));
    expect(await page.evaluate('fetch("data/absent.json").then(({ status }) => status)')).toBe(404);
    expect(lines).toEqual([expect.stringContaining("data/absent.json is not baked")]);
  });

  browserTest("goes to the server, as does a POST", async ({ page, onTestFinished }) => {
    const { root, path } = await bakeAlone(tree({ "index.html": '<link rel="icon" href="data:,">', "a.txt": "baked" }));
    writeFileSync(join(root, "a.txt"), "root's");
    writeFileSync(join(root, path, "../b.txt"), "beside");
    const server = await serve(root);
    onTestFinished(server.close);
    await page.goto(`${server.origin}/${path}`);
    const requests = '[fetch("/a.txt"), fetch("b.txt?q"), fetch(new Request("/a.txt", { method: "POST", body: "x" }))]';
    expect(await page.evaluate(`Promise.all(${requests}.map(async (response) => (await response).text()))`)).toEqual([
      "baked",
      "beside",
      "root's",
    ]);
    expect(server.requests.slice(1).sort()).toEqual(["/a.txt", "/some/where/b.txt?q"]);
  });
});

describe("a page reads as it does when served", () => {
  const REST = '<p id="text"></p><link rel="stylesheet" href="a.css"><script src="a.js"></script><img src="dot.png">';
  const site = (start, word, encode = (text) => text) => ({
    "index.html": bytes(start, encode("<title>"), word, encode(`</title>${REST}`)),
    "a.js": bytes(encode('word = "'), word, encode('"; loaded = import("./b.js");')),
    "a.css": bytes(encode('p::after { content: "'), word, encode('" }')),
    "b.js": "export default 1",
    "dot.png": png(3),
  });
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const inUtf16 = site([0xff, 0xfe], utf16("é日"), utf16);
  const withMarks = (files, mark) => ({
    ...files,
    "a.js": bytes(mark, files["a.js"]),
    "a.css": bytes(mark, files["a.css"]),
  });

  browserTest.for([
    ["windows-1252", site('<meta charset="iso-8859-1">', [0x80, 0xe9]), "€é"],
    [
      "Shift_JIS",
      site('<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">', [0x95, 0x5c, 0x93, 0xfa]),
      "表日",
    ],
    ["UTF-8 with a mark", withMarks(site('\ufeff<!doctype html><meta charset="koi8-r">', "é日"), "\ufeff"), "é日"],
    ["UTF-16", withMarks(inUtf16, [0xff, 0xfe]), "é日"],
  ])("in %s", async ([, files, word], { page, onTestFinished }) => {
    const read = () =>
      page.evaluate(`loaded.then((module) => [document.title, word, getComputedStyle(text, "::after").content, module.default,
        document.images[0].naturalWidth, document.compatMode, document.body.textContent.trim()])`);
    const folder = tree(files);
    const server = await serve(folder);
    onTestFinished(server.close);
    await page.goto(server.origin);
    const served = await read();
    expect(served.slice(0, 3)).toEqual([word, word, `"${word}"`]);
    await page.goto((await bakeAlone(folder)).url);
    expect(await read()).toEqual(served);
    const fetched = await page.evaluate('fetch("a.js").then((response) => response.bytes()).then((all) => [...all])');
    expect(Buffer.from(fetched)).toEqual(readFileSync(join(folder, "a.js")));
  });
});
