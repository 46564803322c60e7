// npm run bench [-- SECTION...]: measures, prints, and rewrites the figures in docs/performance.md and the README.
// With --quick it only shows that it works: one round, small inputs, and no file rewritten.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { CHECKOUT, succeed } from "../test/support/project.js";
import makeScratch from "../test/support/scratch.js";
import { compareBundles } from "./bundles.js";
import { drawChart } from "./chart.js";
import { measureDependencies } from "./dependencies.js";
import { IS_QUICK } from "./measure.js";
import { measureRuntime } from "./runtime-size.js";
import { measureEncoder, measureScaling } from "./scaling.js";
import { measureServing } from "./serving.js";
import { detailTables, headlineTable, ratioTable, slowCodecTable } from "./tables.js";

const [README, PAGE] = ["README.md", "docs/performance.md"];

function save(name, text) {
  if (!IS_QUICK) writeFileSync(join(CHECKOUT, name), text);
}

/** Puts each text in its page, between `<!-- name -->` and `<!-- /name -->`. */
function publish(texts) {
  for (const markdown of Object.values(texts)) console.log(`\n${markdown}\n`);
  for (const [name, markdown] of Object.entries(texts)) {
    const page = name === "headline" ? README : PAGE;
    const text = readFileSync(join(CHECKOUT, page), "utf8");
    const block = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    if (!block.test(text)) throw new Error(`${page} has no <!-- ${name} --> and <!-- /${name} -->.`);
    save(
      page,
      text.replace(block, (_, open, close) => `${open}\n${markdown}\n${close}`),
    );
  }
}

function describeMachine({ chromium, firefox }) {
  const versions = ["esbuild", "webpack", "vite", "vite-plugin-arraybuffer", "sirv", "express"].map(
    (name) => `${name} ${JSON.parse(readFileSync(join(CHECKOUT, "bench/node_modules", name, "package.json"))).version}`,
  );
  const machine = `${type()}, ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${machine}; Node ${process.versions.node}, Chromium ${chromium}, Firefox ${firefox}, ${versions.join(", ")}.`;
}

/** Each gives its texts, by the names of their places. */
const SECTIONS = {
  async bundles() {
    const { versions, results } = await compareBundles();
    save("docs/performance.svg", drawChart(results));
    return {
      machine: describeMachine(versions),
      ratios: ratioTable(results),
      codecs: slowCodecTable(results),
      details: detailTables(results),
      headline: headlineTable(results),
    };
  },
  runtime: async () => ({ runtime: await measureRuntime() }),
  scaling: async () => ({ scaling: await measureScaling() }),
  encoder: async () => ({ encoder: await measureEncoder() }),
  dependencies: async () => ({ dependencies: await measureDependencies() }),
  serving: async () => ({ serving: await measureServing() }),
};

const asked = process.argv.slice(2).filter((argument) => argument !== "--quick");
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`Unknown section "${unknown}". Use: ${Object.keys(SECTIONS).join(", ")}.`);

process.on("exit", makeScratch());
// So that an interrupted run closes its browser and removes its files too.
process.on("SIGINT", () => process.exit(130));
for (const name of asked.length ? asked : Object.keys(SECTIONS)) {
  const start = performance.now();
  try {
    publish(await SECTIONS[name]());
    console.error(`Measured ${name} in ${Math.round((performance.now() - start) / 1000)} s`);
  } catch (error) {
    // The other sections' figures are still worth having.
    console.error(`The section ${name} failed:`, error);
    process.exitCode = 1;
  }
}
await succeed("npm", ["run", "format", "--", README, PAGE], { cwd: CHECKOUT });
