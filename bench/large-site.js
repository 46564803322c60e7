// A manual of hundreds of pages: its build as a page beside its build as a directory, and the time to follow a link.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../test/pages/drivers.js";
import { launchChromium } from "../test/support/browser.js";
import { CHECKOUT, emptyFolder, succeed, tree } from "../test/support/project.js";
import { findChromium } from "../test/support/runtimes.js";
import { decimals, growth, range, ratio, table } from "./cells.js";
import { IS_QUICK, median, paired } from "./measure.js";

const PAGE_COUNTS = IS_QUICK ? [3, 30] : [50, 500];
const SECTIONS_PER_PAGE = 60;
const LINKS_FOLLOWED = IS_QUICK ? 2 : 7;

const pathOf = (number) => `part${number % 10}/page${number}.html`;

/** With about as many tags and links to a byte as Sphinx writes. The words are those of TypeScript's declarations. */
function writeManual(count) {
  const words = readFileSync(join(CHECKOUT, "node_modules/typescript/lib/lib.dom.d.ts"), "utf8").match(/[A-Za-z]+/g);
  let at = 0;
  const take = (length) => Array.from({ length }, () => words[at++ % words.length]);
  const asCode = (word) => `<span class="${"nkp"[word.length % 3]}">${word}</span>`;
  const link = (word) =>
    `<a class="reference internal" href="../${pathOf((at * word.length) % count)}#s${at % SECTIONS_PER_PAGE}" title="${word}"><code class="xref">${asCode(word)}</code></a>`;
  const section = (_, index) => `<section id="s${index}"><h2>${take(3).join(" ")}<a href="#s${index}">¶</a></h2>
    <p>${take(35).join(" ")} — ${take(2).map(link).join(", ")}</p><pre>${take(12).map(asCode).join(" ")}</pre></section>`;
  const page = (
    root,
    next,
  ) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${take(4).join(" ")}</title>
    <link rel="icon" href="data:,"><link rel="stylesheet" href="${root}manual.css"><script src="${root}manual.js"></script></head>
    <body><a id="next" href="${root}${pathOf(next % count)}">Next</a>${Array.from({ length: SECTIONS_PER_PAGE }, section).join("\n")}
    <script>console.log(shownAt())</script></body></html>`;
  return tree([
    ["index.html", page("", 0)],
    ["manual.css", ".n { color: navy } .k { font-weight: bold }"],
    ["manual.js", "function shownAt() { return Date.now() }"],
    ...Array.from({ length: count }, (_, number) => [pathOf(number), page("../", number + 1)]),
  ]);
}

async function build(folder, output) {
  const start = performance.now();
  await succeed(process.execPath, [join(CHECKOUT, "dist/cli.js"), folder, "-o", output]);
  return { ms: performance.now() - start };
}

/** From a click until the next page's last script runs. */
async function followLinks(url) {
  const browser = await launchChromium(findChromium());
  try {
    const page = await browser.newPage();
    const shown = () => page.waitForEvent("console", (message) => /^\d+$/.test(message.text()));
    await Promise.all([shown(), page.goto(url)]);
    const times = [];
    for (let i = 0; i < LINKS_FOLLOWED; i++) {
      await page.waitForLoadState();
      const click = 'document.getElementById("next").click(), Date.now()';
      const [message, clickedAt] = await Promise.all([shown(), page.evaluate(click)]);
      times.push(message.text() - clickedAt);
    }
    return { ms: median(times) };
  } finally {
    await browser.close();
  }
}

async function measureBuilds({ count, folder, outputs }) {
  const { page, directory } = await paired(3, Object.keys(outputs), (kind) => build(folder, outputs[kind]));
  return { count, pageMs: page.ms, directoryMs: directory.ms, size: statSync(outputs.page).size };
}

let sites;

export async function measureLargeSite() {
  sites ??= PAGE_COUNTS.map((count) => ({
    count,
    folder: writeManual(count),
    outputs: { page: join(emptyFolder(), "manual.html"), directory: join(emptyFolder(), "manual.js") },
  }));
  const [small, large] = [await measureBuilds(sites[0]), await measureBuilds(sites[1])];
  const server = await serve(sites[1].folder);
  const urls = { page: pathToFileURL(sites[1].outputs.page).href, served: server.origin };
  const links = await paired(2, Object.keys(urls), (kind) => followLinks(urls[kind])).finally(server.close);
  return { small, large, linkMs: links.page.ms, servedLinkMs: links.served.ms };
}

export function largeSiteTable(runs) {
  const [{ small, large }] = runs;
  return table(
    [`A manual of ${large.count} pages`, ""],
    [
      ["One file, MB", range(runs, (run) => run.large.size / 1e6, decimals(1))],
      ["Build as a page, ms", range(runs, (run) => run.large.pageMs)],
      ["Build as a directory, ms", range(runs, (run) => run.large.directoryMs)],
      ["Page over directory", ratio(runs, (run) => run.large.pageMs / run.large.directoryMs)],
      [`Build of ${small.count} → ${large.count} pages, ms`, growth(runs, ({ pageMs }) => pageMs)],
      ["Following a link in the one file, ms", range(runs, (run) => run.linkMs)],
      ["Following a link in the served folder, ms", range(runs, (run) => run.servedLinkMs)],
      ["One file over served", ratio(runs, (run) => run.linkMs / run.servedLinkMs)],
    ],
  );
}
