// Frameworks' sites as one page from disk, beside their served folder; and what the rewrite of `location` adds to a build.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bakeAlone } from "../test/pages/drivers.js";
import { host } from "../test/routers/host.js";
import { SITES } from "../test/routers/sites.js";
import { launchChromium } from "../test/support/browser.js";
import { CHECKOUT, emptyFolder, filesIn, succeed, tree } from "../test/support/project.js";
import { findChromium } from "../test/support/runtimes.js";
import { byRow, decimals, range, ratio, table } from "./cells.js";
import { IS_QUICK, median, paired } from "./measure.js";

const LABELS = {
  "react-router": "React Router",
  "vue-router": "Vue Router",
  sveltekit: "SvelteKit",
  next: "Next.js",
  vitepress: "VitePress",
};

const SCRIPT_BYTES = 5e6;

/** Runs before the page's own scripts. A site has started once it shows its first route and answers a click. */
function watchStart() {
  window.started = new Promise((resolve) => {
    const timer = setInterval(() => {
      const button = document.getElementById("wake");
      button?.click();
      if (button?.textContent !== "awake" || !document.querySelector("h1")?.textContent.includes("Home")) return;
      clearInterval(timer);
      resolve(performance.now());
    }, 4);
  });
}

/** Each load has a new tab and a new port, so that no cache has seen the site. */
async function start(context, { folder, url }, isServed) {
  const [server, page] = await Promise.all([host(folder), context.newPage()]);
  try {
    await page.goto(isServed ? server.url : url, { waitUntil: "commit" });
    return { ms: await (await page.waitForFunction("started")).jsonValue() };
  } finally {
    await Promise.all([server.close(), page.close()]);
  }
}

async function measureStart(context, site) {
  const { page, served } = await paired(5, ["page", "served"], (form) => start(context, site, form === "served"));
  return { name: site.name, ms: page.ms, servedMs: served.ms };
}

/** The worst case: copies of the sites' scripts that mention the name, since no others are parsed. No two are equal. */
function buildScriptFolder(sites) {
  const scripts = sites
    .flatMap(({ folder }) => filesIn(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".js"))
    .map((path) => readFileSync(path, "utf8"))
    .filter((text) => /\blocation\b/.test(text));
  const files = [["index.html", "<!doctype html><title>Scripts</title>"]];
  let bytes = 0;
  for (let i = 0; bytes < (IS_QUICK ? 1 : SCRIPT_BYTES); i++) {
    const text = `/* ${i} */${scripts[i % scripts.length]}`;
    files.push([`${i}.js`, text]);
    bytes += Buffer.byteLength(text);
  }
  return { folder: tree(files), bytes };
}

async function measureRewrite({ folder, bytes }) {
  const { site, file } = await paired(3, ["site", "file"], async (location) => {
    const args = [folder, "-o", join(emptyFolder(), "app.html"), "--location", location];
    const before = performance.now();
    await succeed(process.execPath, [join(CHECKOUT, "dist/cli.js"), ...args]);
    return { ms: performance.now() - before };
  });
  return { bytes, siteMs: site.ms, fileMs: file.ms };
}

async function buildInputs() {
  const sites = [];
  for (const [key, name] of Object.entries(LABELS).slice(0, IS_QUICK ? 1 : undefined)) {
    const folder = await SITES[key].build("/");
    sites.push({ name, folder, url: (await bakeAlone(folder)).url });
  }
  return { sites, scripts: buildScriptFolder(sites) };
}

let inputs;

export async function measureRoutedPages() {
  inputs ??= await buildInputs();
  const browser = await launchChromium(findChromium());
  const starts = [];
  try {
    const context = await browser.newContext();
    await context.addInitScript(watchStart);
    // A new window keeps the machine busy for a while, so one stays open, and its first load is not counted.
    await context.newPage();
    await start(context, inputs.sites[0], true);
    for (const site of inputs.sites) starts.push(await measureStart(context, site));
  } finally {
    await browser.close();
  }
  return { starts, rewrite: await measureRewrite(inputs.scripts) };
}

export function routedPageTables(allRuns) {
  const overServed = ({ ms, servedMs }) => ms / servedMs;
  const starts = byRow(allRuns.map((run) => run.starts)).map((runs) => [
    runs[0].name,
    range(runs, (row) => row.ms),
    range(runs, (row) => row.servedMs),
    ratio(runs, overServed),
  ]);
  const middle = ["The median", "", "", ratio(allRuns, (run) => median(run.starts.map(overServed)))];
  const rewrites = allRuns.map((run) => run.rewrite);
  const build = [
    `${range(rewrites, ({ bytes }) => bytes / 1e6)} MB of scripts`,
    range(rewrites, (row) => row.fileMs),
    range(rewrites, (row) => row.siteMs),
    range(rewrites, ({ siteMs, fileMs, bytes }) => ((siteMs - fileMs) / 1000) * (SCRIPT_BYTES / bytes), decimals(2)),
  ];
  return [
    table(
      ["Time to the first click", "One file, ms", "Served folder, ms", "One file over served"],
      [...starts, middle],
    ),
    table(["Build", '`location: "file"`, ms', '`location: "site"`, ms', "Seconds added for each 5 MB"], [build]),
  ].join("\n\n");
}
