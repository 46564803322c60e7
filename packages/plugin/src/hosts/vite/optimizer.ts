// Pre-bundling runs none of the app's plugins, yet a dependency may import `?baked`. Vite 7 does it with esbuild.
import { resolve } from "node:path";
import type { Plugin as EsbuildPlugin, OnResolveArgs } from "esbuild";
import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin, ResolvedConfig } from "vite";
import { createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { MENTIONS_TYPED_IMPORT, queryFor, rewriteTypedImports, SCRIPT_FILE } from "../../imports/import-attributes.ts";
import { fromModuleId, toLastingId } from "../../imports/module-id.ts";
import { GENERATED_PREFIX } from "../../imports/specifier.ts";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { NAMESPACE, OUR_IMPORT, splitNamespace } from "../namespaces.ts";
import { type Import, isRequireCall } from "../rollup/plugin.ts";
import { createViteResolver } from "./resolver.ts";

interface Modules {
  importAttributes: boolean;
  resolve(request: Import): Promise<string | undefined>;
  load(id: string): Promise<string> | string;
}

const MODULE_ID = /^baked:\//;
const OUR_MODULE = /^\0baked:/;

/** The same plugins run in the scan for dependencies, where baking would be wasted. */
const isScan = (plugins: unknown): boolean =>
  [plugins].flat(2).some((plugin) => (plugin as Plugin | undefined)?.name?.startsWith("vite:dep-scan"));

const forEsbuild = (modules: Modules): EsbuildPlugin => ({
  name: PLUGIN_NAME,
  setup(esbuild) {
    const isScanning = isScan(esbuild.initialOptions.plugins);
    esbuild.onResolve({ filter: isScanning ? BAKED_QUERY : MODULE_ID }, ({ path }) => ({ path, external: true }));
    const resolveImport = async (specifier: string, { importer, kind }: OnResolveArgs) => {
      const id = await modules.resolve({ id: specifier, importer, isRequire: kind === "require-call" });
      return id ? splitNamespace(id) : undefined;
    };
    esbuild.onResolve({ filter: OUR_IMPORT }, (args) => resolveImport(args.path, args));
    if (modules.importAttributes) {
      esbuild.onResolve({ filter: /./ }, (args) => {
        const query = queryFor(args.path, args.with.type);
        if (!query) return;
        return isScanning ? { path: args.path, external: true } : resolveImport(args.path + query, args);
      });
    }
    esbuild.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => ({
      contents: await modules.load(`${NAMESPACE}:${path}`),
    }));
  },
});

function forRolldown(modules: Modules): RollupPlugin {
  const leaving = (id: RegExp): RollupPlugin => ({
    name: `${PLUGIN_NAME}:external`,
    resolveId: { filter: { id }, handler: (id) => ({ id, external: true }) },
  });
  const hooks: RollupPlugin = {
    name: PLUGIN_NAME,
    resolveId: {
      filter: { id: OUR_IMPORT },
      async handler(source, importer, options) {
        const id = await modules.resolve({ id: source, importer, isRequire: isRequireCall(options) });
        return id && `\0${id}`;
      },
    },
    load: { filter: { id: OUR_MODULE }, handler: (id) => modules.load(id.slice(1)) },
  };
  if (modules.importAttributes) {
    hooks.transform = {
      filter: { id: SCRIPT_FILE, code: MENTIONS_TYPED_IMPORT },
      handler(source, id) {
        const code = rewriteTypedImports(source, id);
        return code && { code, map: null };
      },
    };
  }
  // A scan and a bundling may overlap, so each gets its own list.
  return {
    name: `${PLUGIN_NAME}:optimizer`,
    options: (input) => ({
      ...input,
      plugins: [isScan(input.plugins) ? leaving(BAKED_QUERY) : [leaving(MODULE_ID), hooks], input.plugins],
    }),
  };
}

/** Vitest has Node import pre-bundled code, except for a browser. */
const isReadByNode = ({ plugins }: ResolvedConfig): boolean =>
  plugins.some(({ name }) => name.startsWith("vitest")) &&
  !plugins.some(({ name }) => name.startsWith("vitest:browser"));

/**
 * Vite keeps pre-bundled code until the lockfile changes, so the data stays out of it: what goes in imports
 * the dev server's own module, which is current and watched.
 */
export function addToOptimizer(
  config: ResolvedConfig,
  name: string,
  usesRolldown: boolean,
  plugin: BakedPlugin,
  call: Call,
): void {
  const { optimizeDeps } = config.environments[name];
  const build = createBuild(plugin, { root: config.root, isInHurry: true });
  const resolverFor = createViteResolver(config, name);
  const holdsData = isReadByNode(config);
  if (holdsData && plugin.options.generated.size) optimizeDeps.force = true;

  const modules: Modules = {
    importAttributes: plugin.options.importAttributes,
    resolve: (request) => build.resolve(request.id, request.importer, { ...call, ...resolverFor(request) }),
    load(id) {
      if (holdsData) return build.load(id, call);
      const { path, parameters } = fromModuleId(id);
      if (!path.startsWith(GENERATED_PREFIX)) call.guard?.(resolve(config.root, path));
      // Not the import itself left external, which a `require()` could not be.
      return `export { default } from "${toLastingId({ path, parameters })}";\n`;
    },
  };
  if (usesRolldown) {
    const options = (optimizeDeps.rolldownOptions ??= {});
    options.plugins = [options.plugins, forRolldown(modules) as Plugin];
  } else {
    const options: { plugins?: unknown[] } = (optimizeDeps.esbuildOptions ??= {});
    options.plugins = [...(options.plugins ?? []), forEsbuild(modules)];
  }
}
