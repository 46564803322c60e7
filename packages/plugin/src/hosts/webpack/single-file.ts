import { isAbsolute } from "node:path";
import { BakedError } from "@baked/runtime/error";
import type { Compilation, Compiler } from "webpack";
import { type BakedPlugin, ownerOf, PLUGIN_NAME } from "../../plugin.ts";
import type { Output } from "../../single-file/choose.ts";
import { createWriter } from "../../single-file/writer.ts";
import { realRoot } from "../real-root.ts";

/** After the plugins that copy files into the output folder. */
const LAST = { name: PLUGIN_NAME, stage: 1e6 };

function outputOf(compilation: Compilation, modules: string[]): Output {
  const { outputPath, options } = compilation.compiler;
  const { publicPath } = options.output;
  const scripts = [...compilation.entrypoints.values()].flatMap((entry) => [...entry.getEntrypointChunk().files]);
  const names = [...scripts, ...Object.keys(compilation.assets).filter((name) => /\.html(?:\?|$)/.test(name))];
  return {
    folder: compilation.getPath(outputPath, {}),
    entries: names.filter((name) => !name.includes(".hot-update.")).map((name) => name.replace(/^\.?\/|\?.*/g, "")),
    modules,
    base: typeof publicPath === "string" && publicPath !== "auto" ? publicPath : undefined,
    isForBrowser: !options.externalsPresets.node,
  };
}

/** For webpack and Rspack. The compilers that share one plugin make one file, when the last of them has finished. */
export function createWebpackSingleFile(plugin: BakedPlugin): (compiler: Compiler) => void {
  /** Undefined for a compiler that is at work, or has failed. */
  const outputs = new Map<Compiler, Output | undefined>();

  return (compiler) => {
    const { hooks, options, outputFileSystem: disk } = compiler;
    if (!plugin.options.singleFile || ownerOf(options.loader?.unpluginBaked) !== plugin || outputs.has(compiler))
      return;
    const writer = createWriter(plugin.options, realRoot(compiler.context));
    const logger = compiler.getInfrastructureLogger(PLUGIN_NAME);
    let modules: string[] = [];
    outputs.set(compiler, undefined);
    hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
      outputs.set(compiler, undefined);
      // Later, many are merged into one.
      compilation.hooks.finishModules.tap(PLUGIN_NAME, (all) => {
        modules = [...all].map((module) => module.nameForCondition() ?? "").filter(isAbsolute);
      });
    });
    hooks.shutdown.tap(PLUGIN_NAME, () => void outputs.delete(compiler));

    hooks.afterEmit.tapPromise(LAST, async (compilation) => {
      if (compilation.errors.length || process.env.WEBPACK_SERVE) return;
      const { WebpackError } = compiler.webpack;
      const warn = (message: string): void => void compilation.warnings.push(new WebpackError(message));
      // A dev server's middleware keeps the output in memory.
      if (compiler.outputFileSystem !== disk) return compiler.watchMode ? undefined : warn(writer.notWritten);
      try {
        writer.checkSources(compilation.fileDependencies);
        outputs.set(compiler, outputOf(compilation, modules));
        const all = [...outputs].filter(([other]) => other.context === compiler.context).map(([, output]) => output);
        if (all.every((output) => output !== undefined))
          await writer.write(all, { info: (message) => logger.info(message), warn });
      } catch (error) {
        if (!(error instanceof BakedError)) throw error;
        compilation.errors.push(new WebpackError(error.message));
      }
    });
  };
}
