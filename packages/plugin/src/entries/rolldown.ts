import type { Plugin } from "rolldown";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/rolldown";
 * export default defineConfig({ input: "main.js", plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = unplugin.rolldown;

export default baked;
