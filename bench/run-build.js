// node run-build.js TOOL TARGET, in a project.
import peakMemory from "./peak-memory.cjs";
import { TOOLS } from "./tools.js";

const [tool, target] = process.argv.slice(2);
await TOOLS[tool].build(target);
console.log(JSON.stringify({ mb: peakMemory() }));
