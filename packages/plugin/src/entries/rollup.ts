import type { Plugin } from "rollup";
import { rollupPlugin } from "../hosts/rollup/plugin.ts";
import type { Options } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/rollup";
 * export default { input: "main.js", plugins: [baked()] };
 */
const baked: (options?: Options) => Plugin = (options) => rollupPlugin(createPlugin(options));

export default baked;
