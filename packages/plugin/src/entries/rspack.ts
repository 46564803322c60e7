import type { RspackPluginInstance } from "@rspack/core";
import type { Options } from "../options.ts";
import webpack from "./webpack.ts";

/**
 * @example
 * import baked from "unplugin-baked/rspack";
 * export default { plugins: [baked()] };
 */
const baked: (options?: Options) => RspackPluginInstance = (options) =>
  // Rspack has every part of webpack's compiler that the adapter uses.
  webpack(options) as unknown as RspackPluginInstance;

export default baked;
