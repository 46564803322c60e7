// Hosts that take one HTML file, and a small site to give them. A host's frame may be out of a test's reach, so the
// site takes its orders as messages, and answers each with what it shows.
import { listen } from "../support/browser.js";
import { png } from "./samples.js";

export const INLINE_ONLY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; font-src data:; media-src data:";

const page = (title, up, body) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
  <link rel="stylesheet" href="${up}css/main.css"><script src="${up}js/classic.js"></script>
  <script type="module" src="${up}js/main.js"></script></head>
  <body><h1>${title}</h1><img id="dot" src="${up}img/3.png"><img src="absent.png"><p id="route"></p>${body}
  <script>order.push("body")</script></body></html>`;

export const SITE = {
  "index.html": page(
    "one",
    "",
    '<a id="next" href="guide/two.html?q=1#end">two</a> <a id="user" href="/users/7?tab=a">user</a>',
  ),
  "guide/two.html": page(
    "two",
    "../",
    `<a id="next" href="../">one</a> <a id="up" href="../" target="_top">one</a> <a id="jump" href="#top">top</a> <iframe src="framed.html?f=1"></iframe>
    <form action="two.html"><input name="q" value="form"><button id="send">go</button></form>
    <div style="height: 3000px"></div><p id="end">end</p>`,
  ),
  "guide/framed.html": '<script>parent.postMessage({ framed: location.search }, "*")</script>',
  "css/main.css": '@import "more.css" screen; h1 { background: url(../img/5.png) }',
  "css/more.css": "h1 { width: 21px }",
  // A page that was written over the last one would declare these twice.
  "js/classic.js": `localStorage.word = "é"; const word = localStorage.getItem("word") + document.cookie; const order = (window.early ??= []); order.push("head");
    customElements.define("x-once", class extends HTMLElement {});
    addEventListener("message", ({ data }) => (window.framed ??= data.framed));`,
  "js/router.js": `export const render = () => (document.getElementById("route").textContent = location.pathname + location.search.replace(/^.(sig|t)=abc$/, ""));
    addEventListener("popstate", render);
    document.getElementById("user")?.addEventListener("click", (event) => {
      event.preventDefault();
      history.pushState(null, "", event.target.href);
      render();
    });`,
  "js/lazy.js": 'import { render } from "./router.js"; export default typeof render;',
  "js/main.js": `import { render } from "./router.js";
    const viaXHR = (url) => new Promise((resolve) => {
      const request = Object.assign(new XMLHttpRequest(), { responseType: "json", onload: () => resolve(request.response) });
      request.open("GET", url);
      request.send();
    });
    const widthOf = async (src) => { const image = Object.assign(new Image(), { src }); await image.decode(); return image.width };
    const style = () => getComputedStyle(document.querySelector("h1"));
    const loaded = new Promise((resolve) => addEventListener("load", resolve)).then(async () => [
      word, (await import("./lazy.js")).default, await (await fetch("/data.json")).json(), await viaXHR(new URL("../data.json", import.meta.url)),
      (await fetch("absent.json")).status, style().width, dot.naturalWidth, await widthOf(style().backgroundImage.split('"')[1]),
    ]).catch(String);
    const orders = { back: () => history.back(), forward: () => history.forward(), reload: () => location.reload(),
      assign: () => location.assign("/guide/two.html"), mark: () => (window.isMarked = true) };
    render();
    addEventListener("message", async ({ data, source }) => {
      if (source !== parent) return;
      if (data.order) (orders[data.order] ?? (() => document.getElementById(data.order).click()))();
      else parent.postMessage({ title: document.title, route: route.textContent, hash: location.hash, isScrolled: scrollY > 2000,
        isMarked: !!window.isMarked, framed: window.framed ?? null, loaded: await loaded, order, color: style().color,
        height: style().height }, "*");
    });`,
  "data.json": '{"n":1}',
  "img/3.png": png(3),
  "img/5.png": png(5),
};

export const LOADED = ["é", "function", { n: 1 }, { n: 1 }, 404, "21px", 3, 5];

export const withHostTags = (file) =>
  file
    .replace("<head>", "$&<style>h1 { color: rgb(1, 2, 3) }</style>")
    .replace("</head>", '<script src="/bridge.js"></script><style>h1 { height: 17px }</style>$&')
    .replace("</body>", '<script>early.push("host body")</script>$&');

const SANDBOX = 'frame.sandbox = "allow-scripts allow-forms";';

/** Each fills `frame`, given the file as `text`. `add` puts the frame into the host's page. */
export const HOSTS = {
  srcdoc: "frame.srcdoc = text; add()",
  "a sandboxed srcdoc": `${SANDBOX} frame.srcdoc = text; add()`,
  "a blob: URL that is revoked": `frame.src = URL.createObjectURL(new Blob([text], { type: "text/html" }));
    frame.onload = () => URL.revokeObjectURL(frame.src); add()`,
  "a data: URL": 'frame.src = "data:text/html," + encodeURIComponent(text); add()',
  "a written frame": "add(); frame.contentDocument.write(text); frame.contentDocument.close()",
  "a signed URL": 'frame.src = "/files/app.html?sig=abc"; add()',
  "a URL with a ticket of no known name": 'frame.src = "/files/app.html?t=abc"; add()',
  "a host that inserts tags": 'frame.src = "/tagged/app.html"; add()',
  "a host that names another charset": 'frame.src = "/latin/app.html"; add()',
};

/** Its page at `/` has `tell(order)`, and `look()` for the frame's last answer. `refused` has what it did not serve. */
export async function startHost(file, fill, { policy } = {}) {
  const refused = [];
  const markup = `<!doctype html><link rel="icon" href="data:,"><body><script>
    const text = ${JSON.stringify(file).replaceAll("<", "\\u003c")};
    const frame = document.createElement("iframe");
    const add = () => document.body.append(frame);
    let answer = null;
    addEventListener("message", ({ source, data }) => source === frame.contentWindow && (answer = data));
    tell = (order) => { answer = null; frame.contentWindow.postMessage({ order }, "*") };
    look = () => (frame.contentWindow.postMessage({}, "*"), answer);
    onload = () => { ${fill} }</script>`;
  const html = (charset) => ({
    "content-type": `text/html; charset=${charset}`,
    ...(policy && { "content-security-policy": policy }),
  });
  const server = await listen(({ url }, response) => {
    if (url === "/") response.writeHead(200, html("utf-8")).end(markup);
    else if (/^\/files\/app\.html\?(sig|t)=abc$/.test(url)) response.writeHead(200, html("utf-8")).end(file);
    else if (url.startsWith("/tagged/app.html")) response.writeHead(200, html("utf-8")).end(withHostTags(file));
    else if (url.startsWith("/latin/app.html")) response.writeHead(200, html("iso-8859-1")).end(file);
    else if (url === "/bridge.js")
      response.writeHead(200, { "content-type": "text/javascript" }).end('early.push("host head")');
    else {
      refused.push(url);
      response.writeHead(/absent/.test(url) ? 404 : 403).end();
    }
  });
  return { ...server, refused };
}
