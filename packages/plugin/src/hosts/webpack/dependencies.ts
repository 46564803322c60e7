import { isAbsolute, join } from "node:path";
import { sha256 } from "@baked/core/internal";
import { COMPANION, type Dependencies, type Target } from "@baked/dependencies";
import type { Compiler } from "webpack";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import { PLUGIN_NAME } from "../../plugin.ts";

/** What the loader finds on its context. */
export interface DependenciesLink {
  unpluginBakedDependencies(): { dependencies: Dependencies; target: Target; isExternal(specifier: string): boolean };
}

function targetOf({ options: { entry, externalsPresets, name, output } }: Compiler): Target {
  return {
    abilities: {
      isBrowser: !(["node", "nwjs", "deno", "bun"] as const).some((platform) => externalsPresets[platform]),
      leaks: ["url"],
      readsRequire: true,
      expandsImports: true,
      emitsURLs: true,
      hasRequireCache: true,
    },
    outDir: output.path,
    // Only the configs of a multi-compiler need names.
    hasSiblings: Boolean(name),
    entries: typeof entry === "function" ? [] : Object.values(entry).flatMap((each) => each.import ?? []),
  };
}

/** A function among the externals is not asked. What it names is still looked for beside the bundle. */
const namesExternal = (external: unknown, specifier: string): boolean =>
  external instanceof RegExp
    ? specifier.search(external) >= 0
    : external === specifier || (typeof external === "object" && Object.hasOwn(external ?? {}, specifier));

function setUp(compiler: Compiler, build: Build, dependencies: Dependencies, loader: string, info: Call["info"]): void {
  const { options, hooks, webpack } = compiler;
  const target = targetOf(compiler);
  const isExternal = (specifier: string): boolean =>
    [options.externals].flat().some((external) => namesExternal(external, specifier));
  const link: DependenciesLink = { unpluginBakedDependencies: () => ({ dependencies, target, isExternal }) };
  options.loader = { ...options.loader, ...link };

  // A loader on every module would cost more than reading each once more.
  const test = (path: string): boolean => isAbsolute(path) && dependencies.mayAsk(path, undefined, target);
  options.module.rules.push({ test, enforce: "pre", loader });

  hooks.normalModuleFactory.tap(PLUGIN_NAME, (factory) => {
    factory.hooks.beforeResolve.tap(PLUGIN_NAME, (data) => {
      const at = data.request.startsWith("./") ? data.request.search(COMPANION) : -1;
      if (at < 0) return;
      // Other contents make another module, since Rspack may rebuild the old one before its importer.
      const version = sha256(dependencies.companionSource(join(data.context, data.request)) ?? "").slice(0, 8);
      // With the rewritten module as its resource, a companion's own imports start from the right folder.
      data.request = `!!${loader}?${version}${data.request.slice(at)}!${data.request.slice(0, at)}`;
    });
  });
  hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    compilation.hooks.finishModules.tapPromise(PLUGIN_NAME, async (modules) => {
      const paths = [...modules].map((module) => module.nameForCondition() ?? "").filter(isAbsolute);
      const warn = (message: string): void => void compilation.warnings.push(new webpack.WebpackError(message));
      try {
        await build.reportDependencies(paths, target, { info, warn });
      } catch (error) {
        compilation.errors.push(new webpack.WebpackError((error as Error).message));
      }
    });
  });
}

/** For webpack and Rspack. `loader` is the path of dependencies-loader.ts, once built. */
export function addWebpackDependencies(compiler: Compiler, build: Build, loader: string, info: Call["info"]): void {
  const { dependencies } = build;
  // Defaults are filled in only after plugins are applied.
  if (dependencies)
    compiler.hooks.afterEnvironment.tap(PLUGIN_NAME, () => setUp(compiler, build, dependencies, loader, info));
}
