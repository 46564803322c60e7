import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { ExternalOption, InputOptions, Plugin, PluginContext } from "rollup";
import { BAKED_QUERY } from "../baked-query.ts";
import { MENTIONS_BYTES, rewriteBytesImports, SCRIPT_FILE } from "../import-attributes.ts";
import { RUNTIME_ID } from "../module-id.ts";
import { type Alias, readAliasMap } from "../resolve/aliases.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";

const OUR_IMPORT = new RegExp(`${BAKED_QUERY.source}|^\0?baked:`);
const OUR_MODULE = /^\0baked:/;

/** What a host built on Rollup's interface does differently, for a module or for one import of it. */
export type HostOverrides = (
  context: PluginContext,
  call: { id: string; importer?: string },
) => Partial<Host> | Promise<Partial<Host>>;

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

/** The file behind an importer's id, which may be virtual or carry a query. */
function importerFile(importer: string | undefined): string | undefined {
  if (!importer || !isAbsolute(importer)) return;
  return existsSync(importer) ? importer : importer.split("?")[0];
}

/** For Rollup and Rolldown, and the base of the Vite plugin. */
export function rollupPlugin(session: Session, overrides?: HostOverrides): Plugin {
  let root = process.cwd();
  let aliases: Alias[] = [];
  let tsconfig: string | undefined;
  let conditions: string[] = [];

  const hostFor = async (context: PluginContext, id: string, importer?: string): Promise<Host> => ({
    root,
    aliases,
    tsconfig,
    conditions,
    info: (message) => context.info(message),
    warn: (message) => context.warn(message),
    watch: (path) => context.addWatchFile(path),
    ask: async (path) => (await context.resolve(path, importer))?.id,
    ...(await overrides?.(context, { id, importer })),
  });

  const plugin: Plugin = {
    name: PLUGIN_NAME,
    options(input) {
      // Only Rolldown has these.
      const own = input as InputOptions &
        Pick<import("rolldown").InputOptions, "cwd" | "resolve" | "tsconfig" | "platform">;
      root = own.cwd ?? process.cwd();
      aliases = readAliasMap(own.resolve?.alias);
      tsconfig = typeof own.tsconfig === "string" ? own.tsconfig : undefined;
      conditions = own.resolve?.conditionNames ?? (own.platform ? [own.platform] : []);
      return input.external ? { ...input, external: keepOursInternal(input.external) } : null;
    },
    buildStart: () => session.startBuild(),
    resolveId: {
      filter: { id: OUR_IMPORT },
      async handler(source, importer) {
        if (OUR_MODULE.test(source)) return source;
        const id = await session.resolve(source, importerFile(importer), await hostFor(this, source, importer));
        return id && { id: `\0${id}`, moduleSideEffects: false };
      },
    },
    load: {
      filter: { id: OUR_MODULE },
      async handler(id) {
        const code = await session.load(id.slice(1), await hostFor(this, id));
        // Empty mappings keep the payload out of source maps, and stop Vite's SSR loader from mapping it.
        return id === `\0${RUNTIME_ID}` ? code : { code, map: { mappings: "" } };
      },
    },
  };
  if (session.options.importAttributes) {
    plugin.transform = {
      order: "pre",
      filter: { id: [SCRIPT_FILE, /[?&]html-proxy\b/], code: MENTIONS_BYTES },
      handler(source, id) {
        const code = rewriteBytesImports(source, id);
        return code && { code, map: null };
      },
    };
  }
  return plugin;
}
