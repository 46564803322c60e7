import type { Plugin } from "vite";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/vite";
 * export default defineConfig({ plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = unplugin.vite;

export default baked;
