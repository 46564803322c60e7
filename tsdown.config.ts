import type { UserConfig } from "tsdown";
import { ADAPTERS, writeCommonJsEntries } from "./scripts/commonjs-entries.ts";
import { writePageLauncher } from "./scripts/page-launcher.ts";
import { writeProgramLaunchers } from "./scripts/program-launcher.ts";
import { writeStandaloneSources } from "./scripts/standalone-sources.ts";
import { writeWasmInflater } from "./scripts/wasm-inflater.ts";

// The runtime imports it, so it comes before every bundle.
await writeWasmInflater();

const plugin = (path: string): string => `packages/plugin/src/${path}.ts`;

const shared: UserConfig = {
  fixedExtension: false,
  logLevel: "warn",
  deps: { neverBundle: [/^node:/, "bun", "next"] },
};

// What ships in users' bundles keeps to syntax that every bundler of today can parse.
const shipped: UserConfig = { ...shared, platform: "neutral", target: "es2020" };

const config: UserConfig[] = [
  {
    ...shared,
    target: "node20.19",
    dts: true,
    entry: {
      ...Object.fromEntries(
        [...ADAPTERS, "index", "core", "register", "cli"].map((name) => [name, plugin(`entries/${name}`)]),
      ),
      // Found by file name at run time.
      "webpack-loader": plugin("hosts/webpack/loader"),
      "dependencies-loader": plugin("hosts/webpack/dependencies-loader"),
      "attributes-loader": plugin("hosts/webpack/attributes-loader"),
      "next-loader": plugin("hosts/next/loader"),
      "next-sheet-loader": plugin("hosts/next/sheet-loader"),
      "next-sass": plugin("hosts/next/sass-implementation"),
      "jest-runtime": plugin("hosts/jest/runtime"),
      "register-hooks": plugin("hosts/node/hooks"),
      "register-worker": plugin("hosts/node/worker"),
      "lzma-worker": "packages/core/src/store/lzma/worker.ts",
    },
    copy: ["packages/plugin/client.d.ts", "packages/plugin/src/hosts/next/module.baked"],
    hooks: {
      "build:done": async () =>
        void (await Promise.all([
          writeCommonJsEntries(),
          writeStandaloneSources(),
          writePageLauncher(),
          writeProgramLaunchers(),
        ])),
    },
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
  // Jest runs it in the test's environment, and jsdom lacks these.
  {
    ...shipped,
    dts: false,
    format: "cjs",
    entry: { "jest-embedded": "packages/runtime/src/embedded.ts" },
    inputOptions: {
      transform: {
        inject: {
          TextDecoder: ["node:util", "TextDecoder"],
          "globalThis.TextDecoder": ["node:util", "TextDecoder"],
          ReadableStream: ["node:stream/web", "ReadableStream"],
          "globalThis.DecompressionStream": ["node:stream/web", "DecompressionStream"],
        },
      },
    },
  },
];

export default config;
