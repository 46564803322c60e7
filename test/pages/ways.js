// Every way for a page to ask for a file. Each row has its files, its markup, a function that runs in the page with the
// helpers of in-page.js, and what that gives when the folder is served.
import { readFileSync } from "node:fs";
import { installed } from "../support/project.js";
import { ADD_WASM, png, wav } from "./samples.js";

const REQUESTS = {
  fetch: {
    run: () =>
      Promise.all(
        ["data/a.txt", "./data/a.txt?v=1#top", "/data/a.txt", "../../../../data/a.txt"].map((url) => textAt(url)),
      ),
    gives: ["A", "A", "A", "A"],
  },
  "fetch, by a URL or a Request that the app resolved": {
    run: () =>
      Promise.all([
        textAt(new URL("data/a.txt", location.href)),
        textAt(new URL("data/a.txt", document.baseURI)),
        textAt(`${location.origin}/data/a.txt`),
        textAt(new Request("/data/a.txt")),
      ]),
    gives: ["A", "A", "A", "A"],
  },
  "fetch, of a name with escapes": {
    files: { "data/é #1 100%.txt": "odd", "data/a+b@2x.txt": "plus" },
    run: () =>
      Promise.all([
        textAt("data/é %231 100%25.txt"),
        textAt("data/%C3%A9%20%231%20100%25.txt"),
        textAt("data/a+b%402x.txt"),
      ]),
    gives: ["odd", "odd", "plus"],
  },
  "fetch gives a script, a sheet and a page as they were": {
    files: {
      "raw/a.js": 'import("./é.js");',
      "raw/a.css": "a{background:url(../img/3.png)}",
      "raw/index.html": "<img src=../img/3.png>",
    },
    run: () => Promise.all(["raw/a.js", "raw/a.css", "raw/"].map((url) => textAt(url))),
    gives: ['import("./é.js");', "a{background:url(../img/3.png)}", "<img src=../img/3.png>"],
  },
  "fetch, with HEAD, a range and a signal": {
    files: { "data/digits.txt": "0123456789" },
    async run() {
      const head = await fetch("data/digits.txt?x", { method: "HEAD" });
      const part = await fetch("data/digits.txt", { headers: { range: "bytes=2-4" } });
      const aborted = await fetch("data/digits.txt", { signal: AbortSignal.abort() }).catch((error) => error.name);
      const facts = [head.headers.get("content-length"), endOf(head.clone().url), await head.text()];
      return [...facts, part.status, part.headers.get("content-range"), await part.text(), aborted];
    },
    gives: ["10", "data/digits.txt?x", "", 206, "bytes 2-4/10", "234", "AbortError"],
  },
  "fetch and XHR, of no file": {
    async run() {
      const request = new XMLHttpRequest();
      request.open("GET", "absent.txt");
      request.send();
      await fired(request);
      return [(await fetch("absent.txt")).status, request.status];
    },
    gives: [404, 404],
  },
  "the Cache API": {
    async run() {
      const cache = await caches.open("ways");
      await cache.add("data/a.txt");
      await cache.addAll(["/data/n.json?v=1", new Request("js/one.js")]);
      await cache.put("data/a.txt?mine", new Response("mine"));
      const texts = [cache.match("/data/a.txt"), caches.match("data/n.json?v=1"), cache.match("data/a.txt?mine")];
      const keys = await cache.keys();
      return [
        ...(await Promise.all(texts.map(async (response) => (await response).text()))),
        keys.map(({ url }) => endOf(url)).sort(),
        await textAt(keys[0]),
        await cache.delete(keys[0]),
        await cache.add("absent.txt").catch((error) => error.name),
        await caches.delete("ways"),
      ];
    },
    gives: [
      "A",
      '{"n":1}',
      "mine",
      ["data/a.txt", "data/a.txt?mine", "data/n.json?v=1", "js/one.js"],
      "A",
      true,
      "TypeError",
      true,
    ],
  },
  "WebAssembly, streamed": {
    files: { "data/add.wasm": ADD_WASM },
    run: async () => (await WebAssembly.instantiateStreaming(fetch("data/add.wasm"))).instance.exports.add(2, 3),
    gives: 5,
  },
  XHR: {
    files: { "data/n.json": '{"n":1}' },
    async run() {
      const [later, now] = [new XMLHttpRequest(), new XMLHttpRequest()];
      later.open("GET", "/data/n.json?v=2");
      later.responseType = "json";
      later.send();
      await fired(later);
      now.open("GET", "data/a.txt", false);
      now.send();
      return [
        later.status,
        later.response,
        endOf(later.responseURL),
        later.getResponseHeader("content-type"),
        now.responseText,
      ];
    },
    gives: [200, { n: 1 }, "data/n.json?v=2", "application/json", "A"],
  },
  "XHR, with HEAD": {
    async run() {
      const head = async (responseType) => {
        const request = Object.assign(new XMLHttpRequest(), { responseType });
        request.open("HEAD", "data/n.json");
        request.send();
        await fired(request);
        return request;
      };
      const [text, bytes, json] = await Promise.all(["", "arraybuffer", "json"].map(head));
      const bodies = [text.responseText, text.response, bytes.response.byteLength, json.response];
      return [text.status, text.getResponseHeader("content-length"), ...bodies];
    },
    gives: [200, "7", "", "", 0, null],
  },
};

