import type { Plugin } from "rollup";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/rollup";
 * export default { input: "main.js", plugins: [baked()] };
 */
const baked: (options?: Options) => Plugin = unplugin.rollup;

export default baked;
