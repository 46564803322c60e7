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
  async "served as the site itself"(folder, base, { isPrerendered }) {
    // Such a site's routes are pages, which a served file has in its query.
    const { root, code } = await bakeAlone(folder, { base, ...(isPrerendered && { location: "site" }) });
    writeFileSync(join(root, "index.html"), code);
    return hosted(root, base);
  },
};

const USUALLY_SERVED = {
  "served from another path": ["react-router /docs/", "vue-router /docs/", "sveltekit /docs/", "next /docs/"],
  "served as the site itself": ["react-router /", "vue-router /docs/"],
};

/** A walk takes seconds, so the other combinations run only with HEAVY_PAGES. */
function isUsual(browserName, name, base, place) {
  const isChromium = browserName === "Chromium";
  if (SITES[name].fragment) return isChromium && place === "from disk";
  if (place === "from disk") return base === "/" || (!isChromium && !/^(angular|vitepress)$/.test(name));
  // One walk of a served folder shows that the walk itself asks for nothing odd.
  if (place === "as a served folder") return name === "react-router" && base === "/" && !isChromium;
  return isChromium && USUALLY_SERVED[place].includes(`${name} ${base}`);
}

const runsOf = (name, browserName) =>
  (SITES[name].bases ?? ["/", "/docs/"])
    .flatMap((base) => Object.keys(PLACES).map((place) => [base, place]))
    .filter((run) => process.env.HEAVY_PAGES || isUsual(browserName, name, ...run));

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
      for (const [base, place] of runsOf(name, browserName)) {
        test.skipIf(!site.program)(`${name} at ${base} works ${place}`, { timeout: 600_000 }, async () => {
          const url = await PLACES[place](await builtOnce(name, base), base, site);
          const address = await walk(browser, url, site);
          expect(browser.trouble()).toEqual([]);
          if (site.fragment) expect(address).toBe(url + site.fragment);
        });
      }
    }
  });
}
