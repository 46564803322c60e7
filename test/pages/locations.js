// Small scripts that use `location`, or only seem to. Each is a file of its own, and hands its result to `give`. They
// run at /guide/second.html?q=1#top, where they must give what they give in the served folder.

const READS = {
  "the bare name": "give([location.href, location.pathname, location.search, location.hash, location.origin])",
  "the other fields": "give(location.origin === location.protocol + '//' + location.host)",
  "each way to the window": `give([window, self, globalThis, top, parent, frames, document, document.defaultView, this]
    .map((owner) => owner.location.pathname))`,
  "a name in brackets": "give([window['location'].pathname, window[`location`]['pathname']])",
  "as a string": "give([location + '', String(window.location), location.toString(), new URL('a', location).href])",
  "as JSON, and spread": "give([JSON.parse(JSON.stringify(location)).pathname, { ...location }.search])",
  "one object":
    "give([location === window.location, document.location === self.location, location instanceof Location])",
  "an alias": "const here = window.location; const pass = (it) => it; give([here.pathname, pass(location).search])",
  "a shorthand property": "give({ location }.location.pathname)",
  "optional chains": `const box = { window };
    give([window?.location.pathname, box?.window.location.pathname, box.window?.location?.pathname, box?.window["location"].hash])`,
  "a chain through any name": `{ const box = { view: window, get() { return this.view } }, get = () => document, seen = []
    box?.view.location.pathname.replace(/.+/, (all) => seen.push(all))
    give([seen, box?.get().location.hash, (0, box)?.["view"].location.search, get?.().location.hash,
      box?.view?.document.location.pathname, location?.hash.location, (box?.view).location.hash]) }`,
  "a chain over several lines": `give([self?.window // the same.
    .location.pathname, self?.document /* too */ ["location"].hash])`,
  "its fields, destructured": "const { pathname, search: query } = location; give([pathname, query])",
  "destructured from the window": `{ const { location } = window; const { location: other, history: past } = window;
    const { "location": { pathname } } = document; let later; ({ location: later } = self);
    give([location.pathname, other.pathname, past === history, pathname, later.pathname]) }`,
  "a parameter's pattern": `function plain({ location: it }) { return it.pathname }
    const withDefault = ({ location: it = null } = window) => ({ path: it.pathname });
    const deep = ({ view: { location: { pathname } } }) => pathname;
    const own = ({ location }) => location.pathname;
    give([plain(window), withDefault(), deep({ view: window }), own(document)])`,
  "nested patterns": `{ const { view: { location: it = 1 } } = { view: window }; const [{ location: { search } }] = [document];
    const seen = []; for (const { location: each } of [window]) seen.push(each.pathname);
    try { throw window } catch ({ location: caught }) { seen.push(caught.pathname) }
    give([it.pathname, search, seen]) }`,
  "a default, a field and an argument of new": `const read = (it = location) => it.pathname;
    class Holder { path = location.pathname; static own = window.location.search }
    give([read(), new Holder().path, Holder.own, new URL(location).pathname])`,
  "after a line with no semicolon":
    "let path = String\nlocation.pathname.replace(/.+/, (all) => (path = all))\nwindow.location.search\ngive(path)",
  "right after a keyword":
    "give((()=>{if(!location)throw location;else location.href;switch(location){case location:return location.pathname}})())",
  "right after a minus": "give([0-location.pathname.length,0-location?.search.length,0-location['hash'].length])",
  with: "with (location) give(pathname)",
  "one space of URLs": `const link = Object.assign(document.createElement("a"), { href: "../x/y?z#w" });
    const script = document.currentScript.src;
    give([document.URL, document.documentURI, document.baseURI, document.body.baseURI, script.replace(/\\d+\\.js$/, ""),
      link.href, link.pathname, link.search, link.origin, String(link), new URL("/a", location).origin === location.origin])`,
  "a link to a fragment": 'give(Object.assign(document.createElement("a"), { href: "#end" }).href)',
  "a module": 'give(import("/js/module.js").then((module) => [module.default, module.url, module.location]))',
  "an inline script and a handler": 'document.getElementById("handler").click(); give([inline, handled])',
  "a message to its own origin": `give(new Promise((resolve) => {
    addEventListener("message", (event) => resolve([event.data, event.origin === location.origin]), { once: true });
    window.postMessage("mine", location.origin) }))`,
};

