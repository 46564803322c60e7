import { BakedError } from "@baked/runtime/error";
import type { Plugin, ResolvedConfig } from "vite";
import { type BakedPlugin, isInCharge, PLUGIN_NAME } from "../../plugin.ts";
import type { Output } from "../../single-file/choose.ts";
import type { SingleFile } from "../../single-file/options.ts";
import { createWriter } from "../../single-file/writer.ts";
import { LAST, modulesOf, outputOf, SINGLE_FILE_HOOKS } from "../rollup/single-file.ts";

/** The environments of this build that may hold the app. Vite builds each apart, often with a plugin of its own. */
function candidatesOf({ builder, environments }: ResolvedConfig, own: string, { kind }: SingleFile): string[] {
  if (!builder) return [own];
  const consumer = kind === "page" ? "client" : "server";
  const fitting = Object.keys(environments).filter((name) => environments[name].consumer === consumer);
  return fitting.length ? fitting : Object.keys(environments);
}

function singleFileHooks(plugin: BakedPlugin, config: ResolvedConfig, isOneOfSeveral: boolean): Plugin {
  const { root, base, logger } = config;
  const writer = createWriter(plugin.options, root);
  const outputs = new Map<string, Output>();
  let modules: string[] = [];
  let isDue = false;
  return {
    name: SINGLE_FILE_HOOKS,
    buildEnd(error) {
      isDue = false;
      modules = modulesOf(this);
      if (!error) writer.checkSources(modules);
    },
    generateBundle(_options, _bundle, isWrite) {
      if (!isWrite) this.warn(writer.notWritten);
    },
    writeBundle(options, bundle) {
      const written = outputOf(options, bundle, root, modules);
      // The scripts of a page are no program.
      const pages = written.entries.filter((name) => name.endsWith(".html"));
      outputs.set(`${written.folder} ${options.format}`, { ...written, base, ...(pages.length && { entries: pages }) });
      isDue = true;
    },
    // Vite always closes a bundle, and many of its plugins write their files only then.
    closeBundle: {
      ...LAST,
      async handler() {
        const all = [...outputs.values()];
        if (!isDue || (isOneOfSeveral && !writer.hasEntryIn(all))) return;
        isDue = false;
        await writer.write(all, {
          info: (message) => logger.info(`[${PLUGIN_NAME}] ${message}`),
          warn: (message) => logger.warn(`[${PLUGIN_NAME}] ${message}`),
        });
      },
    },
  };
}

/** `adapter` gives each environment its own list of plugins, which this adds to. */
export function withSingleFile(adapter: Plugin, plugin: BakedPlugin): Plugin {
  const { singleFile } = plugin.options;
  if (!singleFile) return adapter;
  // Vite has run these on the plugin itself, and warns of them in an environment's.
  const { config: _config, configResolved: _configResolved, configureServer: _server, ...perEnvironment } = adapter;
  return {
    ...adapter,
    applyToEnvironment(environment) {
      const own = adapter.applyToEnvironment?.(environment) as true | Plugin[];
      const config = environment.getTopLevelConfig();
      if (config.command !== "build" || !isInCharge(plugin, config.plugins)) return own;
      const candidates = candidatesOf(config, environment.name, singleFile);
      if (!candidates.includes(environment.name)) return own;
      if (candidates.length > 1 && !singleFile.entry) {
        throw new BakedError(
          "EOPTION",
          `singleFile cannot tell which of the environments ${candidates.join(", ")} is the ${singleFile.kind}. Name the file that starts it, as in singleFile: { file: "${singleFile.file}", entry: "PATH" }.`,
        );
      }
      return [own === true ? perEnvironment : own, singleFileHooks(plugin, config, candidates.length > 1)];
    },
  };
}
