// npm run bench [-- SECTION...]: measures, prints, and rewrites the figures in docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { launchChromium } from "../test/support/browser.js";
import { CHECKOUT, succeed } from "../test/support/project.js";
import { findChromium } from "../test/support/runtimes.js";
import makeScratch from "../test/support/scratch.js";
import { compareBundles } from "./bundles.js";
import { drawChart } from "./chart.js";
import { INPUTS } from "./inputs.js";
import { measureRuntime } from "./runtime-size.js";
import { measureEncoder, measureScaling } from "./scaling.js";
import { measureServing } from "./serving.js";
import { detailTables, ratioTable, runtimeTable } from "./tables.js";

const PAGE = join(CHECKOUT, "docs/performance.md");

function publish(name, markdown) {
  console.log(`\n${markdown}\n`);
  const block = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(block, (_, open, close) => `${open}\n${markdown}\n${close}`),
  );
}

function describeMachine(browser) {
  const versions = ["esbuild", "webpack", "vite", "vite-plugin-arraybuffer", "sirv", "express"].map(
    (name) => `${name} ${JSON.parse(readFileSync(join(CHECKOUT, "bench/node_modules", name, "package.json"))).version}`,
  );
  const machine = `${type()}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${machine}; Node ${process.versions.node}, Chromium ${browser.version()}, ${versions.join(", ")}.`;
}

const SECTIONS = {
  async bundles() {
    const executable = findChromium();
    if (!executable) throw new Error("The bundles section needs Chromium.");
    const browser = await launchChromium(executable);
    const results = {};
    for (const [name, input] of Object.entries(INPUTS)) {
      console.error(`Measuring ${name}`);
      results[name] = await compareBundles(input, browser);
    }
    publish("machine", describeMachine(browser));
    await browser.close();
    publish("ratios", ratioTable(results));
    publish("details", detailTables(results));
    writeFileSync(join(CHECKOUT, "docs/performance.svg"), drawChart(results));
  },
  runtime: async () => publish("runtime", runtimeTable(await measureRuntime())),
  scaling: async () => publish("scaling", await measureScaling()),
  encoder: async () => publish("encoder", await measureEncoder()),
  serving: async () => publish("serving", await measureServing()),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`Unknown section "${unknown}". Use: ${Object.keys(SECTIONS).join(", ")}.`);

process.on("exit", makeScratch());
for (const name of names) await SECTIONS[name]();
await succeed("npm", ["run", "format", "--", PAGE], { cwd: CHECKOUT });
