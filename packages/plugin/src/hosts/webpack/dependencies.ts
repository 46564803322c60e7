import { readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { isFile, sha256 } from "@baked/core/internal";
import type { Dependencies } from "@baked/dependencies";
import { COMPANION, type Target } from "@baked/dependencies";
import type { Compiler } from "webpack";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import { PLUGIN_NAME } from "../../plugin.ts";

/** What the loader finds on its context. */
export interface DependenciesLink {
  unpluginBakedDependencies(): { dependencies: Dependencies; target: Target };
}

function targetOf({ options: { entry, externalsPresets, name } }: Compiler): Target {
  return {
    isBrowser: !(["node", "nwjs", "deno", "bun"] as const).some((platform) => externalsPresets[platform]),
    // Only the configs of a multi-compiler need names.
    hasSiblings: Boolean(name),
    leaks: ["url"],
    readsRequire: true,
    entries: typeof entry === "function" ? [] : Object.values(entry).flatMap((each) => each.import ?? []),
  };
}

function setUp(compiler: Compiler, build: Build, dependencies: Dependencies, loader: string, info: Call["info"]): void {
  const { options, hooks, webpack } = compiler;
  const target = targetOf(compiler);
  const link: DependenciesLink = { unpluginBakedDependencies: () => ({ dependencies, target }) };
  options.loader = { ...options.loader, ...link };

  // A loader on every module would cost more than reading each once more.
  const test = (path: string): boolean =>
    isAbsolute(path) &&
    dependencies.covers(path, target) &&
    isFile(path) &&
    dependencies.mayAsk(path, readFileSync(path, "utf8"), target);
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
    compilation.hooks.finishModules.tap(PLUGIN_NAME, (modules) => {
      const paths = [...modules].map((module) => module.nameForCondition() ?? "").filter(isAbsolute);
      const warn = (message: string): void => void compilation.warnings.push(new webpack.WebpackError(message));
      try {
        build.reportDependencies(paths, target, { info, warn });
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
