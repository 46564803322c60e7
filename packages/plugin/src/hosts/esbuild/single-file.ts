import { dirname, resolve } from "node:path";
import { rootRelative } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BuildResult, Metafile, OnEndResult, PluginBuild } from "esbuild";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { createWriter } from "../../single-file/writer.ts";
import { realRoot } from "../real-root.ts";

/** With `splitting`, esbuild calls the target of each `import()` an entry point too. */
function entriesOf({ outputs }: Metafile): string[] {
  const lazy = new Set(
    Object.entries(outputs).flatMap(([importer, { imports }]) =>
      imports.filter(({ kind, path }) => kind === "dynamic-import" && path !== importer).map(({ path }) => path),
    ),
  );
  return Object.keys(outputs).filter((path) => path.endsWith(".html") || (outputs[path].entryPoint && !lazy.has(path)));
}

export function addEsbuildSingleFile(esbuild: PluginBuild, plugin: BakedPlugin): void {
  if (!plugin.options.singleFile) return;
  const options = esbuild.initialOptions;
  const root = realRoot(options.absWorkingDir ?? process.cwd());
  const writer = createWriter(plugin.options, root);
  const place = options.outdir ?? (options.outfile && dirname(options.outfile));
  if (options.write === false || !place) {
    esbuild.onStart(() => ({ warnings: [{ text: writer.notWritten }] }));
    return;
  }
  const folder = resolve(root, place);
  options.metafile = true;

  // esbuild hands on the messages of this hook, but has stopped printing by now.
  function print(message: string, ...silencedBy: string[]): void {
    if (!["silent", ...silencedBy].includes(options.logLevel ?? "")) console.error(`[${PLUGIN_NAME}] ${message}`);
  }

  async function finish({ errors, metafile }: BuildResult): Promise<OnEndResult | undefined> {
    if (errors.length || !metafile) return;
    const warnings: { text: string }[] = [];
    const warn = (text: string): void => {
      warnings.push({ text });
      print(`warning: ${text}`, "error");
    };
    try {
      const modules = Object.keys(metafile.inputs).map((path) => resolve(root, path));
      writer.checkSources(modules);
      const entries = entriesOf(metafile).map((path) => rootRelative(folder, resolve(root, path)));
      const output = { folder, entries, modules, base: options.publicPath };
      await writer.write([output], { info: (text) => print(text, "error"), warn });
      return { warnings };
    } catch (error) {
      if (!(error instanceof BakedError)) throw error;
      print(`error: ${error.message}`);
      return { errors: [{ text: error.message, detail: error }] };
    }
  }

  // Added late, so that it follows the plugins that write a page or copy files, wherever they are listed.
  let isAdded = false;
  esbuild.onEnd(() => {
    if (!isAdded) esbuild.onEnd(finish);
    isAdded = true;
  });
}
