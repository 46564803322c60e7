import type { RspackPluginInstance } from "@rspack/core";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/rspack";
 * export default { plugins: [baked()] };
 */
const baked: (options?: Options) => RspackPluginInstance = unplugin.rspack;

export default baked;
