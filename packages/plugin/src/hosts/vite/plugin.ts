import { resolve } from "node:path";
import type { PluginContext } from "rollup";
import type { Environment, Plugin, ResolvedConfig } from "vite";
import { type Build, type Call, createBuild, type Project } from "../../build.ts";
import { viteDependencyHooks } from "../../dependencies/hosts/vite.ts";
import { type BakedPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../../plugin.ts";
import { matchesAlias } from "../../resolve/aliases.ts";
import { findPackage, readManifest } from "../../resolve/packages.ts";
import { rollupHooks } from "../rollup.ts";
import { createFsGuard } from "./guard.ts";
import { addToOptimizer } from "./optimizer.ts";
import { createDevWatcher, type DevWatcher } from "./watch.ts";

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

const environmentOf = (context: PluginContext): Environment =>
  (context as PluginContext & { environment: Environment }).environment;

const projectOf = ({ root, publicDir }: ResolvedConfig): Project => ({
  root,
  urlRoots: [root, publicDir].filter(Boolean),
});

const infoOf =
  ({ logger }: ResolvedConfig): Call["info"] =>
  (message) =>
    logger.info(`[${PLUGIN_NAME}] ${message}`);

function createEnvironmentBuild(plugin: BakedPlugin, environment: Environment): Build {
  return createBuild(plugin, {
    ...projectOf(environment.getTopLevelConfig()),
    conditions: environment.config.resolve.conditions,
    ...(environment.mode === "dev" && {
      isImported: (id) => Boolean(environment.moduleGraph.getModuleById(`\0${id}`)?.importers.size),
    }),
  });
}

export function vitePlugin(plugin: BakedPlugin): Plugin {
  const builds = new WeakMap<Environment, Build>();
  const guards = new WeakMap<ResolvedConfig, Call["guard"]>();
  const watchers = new WeakMap<ResolvedConfig, DevWatcher>();

  function buildOf(context: PluginContext): Build {
    const environment = environmentOf(context);
    const build = builds.get(environment) ?? createEnvironmentBuild(plugin, environment);
    builds.set(environment, build);
    return build;
  }

  function callOverrides(context: PluginContext, { id, importer }: { id: string; importer?: string }): Partial<Call> {
    const environment = environmentOf(context);
    const config = environment.getTopLevelConfig();
    const isServer = environment.config.consumer === "server";
    const watcher = environment.mode === "dev" ? watchers.get(config) : undefined;
    return {
      info: infoOf(config),
      // Vite has applied every alias that it could; the query hides those that must match a whole path.
      aliases: [FS_PREFIX, ...config.resolve.alias.filter(({ find }) => !matchesAlias(find, id))].map(
        ({ find, replacement }) => ({ find, replacements: [replacement] }),
      ),
      // In dev, `context.resolve` may answer with a pre-bundled copy.
      ask: (path) => config.createResolver()(path, importer, false, isServer),
      // As with Vite's own imports, code that runs on the server may read any file.
      guard: isServer ? undefined : guards.get(config),
      ...(config.command === "serve" && { watch: (path) => watcher?.watch(importer ?? id, path) }),
    };
  }

  const createBundlerPlugin = (): Plugin => ({
    ...(rollupHooks(plugin, { buildOf, callOverrides }) as Plugin),
    enforce: "pre",
  });

  const dependencyHooks = (): Plugin[] => (plugin.options.dependencies ? [viteDependencyHooks(buildOf)] : []);

  return ownedBy(plugin, {
    ...createBundlerPlugin(),
    // Worker builds run none of the app's plugins.
    config: ({ root = "." }) => {
      const noExternal = dependenciesThatBake(resolve(root));
      return {
        worker: { plugins: () => [createBundlerPlugin(), ...dependencyHooks()] },
        ...(noExternal.length > 0 && { ssr: { noExternal } }),
      };
    },
    // In a dev server, packages are on disk.
    applyToEnvironment({ config }) {
      const hooks = config.command === "build" && isInCharge(plugin, config.plugins) ? dependencyHooks() : [];
      return hooks.length ? [createBundlerPlugin(), ...hooks] : true;
    },
    async configResolved(config) {
      if (!isInCharge(plugin, config.plugins) || config.command !== "serve") return;
      const guard = await createFsGuard(config);
      guards.set(config, guard);
      const host = { ...projectOf(config), info: infoOf(config), guard };
      for (const { optimizeDeps } of Object.values(config.environments))
        addToOptimizer(optimizeDeps, "rolldownVersion" in this.meta, plugin, host);
    },
    configureServer(server) {
      watchers.set(server.config, createDevWatcher(server));
    },
    hotUpdate(update) {
      const { moduleGraph } = this.environment;
      return watchers.get(update.server.config)?.affectedBy(update, (id) => moduleGraph.getModuleById(id));
    },
  } satisfies Plugin);
}
