// What the tests make small packages of.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { withSlashes } from "@baked/core/paths";
import { filesIn, project } from "../support/project.js";

/** Whichever addon this package loads here. */
function readAddon(name) {
  const require = createRequire(import.meta.url);
  require(name);
  return readFileSync(
    Object.keys(require.cache).find((path) => path.endsWith(".node") && withSlashes(path).includes(name)),
  );
}

export const ADDON = readAddon("@node-rs/xxhash");

/** The header of an addon for Windows on ARM. */
export const FOREIGN_ADDON = Buffer.concat([
  Buffer.from("MZ"),
  Buffer.alloc(58),
  Buffer.of(64, 0, 0, 0),
  Buffer.from("PE\0\0\x64\xaa", "latin1"),
]);

export const CJS = 'const fs = require("fs"), path = require("path"), read = (file) => fs.readFileSync(file, "utf8");';
export const ESM =
  'import fs from "node:fs"; import path from "node:path"; const read = (file) => fs.readFileSync(file, "utf8");';

function packageFiles(name, { takes, warns, remarks, notIn, isPosix, manifest, ...files }) {
  const main = "index.mjs" in files ? "index.mjs" : "index.js";
  const all = { "package.json": JSON.stringify({ name, main, ...manifest }), "unneeded.bin": "", ...files };
  return Object.fromEntries(
    Object.entries(all)
      .filter(([, contents]) => contents !== undefined)
      .map(([path, contents]) => [join("node_modules", name, path), contents]),
  );
}

/** A project whose `main.js` prints, by name, what each package exports. */
export function app(packages, more = {}) {
  const names = Object.keys(packages);
  return project({
    ...Object.assign({}, ...names.map((name) => packageFiles(name, packages[name]))),
    "main.js": `${names.map((name, i) => `import v${i} from "${name}";`).join("\n")}
      Promise.all([${names.map((_, i) => `v${i}`)}]).then((values) => console.log(JSON.stringify(Object.fromEntries(${JSON.stringify(names)}.map((name, i) => [name, values[i]])))));`,
    ...more,
  });
}

/** The files that a run has left for a package, in all its copies. */
export const copiedFrom = (cache, name) =>
  [...new Set(filesIn(cache).flatMap((path) => withSlashes(path).split(`/node_modules/${name}/`).slice(1)))].sort();
