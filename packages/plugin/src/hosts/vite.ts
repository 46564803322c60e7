import { resolve } from "node:path";
import type { PluginContext } from "rollup";
import type { Environment, Plugin, ResolvedConfig } from "vite";
import { matchesAlias } from "../resolve/aliases.ts";
import { findPackage, readManifest } from "../resolve/packages.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";
import { rollupPlugin } from "./rollup.ts";
import { createFsGuard } from "./vite-guard.ts";
import { optimizerOptions } from "./vite-optimizer.ts";
import { createDevWatcher, type DevWatcher } from "./vite-watch.ts";

/** How Vite spells a path outside the root. */
const FS_PREFIX = { find: /^\/@fs(?:\/(?=\w:))?/, replacement: "" };

type Manifest = Partial<Record<"dependencies" | "devDependencies" | "peerDependencies", Record<string, string>>>;

/** Direct dependencies that ask for this plugin import `?baked` themselves, so Node cannot load them as they are. */
function dependenciesThatBake(root: string): string[] {
  const { dependencies, devDependencies } = readManifest<Manifest>(root) ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const directory = findPackage(name, root);
    return directory && readManifest<Manifest>(directory)?.peerDependencies?.[PLUGIN_NAME];
  });
}

export function vitePlugin(session: Session): Plugin {
  let config: ResolvedConfig;
  let guard: Host["guard"];
  let watcher: DevWatcher | undefined;

  const baseHost = (): Partial<Host> => ({
    root: config.root,
    urlRoots: [config.root, config.publicDir].filter(Boolean),
    info: (message) => config.logger.info(`[${PLUGIN_NAME}] ${message}`),
  });

  function hostOverrides(context: PluginContext, { id, importer }: { id: string; importer?: string }): Partial<Host> {
    const environment = (context as PluginContext & { environment?: Environment }).environment;
    const isServer = environment?.config.consumer === "server";
    const devWatcher = environment?.mode === "dev" ? watcher : undefined;
    return {
      ...baseHost(),
      // Vite has applied every alias that it could; the query hides those that must match a whole path.
      aliases: [FS_PREFIX, ...config.resolve.alias.filter(({ find }) => !matchesAlias(find, id))].map(
        ({ find, replacement }) => ({ find, replacements: [replacement] }),
      ),
      conditions: environment?.config.resolve.conditions,
      // In dev, `context.resolve` may answer with a pre-bundled copy.
      ask: (path) => config.createResolver()(path, importer, false, isServer),
      // As with Vite's own imports, code that runs on the server may read any file.
      guard: isServer ? undefined : guard,
      ...(config.command === "serve" && { watch: (path) => devWatcher?.watch(importer ?? id, path) }),
    };
  }

  const createBundlerPlugin = (): Plugin => ({ ...(rollupPlugin(session, hostOverrides) as Plugin), enforce: "pre" });

  return {
    ...createBundlerPlugin(),
    // Worker builds run none of the app's plugins.
    config: ({ root = "." }) => {
      const noExternal = dependenciesThatBake(resolve(root));
      return {
        worker: { plugins: () => [createBundlerPlugin()] },
        ...(noExternal.length > 0 && { ssr: { noExternal } }),
      };
    },
    configEnvironment() {
      return {
        optimizeDeps: optimizerOptions(session, "rolldownVersion" in this.meta, () => ({ ...baseHost(), guard })),
      };
    },
    async configResolved(resolved) {
      config = resolved;
      guard = config.command === "serve" ? await createFsGuard(config) : undefined;
    },
    configureServer(server) {
      watcher = createDevWatcher(server);
    },
    hotUpdate(update) {
      return watcher?.affectedBy(update, (id) => this.environment.moduleGraph.getModuleById(id));
    },
  };
}