/** Each of the pair sees the other's hoisted function, its constants once they are set, and later assignments. */
const cycleIn = (folder) => ({
  [`${folder}/a.js`]: `import "./leaf.js";
    import b, { early, readLate } from "./b.js";
    export * from "./all.js"
    export { leaf as renamed } from "./leaf.js";
    export * as whole from "./leaf.js";
    export default function () { return "hoisted" }
    export const { late, more: [more] } = { late: "late", more: [1] };
    export let count = 0;
    const seen = readLate();
    count++;
    await 0;
    export const report = () => [early, seen, new b().count(), import.meta.url.split("/").pop()];`,
  [`${folder}/b.js`]: `import hoisted, * as a from "./a.js";
    import { late, count } from "./a.js";
    export const early = hoisted();
    export function readLate() { return late }
    export default class { count() { return [count, a.leaf, a.renamed, a.whole.leaf] } }`,
  [`${folder}/all.js`]: 'import "./a.js"; export * from "./leaf.js";',
  [`${folder}/leaf.js`]: 'export const leaf = "leaf";',
});
const CYCLE_REPORT = ["hoisted", "late", [1, "leaf", "leaf", "leaf"], "a.js"];

const SCRIPTS = {
  "classic scripts, in order": {
    files: {
      "js/first.js": `order.push("first", document.currentScript.getAttribute("src"), endOf(document.currentScript.src));
        document.write('<script src="js/written.js"><\\/script>');`,
      "js/written.js": 'order.push("written");',
      "js/deferred.js": "order.push(document.readyState);",
      "js/module.js": 'order.push("module");',
    },
    markup: `<script>order = []; for (const type of ["DOMContentLoaded", "load"]) addEventListener(type, () => order.push(type))</script>
      <script defer src="js/deferred.js"></script><script type="module" src="js/module.js"></script>
      <script src="./js/first.js?v=1"></script><script>order.push("inline", !!byId("after"))</script><p id="after"></p>`,
    run: () => order,
    gives: [
      "first",
      "./js/first.js?v=1",
      "js/first.js?v=1",
      "written",
      "inline",
      false,
      "interactive",
      "module",
      "DOMContentLoaded",
      "load",
    ],
  },
  "scripts added later, and found by their URL": {
    files: {
      "js/late.js": "window.late = 1;",
      "js/late-module.js": 'import { one } from "./one.js"; window.late += one;',
    },
    async run() {
      await fired(add("script", { src: "js/late.js" }));
      await fired(add("script", { src: "/js/late-module.js", type: "module" }));
      return [
        late,
        ['[src="js/late.js"]', '[src$="/late.js"]'].map((selector) => document.querySelectorAll(selector).length),
      ];
    },
    gives: [2, [1, 1]],
  },
  "a script with integrity": {
    files: { "js/sure.js": "window.sure = 1;" },
    markup:
      '<script src="js/sure.js" crossorigin integrity="sha256-/KBBvWmaHliV3PSugYiLEF/OGAsFLOsFG39vw75ibzI="></script>',
    run: () => window.sure,
    gives: 1,
  },
  "static imports run a module once": {
    files: {
      "js/entry.js":
        'import { one } from "/js/one.js"; window.runs = (window.runs ?? 0) + one; export const self = {};',
      "js/chunk.js": 'export { self } from "./entry.js";',
    },
    markup: '<link rel="modulepreload" href="js/chunk.js"><script type="module" src="/js/entry.js"></script>',
    run: async () => [(await import("./js/chunk.js")).self === (await import("/js/entry.js")).self, runs],
    gives: [true, 1],
  },
  "dynamic imports": {
    files: { "js/loader.js": "export const load = (name) => import('./' + name + '.js');" },
    async run() {
      const { load } = await import("./js/loader.js");
      const [plain, withQuery] = [await load("one"), await import("./js/one.js?again")];
      return [plain.one, withQuery.one, plain === withQuery, await load("absent").catch((error) => error.name)];
    },
    gives: [1, 1, false, "TypeError"],
  },
  "import() in an event handler": {
    markup: `<button id="importer" onclick="import('./js/one.js').then(({ one }) => (window.handled = one))"></button>`,
    run: () => byId("importer").click() ?? until(() => window.handled),
    gives: 1,
  },
  "import() in the handlers of a tag that names a file": {
    files: { "img/play.png": png(3) },
    markup: `<img id="play" onclick="window.played = [import('./js/one.js')]" alt="é" src="img/play.png"
      onkeyup='played.push(import("/js/one.js"))'>`,
    async run() {
      for (const type of ["click", "keyup"]) byId("play").dispatchEvent(new Event(type));
      return [await widthOf(byId("play")), byId("play").alt, ...(await Promise.all(played)).map(({ one }) => one)];
    },
    gives: [3, "é", 1, 1],
  },
  "import() among entities and escapes": {
    markup: `<a id="escaped-link" href="javascript:void(window.linked=import(%22./js/one.js%22),window.rest='100%25%20é')"
        onfocus=window.focused=&#105;mport(&quot;./js/one.js&quot;) onblur="window.said='import(&amp;amp;\x80'"></a>
      <svg><script>window.drawn = 1 &lt; 2 &amp;&amp; <![CDATA[ 1 < 2 && import("./js/one.js") ]]></script></svg>`,
    async run() {
      for (const type of ["focus", "blur"]) byId("escaped-link").dispatchEvent(new Event(type));
      byId("escaped-link").click();
      const modules = await Promise.all([until(() => window.linked), focused, drawn]);
      return [...modules.map(({ one }) => one), rest, said];
    },
    gives: [1, 1, 1, "100% é", "import(&amp;\x80"],
  },
  "a JSON module": {
    files: { "js/json.js": 'import data from "../data/n.json" with { type: "json" }; export default data;' },
    run: async () =>
      (await import("./js/json.js")).default === (await import("./data/n.json", { with: { type: "json" } })).default,
    gives: true,
  },
  "a cycle, from markup": {
    files: cycleIn("first"),
    markup: '<script type="module">import { report } from "./first/a.js"; window.firstCycle = report();</script>',
    run: () => until(() => window.firstCycle),
    gives: CYCLE_REPORT,
  },
  "a cycle, imported later": {
    files: cycleIn("later"),
    run: async () => (await import("./later/a.js")).report(),
    gives: CYCLE_REPORT,
  },
  "a cycle, from a script added later": {
    files: { ...cycleIn("added"), "added/main.js": 'import { report } from "./a.js"; window.addedCycle = report();' },
    run: () => add("script", { type: "module", src: "added/main.js" }) && until(() => window.addedCycle),
    gives: CYCLE_REPORT,
  },
  "an import map": {
    files: {
      "js/mapped.js": 'export { one } from "one";',
      "scoped/mapped.js": 'export { one } from "one";',
      "scoped/two.js": "export const one = 2;",
    },
    head: `<script type="importmap">{ "imports": { "one": "./js/one.js", "lib/": "/js/" },
      "scopes": { "/scoped/": { "one": "./scoped/two.js" } } }</script>`,
    run: async () => [(await import("lib/mapped.js")).one, (await import("./scoped/mapped.js")).one],
    gives: [1, 2],
  },
  "import.meta": {
    files: { "js/meta.js": "export default import.meta;" },
    async run() {
      const { url, resolve } = (await import("./js/meta.js")).default;
      return [
        endOf(url),
        endOf(resolve("one")),
        await textAt(new URL("../data/a.txt", url)),
        await textAt(new URL("/data/a.txt", url)),
      ];
    },
    gives: ["js/meta.js", "js/one.js", "A", "A"],
  },
};