const NAMESAKES = {
  "variables and properties": `{ let location = "Oslo"; location += "!"; const place = { location, "other": { location: 1 } };
    place.location += "?"; place.other.location++; delete place.other.missing?.location;
    give([location, place, typeof location, Object.keys(place)]) }`,
  "assigned in every way": `{ let location; const seen = []; location ??= 1; seen.push(location); [location] = [2]; seen.push(location);
    ({ location } = { location: 3 }); seen.push(location); ({ location = 4 } = {}); seen.push(location++, location);
    for (location of [6]) seen.push(location); for (location in { 7: 0 }) seen.push(location);
    location = () => {}; give([seen, location.name, (location = 8) + 1]) }`,
  "twice at the start of a statement": `{ const location = { location: { location: 1 } }
    location.location.location++
    give(location) }`,
  "a constant": "{ const location = 1; try { location = 2 } catch (error) { give([error.name, location]) } }",
  "a frozen object, in strict code": `"use strict"; const place = Object.freeze({ location: 1 });
    try { place.location = 2 } catch (error) { give([error.name, place.location]) }`,
  "methods, functions and classes": `class Place { #location = 1; static location() { return this.name } get location() { return this.#location } }
    class Town extends Place { get location() { return super.location + 1 } }
    const api = { name: "api", location() { return this.name } }; const kinds = { location: class { made = 1 } };
    give([Place.location(), new Town().location, api.location(), api.location\`\`, new kinds.location().made,
      (function location() { return typeof location })(), ((location) => location())(() => 5)])`,
  "a label, a string, a comment and a pattern": `location: for (;;) break location; /* location.href */
    give(["location.href", 'a.location', \`location\`, /location.href/.source, { "location": 1 }["location"]])`,
  "chains that end early": `const none = undefined; let error; try { ({})?.a.location.href } catch ({ name }) { error = name }
    give([none?.location.href, none?.a.location.href, none?.window.location.href, none?.["location"].a(), error].map(String))`,
  "chains that keep their order, their this and their await": `give((async () => { const seen = [], none = null;
    const note = (key) => (seen.push(key), key); let error; try { ({})?.window.location.href } catch ({ name }) { error = name }
    const box = { a: { location: { location: 1, self() { return this.location } } }, get() { return this.a } };
    return [none?.[note("never")].location.a.b, (note("first"), box)?.[note("a")].location[note("self")](), box.get?.().location,
      box?.[await "a"].location, box?.a.location.location, delete none?.a.location, delete box?.a.location, box.a, seen, error] })())`,
  "getters and proxies see one read": `const reads = [];
    const spy = new Proxy({ location: { city: "Oslo" } }, { get: (target, key) => (reads.push(String(key)), target[key]) });
    spy.location.city; const { location: taken } = spy; (({ location: it }) => it)(spy); spy.location = 1; give([reads, taken])`,
  "patterns over plain objects": `const { location: a = "default", ...rest } = { other: 1 };
    const { in: { location: b = "inner" } } = { in: {} }; const { in: { location: c = 0, ...more } } = { in: { location: null, d: 1 } };
    give([a, rest, b, c, more, Object.assign(Object.create(null), { location: 2 }).location, "text".location ?? 3])`,
  "a function that becomes a worker": `function work() { let location = 1; location = { location }.location + 1;
      postMessage([location, typeof self.location.href, (({ location: it }) => it)({ location: 3 })]) }
    const start = (url) => new Promise((resolve) => (new Worker(url).onmessage = ({ data }) => resolve(data)));
    give(Promise.all([start(URL.createObjectURL(new Blob([\`(\${work})()\`]))), Function("postMessage", \`(\${work})()\`)(String)]))`,
};

/** Each goes to a fragment by the page's whole address, so the document stays only if that address is understood. */
const WRITES = {
  "location =": 'location = "/guide/second.html?q=1#1"',
  "window.location =": 'window.location = "second.html?q=1#2"',
  "document.location =": 'document["location"] = "../guide/second.html?q=1#3"',
  "location +=": 'location += "4"',
  "a pattern's target": '[window.location] = ["/guide/second.html?q=1#5"]',
  href: 'location.href = location.origin + "/guide/second.html?q=1#6"',
  hash: 'self.location.hash = "7"',
  assign: 'location.assign(new URL("#8", location))',
  replace: 'const { location: it } = window; it.replace("?q=1#9")',
  pushState: 'history.pushState(null, "", "/users/a%2Fb c?x=1&y=%26#10")',
  "replaceState, from there": 'history.replaceState(null, "", "../é/")',
  "pushState with no URL": 'history.pushState(1, "")',
  "pushState to the root": 'history.pushState(null, "", "/")',
};

export const ROWS = {
  ...READS,
  ...NAMESAKES,
  ...Object.fromEntries(
    Object.entries(WRITES).map(([name, code]) => [name, `{ ${code}; give([location.href, document.URL]) }`]),
  ),
};

/** Each loads a page, which tells where it is. */
export const LOADS = {
  pathname: 'location.pathname = "/guide/third.html"',
  search: 'location.search = "r=2"',
  "a route with no file": 'location.assign("/users/7?tab=a#b")',
  "a folder with no slash": 'location.href = "/guide"',
  "a form": 'document.querySelector("button").click()',
  "a refresh": 'location.href = "moved.html"',
};

const WHERE = "<script>where = () => [document.title, location.href]</script>";
const page = (title, body = "") =>
  `<!doctype html><link rel="icon" href="data:,"><title>${title}</title>${WHERE}${body}`;

const runner = `var results = (async () => {
  await new Promise((resolve) => addEventListener("load", () => setTimeout(resolve)));
  const results = {};
  for (const [i, name] of ${JSON.stringify(Object.keys(ROWS))}.entries()) {
    results[name] = await new Promise((resolve) => {
      window.give = resolve;
      onerror = (message) => resolve("failed: " + message);
      document.head.append(Object.assign(document.createElement("script"), { src: "/js/" + i + ".js" }));
    });
  }
  return JSON.stringify(results).replaceAll(location.origin, "ORIGIN");
})()`;

export const SITE = {
  "index.html": page("home"),
  "guide/index.html": page("guide"),
  "guide/second.html": page(
    "second",
    `<script>inline = location.pathname</script><script src="../runner.js"></script>
    <p id="handler" onclick='handled = [location.pathname, document["location"].search, &quot;location&quot;]'></p>`,
  ),
  "guide/third.html": page("third"),
  "guide/moved.html": page("moved", '<meta http-equiv="refresh" content="0; url=third.html?from=moved">'),
  "guide/loads.html": page(
    "loads",
    `<form action="third.html"><input name="q" value="a b"><button>go</button></form>
    <script>loads = [${Object.values(LOADS).map((code) => `() => { ${code} }`)}]</script>`,
  ),
  "runner.js": runner,
  "js/module.js":
    "const location = 1; export { location }; export const { url } = import.meta; export default window.location.pathname",
  ...Object.fromEntries(Object.values(ROWS).map((code, i) => [`js/${i}.js`, code])),
};
