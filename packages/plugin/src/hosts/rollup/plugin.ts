import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { types } from "node:util";
import { RUNTIME_ID } from "@baked/core/internal";
import type { RolldownOptions } from "rolldown";
import type { ExternalOption, InputOptions, Plugin, PluginContext } from "rollup";
import { type Build, createBuild } from "../../build.ts";
import { loadTypeModule, resolveTypeModule } from "../../dts/bundled.ts";
import type { Call, Project } from "../../host.ts";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { MENTIONS_TYPED_IMPORT, rewriteTypedImports, SCRIPT_FILE } from "../../imports/import-attributes.ts";
import { withChunkName } from "../../imports/module-id.ts";
import { type BakedPlugin, isInCharge, ownedBy, ownerOf, PLUGIN_NAME } from "../../plugin.ts";
import { readAliasMap } from "../../resolve/aliases.ts";
import { MENTIONS_BAKED_URL, STYLE_SHEET } from "../../urls/baked-url.ts";
import { checkNoneLeft, inlineCssUrls } from "../../urls/css.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { realRoot } from "../real-root.ts";
import { createWatchList, type Watch, type WatchList } from "../watch/watch-list.ts";
import { withRuntimeApart } from "./chunks.ts";
import { dependencyHooks } from "./dependencies.ts";

const OUR_IMPORT = new RegExp(`${BAKED_QUERY.source}|^\0?baked:`);
const OUR_MODULE = /^\0baked:/;
const SCRIPTS = [SCRIPT_FILE, /[?&]html-proxy\b/];

/** A module, or one import of it. */
export interface Import {
  id: string;
  importer?: string;
  isRequire?: boolean;
}

/** Rolldown says so by `kind`, and Rollup's CommonJS plugin in a note to the resolver. */
export const isRequireCall = ({ kind, custom }: { kind?: string; custom?: Record<string, unknown> }): boolean =>
  kind === "require-call" || Boolean(Object(custom?.["node-resolve"]).isRequire);

const AS_REQUIRE = { kind: "require-call", custom: { "node-resolve": { isRequire: true } } };

export const outputPaths = (output: unknown, root: string, defaultDir = "dist"): string[] =>
  [output ?? {}]
    .flat()
    .map(({ file, dir = defaultDir }: { file?: string; dir?: string }) => resolve(root, file ?? dir));

/** What differs among the hosts that have Rollup's hooks. */
export interface RollupHost {
  buildOf(context: PluginContext): Build;
  /** Undefined if nothing is watched. */
  watchListOf(context: PluginContext): WatchList | undefined;
  callOverrides(context: PluginContext, request: Import): Partial<Call>;
  noteImport?(context: PluginContext, id: string, importer: string | undefined): void;
  /** Whether an import stands for a URL that has a parameter named `baked`, and yet is not ours. */
  isForeignUrl?(context: PluginContext, source: string, importer: string | undefined): boolean;
  /** Whether a sheet's URLs have to be inlined in its source, before the plugin that handles CSS reads it. */
  inlinesSheets(context: PluginContext): boolean;
}

/** A pattern such as `/^[^./]/` would take our modules for packages. */
function keepOursInternal(external: ExternalOption): ExternalOption {
  return (id, importer, isResolved) => {
    if (OUR_IMPORT.test(id)) return false;
    if (typeof external === "function") return external(id, importer, isResolved);
    return [external].flat().some((pattern) => (types.isRegExp(pattern) ? id.search(pattern) >= 0 : pattern === id));
  };
}

const withOursInternal = (input: InputOptions): InputOptions | null =>
  typeof input.external === "object" || typeof input.external === "function"
    ? { ...input, external: keepOursInternal(input.external) }
    : null;

/** The file behind an importer's id, which may be virtual or carry a query. */
function importerFile(importer: string | undefined): string | undefined {
  if (!importer || !isAbsolute(importer)) return;
  return existsSync(importer) ? importer : importer.split("?")[0];
}

