import type { Plugin } from "esbuild";
import { setUpEsbuild } from "../hosts/esbuild/plugin.ts";
import { addEsbuildSingleFile } from "../hosts/esbuild/single-file.ts";
import type { Options } from "../options.ts";
import { createPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/esbuild";
 * await esbuild.build({ entryPoints: ["main.js"], bundle: true, plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = (options) => {
  const plugin = createPlugin(options);
  return ownedBy<Plugin>(plugin, {
    name: PLUGIN_NAME,
    setup(esbuild) {
      if (!isInCharge(plugin, esbuild.initialOptions.plugins)) return;
      setUpEsbuild(esbuild, plugin);
      addEsbuildSingleFile(esbuild, plugin);
    },
  });
};

export default baked;
