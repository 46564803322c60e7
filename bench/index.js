// npm run bench [-- SECTION...]: measures three times, prints the ranges, and rewrites the figures in the docs and the README.
// With --quick it only shows that it works: one run of one round, small inputs, and no file rewritten.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { CHECKOUT, succeed } from "../test/support/project.js";
import makeScratch from "../test/support/scratch.js";
import { dependencyTables, executableTable, pageTables, programScalingTable, programTable } from "./app-tables.js";
import { compareBundles } from "./bundles.js";
import { drawChart } from "./chart.js";
import { measureDependencies } from "./dependencies.js";
import { measureExecutables } from "./executables.js";
import { largeSiteTable, measureLargeSite } from "./large-site.js";
import { IS_QUICK } from "./measure.js";
import { measurePages } from "./pages.js";
import { measureProgramScaling, measurePrograms } from "./programs.js";
import { measureRoutedPages, routedPageTables } from "./routed-page.js";
import { measureRuntime, runtimeTable } from "./runtime-size.js";
import { encoderTable, measureEncoder, measureScaling, scalingTable } from "./scaling.js";
import { measureServing, servingTable } from "./serving.js";
import { measureSheets, sheetTable } from "./sheets.js";
import { detailTables, headlineTable, ratioTable, slowCodecTable } from "./tables.js";

const PAGES = ["README.md", "docs/performance.md", "docs/benchmark.md"];
const RUN_COUNT = IS_QUICK ? 1 : 3;

const read = (name) => readFileSync(join(CHECKOUT, name), "utf8");

function save(name, text) {
  if (!IS_QUICK) writeFileSync(join(CHECKOUT, name), text);
}

/** Puts each text in its page, between `<!-- name -->` and `<!-- /name -->`. */
function publish(texts) {
  for (const markdown of Object.values(texts)) console.log(`\n${markdown}\n`);
  for (const [name, markdown] of Object.entries(texts)) {
    const block = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    const page = PAGES.find((each) => block.test(read(each)));
    if (!page) throw new Error(`None of ${PAGES.join(", ")} has <!-- ${name} --> and <!-- /${name} -->.`);
    save(
      page,
      read(page).replace(block, (_, open, close) => `${open}\n${markdown}\n${close}`),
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

function presentBundles(allRuns) {
  const runs = allRuns.map(({ results }) => results);
  save("docs/performance.svg", drawChart(runs));
  return {
    machine: describeMachine(allRuns[0].versions),
    ratios: ratioTable(runs),
    codecs: slowCodecTable(runs),
    details: detailTables(runs),
    headline: headlineTable(runs),
  };
}

/** Each measures once, and from all its runs gives a text, or several by the names of their places. */
const SECTIONS = {
  bundles: [compareBundles, presentBundles],
  programs: [measurePrograms, programTable],
  "program-scaling": [measureProgramScaling, programScalingTable],
  executables: [measureExecutables, executableTable],
  pages: [measurePages, pageTables],
  "routed-pages": [measureRoutedPages, routedPageTables],
  "large-site": [measureLargeSite, largeSiteTable],
  dependencies: [measureDependencies, dependencyTables],
  sheets: [measureSheets, sheetTable],
  runtime: [measureRuntime, runtimeTable],
  scaling: [measureScaling, scalingTable],
  encoder: [measureEncoder, encoderTable],
  serving: [measureServing, servingTable],
};

const asked = process.argv.slice(2).filter((argument) => argument !== "--quick");
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`Unknown section "${unknown}". Use: ${Object.keys(SECTIONS).join(", ")}.`);

process.on("exit", makeScratch());
// So that an interrupted run closes its browser and removes its files too.
process.on("SIGINT", () => process.exit(130));
const runsOf = new Map((asked.length ? asked : Object.keys(SECTIONS)).map((name) => [name, []]));
// A section's runs lie apart in time, so that its range shows the machine's drift too.
for (let run = 1; run <= RUN_COUNT; run++) {
  for (const [name, runs] of runsOf) {
    const [measure, present] = SECTIONS[name];
    const start = performance.now();
    try {
      runs.push(await measure());
      console.error(`Measured ${name}, run ${run}, in ${Math.round((performance.now() - start) / 1000)} s`);
      if (run < RUN_COUNT) continue;
      const texts = present(runs);
      publish(typeof texts === "string" ? { [name]: texts } : texts);
    } catch (error) {
      // The other sections' figures are still worth having.
      console.error(`The section ${name} failed:`, error);
      runsOf.delete(name);
      process.exitCode = 1;
    }
  }
}
await succeed("npm", ["run", "format", "--", ...PAGES], { cwd: CHECKOUT });
