// node run-build.js TOOL TARGET, in a project.
import peakMemory from "./peak-memory.cjs";
import { TOOLS } from "./tools.js";

const [tool, target] = process.argv.slice(2);
const build = await TOOLS[tool].prepare(target);
const start = performance.now();
await build();
console.log(JSON.stringify({ ms: performance.now() - start, mb: peakMemory() }));
