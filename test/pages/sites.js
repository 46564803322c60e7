// Small sites that count on their server or on an old habit. Each row has its files, of which `page` is opened, a
// function that runs there with the helpers of in-page.js, and what that gives when the folder is served.
import { brotliCompressSync, gzipSync } from "node:zlib";
import { ADD_WASM, png } from "./samples.js";

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

const START = '<!doctype html><link rel="icon" href="data:,"><script src="/in-page.js"></script>';
const UTF8 = `${START}<meta charset="utf-8">`;

/** Each is "日本" or "да". */
const WORDS = {
  Shift_JIS: [0x93, 0xfa, 0x96, 0x7b],
  "EUC-JP": [0xc6, 0xfc, 0xcb, 0xdc],
  "ISO-2022-JP": "\x1b$BF|K\\\x1b(B",
  "KOI8-R": [0xc4, 0xc1],
};
const saying = (name, word) => bytes(`var ${name} = "`, word, '";');

const CHARSETS = {
  "a script's charset attribute": {
    page: "attribute.html",
    files: {
      "attribute.html": `${UTF8}<script src="sjis.js" charset="Shift_JIS"></script>
        <script src="jis.js" charset="iso-2022-jp"></script><script src="wide.js" charset="utf-16le"></script>`,
      "sjis.js": saying("a", WORDS.Shift_JIS),
      "jis.js": saying("b", WORDS["ISO-2022-JP"]),
      "wide.js": Buffer.from('var c = "日本";', "utf16le"),
    },
    run: () => [a, b, c],
    gives: ["日本", "日本", "日本"],
  },
  ...Object.fromEntries(
    [
      ["EUC-JP", "日本"],
      ["KOI8-R", "да"],
    ].map(([charset, word]) => [
      `the scripts and sheets of a page in ${charset}, among pages in others`,
      {
        page: `${charset}.html`,
        files: {
          [`${charset}.html`]: `${START}<meta charset="${charset}"><script src="own/${charset}.js"></script>
            <link rel="stylesheet" href="own/${charset}.css"><p id="text"></p>
            <script>later = fired(add("script", { src: "own/${charset}-later.js" }))</script>`,
          [`own/${charset}.js`]: saying("a", WORDS[charset]),
          [`own/${charset}-later.js`]: saying("b", WORDS[charset]),
          [`own/${charset}.css`]: bytes('p::after { content: "', WORDS[charset], '" }'),
        },
        run: () => later.then(() => [a, b, getComputedStyle(byId("text"), "::after").content]),
        gives: [word, word, `"${word}"`],
      },
    ]),
  ),
  "a charset in an XML declaration": {
    page: "declared.html",
    files: {
      "declared.html": bytes(`<?xml version="1.0" encoding="Shift_JIS"?>${START}<title>`, WORDS.Shift_JIS, "</title>"),
    },
    run: () => document.title,
    gives: "日本",
  },
};

