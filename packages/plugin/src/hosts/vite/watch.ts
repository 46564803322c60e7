// In dev, `addWatchFile` makes a path an import of the module, which a directory or a missing file cannot be.
// So the paths are kept here, and a file joins the module graph as it changes, just before Vite and Vitest look there.
import { dirname, resolve } from "node:path";
import { ancestors, canonicalPath } from "@baked/core/internal";
import type { DevEnvironment, FSWatcher } from "vite";
import { createPoller } from "../watch/poller.ts";

export interface DevWatcher {
  /** Makes a change at or below `path` update the module `id`. */
  watch(environment: DevEnvironment, id: string, path: string, kind: "file" | "directory"): void;
  /** @param root What `watcher` covers already. */
  listenTo(watcher: FSWatcher, root: string, isVitest?: boolean): void;
}

const keyOf = (path: string): string => canonicalPath(resolve(path));

const keysUpFrom = (path: string): string[] => [...ancestors(keyOf(path))];

/** A server closes its watcher however it ends or restarts, but has no event for that in middleware mode. */
export function onClose(watcher: FSWatcher, listener: () => void): void {
  const close = watcher.close.bind(watcher);
  watcher.close = () => {
    listener();
    return close();
  };
}

export function createDevWatcher(): DevWatcher {
  const idsByEnvironment = new Map<DevEnvironment, Map<string, Set<string>>>();
  const rootsByWatcher = new Map<FSWatcher, Set<string>>();
  const poller = createPoller((path) => {
    for (const watcher of rootsByWatcher.keys()) watcher.emit("change", path);
  });

  /** Makes `file` a dependency of each module that watches one of `paths`. False if there is none. */
  function link(file: string, paths: string[]): boolean {
    let isLinked = false;
    for (const [{ moduleGraph }, idsByPath] of idsByEnvironment) {
      for (const id of paths.flatMap((path) => [...(idsByPath.get(path) ?? [])])) {
        const module = moduleGraph.getModuleById(id);
        if (!module) continue;
        moduleGraph.createFileOnlyEntry(file).importers.add(module);
        // With HMR off, Vite invalidates nothing for a file that comes or goes.
        moduleGraph.invalidateModule(module);
        isLinked = true;
      }
    }
    return isLinked;
  }

  return {
    watch(environment, id, spelled, kind) {
      if (!rootsByWatcher.size) return;
      const path = keyOf(spelled);
      poller.track(path, kind);
      const idsByPath = idsByEnvironment.get(environment) ?? new Map<string, Set<string>>();
      idsByEnvironment.set(environment, idsByPath.set(path, (idsByPath.get(path) ?? new Set<string>()).add(id)));
      for (const [watcher, roots] of rootsByWatcher) {
        if (keysUpFrom(path).some((above) => roots.has(above))) continue;
        roots.add(path);
        watcher.add(path);
      }
    },
    listenTo(watcher, root, isVitest) {
      if (isVitest) {
        // Vitest reruns nothing for a file that is gone, but its directory has changed.
        watcher.on("unlink", (file) => {
          if (link(dirname(file), keysUpFrom(file))) watcher.emit("change", dirname(file));
        });
      }
      if (rootsByWatcher.has(watcher)) return;
      rootsByWatcher.set(watcher, new Set([keyOf(root)]));
      onClose(watcher, () => {
        rootsByWatcher.delete(watcher);
        poller.close();
      });
      watcher.prependListener("change", (file) => link(file, [keyOf(file)]));
      for (const event of ["add", "unlink"]) watcher.prependListener(event, (file) => link(file, keysUpFrom(file)));
    },
  };
}
