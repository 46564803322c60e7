// node run-encoder.js ENCODING MEGABYTES
import { readFileSync } from "node:fs";
import { StringEncoder } from "unplugin-baked/core";
import { installed } from "../test/support/project.js";
import peakMemory from "./peak-memory.cjs";

const [encoding, megabytes] = process.argv.slice(2);
const sample = readFileSync(installed("sql.js/dist/sql-wasm.wasm"));
const CHUNK = 1 << 16;
const encoder = new StringEncoder(encoding);
const start = performance.now();
for (let done = 0; done < megabytes * 1e6; done += CHUNK) {
  const at = done % (sample.length - CHUNK);
  encoder.write(sample.subarray(at, at + CHUNK));
}
encoder.end();
console.log(JSON.stringify({ speed: (megabytes * 1000) / (performance.now() - start), mb: peakMemory() }));
