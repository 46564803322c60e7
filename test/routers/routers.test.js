import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { bakeAlone } from "../pages/drivers.js";
import { findChromium, findFirefox } from "../support/runtimes.js";
import { host } from "./host.js";
import { SITES } from "./sites.js";
import { BROWSERS } from "./tabs.js";
import { walk } from "./walk.js";

async function hosted(folder, base) {
  const server = await host(folder, base);
  onTestFinished(server.close);
  return server.url;
}

/** Each gives the address at which a reader finds the site that was built into `folder`. */
const PLACES = {
  "as a served folder": hosted,
  async "from disk"(folder, base) {
    const { url, warnings } = await bakeAlone(folder, { base });
    expect(warnings).toEqual([]);
    return url;
  },
  async "served from another path"(folder, base) {
    const { root, path } = await bakeAlone(folder, { base, location: "site" });
    return (await hosted(root)) + path;
  },
  async "served as the site itself"(folder, base) {
    const { root, code } = await bakeAlone(folder, { base });
    writeFileSync(join(root, "index.html"), code);
    return hosted(root, base);
  },
};

/** A walk takes seconds, so the rest of the combinations run only with HEAVY_PAGES. */
const USUAL_RUNS = [
  "Chromium / as a served folder",
  "Chromium / from disk",
  "Firefox / from disk",
  "Chromium /docs/ served from another path",
  "Firefox /docs/ from disk",
];

function runsOf(browserName, { bases = ["/", "/docs/"] }) {
  const all = bases.flatMap((base) => Object.keys(PLACES).map((place) => ({ base, place })));
  return all.filter(({ base, place }) => process.env.HEAVY_PAGES || USUAL_RUNS.includes(`${browserName} ${base} ${place}`));
}

const builds = new Map();

function builtOnce(name, base) {
  const key = `${name} ${base}`;
  if (!builds.has(key)) builds.set(key, SITES[name].build(base));
  return builds.get(key);
}

for (const [browserName, executable] of Object.entries({ Chromium: findChromium(), Firefox: findFirefox() })) {
  describe.skipIf(!executable)(browserName, () => {
    let browser;
    beforeAll(async () => (browser = await BROWSERS[browserName](executable)).close);

    for (const [name, site] of Object.entries(SITES)) {
      for (const base of ["/", "/docs/"]) {
        for (const [place, put] of Object.entries(PLACES)) {
          test.skipIf(!site.program)(`${name} at ${base} works ${place}`, { timeout: 600_000 }, async () => {
            const url = await put(await builtOnce(name, base), base);
            const address = await walk(browser, url, site);
            expect(browser.trouble()).toEqual([]);
            if (site.fragment) expect(address).toBe(url + site.fragment);
          });
        }
      }
    }
  });
}
