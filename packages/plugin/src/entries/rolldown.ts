import type { Plugin } from "rolldown";
import { rollupPlugin } from "../hosts/rollup/plugin.ts";
import type { Options } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/rolldown";
 * export default defineConfig({ input: "main.js", plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = (options) => rollupPlugin(createPlugin(options)) as Plugin;

export default baked;
