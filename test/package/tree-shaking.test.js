import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { prose } from "../support/samples.js";

const root = project({
  "d/small": "small",
  "d/large": prose(50_000),
  huge: prose(200_000),
  ...Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`many/${i}`, String(i)])),
});

/** Each part of what we ship, by a string that only it holds. */
const PARTS = {
  inflate: "inflateRawSync",
  wasm: "WebAssembly",
  lzma: ".fill(1024)",
  sha256: "Math.cbrt",
  brotli: "needs node:zlib",
  file: "dataURL",
  directory: "readdir()",
  http: "if-none-match",
  extract: "Cannot extract",
  nodeFs: "scandir",
};

test.for([
  ['export { default } from "./d/small?baked"', []],
  ['export { default } from "./d/large?baked"', ["inflate"]],
  ['export { default } from "./huge?baked"', ["inflate", "wasm"]],
  ['export { default } from "./huge?wasm=false&baked"', ["inflate"]],
  ['export { default } from "./d/large?compress=lzma&baked"', ["lzma"]],
  ['export { default } from "./many?compress=false&baked=dir"', ["sha256", "file", "directory"]],
  [
    'import a from "./huge?baked"; import b from "./many?compress=lzma&baked=dir"; import c from "./huge?baked=file"',
    [],
  ],
  ['export { default } from "./d/small?baked=file"', ["file"]],
  ['export { default } from "./d?compress=brotli&baked=dir"', ["brotli", "file", "directory"]],
  ['export { createHandler } from "unplugin-baked/http"', ["http"]],
  ['export { extract } from "unplugin-baked/node"', ["extract"]],
  ['export { toNodeFs } from "unplugin-baked/node"', ["nodeFs"]],
])("%s brings in %j", async ([contents, parts]) => {
  const settings = {
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "node",
    logLevel: "silent",
    plugins: [baked()],
  };
  const [{ text }] = (await build({ stdin: { contents, resolveDir: root }, ...settings })).outputFiles;
  expect(Object.keys(PARTS).filter((part) => text.includes(PARTS[part]))).toEqual(parts);
});
