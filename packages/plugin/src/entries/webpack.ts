import type { WebpackPluginInstance } from "webpack";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/webpack";
 * export default { plugins: [baked()] };
 */
const baked: (options?: Options) => WebpackPluginInstance = unplugin.webpack;

export default baked;
