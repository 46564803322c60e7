import { dirname, isAbsolute, join } from "node:path";
import type { Dependencies } from "@baked/dependencies";
import { COMPANION, SCRIPT, type Target } from "@baked/dependencies";
import type { NormalizedInputOptions, Plugin, PluginContext } from "rollup";
import type { Build } from "../../build.ts";
import { PLUGIN_NAME } from "../../plugin.ts";

export type Platform = Pick<Target, "isBrowser" | "mayBeBrowser" | "hasSiblings">;

const NAME = `${PLUGIN_NAME}:dependencies`;

/** Plain Rollup has no platform. */
function platformOf(_: PluginContext, options: NormalizedInputOptions): Platform {
  const { platform = "neutral" } = options as { platform?: string };
  return { isBrowser: platform === "browser", mayBeBrowser: platform === "neutral" };
}

/** For Rollup, Rolldown and Vite. A plugin of its own, since it needs other filters. */
export function dependencyHooks(
  buildOf: (context: PluginContext) => Build,
  describe: typeof platformOf = platformOf,
  info = (context: PluginContext, message: string): void => context.info(message),
): Plugin {
  const targets = new WeakMap<Build, Target>();
  const stateOf = (context: PluginContext): [Dependencies, Target] => {
    const build = buildOf(context);
    return [build.dependencies as Dependencies, targets.get(build) as Target];
  };

  // Handlers repeat their filters, which Rollup ignores before 4.38.
  return {
    name: NAME,
    buildStart(options) {
      targets.set(buildOf(this), {
        ...describe(this, options),
        readsRequire: "rolldownVersion" in this.meta || options.plugins.some(({ name }) => name === "commonjs"),
        entries: Object.values(options.input),
      });
    },
    resolveId: {
      filter: { id: COMPANION },
      // The suffix becomes a query, since Vite 7 looks for packages from the importer only if that file exists.
      handler: (source, importer) =>
        importer && COMPANION.test(source) && source.startsWith("./")
          ? join(dirname(importer), source).replace(COMPANION, "?$&")
          : null,
    },
    load: {
      order: "pre",
      filter: { id: COMPANION },
      handler(id) {
        return stateOf(this)[0].companionSource(id.replace("?.baked-", ".baked-"));
      },
    },
    transform: {
      // Before the CommonJS plugin, and Vite's own handling of `new URL`.
      order: "pre",
      filter: { id: SCRIPT },
      async handler(code, id) {
        if (!isAbsolute(id)) return;
        const [dependencies, target] = stateOf(this);
        const rewritten = await dependencies.rewrite(id, code, target, (path) => this.addWatchFile(path));
        return rewritten && { code: rewritten.code, map: rewritten.map(id), meta: { [NAME]: true } };
      },
    },
    // Rewriting also records what the module needs, and looks at other files than its own.
    shouldTransformCachedModule: ({ meta }) => meta[NAME] ?? null,
    async buildEnd(error) {
      if (error) return;
      const paths = [...this.getModuleIds()].filter(isAbsolute);
      buildOf(this).reportDependencies(paths, stateOf(this)[1], {
        info: (message) => info(this, message),
        warn: (message) => this.warn(message),
      });
    },
  };
}
