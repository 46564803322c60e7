import { dirname, isAbsolute, resolve } from "node:path";
import { canonicalPath } from "@baked/core/internal";
import type { RolldownOptions } from "rolldown";
import type { InputOptions, NormalizedOutputOptions, Plugin, PluginContext } from "rollup";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import type { Output } from "../../single-file/choose.ts";
import { createWriter, type Log } from "../../single-file/writer.ts";
import { realRoot } from "../real-root.ts";

export const SINGLE_FILE_HOOKS: string = `${PLUGIN_NAME}:single-file`;

/** After the plugins that copy files into the output folder. */
export const LAST = { order: "post", sequential: true } as const;

export const modulesOf = (context: Pick<PluginContext, "getModuleIds">): string[] =>
  [...context.getModuleIds()].filter(isAbsolute).map((id) => canonicalPath(id));

export function outputOf(
  { dir = "dist", file }: Pick<NormalizedOutputOptions, "dir" | "file">,
  bundle: Record<string, { fileName: string; isEntry?: boolean }>,
  root: string,
  modules: string[],
): Output {
  const entries = Object.values(bundle).filter(({ fileName, isEntry }) => isEntry || fileName.endsWith(".html"));
  return {
    folder: resolve(root, file ? dirname(file) : dir),
    entries: entries.map(({ fileName }) => fileName),
    modules,
  };
}

const logOf = (context: PluginContext): Log => ({
  info: (message) => context.info(message),
  warn: (message) => context.warn(message),
});

/** A script need not close its bundle, so the file is made as soon as the outputs that the config lists are written. */
function singleFileHooks(plugin: BakedPlugin, input: InputOptions, othersWriteOnClose: boolean): Plugin {
  const { cwd = process.cwd(), output } = input as RolldownOptions;
  const root = realRoot(cwd);
  const writer = createWriter(plugin.options, root);
  const listedCount = [output ?? {}].flat().length;
  const outputs = new Map<string, Output>();
  let writeCount = 0;
  let modules: string[] = [];
  let isDue = false;

  return {
    name: SINGLE_FILE_HOOKS,
    buildEnd(error) {
      modules = modulesOf(this);
      if (!error) writer.checkSources(modules);
    },
    generateBundle(_options, _bundle, isWrite) {
      if (!isWrite) this.warn(writer.notWritten);
    },
    writeBundle: {
      ...LAST,
      async handler(options, bundle) {
        const written = outputOf(options, bundle, root, modules);
        outputs.set([written.folder, options.format, options.file ?? options.entryFileNames].join(), written);
        isDue = true;
        if (++writeCount % listedCount) return;
        const all = [...outputs.values()];
        if (!output && !writer.hasEntryIn(all))
          return this.info("singleFile waits for an output with its entry, until the bundle is closed.");
        isDue = othersWriteOnClose && !this.meta.watchMode;
        await writer.write(all, logOf(this));
      },
    },
    closeBundle: {
      ...LAST,
      async handler() {
        // Rolldown closes each output of a watched config on its own.
        if (!isDue || (this.meta.watchMode && writeCount % listedCount)) return;
        isDue = false;
        await writer.write([...outputs.values()], logOf(this));
      },
    },
  };
}

/** For Rollup and Rolldown. `adapter` gives each build its own list of plugins, which this adds to. */
export function withSingleFile(adapter: Plugin, plugin: BakedPlugin): Plugin {
  if (!plugin.options.singleFile) return adapter;
  const ownOptions = adapter.options as (input: InputOptions) => Promise<InputOptions | null>;
  return {
    ...adapter,
    async options(input) {
      const options = await ownOptions.call(this, input);
      if (!options) return null;
      const plugins = options.plugins as (Plugin | undefined)[];
      const othersWriteOnClose = plugins.some((other) => other?.closeBundle);
      return { ...options, plugins: [...plugins, singleFileHooks(plugin, input, othersWriteOnClose)] };
    },
  };
}
