import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Compiler, ResolveData } from "webpack";
import { type Build, type Call, createBuild } from "../../build.ts";
import { addWebpackDependencies } from "../../dependencies/hosts/webpack.ts";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { SCRIPT_FILE } from "../../imports/import-attributes.ts";
import { RUNTIME_ID } from "../../imports/module-id.ts";
import { type BakedPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../../plugin.ts";
import { readAliasMap } from "../../resolve/aliases.ts";

/** What the loader finds on its context. */
export interface LoaderLink {
  unpluginBaked(): { build: Build; info: Call["info"] };
}

// webpack reads `#` in a request as the start of a fragment.
const loaderPath = (name: string): string => fileURLToPath(new URL(name, import.meta.url)).replaceAll("#", "\0#");

const isOurs = (request: string): boolean =>
  request === RUNTIME_ID || BAKED_QUERY.test(request) || request.includes("?baked:");

/** A pattern or function that sends every bare name outside would take ours too. */
function keepOursInternal(external: unknown): unknown {
  if (Array.isArray(external)) return external.map(keepOursInternal);
  if (!(external instanceof RegExp) && typeof external !== "function") return external;
  return (
    data: { context: string; request: string },
    callback: (error?: unknown, result?: unknown) => void,
  ): unknown => {
    if (isOurs(data.request)) return callback();
    if (external instanceof RegExp) return callback(null, external.test(data.request) ? data.request : undefined);
    return external.length === 3 ? external(data.context, data.request, callback) : external(data, callback);
  };
}

/** For webpack and Rspack. */
export function applyWebpack(compiler: Compiler, plugin: BakedPlugin): void {
  const { options } = compiler;
  const earlier = options.loader?.unpluginBaked;
  // One plugin may be listed twice, too.
  if (!isInCharge(plugin, [earlier]) || earlier) return;
  const logger = compiler.getInfrastructureLogger(PLUGIN_NAME);
  const info = (message: string): void => logger.info(message);
  const build = createBuild(plugin, { root: compiler.context });

  const link: LoaderLink = { unpluginBaked: ownedBy(plugin, () => ({ build, info })) };
  options.loader = { ...options.loader, ...link };
  if (options.externals) options.externals = keepOursInternal(options.externals) as typeof options.externals;
  if (plugin.options.importAttributes) {
    options.module.rules.push({ test: SCRIPT_FILE, enforce: "pre", loader: loaderPath("./attributes-loader.js") });
  }

  addWebpackDependencies(compiler, build, loaderPath("./dependencies-loader.js"), info);

  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, () => build.restart());
  compiler.hooks.compilation.tap(PLUGIN_NAME, (compilation, { normalModuleFactory }) => {
    const askResolver = (context: string, path: string, resolveToContext: boolean): Promise<string | undefined> =>
      new Promise((done) => {
        const resolver = normalModuleFactory.getResolver("normal", { dependencyType: "esm", resolveToContext });
        resolver.resolve({}, context, path, {}, (_, found) => done(found || undefined));
      });

    normalModuleFactory.hooks.beforeResolve.tapPromise(PLUGIN_NAME, async (data: ResolveData) => {
      if (!isOurs(data.request) || data.request.startsWith("!!")) return;
      const issuer = data.contextInfo.issuer;
      const id = await build.resolve(data.request, isAbsolute(issuer) ? issuer : join(data.context, "(entry)"), {
        info,
        aliases: readAliasMap(options.resolve.alias),
        conditions: options.resolve.conditionNames,
        ask: async (path) => (await askResolver(data.context, path, true)) ?? askResolver(data.context, path, false),
        warn: (message) => compilation.warnings.push(new compiler.webpack.WebpackError(message)),
        watch: (path) => compilation.missingDependencies.add(path),
      });
      // `!!` keeps the user's rules off the module.
      if (id) data.request = `!!${loaderPath("./webpack-loader.js")}?${id}!`;
    });
  });
}
