import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import type { Compiler } from "webpack";
import { setUpBun } from "../hosts/bun.ts";
import { setUpEsbuild } from "../hosts/esbuild.ts";
import { rollupPlugin } from "../hosts/rollup.ts";
import { vitePlugin } from "../hosts/vite.ts";
import { applyWebpack } from "../hosts/webpack.ts";
import type { Options } from "../options.ts";
import { createSession, PLUGIN_NAME } from "../session.ts";

export type { Options };

/** Every adapter in one object: `baked.vite()`, `baked.webpack()` and so on. */
const baked: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (options, { framework }): UnpluginOptions => {
    const session = createSession(options);
    // Hosts get their native hooks, since unplugin's common ones have no resolver and no directory watch.
    const name = PLUGIN_NAME;
    switch (framework) {
      case "vite":
        return { name, vite: vitePlugin(session) };
      case "rollup":
      case "rolldown":
        // As common hooks, so that unplugin applies their filters for a Rollup too old to do so.
        return rollupPlugin(session) as UnpluginOptions;
      case "esbuild":
        return { name, esbuild: { setup: (build) => setUpEsbuild(build, session) } };
      case "bun":
        return { name, bun: { setup: (build) => setUpBun(build, session) } };
      case "webpack":
        return { name, webpack: (compiler) => applyWebpack(compiler, session) };
      case "rsbuild": {
        // unplugin leaves the `rspack` hook out under Rsbuild.
        const apply = (compiler: Compiler): void => applyWebpack(compiler, session);
        const addTo = ({ plugins }: { plugins: unknown[] }): void => void plugins.push({ apply });
        return {
          name,
          rsbuild: { setup: (api: { modifyRspackConfig(edit: typeof addTo): void }) => api.modifyRspackConfig(addTo) },
        };
      }
      case "rspack":
        // Rspack has every part of webpack's compiler that the adapter uses.
        return { name, rspack: (compiler) => applyWebpack(compiler as unknown as Compiler, session) };
      default:
        throw new Error(
          `${name} has no adapter for ${framework}. Write a module with the unplugin-baked command instead.`,
        );
    }
  },
);

export default baked;
