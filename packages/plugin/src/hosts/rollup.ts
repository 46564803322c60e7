import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { ExternalOption, InputOptions, Plugin, PluginContext } from "rollup";
import { type Build, type Call, createBuild, type Project } from "../build.ts";
import { dependencyHooks } from "../dependencies/hosts/rollup.ts";
import { BAKED_QUERY } from "../imports/baked-query.ts";
import { MENTIONS_BYTES, rewriteBytesImports, SCRIPT_FILE } from "../imports/import-attributes.ts";
import { RUNTIME_ID } from "../imports/module-id.ts";
import { type BakedPlugin, isInCharge, ownedBy, ownerOf, PLUGIN_NAME } from "../plugin.ts";
import { readAliasMap } from "../resolve/aliases.ts";

const OUR_IMPORT = new RegExp(`${BAKED_QUERY.source}|^\0?baked:`);
const OUR_MODULE = /^\0baked:/;
const SCRIPTS = [SCRIPT_FILE, /[?&]html-proxy\b/];

/** What differs among the hosts that have Rollup's hooks. */
export interface RollupHost {
  buildOf(context: PluginContext): Build;
  /** For a module, or for one import of it. */
  callOverrides?(context: PluginContext, target: { id: string; importer?: string }): Partial<Call>;
}

/** A pattern such as `/^[^./]/` would take our modules for packages. */
function keepOursInternal(external: ExternalOption): ExternalOption {
  return (id, importer, isResolved) => {
    if (OUR_IMPORT.test(id)) return false;
    if (typeof external === "function") return external(id, importer, isResolved);
    return [external]
      .flat()
      .some((pattern) => (typeof pattern === "string" ? pattern === id : id.search(pattern) >= 0));
  };
}

const withOursInternal = (input: InputOptions): InputOptions | null =>
  input.external ? { ...input, external: keepOursInternal(input.external) } : null;

/** The file behind an importer's id, which may be virtual or carry a query. */
function importerFile(importer: string | undefined): string | undefined {
  if (!importer || !isAbsolute(importer)) return;
  return existsSync(importer) ? importer : importer.split("?")[0];
}

/** For Rollup, Rolldown and Vite. */
export function rollupHooks(plugin: BakedPlugin, { buildOf, callOverrides }: RollupHost): Plugin {
  const callFor = (context: PluginContext, id: string, importer?: string): Call => ({
    info: (message) => context.info(message),
    warn: (message) => context.warn(message),
    watch: (path) => context.addWatchFile(path),
    ask: async (path) => (await context.resolve(path, importer))?.id,
    ...callOverrides?.(context, { id, importer }),
  });

  // Handlers repeat their filters, which Rollup ignores before 4.38.
  const hooks: Plugin = {
    name: PLUGIN_NAME,
    options: withOursInternal,
    buildStart() {
      buildOf(this).restart();
    },
    resolveId: {
      filter: { id: OUR_IMPORT },
      async handler(source, importer) {
        if (!OUR_IMPORT.test(source)) return;
        if (OUR_MODULE.test(source)) return source;
        const id = await buildOf(this).resolve(source, importerFile(importer), callFor(this, source, importer));
        return id && { id: `\0${id}`, moduleSideEffects: false };
      },
    },
    load: {
      filter: { id: OUR_MODULE },
      async handler(id) {
        if (!OUR_MODULE.test(id)) return;
        const code = await buildOf(this).load(id.slice(1), callFor(this, id));
        // Empty mappings keep the payload out of source maps, and stop Vite's SSR loader from mapping it.
        return id === `\0${RUNTIME_ID}` ? code : { code, map: { mappings: "" } };
      },
    },
  };
  if (plugin.options.importAttributes) {
    hooks.transform = {
      order: "pre",
      filter: { id: SCRIPTS, code: MENTIONS_BYTES },
      handler(source, id) {
        const code = SCRIPTS.some((pattern) => pattern.test(id)) ? rewriteBytesImports(source, id) : undefined;
        return code && { code, map: null };
      },
    };
  }
  return hooks;
}

/** Only Rolldown has these options. */
export function projectOf(input: InputOptions): Project {
  const { cwd, resolve, tsconfig, platform } = input as import("rolldown").InputOptions;
  return {
    root: cwd ?? process.cwd(),
    aliases: readAliasMap(resolve?.alias),
    tsconfig: typeof tsconfig === "string" ? tsconfig : undefined,
    conditions: resolve?.conditionNames ?? (platform ? [platform] : []),
  };
}

async function flatten(plugins: unknown): Promise<unknown[]> {
  const settled = await plugins;
  return Array.isArray(settled) ? (await Promise.all(settled.map(flatten))).flat() : [settled];
}

/**
 * For Rollup and Rolldown. A hook's context does not say which build it belongs to, so each build gets
 * hooks of its own, in this plugin's place in the list.
 */
export function rollupPlugin(plugin: BakedPlugin): Plugin {
  // Watch mode comes back with the same options.
  const builds = new WeakMap<InputOptions, Build>();
  const hooksFor = (input: InputOptions): Plugin[] => {
    const build = builds.get(input) ?? createBuild(plugin, projectOf(input));
    builds.set(input, build);
    return [
      rollupHooks(plugin, { buildOf: () => build }),
      ...(build.dependencies ? [dependencyHooks(() => build)] : []),
    ];
  };
  return ownedBy(plugin, {
    // These serve a tool that borrows Rollup's plugins and keeps its own list of them.
    ...hooksFor({})[0],
    async options(input) {
      const listed = await flatten(input.plugins);
      if (!isInCharge(plugin, listed)) return null;
      const first = listed.findIndex(ownerOf);
      const plugins = listed.flatMap((other, i) => (i === first ? hooksFor(input) : ownerOf(other) ? [] : [other]));
      return { ...(withOursInternal(input) ?? input), plugins: plugins as Plugin[] };
    },
  } satisfies Plugin);
}