/** For Rollup, Rolldown and Vite. */
export function rollupHooks(plugin: BakedPlugin, host: RollupHost): Plugin {
  const { buildOf, watchListOf } = host;

  function watchFor(context: PluginContext): Watch {
    const hostWatch: Watch = (path) => context.addWatchFile(path);
    return watchListOf(context)?.through(hostWatch) ?? hostWatch;
  }

  const callFor = (context: PluginContext, request: Import): Call => ({
    info: (message) => context.info(message),
    warn: (message) => context.warn(message),
    watch: watchFor(context),
    isRequire: request.isRequire,
    ask: async (path) =>
      (await context.resolve(path, request.importer, request.isRequire ? AS_REQUIRE : undefined))?.id,
    ...host.callOverrides(context, request),
  });

  async function inlineSheet(context: PluginContext, source: string, id: string): Promise<string | undefined> {
    const file = importerFile(id);
    if (!file || !host.inlinesSheets(context)) return;
    const call = callFor(context, { id, importer: id });
    const isSource = !/\.css(?:\?|$)/.test(id);
    return inlineCssUrls(source, file, (url) => toDataUrl(buildOf(context), url, file, call), isSource);
  }

  const scripts = plugin.options.importAttributes ? SCRIPTS : [];

  // Handlers repeat their filters, which Rollup ignores before 4.38.
  return {
    name: PLUGIN_NAME,
    options: withOursInternal,
    outputOptions: withRuntimeApart,
    buildStart() {
      buildOf(this).restart();
    },
    closeWatcher() {
      watchListOf(this)?.close();
    },
    resolveId: {
      filter: { id: OUR_IMPORT },
      async handler(source, importer, options) {
        if (!OUR_IMPORT.test(source)) return;
        if (OUR_MODULE.test(source)) return source;
        if (host.isForeignUrl?.(this, source, importer)) return;
        const typeModule = resolveTypeModule(source, importer);
        if (typeModule) return typeModule;
        const call = callFor(this, { id: source, importer, isRequire: isRequireCall(options) });
        // Code that Vite has pre-bundled imports a module by its id.
        const found = source.startsWith("baked:/")
          ? source
          : await buildOf(this).resolve(source, importerFile(importer), call);
        if (!found) return;
        const id = `\0${withChunkName(found)}`;
        host.noteImport?.(this, id, importer);
        return { id, moduleSideEffects: false };
      },
    },
    load: {
      filter: { id: OUR_MODULE },
      async handler(id) {
        if (!OUR_MODULE.test(id)) return;
        const code = loadTypeModule(id) ?? (await buildOf(this).load(id.slice(1), callFor(this, { id })));
        // Empty mappings keep the payload out of source maps, and stop Vite's SSR loader from mapping it.
        return id === `\0${RUNTIME_ID}` ? code : { code, map: { mappings: "" } };
      },
    },
    transform: {
      order: "pre",
      filter: { id: [STYLE_SHEET, ...scripts], code: [MENTIONS_BAKED_URL, MENTIONS_TYPED_IMPORT] },
      async handler(source, id) {
        const code = STYLE_SHEET.test(id)
          ? await inlineSheet(this, source, id)
          : scripts.some((pattern) => pattern.test(id)) && rewriteTypedImports(source, id);
        return code && code !== source ? { code, map: null } : null;
      },
    },
    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        for (const [name, file] of Object.entries(bundle))
          if (file.type === "asset" && name.endsWith(".css"))
            await checkNoneLeft(Buffer.from(file.source).toString(), name);
      },
    },
  };
}

/** Only Rolldown has these options. */
function projectOf(input: InputOptions): Project {
  const { cwd, resolve, tsconfig } = input as RolldownOptions;
  return {
    root: realRoot(cwd ?? process.cwd(), resolve?.symlinks === false),
    aliases: readAliasMap(resolve?.alias),
    tsconfig: typeof tsconfig === "string" ? tsconfig : undefined,
  };
}

/** @param platform As Rolldown has settled it: by default it follows the output's format. */
function conditionsOf({ resolve }: RolldownOptions, platform = "neutral"): string[] {
  return platform === "neutral"
    ? (resolve?.conditionNames ?? [])
    : [platform, ...(resolve?.conditionNames ?? ["module"])];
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
  const builds = new WeakMap<object, { build: Build; watchList: WatchList }>();
  const start = (input: InputOptions): { build: Build; watchList: WatchList } => {
    const project = projectOf(input);
    const outputs = outputPaths((input as RolldownOptions).output, project.root);
    return { build: createBuild(plugin, project), watchList: createWatchList(outputs) };
  };
  const hooksFor = (input: InputOptions, key: object = input): Plugin[] => {
    const { build, watchList } = builds.get(key) ?? start(input);
    builds.set(key, { build, watchList });
    let conditions: string[] = [];
    const hooks = rollupHooks(plugin, {
      buildOf: () => build,
      watchListOf: ({ meta }) => (meta.watchMode ? watchList : undefined),
      callOverrides: () => ({ conditions }),
      inlinesSheets: () => true,
    });
    hooks.buildStart = (options) => {
      conditions = conditionsOf(input as RolldownOptions, (options as RolldownOptions).platform);
      build.restart();
    };
    return [hooks, ...(build.dependencies ? [dependencyHooks(() => build)] : [])];
  };
  return ownedBy(plugin, {
    // These serve a tool that borrows Rollup's plugins and keeps its own list of them.
    ...hooksFor({})[0],
    async options(input) {
      const listed = await flatten(input.plugins);
      if (!isInCharge(plugin, listed)) return null;
      // In watch mode Rolldown comes back with the same options, and Rollup with a copy that has the same outputs.
      const isCopied = this.meta.watchMode && !("rolldownVersion" in this.meta);
      const key = (isCopied && (input as RolldownOptions).output) || input;
      const first = listed.findIndex(ownerOf);
      const plugins = listed.flatMap((other, i) =>
        i === first ? hooksFor(input, key) : ownerOf(other) ? [] : [other],
      );
      return { ...(withOursInternal(input) ?? input), plugins: plugins as Plugin[] };
    },
  } satisfies Plugin);
}
