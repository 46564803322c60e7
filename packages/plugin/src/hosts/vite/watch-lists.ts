import type { Environment, ResolvedConfig } from "vite";
import { outputPaths } from "../rollup/plugin.ts";
import { createWatchList, type WatchList } from "../watch/watch-list.ts";

/** For the environments that bundle, and do so again after a change. */
export interface WatchLists {
  of(environment: Environment): WatchList | undefined;
  close(environment: Environment): void;
}

export function createWatchLists(): WatchLists {
  const lists = new WeakMap<Environment | ResolvedConfig, WatchList>();
  return {
    of(environment) {
      const { root, build, isBundled, command } = environment.config;
      if (command === "serve" ? !isBundled : !build.watch) return;
      // Each bundling of a worker has an environment of its own, which does not outlast it.
      const { mainConfig } = environment.getTopLevelConfig() as { mainConfig?: ResolvedConfig | null };
      const key = mainConfig ?? environment;
      const outputs = command === "serve" ? [] : outputPaths(build.rollupOptions.output, root, build.outDir);
      // A worker, or a module of a bundled dev server, is rebuilt only for the very file that it watches.
      const list = lists.get(key) ?? createWatchList(outputs, command === "build" && !mainConfig);
      lists.set(key, list);
      return list;
    },
    close(environment) {
      for (const key of [environment, environment.getTopLevelConfig()]) lists.get(key)?.close();
    },
  };
}
