import { resolve } from "node:path";
import { findPackage, leadsToDirectory, readManifest } from "@baked/core/internal";
import type { PluginContext } from "rollup";
import type { DevEnvironment, Environment, Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { type Build, createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import { fromModuleId } from "../../imports/module-id.ts";
import { type BakedPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../../plugin.ts";
import type { Resolver } from "../../resolve/locate.ts";
import { type Import, rollupHooks } from "../rollup/plugin.ts";
import { viteDependencyHooks } from "./dependencies.ts";
import { createFsGuard, type FsGuard } from "./guard.ts";
import { addToOptimizer } from "./optimizer.ts";
import { createViteResolver } from "./resolver.ts";
import { inlineInWorker } from "./sheets.ts";
import { warningOfUnbakedUrls } from "./unbaked-urls.ts";
import { createViteUrls, isForeignUrl } from "./urls.ts";
import { createDevWatcher, type DevWatcher, onClose } from "./watch.ts";
import { createWatchLists } from "./watch-lists.ts";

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

const infoOf =
  ({ logger }: ResolvedConfig): Call["info"] =>
  (message) =>
    logger.info(`[${PLUGIN_NAME}] ${message}`);

/** Whether it serves module by module. A bundled dev server watches as a build does. */
const isUnbundled = (environment: Environment): environment is DevEnvironment =>
  environment.mode === "dev" && !environment.config.isBundled;

interface EnvironmentState {
  build: Build;
  resolverFor(request: Import): Resolver;
  /** The modules that served code imports, as against those that only a request has named. */
  imported: Set<string>;
}

function createState(plugin: BakedPlugin, environment: Environment): EnvironmentState {
  const config = environment.getTopLevelConfig();
  const build = createBuild(plugin, {
    root: config.root,
    isInHurry: config.command === "serve",
    ...(isUnbundled(environment) && {
      isImported: (id) => Boolean(environment.moduleGraph.getModuleById(`\0${id}`)?.importers.size),
    }),
  });
  return {
    build,
    resolverFor: createViteResolver(config, environment.name),
    imported: new Set(),
  };
}

/** The part of Vitest's plugin API that is used here. */
interface VitestContext {
  vitest: { vite: ViteDevServer };
  project: { vite: ViteDevServer };
}

export function vitePlugin(plugin: BakedPlugin): Plugin {
  const states = new WeakMap<Environment, EnvironmentState>();
  const watchLists = createWatchLists();
  const urls = createViteUrls(plugin);
  const servers = new WeakMap<ResolvedConfig, { guard: FsGuard; watcher: DevWatcher }>();

  function stateOf(context: PluginContext): EnvironmentState {
    const environment = environmentOf(context);
    const state = states.get(environment) ?? createState(plugin, environment);
    states.set(environment, state);
    return state;
  }

  const buildOf = (context: PluginContext): Build => stateOf(context).build;

  function noteImport(context: PluginContext, id: string, importer: string | undefined): void {
    // Vite resolves a request's URL as if index.html had imported it.
    if (importer && !importer.endsWith(".html")) stateOf(context).imported.add(id);
  }

  function callOverrides(context: PluginContext, request: Import): Partial<Call> {
    const environment = environmentOf(context);
    const config = environment.getTopLevelConfig();
    const { resolverFor, imported } = stateOf(context);
    const server = servers.get(config);
    const { id, importer } = request;
    // Any other id is that of a style sheet which names the file.
    const isServed = imported.has(id) || !id.startsWith("\0baked:");
    const guard = (path: string): void =>
      server?.guard(path, isServed ? undefined : resolve(config.root, fromModuleId(id.slice(1)).path));
    return {
      ...resolverFor(request),
      info: infoOf(config),
      // As with Vite's own imports, code that runs on the server may read any file.
      guard: environment.config.consumer === "server" ? undefined : guard,
      ...(isUnbundled(environment) && {
        watch: (path, kind) => server?.watcher.watch(environment, importer ?? id, path, kind),
      }),
    };
  }

  function watchForModule(context: PluginContext, id: string, path: string): void {
    const { watch } = callOverrides(context, { id });
    if (watch) watch(path, leadsToDirectory(path) ? "directory" : "file");
    else context.addWatchFile(path);
  }

  const createBundlerPlugin = (): Plugin => ({
    ...(rollupHooks(plugin, {
      buildOf,
      watchListOf: (context) => watchLists.of(environmentOf(context)),
      callOverrides,
      noteImport,
      isForeignUrl: (context, source, importer) => isForeignUrl(source, importer, isUnbundled(environmentOf(context))),
      inlinesSheets: (context) => environmentOf(context).config.css.transformer === "lightningcss",
    }) as Plugin),
    enforce: "pre",
  });

  const dependencyHooks = (): Plugin[] => (plugin.options.dependencies ? [viteDependencyHooks(buildOf)] : []);

  return ownedBy(plugin, {
    ...createBundlerPlugin(),
    config: {
      // Other plugins may yet set the root.
      order: "post",
      handler(config) {
        const noExternal = dependenciesThatBake(resolve(config.root ?? "."));
        return {
          // Worker builds run none of the app's plugins.
          worker: {
            plugins: () => [{ ...createBundlerPlugin(), configResolved: inlineInWorker }, ...dependencyHooks()],
          },
          ...(noExternal.length > 0 && { ssr: { noExternal } }),
        };
      },
    },
    transformIndexHtml: { order: "pre", handler: urls.transformHtml },
    applyToEnvironment(environment) {
      const config = environment.getTopLevelConfig();
      if (!isInCharge(plugin, config.plugins)) return true;
      // In a dev server, packages are on disk.
      const hooks = config.command === "build" ? dependencyHooks() : [];
      return [createBundlerPlugin(), ...hooks, ...urls.componentHooks(config, watchForModule), warningOfUnbakedUrls()];
    },
    async configResolved(config) {
      if (!isInCharge(plugin, config.plugins)) return;
      const guard = config.command === "serve" ? await createFsGuard(config) : undefined;
      const call: Call = { info: infoOf(config), warn: (message) => config.logger.warn(message), guard };
      urls.start(config, call);
      if (!guard) return;
      servers.set(config, { guard, watcher: createDevWatcher() });
      for (const name of Object.keys(config.environments))
        addToOptimizer(config, name, "rolldownVersion" in this.meta, plugin, call);
    },
    configureServer(server) {
      const { config, watcher, environments } = server;
      if (config.server.watch === null) return;
      urls.listenTo(server);
      servers.get(config)?.watcher.listenTo(watcher, config.root);
      onClose(watcher, () => {
        for (const environment of Object.values(environments)) watchLists.close(environment);
      });
    },
    closeWatcher() {
      watchLists.close(this.environment);
    },
    // One watcher serves all of Vitest's projects.
    configureVitest({ vitest: { vite }, project }) {
      if (vite.config.server.watch === null) return;
      servers.get(project.vite.config)?.watcher.listenTo(vite.watcher, vite.config.root, true);
    },
  } satisfies Plugin & { configureVitest(context: VitestContext): void });
}
