import { resolve } from "node:path";
import { rootRelative } from "@baked/core/internal";
import type { PluginBuilder } from "bun";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { createWriter } from "../../single-file/writer.ts";

export function addBunSingleFile(bun: PluginBuilder, plugin: BakedPlugin): void {
  const { config } = bun;
  // Bun's dev server has no entry points.
  if (!plugin.options.singleFile || !config?.entrypoints) return;
  const root = process.cwd();
  const writer = createWriter(plugin.options, root);
  const log = (message: string): void => console.error(`[${PLUGIN_NAME}] ${message}`);
  config.metafile ||= true;

  bun.onEnd(async ({ success, outputs, metafile }) => {
    if (!success) return;
    if (!config.outdir) return log(writer.notWritten);
    const modules = [...config.entrypoints, ...Object.keys(metafile?.inputs ?? {})].map((path) => resolve(root, path));
    writer.checkSources(modules);
    const folder = resolve(root, config.outdir);
    const entries = outputs.filter(({ kind }) => kind === "entry-point").map(({ path }) => rootRelative(folder, path));
    await writer.write([{ folder, entries, modules, base: config.publicPath }], { info: log, warn: log });
  });
}
