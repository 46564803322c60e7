// A program and a site, with names that a path or a URL has to escape.

export const PROGRAM = {
  "package.json": JSON.stringify({ name: "app", type: "module", bin: "bin/main.js", dependencies: { a: "1", b: "1" } }),
  "bin/main.js": `import { readFileSync } from "node:fs";
    import { once } from "node:events";
    import { Worker } from "node:worker_threads";
    import a from "a";
    import b from "b";
    const view = readFileSync(new URL("../views/é (1).txt", import.meta.url), "utf8");
    const [answer] = await once(new Worker(new URL("worker.js", import.meta.url)), "message");
    console.log(JSON.stringify({ view, answer, a: a.text, isShared: a === b.a, args: process.argv.slice(2) }));
    process.exitCode = 3;`,
  "bin/worker.js": 'import { parentPort } from "node:worker_threads"; parentPort.postMessage(42);',
  "views/é (1).txt": "view",
};

export const PACKAGES = {
  "a/package.json": '{ "name": "a", "version": "1.0.0" }',
  "a/index.js": 'exports.text = require("fs").readFileSync(require("path").join(__dirname, "data", "a.txt"), "utf8");',
  "a/data/a.txt": "a",
  "b/package.json": '{ "name": "b", "version": "1.0.0", "dependencies": { "a": "1" } }',
  "b/index.js": 'exports.a = require("a");',
};

/** What the program prints, given the argument `x y`. */
export const PRINTED = { view: "view", answer: 42, a: "a", isShared: true, args: ["x y"] };

export const SITE = {
  "index.html": '<link rel="stylesheet" href="css/a.css"><script type="module" src="/js/main.js"></script><body>',
  "css/a.css": '@import "parts/b.css";',
  "css/parts/b.css": "body { color: rgb(1, 2, 3) }",
  "js/main.js": `const { word } = await import("./lib/word.js");
    const data = await (await fetch("data/é (1).txt")).text();
    globalThis.shown = { word, data, color: getComputedStyle(document.body).color };`,
  "js/lib/word.js": 'export const word = "word";',
  "data/é (1).txt": "data",
};

export const SHOWN = { word: "word", data: "data", color: "rgb(1, 2, 3)" };
