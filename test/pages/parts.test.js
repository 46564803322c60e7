import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, tree } from "../support/project.js";
import { bakeAlone } from "./drivers.js";

const sizeOf = async (files, options) => Buffer.byteLength((await bakeAlone(tree(files), options)).code);

const EVERYTHING = {
  "index.html":
    '<link rel="manifest" href="app.json"><script type="module" src="a.js"></script><iframe src="two.html"></iframe>',
  "two.html": "",
  "app.json": "{}",
  "a.js": `import "./b.js"; new Worker("b.js"); caches; localStorage; DOMParser; location.href; ${"// Enough to compress.\n".repeat(200)}`,
  "b.js": 'import "./a.js"',
};

test("the smallest page is under 24 KB, and one with every part under 36 KB", async () => {
  const smallest = await sizeOf({ "index.html": "<p>Hello" });
  const withOption = (options) => sizeOf({ "index.html": "<p>Hello" }, options);
  expect(smallest).toBeLessThan(24_000);
  for (const options of [{ location: "site" }, { scheme: "data" }]) {
    expect(await withOption(options)).toBeGreaterThan(smallest + 1000);
    expect(await sizeOf(EVERYTHING, { location: "site", ...options })).toBeLessThan(36_000);
  }
});

test("the launcher's imports have no circle, and its core imports no part", () => {
  const top = join(CHECKOUT, "packages/runtime/src/page");
  const importsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/from "(\..*?)"/g)].map(([, path]) => join(dirname(file), path));
  const done = new Set();
  const visit = (file, importers) => {
    expect(importers).not.toContain(file);
    if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...importers, file]);
    done.add(file);
  };
  visit(join(top, "index.ts"), []);
  const isPart = (file) => file.startsWith(join(top, "parts"));
  const core = [...done].filter((file) => !isPart(file) && file !== join(top, "index.ts"));
  expect(core.flatMap(importsOf).filter(isPart)).toEqual([]);
  expect([...done].filter(isPart).length).toBeGreaterThan(readdirSync(join(top, "parts")).length);
});
