import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import type { Options } from "../options.ts";
import { PLUGIN_NAME } from "../plugin.ts";
import bun from "./bun.ts";
import esbuild from "./esbuild.ts";
import rolldown from "./rolldown.ts";
import rollup from "./rollup.ts";
import rspack from "./rspack.ts";
import vite from "./vite.ts";
import webpack from "./webpack.ts";

export type { Options };

const ADAPTERS = { vite, rollup, rolldown, esbuild, webpack, rspack, bun };

// Hosts get their native hooks, since unplugin's common ones have no resolver and no directory watch.
const unplugin = createUnplugin<Options | undefined, false>((options, { framework }): UnpluginOptions => {
  const name = PLUGIN_NAME;
  switch (framework) {
    case "webpack":
    case "rspack":
      return { name, [framework]: webpack(options).apply };
    case "rsbuild": {
      // unplugin leaves the `rspack` hook out under Rsbuild.
      const plugin = rspack(options);
      const addTo = ({ plugins }: { plugins: unknown[] }): void => void plugins.push(plugin);
      return {
        name,
        rsbuild: { setup: (api: { modifyRspackConfig(edit: typeof addTo): void }) => api.modifyRspackConfig(addTo) },
      };
    }
    default:
      if (framework in ADAPTERS) return { name, [framework]: ADAPTERS[framework as keyof typeof ADAPTERS](options) };
      throw new Error(
        `${name} has no adapter for ${framework}. Write a module with the unplugin-baked command instead.`,
      );
  }
});

/** Every adapter in one object: `baked.vite()`, `baked.webpack()` and so on. */
const baked: UnpluginInstance<Options | undefined, false> = {
  ...unplugin,
  // Not through unplugin, which would make a plugin for each compiler, and so run a generator for each.
  ...ADAPTERS,
};

export default baked;
