import type { PluginBuild } from "esbuild";
import type { DepOptimizationOptions, Plugin } from "vite";
import { BAKED_QUERY } from "../baked-query.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";
import { setUpEsbuild } from "./esbuild.ts";
import { rollupPlugin } from "./rollup.ts";

/** The same plugins run in the scan for dependencies, where baking would be wasted. */
const isScan = (plugins: unknown): boolean =>
  [plugins].flat(2).some((plugin) => (plugin as Plugin | undefined)?.name?.startsWith("vite:dep-scan"));

/** Pre-bundling runs none of the app's plugins, yet a dependency may import `?baked`. Vite 7 does it with esbuild. */
export function optimizerOptions(
  session: Session,
  usesRolldown: boolean,
  getHost: () => Partial<Host>,
): DepOptimizationOptions {
  if (!usesRolldown) {
    const setup = (build: PluginBuild): void => {
      if (isScan(build.initialOptions.plugins))
        build.onResolve({ filter: BAKED_QUERY }, ({ path }) => ({ path, external: true }));
      else setUpEsbuild(build, session, getHost());
    };
    return { esbuildOptions: { plugins: [{ name: PLUGIN_NAME, setup }] } } as DepOptimizationOptions;
  }
  let isScanning = false;
  const skipInScan: Plugin = {
    name: `${PLUGIN_NAME}:scan`,
    options({ plugins }) {
      isScanning = isScan(plugins);
    },
    resolveId: { filter: { id: BAKED_QUERY }, handler: (id) => (isScanning ? { id, external: true } : null) },
  };
  return { rolldownOptions: { plugins: [skipInScan, rollupPlugin(session, getHost) as Plugin] } };
}
