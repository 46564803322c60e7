import type { Plugin } from "rollup";
import { rollupPlugin } from "../hosts/rollup/plugin.ts";
import { withSingleFile } from "../hosts/rollup/single-file.ts";
import type { Options } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/rollup";
 * export default { input: "main.js", plugins: [baked()] };
 */
const baked: (options?: Options) => Plugin = (options) => {
  const plugin = createPlugin(options);
  return withSingleFile(rollupPlugin(plugin), plugin);
};

export default baked;
