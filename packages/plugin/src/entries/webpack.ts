import type { WebpackPluginInstance } from "webpack";
import { applyWebpack } from "../hosts/webpack/plugin.ts";
import { createWebpackSingleFile } from "../hosts/webpack/single-file.ts";
import type { Options } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/webpack";
 * export default { plugins: [baked()] };
 */
const baked: (options?: Options) => WebpackPluginInstance = (options) => {
  const plugin = createPlugin(options);
  const addSingleFile = createWebpackSingleFile(plugin);
  return {
    apply(compiler) {
      applyWebpack(compiler, plugin);
      addSingleFile(compiler);
    },
  };
};

export default baked;