const NAMES = {
  "index.htm, and names in another case": {
    page: "names.html",
    files: {
      "names.html": `${UTF8}<img src="Images/Logo.PNG"><img src="images/photo.png"><iframe src="old/"></iframe><a href="old"></a>
        <script type="module" src="Lib/Main.js"></script>`,
      "old/index.htm": "<title>old</title>",
      "images/logo.png": png(3),
      "Images/PHOTO.png": png(5),
      "lib/main.js": 'import { word } from "./Word.js"; window.word = word;',
      "lib/word.js": 'export const word = "found";',
    },
    run: async () => [
      ...(await Promise.all([...document.images].map(widthOf))),
      frames[0].document.title,
      await textAt("old/"),
      word,
    ],
    gives: [3, 5, "old", "<title>old</title>", "found"],
  },
  "HEAD of a page with no extension": {
    page: "about.html",
    files: { "about.html": UTF8 },
    async run() {
      const request = new XMLHttpRequest();
      request.open("HEAD", "/about", false);
      request.send();
      const { status, headers } = await fetch("/about", { method: "HEAD" });
      return [
        status,
        headers.get("content-type"),
        request.status,
        (await fetch("/nothing", { method: "HEAD" })).status,
      ];
    },
    gives: [200, "text/html", 200, 404],
  },
  "a link to XHTML": {
    page: "book.html",
    click: "a",
    files: {
      "book.html": `${UTF8}<a href="book/one.xhtml">One</a>`,
      "book/one.xhtml": bytes(
        `<?xml version="1.0" encoding="Shift_JIS"?><?xml-stylesheet href="book.css" type="text/css"?>
        <html xmlns="http://www.w3.org/1999/xhtml" xmlns:s="http://www.w3.org/2000/svg"><head><script src="/in-page.js"/>
        <link rel="icon" href="data:,"/><title>`,
        WORDS.Shift_JIS,
        `</title></head><body><div id="empty"/><img src="../images/logo.png"/><br></br><pre id="pre">\n<![CDATA[<b>&amp;]]></pre>
        <s:svg><s:rect id="box" width="7" height="7"/></s:svg>
        <script>//<![CDATA[\n a = 1 < 2 && "</script>&lt;" //]]>\n b = 1 &lt; 2 &amp;&amp; import("../lib/word.js")</script></body></html>`,
      ),
      "book/book.css": "#empty { width: 21px }",
    },
    run: async () => [
      [document.title, document.compatMode, a, (await b).word, await widthOf(document.images[0])],
      [byId("empty").childNodes.length, byId("empty").offsetWidth, document.querySelectorAll("br").length],
      [byId("pre").textContent, byId("box").getBBox().width],
    ],
    gives: [
      ["日本", "CSS1Compat", "</script>&lt;", "found", 3],
      [0, 21, 1],
      ["\n<b>&amp;", 7],
    ],
  },
  "a file that the app unpacks itself": {
    page: "unpacks.html",
    files: { "unpacks.html": UTF8, "words.txt.gz": gzipSync("words") },
    async run() {
      const { body } = await fetch("words.txt.gz");
      return new Response(body.pipeThrough(new DecompressionStream("gzip"))).text();
    },
    gives: "words",
  },
};

export const PLAIN = { ...CHARSETS, ...NAMES };

export const PRECOMPRESSED = Object.fromEntries(
  Object.entries({ br: brotliCompressSync, gz: gzipSync }).map(([suffix, pack]) => [
    `scripts, sheets, wasm and data in .${suffix}`,
    {
      page: `${suffix}/index.html`,
      click: "a",
      files: Object.fromEntries([
        [`${suffix}/index.html`, `${UTF8}<a href="game.html.${suffix}">Play</a>`],
        [`${suffix}/dot.png`, png(3)],
        [`${suffix}/source.tar.gz`, gzipSync("archive")],
        ...Object.entries({
          "game.html": `${UTF8}<link rel="stylesheet" href="game.css.${suffix}"><script src="game.js.${suffix}"></script>
            <script>suffix = "${suffix}"; imported = import("./module.js.${suffix}")</script><p id="text"></p>`,
          "game.js": "var classic = document.currentScript.src;",
          "game.css": "p { background: url(dot.png) }",
          "module.js": `export { word } from "./word.js"; export const { url } = import.meta;`,
          "word.js": 'export const word = "é";',
          "worker.js": `fetch("game.data.${suffix}").then(async (response) => postMessage(await response.text()));`,
          "game.wasm": ADD_WASM,
          "game.data": "level",
          "game.json": '{"n":1}',
        }).map(([name, contents]) => [`${suffix}/${name}.${suffix}`, pack(contents)]),
      ]),
      async run() {
        const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
        request.open("GET", `game.json.${suffix}`);
        request.send();
        await fired(request);
        const module = await imported;
        const data = await fetch(`game.data.${suffix}?v=1`);
        return [
          [classic, module.url, data.url].map((url) => endOf(url, 1)),
          [module.word, await widthInStyle(byId("text")), await answerOf(new Worker(`worker.js.${suffix}`))],
          (await WebAssembly.instantiateStreaming(fetch(`game.wasm.${suffix}`))).instance.exports.add(2, 3),
          [request.response, request.getResponseHeader("content-type"), await data.text(), await textAt("game.data")],
          [await textAt(`game.js.${suffix}`), (await (await fetch("source.tar.gz")).bytes())[0]],
        ];
      },
      gives: [
        [`game.js.${suffix}`, `module.js.${suffix}`, `game.data.${suffix}?v=1`],
        ["é", 3, "level"],
        5,
        [{ n: 1 }, "application/json", "level", "level"],
        ["var classic = document.currentScript.src;", 0x1f],
      ],
    },
  ]),
);
