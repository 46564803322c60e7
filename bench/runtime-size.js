import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { tree } from "../test/support/project.js";
import { noise, prose } from "../test/support/samples.js";
import { table } from "./cells.js";

const IMPORTS = {
  "Plain bytes": "./d/plain?baked",
  "Bytes, with the LZMA decoder": "./d/text?compress=lzma&baked",
  "Bytes, with the JavaScript inflater": "./d/text?wasm=false&baked",
  "Bytes, with both inflaters": "./d/text?baked",
  "A directory, with the JavaScript inflater": "./d/?wasm=false&baked=dir",
  "A directory, with both inflaters": "./d/?baked",
  "The same, with hashes on demand": "./?baked",
};

/** Every long base64 string but the inflater's, which starts as all WebAssembly does. */
const LITERAL = /"(?!AGFzbQ)[A-Za-z0-9+/=]{80,}"/g;

/** A minified bundle's length without its literals, in KB. */
async function overheadOf(specifier, resolveDir) {
  const stdin = { contents: `import value from "${specifier}"; globalThis.value = value;`, resolveDir };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins: [baked({ report: false, cache: false })],
  });
  return outputFiles[0].text.replace(LITERAL, '""').length / 1000;
}

export async function measureRuntime() {
  const many = Array.from({ length: 200 }, (_, i) => [`many/${i}`, String(i)]);
  const root = tree([["d/plain", noise(900)], ["d/text", prose(200_000)], ...many]);
  const rows = [];
  for (const [label, specifier] of Object.entries(IMPORTS))
    rows.push([label, (await overheadOf(specifier, root)).toFixed(2)]);
  return rows;
}

/** Sizes are the same in every run. */
export const runtimeTable = ([rows]) => table(["Runtime, minified", "KB"], rows);
