import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { isWindows, isWine } from "./support/platform.js";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** Vitest starts the largest files first. These are short but slow, and would end the run alone on one core. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => /\b(wine|routers|real)\.test\.js$/.test(moduleId);
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  // Most tests use the built package. These names reach the parts that it does not export.
  resolve: { alias: [{ find: /^@baked\/(\w+)\/(.+)/, replacement: `${packages}/$1/src/$2.ts` }] },
  test: {
    // Under Wine, the run that started this one has built the package.
    globalSetup: ["support/scratch.js", ...(isWine ? [] : ["support/tarball.js"])],
    // Elsewhere, windows/wine.test.js runs these.
    exclude: [...defaultExclude, ...(isWindows ? [] : ["windows/on-windows/**"])],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: "100%",
    sequence: { sequencer: SlowFirst },
    server: { deps: { external: [/\/dist\//, /baked-tests-/] } },
  },
});
