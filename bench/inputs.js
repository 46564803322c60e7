import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesIn, installed, sha256, tree } from "../test/support/project.js";
import { TOOLS } from "./tools.js";

const CODECS = ["wasm: false", "lzma", "brotli"];
const ENCODINGS = ["base85", "escape, uncompressed", "arraybuffer plain"];

/**
 * `also` names contenders besides the usual ones. For a directory, `read` is the one file that the program reads at
 * start-up. With `isInDetail`, more of them run in the browsers, where `mostPages` limits the rounds. `--quick`
 * leaves out those with `isLarge`. `headline` is its name in the README.
 */
export const INPUTS = {
  "0.6 MB script": { path: installed("react-dom/cjs/react-dom-client.production.js"), also: CODECS },
  "0.7 MB wasm": {
    path: installed("sql.js/dist/sql-wasm.wasm"),
    also: [...CODECS, ...ENCODINGS],
    isInDetail: true,
    headline: "sql.js's wasm, 0.7 MB",
  },
  "2.5 MB wasm": {
    path: installed("@resvg/resvg-wasm/index_bg.wasm"),
    also: CODECS,
    isLarge: true,
    headline: "resvg's wasm, 2.5 MB",
  },
  "14 MB wasm": {
    path: installed("esbuild-wasm/esbuild.wasm"),
    also: ["wasm: false", "lzma"],
    isLarge: true,
    mostPages: 5,
    headline: "esbuild's wasm, 14 MB",
  },
  icons: {
    path: installed("bootstrap-icons/icons"),
    read: "cake.svg",
    also: CODECS,
    headline: "2,078 icons, reading one",
  },
  "swagger-ui-dist": { path: installed("swagger-ui-dist"), read: "index.html", also: [], isLarge: true, mostPages: 5 },
  "24 KB woff2": {
    path: installed("@fontsource/inter/files/inter-latin-400-normal.woff2"),
    also: [],
    headline: "A 24 KB font",
  },
};

export const expectedHash = ({ path, read = "" }) => sha256(readFileSync(join(path, read)));

/** A project whose `main.js` leaves the bytes in `globalThis.bytes`, and a directory's files within reach. */
export function projectFor(toolName, { path, read }) {
  const { isOurs, query } = TOOLS[toolName];
  const isDirectory = statSync(path).isDirectory();
  if (isOurs) {
    const use = isDirectory
      ? `globalThis.files = value; globalThis.bytes = value.read(${JSON.stringify(read)});`
      : "globalThis.bytes = value;";
    return tree({ "main.js": `import value from ${JSON.stringify(`${path}?baked`)}; ${use}` });
  }
  // Copies named .bin, so that no bundler takes them for scripts or styles.
  const names = isDirectory ? filesIn(path) : [""];
  const imports = names.map((_, i) => `import v${i} from "./${i}.bin${query}";\n`).join("");
  const use = isDirectory
    ? `globalThis.files = { ${names.map((name, i) => `${JSON.stringify(name)}: v${i}`)} }; globalThis.bytes = files[${JSON.stringify(read)}];`
    : "globalThis.bytes = v0;";
  return tree([["main.js", imports + use], ...names.map((name, i) => [`${i}.bin`, readFileSync(join(path, name))])]);
}
