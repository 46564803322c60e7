import { isAbsolute } from "node:path";
import { listSome } from "@baked/core/internal";
import { type Abilities, COMPANION, type Dependencies, SCRIPT, type Target, WORTH_A_LOOK } from "@baked/dependencies";
import type { NormalizedInputOptions, Plugin, PluginContext } from "rollup";
import type { Build } from "../../build.ts";
import { PLUGIN_NAME } from "../../plugin.ts";

export interface Platform
  extends Pick<Abilities, "isBrowser" | "mayBeBrowser" | "emitsURLs">,
    Pick<Target, "hasSiblings" | "outDir"> {
  /** False where it is known that no output has source maps. */
  needsMaps?: boolean;
}

interface Round extends Target {
  needsMaps: boolean;
  /** The ids of the modules that were read in it. */
  read: Set<string>;
}

const NAME = `${PLUGIN_NAME}:dependencies`;

/** Plain Rollup has no platform. */
function platformOf(_: PluginContext, options: NormalizedInputOptions): Platform {
  const { platform = "neutral" } = options as { platform?: string };
  return { isBrowser: platform === "browser", mayBeBrowser: platform === "neutral" };
}

/** Vite answers for an optional peer that is not installed with a module that throws as soon as the bundle starts. */
async function provides(context: PluginContext, specifier: string, importer: string): Promise<boolean> {
  const resolved = await context.resolve(specifier, importer).catch(() => null);
  return resolved !== null && !resolved.id.includes("__vite-optional-peer-dep");
}

/** For Rollup, Rolldown and Vite. A plugin of its own, since it needs other filters. */
export function dependencyHooks(
  buildOf: (context: PluginContext) => Build,
  describe: typeof platformOf = platformOf,
  info = (context: PluginContext, message: string): void => context.info(message),
): Plugin {
  const targets = new WeakMap<Build, Round>();
  const stateOf = (context: PluginContext): [Dependencies, Round] => {
    const build = buildOf(context);
    return [build.dependencies as Dependencies, targets.get(build) as Round];
  };

  // Handlers repeat their filters, which Rollup ignores before 4.38.
  return {
    name: NAME,
    buildStart(options) {
      // Each is transformed again, unless an edit has left nothing in it for the filter to find.
      for (const id of targets.get(buildOf(this))?.read ?? []) buildOf(this).dependencies?.forget(id);
      const { hasSiblings, outDir, needsMaps = true, ...platform } = describe(this, options);
      const readsRequire = "rolldownVersion" in this.meta || options.plugins.some(({ name }) => name === "commonjs");
      targets.set(buildOf(this), {
        abilities: { ...platform, readsRequire, keepsImportMeta: true },
        hasSiblings,
        outDir,
        needsMaps,
        read: new Set(),
        entries: Object.values(options.input),
      });
    },
    resolveId: {
      filter: { id: COMPANION },
      // The suffix becomes a query, since Vite 7 looks for packages from the importer only if that file exists.
      // The id is made from the importer's, whose spelling it must keep: Vite writes forward slashes on Windows too.
      handler: (source, importer) =>
        importer && COMPANION.test(source) && source.startsWith("./")
          ? `${importer}?${COMPANION.exec(source)?.[0]}`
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
      filter: { id: SCRIPT, code: { include: WORTH_A_LOOK } },
      async handler(code, id) {
        if (!isAbsolute(id)) return;
        const [dependencies, target] = stateOf(this);
        const rewritten = await dependencies.rewrite(id, code, target, {
          watch: (path) => this.addWatchFile(path),
          provides: (specifier) => provides(this, specifier, id),
        });
        if (!dependencies.hasRead(id)) return null;
        target.read.add(id);
        const meta = { [NAME]: rewritten?.absentImports ?? [] };
        return rewritten
          ? { code: rewritten.code, map: target.needsMaps ? await rewritten.map(id) : null, meta }
          : { meta };
      },
    },
    // Rewriting also records what the module needs, and looks at other files than its own.
    // The first plugin to answer has the last word, and the CommonJS plugin always answers.
    shouldTransformCachedModule: { order: "pre", handler: ({ meta }) => NAME in meta || null },
    renderStart({ inlineDynamicImports }) {
      // Rolldown keeps such modules lazy.
      if (!inlineDynamicImports || "rolldownVersion" in this.meta) return;
      const absent = new Set([...this.getModuleIds()].flatMap((id) => this.getModuleInfo(id)?.meta[NAME] ?? []));
      if (absent.size) {
        this.warn(
          `With inlineDynamicImports every module runs when the bundle starts, and one imports ${listSome([...absent])}, which is not installed. Install it, or let the bundler write chunks and set the option singleFile.`,
        );
      }
    },
    async buildEnd(error) {
      if (error) return;
      const paths = [...this.getModuleIds()].filter(isAbsolute);
      await buildOf(this).reportDependencies(paths, stateOf(this)[1], {
        info: (message) => info(this, message),
        warn: (message) => this.warn(message),
      });
    },
  };
}
