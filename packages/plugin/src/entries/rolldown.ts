import type { Plugin } from "rolldown";
import type { Options } from "../options.ts";
import rollup from "./rollup.ts";

/**
 * @example
 * import baked from "unplugin-baked/rolldown";
 * export default defineConfig({ input: "main.js", plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = (options) => rollup(options) as Plugin;

export default baked;
