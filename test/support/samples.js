import { createHash } from "node:crypto";
import { isWindows } from "./platform.js";

/** Incompressible, and the same for the same seed. */
export const noise = (length, seed = "") => createHash("shake256", { outputLength: length }).update(seed).digest();

/** Compressible, with no two blocks alike. */
export const prose = (length, seed = "") => Buffer.from(noise(length, seed).map((byte) => 97 + (byte & 7)));

export const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

export const ALL_PAIRS = Buffer.from(Uint16Array.from({ length: 65536 }, (_, pair) => pair).buffer);

export const ENCODINGS = ["base64", "base85", "escape"];

export const ODD_NAMES = [
  "__proto__",
  "a#b",
  "%20",
  "a b",
  "a!b",
  "[id].js",
  "🍞.txt",
  "e\u0301.txt",
  "_next/a.js",
  "a~2fb",
  ...(isWindows ? [] : ["a?b", "a\\b"]),
];

/** Text that some later tool gives a meaning to. */
export const BAIT = [
  "<!--<script>",
  "</ScRiPt >",
  "$& $` $1",
  "\u2028\uffff",
  "process.env.NODE_ENV",
  "import.meta.env",
  "__VITE_PRELOAD__",
  ["//# sourceMappingURL", "x.map"].join("="),
  ["`$", "{a}` \"' \\"].join(""),
];

/** The source of a module that shows each of `specifiers`, keyed as in the argument. */
export function showImports(specifiers) {
  const { imports, object } = importAll(specifiers);
  return `import { show } from "./probe.js";\n${imports}\nshow(${object});\n`;
}

/** As source: an import of each specifier, and an object that has their values under the same keys. */
export function importAll(specifiers) {
  const entries = Object.entries(specifiers);
  const imports = entries.map(([, specifier], i) => `import v${i} from ${JSON.stringify(specifier)};`);
  const fields = entries.map(([key], i) => `${JSON.stringify(key)}: v${i}`);
  return { imports: imports.join("\n"), object: `{ ${fields.join(", ")} }` };
}
