import type { Plugin } from "vite";
import { vitePlugin } from "../hosts/vite/plugin.ts";
import { withSingleFile } from "../hosts/vite/single-file.ts";
import type { Options } from "../options.ts";
import { createPlugin } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/vite";
 * export default defineConfig({ plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = (options) => {
  const plugin = createPlugin(options);
  return withSingleFile(vitePlugin(plugin), plugin);
};

export default baked;
