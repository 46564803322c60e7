import { dirname, resolve } from "node:path";
import type { EnvironmentModuleNode, HotUpdateOptions, ViteDevServer } from "vite";

export interface DevWatcher {
  /** Makes a change at or below `path` update the module `id`. */
  watch(id: string, path: string): void;
  /** The modules to update after a change, or undefined if none of them is ours. */
  affectedBy(
    update: HotUpdateOptions,
    findModule: (id: string) => EnvironmentModuleNode | undefined,
  ): EnvironmentModuleNode[] | undefined;
}

/** In dev, `addWatchFile` would make a directory an import of the module, so the paths are kept here. */
export function createDevWatcher(server: ViteDevServer): DevWatcher {
  const idsByPath = new Map<string, Set<string>>();

  function* idsAtOrAbove(path: string): Generator<string> {
    yield* idsByPath.get(path) ?? [];
    if (dirname(path) !== path) yield* idsAtOrAbove(dirname(path));
  }

  return {
    watch(id, path) {
      const isCovered = !idsAtOrAbove(path).next().done || `${path}/`.startsWith(`${server.config.root}/`);
      if (!isCovered) server.watcher.add(path);
      idsByPath.set(path, (idsByPath.get(path) ?? new Set<string>()).add(id));
    },
    affectedBy({ file, modules }, findModule) {
      const ours = [...idsAtOrAbove(resolve(file))].flatMap((id) => findModule(id) ?? []);
      return ours.length ? [...new Set([...modules, ...ours])] : undefined;
    },
  };
}
