import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

export default defineConfig({
  // Most tests use the built package. These names reach the parts that it does not export.
  resolve: { alias: [{ find: /^@baked\/(\w+)\/(.+)/, replacement: `${packages}/$1/src/$2.ts` }] },
  test: {
    globalSetup: ["support/scratch.js", "support/tarball.js"],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: "100%",
    server: { deps: { external: [/\/dist\//, /baked-tests-/] } },
  },
});
