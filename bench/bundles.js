// Size, build time and start-up of each contender's bundle.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { tree } from "../test/support/project.js";
import { findBrowsers } from "./browsers.js";
import { expectedHash, INPUTS, projectFor } from "./inputs.js";
import { IS_QUICK, inColdProcess, paired, timeProcess } from "./measure.js";
import { TOOLS } from "./tools.js";

const ON_EVERY_INPUT = ["baked", "esbuild binary", "webpack asset/bytes", "arraybuffer base64", "baked in Vite"];

/** The pairs behind the ratios get the most rounds. */
const BUILDS = { "baked in Vite": 3, "arraybuffer base64": 3, baked: 3 };

const STARTS = { node: 11, chromium: 7, firefox: 5 };

/** A fresh page is slow to open, so the other contenders get few. */
function startsOf(tool, place, { isInDetail, mostPages = Infinity }) {
  if (tool === "baked" || tool === "esbuild binary")
    return Math.min(STARTS[place], place === "node" ? Infinity : mostPages);
  if (tool === "baked in Vite" || (tool === "brotli" && place !== "node")) return 0;
  const { isOurs } = TOOLS[tool];
  return { node: true, chromium: isOurs || isInDetail, firefox: isOurs && isInDetail }[place] ? 3 : 0;
}

/** Gives each tool's figures so far, and the folder from which a browser loads its bundle. */
async function buildAndRunInNode(input) {
  const tools = [...ON_EVERY_INPUT, ...input.also];
  const roots = Object.fromEntries(tools.map((tool) => [tool, projectFor(tool, input)]));
  const build = (tool, target = "browser") => timeProcess("run-build.js", [tool, target], { cwd: roots[tool] });
  const cachedTools = tools.filter((tool) => TOOLS[tool].isCached);
  const first = await paired(1, cachedTools, build);
  const built = await paired((tool) => BUILDS[tool] ?? 1, tools, build);
  for (const tool of tools.filter((name) => TOOLS[name].hasNodeTarget)) await build(tool, "node");

  const hash = expectedHash(input);
  const bundleOf = (tool, target) => join(roots[tool], target, "main.cjs");
  const inNode = await paired(
    (tool) => startsOf(tool, "node", input),
    tools,
    (tool) => inColdProcess("run-bundle.cjs", [bundleOf(tool, TOOLS[tool].hasNodeTarget ? "node" : "browser"), hash]),
  );

  const resultOf = (tool) => {
    const code = readFileSync(bundleOf(tool, "browser"));
    return {
      folder: tree({ "main.js": code }),
      disk: code.length / 1000,
      gzip: gzipSync(code).length / 1000,
      brotli: brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }).length / 1000,
      build: (first[tool] ?? built[tool]).ms,
      cachedBuild: first[tool] && built[tool].ms,
      node: inNode[tool]?.ms,
      memory: inNode[tool]?.mb,
    };
  };
  return Object.fromEntries(tools.map((tool) => [tool, resultOf(tool)]));
}

async function runInBrowser(place, browser, input, tools) {
  const hash = expectedHash(input);
  const times = await paired(
    (tool) => startsOf(tool, place, input),
    Object.keys(tools),
    async (tool) => {
      const result = await browser.load(tools[tool].folder);
      assert.equal(result.hash, hash, `${tool} in ${place}`);
      return { ms: result.ms };
    },
  );
  for (const [tool, { ms }] of Object.entries(times)) tools[tool][place] = ms;
}

/**
 * Gives the browsers' versions, and for each input and tool `{ disk, gzip, brotli, build, cachedBuild, node, memory,
 * chromium, firefox }`, in KB, ms and MB. A browser is open only for its own part, so that it disturbs no other.
 */
export async function compareBundles() {
  const browsers = findBrowsers();
  const inputs = Object.entries(INPUTS).filter(([, input]) => !IS_QUICK || !input.isLarge);
  const results = {};
  const versions = {};
  for (const [name, input] of inputs) {
    console.error(`Building ${name}, and starting it in Node`);
    results[name] = await buildAndRunInNode(input);
  }
  for (const [place, open] of Object.entries(browsers)) {
    const browser = await open();
    versions[place] = browser.version;
    try {
      // A browser's first page competes with the rest of its start.
      await browser.load(Object.values(results)[0].baked.folder);
      for (const [name, input] of inputs) {
        console.error(`Starting ${name} in ${place}`);
        await runInBrowser(place, browser, input, results[name]);
      }
    } finally {
      await browser.close();
    }
  }
  return { versions, results };
}
