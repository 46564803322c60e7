import type { UserConfig } from "tsdown";
import { ADAPTERS, writeCommonJsEntries } from "./scripts/commonjs-entries.ts";
import { writeStandaloneSources } from "./scripts/standalone-sources.ts";
import { writeWasmInflater } from "./scripts/wasm-inflater.ts";

// The runtime imports it, so it comes before every bundle.
await writeWasmInflater();

const plugin = (path: string): string => `packages/plugin/src/${path}.ts`;

const shared: UserConfig = { fixedExtension: false, logLevel: "warn", deps: { neverBundle: [/^node:/, "bun"] } };

// What ships in users' bundles keeps to syntax that every bundler of today can parse.
const shipped: UserConfig = { ...shared, platform: "neutral", target: "es2020" };

const config: UserConfig[] = [
  {
    ...shared,
    target: "node20.19",
    dts: true,
    entry: {
      ...Object.fromEntries([...ADAPTERS, "index", "register", "cli"].map((name) => [name, plugin(`entries/${name}`)])),
      core: "packages/core/src/index.ts",
      // Found by file name at run time.
      "webpack-loader": plugin("hosts/webpack/loader"),
      "dependencies-loader": plugin("dependencies/hosts/webpack-loader"),
      "attributes-loader": plugin("hosts/webpack/attributes-loader"),
      "register-hooks": plugin("hosts/node/hooks"),
      "register-worker": plugin("hosts/node/worker"),
      "lzma-worker": "packages/core/src/store/lzma/worker.ts",
    },
    copy: "packages/plugin/client.d.ts",
    hooks: { "build:done": async () => void (await Promise.all([writeCommonJsEntries(), writeStandaloneSources()])) },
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
];

export default config;
