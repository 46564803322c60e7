import type { PluginBuild } from "esbuild";
import type { Plugin as RollupPlugin } from "rollup";
import type { DepOptimizationOptions, Plugin } from "vite";
import { type Call, createBuild, type Project } from "../../build.ts";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { setUpEsbuild } from "../esbuild.ts";
import { rollupHooks } from "../rollup.ts";

/** The same plugins run in the scan for dependencies, where baking would be wasted. */
const isScan = (plugins: unknown): boolean =>
  [plugins].flat(2).some((plugin) => (plugin as Plugin | undefined)?.name?.startsWith("vite:dep-scan"));

/** Pre-bundling runs none of the app's plugins, yet a dependency may import `?baked`. Vite 7 does it with esbuild. */
export function addToOptimizer(
  optimizeDeps: DepOptimizationOptions,
  usesRolldown: boolean,
  plugin: BakedPlugin,
  host: Project & Partial<Call>,
): void {
  if (!usesRolldown) {
    const setup = (esbuild: PluginBuild): void => {
      if (isScan(esbuild.initialOptions.plugins))
        esbuild.onResolve({ filter: BAKED_QUERY }, ({ path }) => ({ path, external: true }));
      // Pre-bundling serves the dev server, where packages are left alone.
      else setUpEsbuild(esbuild, { ...plugin, options: { ...plugin.options, dependencies: undefined } }, host);
    };
    const options: { plugins?: unknown[] } = (optimizeDeps.esbuildOptions ??= {});
    options.plugins = [...(options.plugins ?? []), { name: PLUGIN_NAME, setup }];
    return;
  }
  const build = createBuild(plugin, host);
  const hooks = rollupHooks(plugin, { buildOf: () => build, callOverrides: () => host });
  const skipInScan: RollupPlugin = {
    name: `${PLUGIN_NAME}:scan`,
    resolveId: { filter: { id: BAKED_QUERY }, handler: (id) => ({ id, external: true }) },
  };
  // A scan and a bundling may overlap, so each gets its own list.
  const choose: RollupPlugin = {
    name: `${PLUGIN_NAME}:optimizer`,
    options: (input) => ({ ...input, plugins: [isScan(input.plugins) ? skipInScan : hooks, input.plugins] }),
  };
  const options = (optimizeDeps.rolldownOptions ??= {});
  options.plugins = [options.plugins, choose as Plugin];
}
