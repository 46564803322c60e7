import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { RUNTIME_ID } from "@baked/core/internal";
import type { Compiler, ResolveData } from "webpack";
import { type Build, createBuild } from "../../build.ts";
import type { Call, Project } from "../../host.ts";
import { SCRIPT_FILE } from "../../imports/import-attributes.ts";
import { type BakedPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../../plugin.ts";
import { asksForUrl, otherFormWarning, splitUrl } from "../../urls/baked-url.ts";
import { realRoot } from "../real-root.ts";
import { createWatchList, type Watch, type WatchList } from "../watch/watch-list.ts";
import { addWebpackDependencies } from "./dependencies.ts";
import { keepOursInternal, mayBeOurs, RUNTIME_REQUEST } from "./externals.ts";
import { resolverFor } from "./resolver.ts";
import { addUrlAssets, loaderQueryFor, standsAsUrl, URL_ASSET } from "./urls.ts";

/** What the loader finds on its context. */
export interface LoaderLink {
  unpluginBaked(): { build: Build; info: Call["info"]; through: WatchList["through"] };
}

// webpack reads `#` in a request as the start of a fragment.
export const loaderPath = (name: string): string =>
  fileURLToPath(new URL(name, import.meta.url)).replaceAll("#", "\0#");

const unescaped = (request: string): string => request.replace(/\0(?=[#?])/g, "");

/** For a framework whose compilers report as one, in its own log. */
type Reporter = Pick<Call, "info"> & Pick<Project, "lastSaid">;

/** For webpack and Rspack. */
export function applyWebpack(compiler: Compiler, plugin: BakedPlugin, reporter?: Reporter): void {
  const { options } = compiler;
  const earlier = options.loader?.unpluginBaked;
  // One plugin may be listed twice, too.
  if (!isInCharge(plugin, [earlier]) || earlier) return;
  const logger = compiler.getInfrastructureLogger(PLUGIN_NAME);
  const info = reporter?.info ?? ((message: string): void => logger.info(message));
  const build = createBuild(plugin, {
    root: realRoot(compiler.context, options.resolve.symlinks === false),
    lastSaid: reporter?.lastSaid,
    get isInHurry() {
      return compiler.watchMode && (options.mode === "development" || Boolean(process.env.WEBPACK_SERVE));
    },
  });
  let watchList: WatchList | undefined;
  const through = (hostWatch: Watch): Watch =>
    compiler.watchMode ? (watchList ??= createWatchList([compiler.outputPath])).through(hostWatch) : hostWatch;
  compiler.hooks.watchClose.tap(PLUGIN_NAME, () => watchList?.close());

  const link: LoaderLink = { unpluginBaked: ownedBy(plugin, () => ({ build, info, through })) };
  options.loader = { ...options.loader, ...link };
  keepOursInternal(compiler);
  addUrlAssets(compiler);
  if (plugin.options.importAttributes) {
    options.module.rules.push({ test: SCRIPT_FILE, enforce: "pre", loader: loaderPath("./attributes-loader.js") });
  }

  addWebpackDependencies(compiler, build, loaderPath("./dependencies-loader.js"), info);

  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, () => build.restart());
  compiler.hooks.compilation.tap(PLUGIN_NAME, (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tapPromise(PLUGIN_NAME, async (data: ResolveData) => {
      if (!mayBeOurs(data.request) || data.request.startsWith("!!") || data.request.startsWith(URL_ASSET)) return;
      // A member of `require.context` is relative to its folder, whatever its issuer.
      const { issuer } = data.contextInfo;
      const importer = issuer && dirname(issuer) === data.context ? issuer : join(data.context, "(entry)");
      const specifier = data.request === RUNTIME_REQUEST ? RUNTIME_ID : unescaped(data.request);
      const call: Call = {
        ...resolverFor(compiler, normalModuleFactory, data),
        info,
        warn: (message) => compilation.warnings.push(new compiler.webpack.WebpackError(message)),
        watch: through((path) =>
          (existsSync(path) ? compilation.fileDependencies : compilation.missingDependencies).add(path),
        ),
      };
      const loader = loaderPath("./webpack-loader.js");
      if (standsAsUrl(data)) {
        const url = splitUrl(specifier);
        if (!url) return;
        if (!asksForUrl(url)) return void call.warn(otherFormWarning(url, importer));
        const query = await loaderQueryFor(build, url, importer, { ...call, urlRoots: options.resolve.roots });
        // `-!` keeps the user's loaders off the module, but lets our rule give it a type.
        data.request = `${URL_ASSET}!=!-!${loader}?${query}!`;
        return;
      }
      const id = await build.resolve(specifier, importer, call);
      // `!!` keeps the user's rules off the module.
      if (id) data.request = `!!${loader}?${id}!`;
    });
  });
}
