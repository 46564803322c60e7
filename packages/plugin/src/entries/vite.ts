import type { Plugin } from "vite";
import { vitePlugin } from "../hosts/vite/plugin.ts";
import type { Options } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/vite";
 * export default defineConfig({ plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = (options) => vitePlugin(createPlugin(options));

export default baked;
