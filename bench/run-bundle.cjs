// node run-bundle.cjs BUNDLE HASH. Nothing is loaded before the bundle, so it pays for all that it needs.
const [bundle, expectedHash] = process.argv.slice(2);
const start = process.hrtime.bigint();
require(bundle);
const ms = Number(process.hrtime.bigint() - start) / 1e6;
const mb = require("./peak-memory.cjs")();
require("node:assert").equal(
  require("node:crypto").createHash("sha256").update(globalThis.bytes).digest("hex"),
  expectedHash,
);
console.log(JSON.stringify({ ms, mb }));
