import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fnvOfWords } from "../packages/runtime/src/checksum.ts";

const SOURCES = "packages/runtime/assembly";
const OUTPUT = "packages/runtime/src/wasm/binary.js";
/** What the output depends on besides the sources. */
const TOOLS = ["scripts/wasm-inflater.ts", "node_modules/assemblyscript/package.json"];

/** In pages of 64 KiB: the tables, a block of 1 MiB that did not shrink, and the same block inflated. It never grows. */
const MEMORY = "34";
const FLAGS = ["-O3", "--shrinkLevel", "1", "--runtime", "stub", "--initialMemory", MEMORY, "--maximumMemory", MEMORY];

/** Older browsers compile no more than this synchronously. */
const LARGEST_BINARY = 4096;

async function compile(): Promise<Uint8Array> {
  const { main } = await import("assemblyscript/asc");
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await main([join(SOURCES, "index.ts"), "--outFile", "inflater.wasm", ...FLAGS], {
    writeFile: (_, contents) => {
      binary = contents as Uint8Array;
    },
  });
  if (error) throw new Error(`${SOURCES} does not compile:\n${stderr}`, { cause: error });
  if (binary.length > LARGEST_BINARY)
    throw new Error(`The inflater is ${binary.length} bytes, over ${LARGEST_BINARY}.`);
  return binary;
}

/** Compiles the inflater for the runtime to import. That takes longer than the rest of the build, so only after a change. */
export async function writeWasmInflater(): Promise<void> {
  const inputs = [...TOOLS, ...readdirSync(SOURCES).map((name) => join(SOURCES, name))];
  const state = JSON.stringify(inputs.map((path) => readFileSync(path, "utf8")));
  const header = `// Compiled from ${SOURCES}: ${createHash("sha256").update(state).digest("hex")}\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, "utf8").startsWith(header)) return;
  const binary = Buffer.from(await compile());
  const exported = `export const BINARY = "${binary.toString("base64")}";\nexport const BINARY_SUM = ${fnvOfWords(binary)};\n`;
  writeFileSync(OUTPUT, header + exported);
}