const WORKERS = {
  "a classic worker, with importScripts, fetch, XHR and import()": {
    files: {
      "workers/part.js": "var parts = (self.parts ?? 0) + 1;",
      "workers/classic.js": `importScripts("part.js", "/workers/" + "part.js");
        const request = new XMLHttpRequest();
        request.open("GET", "../data/a.txt", false);
        request.send();
        onmessage = async ({ data }) => postMessage([data, name, parts, request.responseText, location.search,
          await (await fetch(new Request("../data/a.txt"))).text(), (await import("../js/one.js")).one]);`,
    },
    run: () => answerOf(new Worker("workers/classic.js?q", { name: "named" }), "hello"),
    gives: ["hello", "named", 2, "A", "?q", "A", 1],
  },
  "a module worker, with a cycle": {
    files: {
      ...cycleIn("workers/cycle"),
      "workers/module.js": `const first = new Promise((resolve) => addEventListener("message", resolve));
        const [{ data }, { report }] = [await first, (await Promise.all([import("./cycle/a.js"), import("./cycle/b.js")]))[0]];
        let isClassic = true;
        try { importScripts("part.js") } catch { isClassic = false }
        postMessage([data, isClassic, report(), await (await fetch(new URL("../data/a.txt", import.meta.url))).text()]);`,
    },
    run: () => answerOf(new Worker(new URL("workers/module.js", location.href), { type: "module" }), "hello"),
    gives: ["hello", false, CYCLE_REPORT, "A"],
  },
  "nested workers": {
    files: {
      "workers/outer.js":
        'new Worker("deep/inner.js", { type: "module" }).onmessage = ({ data }) => postMessage(data);',
      "workers/deep/inner.js":
        'import { one } from "../../js/one.js"; postMessage([one, await (await fetch("../../data/a.txt")).text()]);',
    },
    run: () => answerOf(new Worker("/workers/outer.js")),
    gives: [1, "A"],
  },
  "a worker that the app wraps in a blob": {
    files: { "workers/wrapped.js": "postMessage('wrapped');" },
    run() {
      const url = JSON.stringify(new URL("workers/wrapped.js", location.href));
      const start = (code, type) => {
        const blob = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
        const worker = new Worker(blob, { type });
        URL.revokeObjectURL(blob);
        return answerOf(worker);
      };
      return Promise.all([
        start(`importScripts(${url})`),
        start(`import ${url}`, "module"),
        start(`await import(${url})`, "module"),
      ]);
    },
    gives: ["wrapped", "wrapped", "wrapped"],
  },
  "a blob: URL that the app hands to its worker": {
    files: { "workers/fetcher.js": "onmessage = async ({ data }) => postMessage(await (await fetch(data)).text());" },
    run: () => answerOf(new Worker("workers/fetcher.js"), URL.createObjectURL(new Blob(["import (mine)"]))),
    gives: "import (mine)",
  },
  "a worker's error": {
    files: { "workers/throws.js": "throw new Error('broken');" },
    run: () => answerOf(new Worker("workers/throws.js")).catch(({ message }) => message.includes("broken")),
    gives: true,
  },
  "a worker with no file": {
    run: () => new Promise((resolve) => (new Worker("absent.txt").onerror = ({ type }) => resolve(type))),
    gives: "error",
  },
  "an audio worklet": {
    files: {
      "workers/level.js": `import { one } from "../js/one.js";
        registerProcessor("level", class extends AudioWorkletProcessor {
          process(_, [[samples]]) { samples.fill(import.meta.url.endsWith("level.js") ? one / 2 : 0); return true }
        });`,
    },
    async run() {
      const context = new OfflineAudioContext(1, 128, 8000);
      await context.audioWorklet.addModule("workers/level.js");
      new AudioWorkletNode(context, "level").connect(context.destination);
      return (await context.startRendering()).getChannelData(0)[0];
    },
    gives: 0.5,
  },
};

