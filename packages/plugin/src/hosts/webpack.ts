import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Compiler, ResolveData } from "webpack";
import { BAKED_QUERY } from "../baked-query.ts";
import { SCRIPT_FILE } from "../import-attributes.ts";
import { RUNTIME_ID } from "../module-id.ts";
import { readAliasMap } from "../resolve/aliases.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";

/** What the loader finds on its context. */
export interface LoaderLink {
  unpluginBaked(): { session: Session; host: Host };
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
export function applyWebpack(compiler: Compiler, session: Session): void {
  const { options } = compiler;
  const logger = compiler.getInfrastructureLogger(PLUGIN_NAME);
  const baseHost = (): Host => ({
    root: compiler.context,
    info: (message) => logger.info(message),
    warn: (message) => logger.warn(message),
  });

  const link: LoaderLink = { unpluginBaked: () => ({ session, host: baseHost() }) };
  options.loader = { ...options.loader, ...link };
  if (options.externals) options.externals = keepOursInternal(options.externals) as typeof options.externals;
  if (session.options.importAttributes) {
    options.module.rules.push({ test: SCRIPT_FILE, enforce: "pre", loader: loaderPath("./attributes-loader.js") });
  }

  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, () => session.startBuild());
  compiler.hooks.compilation.tap(PLUGIN_NAME, (compilation, { normalModuleFactory }) => {
    const askResolver = (context: string, path: string, resolveToContext: boolean): Promise<string | undefined> =>
      new Promise((done) => {
        const resolver = normalModuleFactory.getResolver("normal", { dependencyType: "esm", resolveToContext });
        resolver.resolve({}, context, path, {}, (_, found) => done(found || undefined));
      });

    normalModuleFactory.hooks.beforeResolve.tapPromise(PLUGIN_NAME, async (data: ResolveData) => {
      if (!isOurs(data.request) || data.request.startsWith("!!")) return;
      const issuer = data.contextInfo.issuer;
      const id = await session.resolve(data.request, isAbsolute(issuer) ? issuer : join(data.context, "(entry)"), {
        ...baseHost(),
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
