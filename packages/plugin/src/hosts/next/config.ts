import { BakedError } from "@baked/runtime/error";
import type { NextConfig } from "next";
import type { Compiler } from "webpack";
import type { Options } from "../../options.ts";
import { type BakedPlugin, createPlugin, isInCharge, ownedBy } from "../../plugin.ts";
import { applyWebpack } from "../webpack/plugin.ts";
import { LOG } from "./log.ts";
import { turbopackSassOptions } from "./sass.ts";
import { turbopackConfig } from "./turbopack.ts";
import { addSheetLoader } from "./webpack-sheets.ts";

export type NextConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig },
) => NextConfig | Promise<NextConfig>;

export type AnyNextConfig = NextConfig | Promise<NextConfig> | NextConfigFunction;

function webpackConfig({ webpack }: NextConfig, plugin: BakedPlugin): NextConfig["webpack"] {
  // Next's client, server and edge compilers may each bake the same import.
  const reporter = { info: LOG.info, lastSaid: new Map<string, string>() };
  const apply = (compiler: Compiler): void => applyWebpack(compiler, plugin, reporter);
  return ownedBy<NonNullable<NextConfig["webpack"]>>(plugin, (config, context) => {
    config.plugins.push({ apply });
    addSheetLoader(config.module?.rules);
    return webpack ? webpack(config, context) : config;
  });
}

function extend(config: NextConfig, plugin: BakedPlugin): NextConfig {
  if (!isInCharge(plugin, [config.webpack])) return config;
  // Next sets the variable before it reads the config.
  const turbopack = process.env.TURBOPACK
    ? { turbopack: turbopackConfig(config, plugin), sassOptions: turbopackSassOptions(config) }
    : {};
  return { ...config, ...turbopack, webpack: webpackConfig(config, plugin) };
}

export function extendNextConfig(config: AnyNextConfig, options: Options | undefined): AnyNextConfig {
  const plugin = createPlugin(options);
  if (plugin.options.dependencies) {
    throw new BakedError(
      "EOPTION",
      'The option "dependencies" does not work in Next.js, whose server runs beside its packages. Drop it, and list those that read their own files in serverExternalPackages.',
    );
  }
  const { singleFile } = plugin.options;
  if (singleFile) {
    const [output, source] =
      singleFile.kind === "page"
        ? ["export", "out --as page"]
        : ["standalone", `.next/standalone --as ${singleFile.as} --entry server.js --packages all`];
    throw new BakedError(
      "EOPTION",
      `The option "singleFile" does not work in Next.js, which builds in stages. Drop it, set output: "${output}", and after "next build" run: unplugin-baked ${source} -o ${singleFile.file}`,
    );
  }
  if (typeof config === "function") return async (...args) => extend(await config(...args), plugin);
  return config instanceof Promise ? config.then((settled) => extend(settled, plugin)) : extend(config, plugin);
}