const ELEMENTS = {
  "src and srcset in markup": {
    files: { "img/a,b &c.png": png(7) },
    markup: `<img id="src" SRC=img/3.png?v=1><img id="srcset" srcset="img/a,b%20&amp;c.png 1x,/img/3.png 9x">
      <picture><source srcset="/img/5.png"><img id="picture" src="img/3.png"></picture>
      <template id="template"><img src="img/5.png"></template>`,
    run: () =>
      Promise.all(
        [
          byId("src"),
          byId("srcset"),
          byId("picture"),
          document.importNode(byId("template").content, true).firstChild,
        ].map(widthOf),
      ),
    gives: [3, 7, 5, 5],
  },
  "src and srcset set later": {
    run() {
      const byAttribute = new Image();
      byAttribute.setAttribute("src", "/img/5.png");
      const holder = add("div", { innerHTML: '<p><img src="img/3.png?inner"></p>' });
      holder.insertAdjacentHTML("beforeend", "<img srcset='img/5.png?adjacent'>");
      holder.append(new DOMParser().parseFromString('<img src="img/3.png?parsed">', "text/html").images[0]);
      const shadow = add("div").attachShadow({ mode: "closed" });
      shadow.innerHTML = '<img src="img/5.png?shadow">';
      const images = [make("img", { src: "img/3.png" }), make("img", { srcset: "img/5.png" }), byAttribute];
      return Promise.all([...images, ...holder.querySelectorAll("img"), shadow.firstChild].map(widthOf));
    },
    gives: [3, 5, 5, 3, 5, 3, 5],
  },
  "nodes from a parsed page load at the first attempt": {
    files: { "parsed.css": ".parsed{order:4}" },
    async run() {
      const parse = (markup) => new DOMParser().parseFromString(`<body>${markup}`, "text/html").body.firstChild;
      const sheet = parse('<link rel="stylesheet" href="/parsed.css">');
      const [moved, cloned, imported] = [1, 2, 3].map((n) => parse(`<img src="/img/3.png?parsed${n}">`));
      const holder = add("div", { className: "parsed" });
      holder.appendChild(add("p")).replaceWith(sheet, moved, cloned.cloneNode(), document.importNode(imported));
      await Promise.all([...holder.children].map((element) => fired(element)));
      return [
        getComputedStyle(holder).order,
        ...[...holder.querySelectorAll("img")].map((image) => image.naturalWidth),
      ];
    },
    gives: ["4", 3, 3, 3],
  },
  "an image leaves a canvas readable": {
    async run() {
      const [image, context] = [make("img", { src: "img/3.png" }), make("canvas").getContext("2d")];
      await image.decode();
      context.drawImage(image, 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data];
    },
    gives: [255, 0, 0, 255],
  },
  "a property reads back as it was set": {
    run() {
      const image = make("img", { src: "./img/3.png?v=1#x", srcset: "img/5.png 2x" });
      const styled = make("p");
      styled.style.backgroundImage = "url(img/3.png)";
      const isResolved = image.src === new URL("img/3.png?v=1#x", document.baseURI).href;
      return [
        isResolved,
        image.cloneNode().getAttribute("src"),
        image.srcset,
        image.outerHTML,
        styled.style.backgroundImage,
      ];
    },
    gives: [
      true,
      "./img/3.png?v=1#x",
      "img/5.png 2x",
      '<img src="./img/3.png?v=1#x" srcset="img/5.png 2x">',
      'url("img/3.png")',
    ],
  },
  "audio, a track and a poster": {
    files: { "media/one.wav": wav(1), "media/words.vtt": "WEBVTT\n\n00:00.000 --> 00:01.000\nHello\n" },
    markup: `<video id="video" poster="img/5.png" preload="auto"><source src="media/one.wav"><track id="track" src="media/words.vtt" default></video>`,
    async run() {
      const [sound, video] = [new Audio("/media/one.wav"), byId("video")];
      await until(() => sound.duration && video.duration && byId("track").readyState === 2);
      return [
        sound.duration,
        endOf(video.currentSrc),
        byId("track").track.cues[0].text,
        endOf(video.poster),
        video.offsetWidth,
      ];
    },
    gives: [1, "media/one.wav", "Hello", "img/5.png", 5],
  },
  "SVG's use and image, and an object": {
    files: {
      "img/sprite.svg":
        '<svg xmlns="http://www.w3.org/2000/svg" width="11" height="11"><rect id="box" width="9" height="9"/></svg>',
    },
    markup: `<svg viewBox="0 0 9 9"><use id="use" xlink:href="img/sprite.svg#box"/><image id="image" href="img/5.png" /><g id="sibling"/></svg>
      <object id="object" data="img/sprite.svg"></object>`,
    async run() {
      const widths = await Promise.all(["use", "image"].map((id) => until(() => byId(id).getBBox().width)));
      // An object is 300 wide until its document, which may be in another process, has told its size.
      await until(() => byId("object").offsetWidth !== 300);
      return [...widths, byId("object").offsetWidth, byId("sibling").parentNode.tagName];
    },
    gives: [9, 5, 11, "svg"],
  },
  frames: {
    files: {
      "frames/plain.html": '<script src="inner.js"></script><img src="../img/5.png">',
      "frames/inner.js": `onload = async () => parent.postMessage([location.search.slice(0, 4), location.hash,
        document.images[0].naturalWidth, await (await fetch("../data/a.txt")).text()], "*");`,
    },
    markup: '<iframe id="frame" src="frames/plain.html"></iframe>',
    async run() {
      const heardFrom = (src) =>
        new Promise((resolve) => {
          const frame = add("iframe", { src });
          addEventListener("message", ({ source, data }) => source === frame.contentWindow && resolve(data));
        });
      const later = await Promise.all(["/frames/plain.html#end", "frames/plain.html?a=1"].map(heardFrom));
      return [byId("frame").contentDocument.images[0].naturalWidth, byId("frame").getAttribute("src"), ...later];
    },
    gives: [5, "frames/plain.html", ["", "#end", 5, "A"], ["?a=1", "", 5, "A"]],
  },
  "frames that the app fills itself": {
    markup: `<iframe id="srcdoc" srcdoc="<img src='img/3.png'>"></iframe>`,
    async run() {
      const [written, built] = [add("iframe").contentDocument, add("iframe").contentWindow.document];
      written.write('<img src="img/5.png">');
      written.close();
      built.body.innerHTML = '<img src="/img/3.png">';
      built.body.append(Object.assign(built.createElement("img"), { src: "img/5.png" }));
      return Promise.all(
        [byId("srcdoc").contentDocument, written, built].flatMap(({ images }) => [...images].map(widthOf)),
      );
    },
    gives: [3, 5, 3, 5],
  },
  "background on the parts of a table": {
    markup: '<table><tbody id="rows" background="img/3.png"><tr id="row" background="img/5.png"><td></table>',
    run: () => Promise.all(["rows", "row"].map((id) => widthInStyle(byId(id)))),
    gives: [3, 5],
  },
  "a manifest's icons": {
    files: { "app/site.webmanifest": '{"name":"é","icons":[{"src":"../img/5.png","sizes":"5x5"}]}' },
    head: '<link id="manifest" rel="manifest" href="app/site.webmanifest">',
    async run() {
      // The browser reads the URL that the attribute truly has, and loads the icons in a realm that has no launcher.
      const url = new URL(byId("manifest").attributes.href.value, document.baseURI);
      const { name, icons } = await (await fetch(url)).json();
      const icon = await (await fetch(new URL(icons[0].src, url))).blob();
      return [name, (await createImageBitmap(icon)).width, endOf(byId("manifest").href)];
    },
    gives: ["é", 5, "app/site.webmanifest"],
  },
  "markup that is written in pieces": {
    files: {
      "js/pieces.js": "window.pieces = 1;",
      "js/begun.js": "window.begun = 1;",
      "js/begin.js": `document.write('<b id="be')`,
    },
    markup: `<script>
        for (const piece of ["<", "scr", 'ipt src="js/pie', 'ces.js"></scr', "ipt", ">"]) document.write(piece);
        document.writeln('<img id="pieces-image" title="a > b"');
        document.write("src=img/5.png>");
        document.write("<script>");
        document.write('written = "<img src=img/3.png>"<\\/script>');
      </script><script>document.write('<script src="js/begun.js">')</script></script>
      <script src="js/begin.js"></script>gun-tag">bold</b>`,
    async run() {
      const frame = add("iframe").contentDocument;
      for (const piece of ["<img src=img/", "3.png>1 <"]) frame.write(piece);
      frame.close();
      const widths = await Promise.all([byId("pieces-image"), frame.images[0]].map(widthOf));
      return [pieces, begun, byId("begun-tag").textContent, written, frame.body.textContent, ...widths];
    },
    gives: [1, 1, "bold", "<img src=img/3.png>", "1 <", 5, 3],
  },
  "a comment that a script opens, and the markup closes": {
    markup: `<script>document.write("<!--")</script><p id="hidden-by-comment"> -->
      <script>document.write('<img id="after-comment" src="img/3.png">')</script>`,
    run: async () => [byId("hidden-by-comment"), await widthOf(byId("after-comment"))],
    gives: [null, 3],
  },
  "written text that looks like markup": {
    markup: `<script>
        document.write('<textarea id="code"><img src="img/3.png">');
        document.write('<img src="img/5.png"></textarea><xmp id="sample"><img src=img/3.png></xmp>');
        document.write('<style>#code { background: url(img/5.png) }</style><svg><title/></svg><img id="after-text" src="img/3.png">');
      </script>`,
    run: async () => [
      byId("code").value,
      byId("sample").textContent,
      await widthInStyle(byId("code")),
      await widthOf(byId("after-text")),
    ],
    gives: ['<img src="img/3.png"><img src="img/5.png">', "<img src=img/3.png>", 5, 3],
  },
  "selectors that match part of a URL": {
    files: { "icons/é (1).png": png(3) },
    markup: `<div id="picked"><img src="icons/é (1).png"><img src="img/5.png#dark"><img src="data:,"></div>
      <style>#picked [src^="icons/"] { width: 31px } #picked [src="icons/é (1).png"] { height: 32px }</style>`,
    run() {
      const images = [...byId("picked").children];
      const found = (test) => [...byId("picked").querySelectorAll(test)].map((image) => images.indexOf(image)).join("");
      const tests = [
        '[src^="icons/"]',
        "[src^=img]",
        '[src*="é ("]',
        "[src$='.png']",
        '[src*="5.PNG" i]',
        "[src=img\\/5\\.png\\#dark]",
      ];
      const mere = ['[src^="blob:"]', '[src*="-"]', ':not([src^="data:"])'];
      return [
        [...tests, ...mere].map(found),
        [images[0].matches('[src^="icons"]'), images[1].closest('[src*="img/"]') === images[1]],
        [images[0].width, images[0].height],
      ];
    },
    gives: [
      ["0", "1", "0", "0", "1", "1", "", "", "01"],
      [true, true],
      [31, 32],
    ],
  },
  "a download": {
    markup: '<a id="download" href="data/a.txt" download>Save</a>',
    async run() {
      // What the browser would save is what the link names when the click has passed every listener.
      const link = byId("download");
      const saved = new Promise((resolve) => {
        const last = (event) => {
          event.preventDefault();
          resolve(link.attributes.href.value);
        };
        link.addEventListener("click", () => addEventListener("click", last, { once: true }));
      });
      link.click();
      return textAt(await saved);
    },
    gives: "A",
  },
};

