import { defineConfig } from "tsdown";
import { ADAPTERS, writeCommonJsEntries } from "./scripts/commonjs-entries.js";
import { writeStandaloneSources } from "./scripts/standalone-sources.js";

const plugin = (path) => `packages/plugin/src/${path}.ts`;

const shared = { fixedExtension: false, logLevel: "warn", deps: { neverBundle: [/^node:/, "bun"] } };

// What ships in users' bundles keeps to syntax that every bundler of today can parse.
const shipped = { ...shared, platform: "neutral", target: "es2020" };

export default defineConfig([
  {
    ...shared,
    target: "node20.19",
    dts: true,
    entry: {
      ...Object.fromEntries([...ADAPTERS, "index", "register", "cli"].map((name) => [name, plugin(`entries/${name}`)])),
      core: "packages/core/src/index.ts",
      // Found by file name at run time.
      "webpack-loader": plugin("hosts/webpack-loader"),
      "attributes-loader": plugin("hosts/attributes-loader"),
      "register-hooks": plugin("node/hooks"),
      "register-worker": plugin("node/worker"),
    },
    copy: "packages/plugin/client.d.ts",
    hooks: { "build:done": () => Promise.all([writeCommonJsEntries(), writeStandaloneSources()]) },
  },
  {
    ...shipped,
    dts: true,
    entry: {
      runtime: "packages/runtime/src/index.ts",
      http: "packages/serve/src/http.ts",
      node: "packages/serve/src/node.ts",
    },
  },
  // Alone, so that it is one file that imports nothing.
  { ...shipped, dts: false, entry: { embedded: "packages/runtime/src/embedded.ts" } },
]);
