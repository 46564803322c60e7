// Real apps as one page from disk, beside their folder served on loopback and beside vite-plugin-singlefile.
import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { APPS, buildApp, buildInlined, TIMER } from "../test/pages/apps.js";
import { bakeAlone, serve } from "../test/pages/drivers.js";
import { launchChromium } from "../test/support/browser.js";
import { tree } from "../test/support/project.js";
import { findChromium } from "../test/support/runtimes.js";
import { IS_QUICK, paired } from "./measure.js";

/** An inlined app that has given no result by then is taken not to work. */
const PATIENCE_MS = 20_000;

/** Its bulk does not compress, and is 50 MB once it is encoded. */
function buildLargeSite() {
  const bulk = Array.from({ length: 37 }, (_, i) => [`bulk/${i}.bin`, randomBytes(IS_QUICK ? 2e4 : 1e6)]);
  const page = `${TIMER}<script>fetch("small.txt").then((response) => response.text()).then(finish)</script>`;
  return tree([["index.html", page], ["small.txt", "small"], ...bulk]);
}

/** The sum of the high-water marks of the browser's processes. Only Linux keeps them. */
async function peakMemoryOf(browser) {
  if (!existsSync("/proc/self/status")) return Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const paths = processInfo.map(({ id }) => `/proc/${id}/status`).filter(existsSync);
  return paths.reduce((total, path) => total + 1024 * (/VmHWM:\s*(\d+)/.exec(readFileSync(path, "utf8"))?.[1] ?? 0), 0);
}

/** In a new browser, so that no cache has seen the app. With `mayFail`, the first error ends the wait. */
async function load(url, mayFail) {
  const browser = await launchChromium(findChromium());
  try {
    const page = await browser.newPage();
    const failed = new Promise((resolve) => page.once("pageerror", resolve).once("requestfailed", resolve));
    const failures = mayFail ? [failed, setTimeout(PATIENCE_MS, {}, { ref: false })] : [];
    const finished = page.goto(url, { timeout: 120_000 }).then(() => page.evaluate("finished"));
    const { value, ms } = await Promise.race([finished, ...failures]);
    return { value, ms, peakMemory: await peakMemoryOf(browser) };
  } finally {
    await browser.close();
  }
}

/** Its HTML file alone, if the app works so. */
async function inline(app) {
  const html = await buildInlined(app);
  const url = pathToFileURL(join(tree({ "index.html": html }), "index.html")).href;
  return isDeepStrictEqual((await load(url, true)).value, app.gives) ? { url, size: html.length } : undefined;
}

async function buildInputs() {
  const inputs = [];
  const add = async (name, folder, rest) => {
    const { url, code } = await bakeAlone(folder);
    inputs.push({ name, folder, url, size: code.length, ...rest });
  };
  for (const [name, app] of Object.entries(APPS).slice(0, IS_QUICK ? 1 : undefined)) {
    await add(name, await buildApp(app), { gives: app.gives, rounds: app.isHeavy ? 2 : 3, inlined: await inline(app) });
  }
  await add("50 MB, reading one small file", buildLargeSite(), { gives: "small", rounds: 2 });
  return inputs;
}

async function measure({ name, folder, url, size, gives, rounds, inlined }) {
  const server = await serve(folder);
  const urls = { page: url, served: server.origin, ...(inlined && { singlefile: inlined.url }) };
  const { page, served, singlefile } = await paired(rounds, Object.keys(urls), async (contender) => {
    const { value, ...figures } = await load(urls[contender]);
    if (!isDeepStrictEqual(value, gives)) throw new Error(`${name} (${contender}) gave ${JSON.stringify(value)}.`);
    return figures;
  }).finally(server.close);
  return {
    name,
    size,
    singlefileSize: inlined?.size,
    ms: page.ms,
    servedMs: served.ms,
    singlefileMs: singlefile?.ms,
    peakMemory: page.peakMemory,
    servedPeakMemory: served.peakMemory,
    singlefilePeakMemory: singlefile?.peakMemory,
  };
}

let inputs;

export async function measurePages() {
  inputs ??= await buildInputs();
  const rows = [];
  for (const input of inputs) rows.push(await measure(input));
  return rows;
}