const STYLES = {
  "a style sheet, with @import and url()": {
    files: {
      "css/main.css": `@import "deep/more.css"; @import url(main.css); /* url(absent.png) */
        #sheet { background: URL( '../img/3.png?v=1' ); content: "url(../img/3.png)" }
        #set { background: image-set("../img/5.png" 1x) } #escaped { background: url(../img/\\33 .png) }`,
      "css/deep/more.css": '@import "../main.css"; #imported { background: url(/img/5.png) }',
    },
    head: '<link rel="stylesheet" href="css/main.css">',
    markup: '<p id="sheet"></p><p id="imported"></p><p id="set"></p><p id="escaped"></p>',
    run: () =>
      Promise.all([
        ...["sheet", "imported", "set", "escaped"].map((id) => widthInStyle(byId(id))),
        getComputedStyle(byId("sheet")).content,
      ]),
    gives: [3, 5, 5, 3, '"url(../img/3.png)"'],
  },
  "a computed style names the file": {
    run: () => endOf(getComputedStyle(byId("imported")).backgroundImage),
    gives: 'img/5.png")',
  },
  "<style> and style in markup": {
    files: { "css/inline.css": "#inline-import { width: 21px }" },
    markup: `<style>@import "css/inline.css"; #inline { background: url(img/3.png) }</style><p id="inline"></p><p id="inline-import"></p>
      <p id="attribute" style="background: url(&quot;img/5.png&quot;)"></p>`,
    run: () =>
      Promise.all([widthInStyle(byId("inline")), widthInStyle(byId("attribute")), byId("inline-import").offsetWidth]),
    gives: [3, 5, 21],
  },
  "styles set later": {
    files: { "css/late.css": "#late-link { background: url(../img/3.png) }" },
    async run() {
      const ids = ["link", "text", "rule", "adopted", "property", "set", "attribute", "whole"];
      const elements = ids.map((id) => add("p", { id: `late-${id}` }));
      add("style").append("#late-text { background: url(img/5.png) }");
      add("style").sheet.insertRule("#late-rule { background: url(img/3.png) }");
      const adopted = new CSSStyleSheet();
      adopted.replaceSync("#late-adopted { background: url(img/5.png) }");
      document.adoptedStyleSheets = [adopted];
      elements[4].style.background = "url(img/3.png)";
      elements[5].style.setProperty("background-image", "url(img/5.png)");
      elements[6].setAttribute("style", "background: url(img/3.png)");
      elements[7].style = "background: url(img/5.png)";
      await fired(add("link", { href: "css/late.css", rel: "stylesheet" }));
      return Promise.all(elements.map((element) => widthInStyle(element)));
    },
    gives: [3, 5, 3, 5, 3, 5, 3, 5],
  },
  "@font-face and FontFace": {
    files: {
      "fonts/inter.woff2": readFileSync(installed("@fontsource/inter/files/inter-latin-400-normal.woff2")),
      "css/fonts.css":
        '@font-face { font-family: Sheet; src: local("No Such"), url(../fonts/inter.woff2?#iefix) format("woff2") }',
    },
    head: '<link rel="stylesheet" href="/css/fonts.css">',
    run: async () => [
      (await document.fonts.load("1em Sheet"))[0].status,
      (await new FontFace("Made", "url(fonts/inter.woff2)").load()).status,
    ],
    gives: ["loaded", "loaded"],
  },
};

export const WAYS = { ...REQUESTS, ...SCRIPTS, ...WORKERS, ...ELEMENTS, ...STYLES };

const joined = (field) =>
  Object.values(WAYS)
    .map((way) => way[field] ?? "")
    .join("\n");

/** A method's text is no expression by itself, and Vitest has renamed its import(). */
export const asExpression = (run) =>
  (/^(async )?run\(/.test(run) ? `({ ${run} }).run` : `${run}`).replaceAll("__vite_ssr_dynamic_import__", "import");

/** Its page leaves a promise of every row's result, as JSON, in `results`. */
export const SITE = Object.assign(
  {
    "index.html": `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="in-page.js"></script>
      ${joined("head")}<body>${joined("markup")}<script src="rows.js"></script>`,
    "in-page.js": readFileSync(new URL("in-page.js", import.meta.url)),
    "rows.js": `var results = fired(window).then(() => runAll({
      ${Object.entries(WAYS).map(([name, { run }]) => `${JSON.stringify(name)}: ${asExpression(run)}`)} }));`,
    "data/a.txt": "A",
    "js/one.js": "export const one = 1;",
    "img/3.png": png(3),
    "img/5.png": png(5),
  },
  ...Object.values(WAYS).map(({ files }) => files),
);
