import type { BunPlugin } from "bun";
import { setUpBun } from "../hosts/bun/plugin.ts";
import { addBunSingleFile } from "../hosts/bun/single-file.ts";
import { setUpBunRuntime } from "../hosts/bun-runtime/plugin.ts";
import type { Options } from "../options.ts";
import { createPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../plugin.ts";

/**
 * @example
 * import baked from "unplugin-baked/bun";
 * await Bun.build({ entrypoints: ["main.js"], plugins: [baked()] });
 * @example
 * // In a file that `bun run` or `bun test` preloads
 * Bun.plugin(baked());
 */
const baked: (options?: Options) => BunPlugin = (options) => {
  const plugin = createPlugin(options);
  return ownedBy<BunPlugin>(plugin, {
    name: PLUGIN_NAME,
    setup(bun) {
      // Only the bundler has this hook.
      if (!bun.onStart) setUpBunRuntime(bun, options);
      else if (isInCharge(plugin, bun.config?.plugins)) {
        setUpBun(bun, plugin);
        addBunSingleFile(bun, plugin);
      }
    },
  });
};

export default baked;
