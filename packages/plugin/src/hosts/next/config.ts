import type { NextConfig } from "next";
import type { Compiler } from "webpack";
import type { Options } from "../../options.ts";
import { type BakedPlugin, createPlugin, isInCharge, ownedBy, PLUGIN_NAME } from "../../plugin.ts";
import { applyWebpack } from "../webpack/plugin.ts";
import { turbopackConfig } from "./turbopack.ts";

export type NextConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig },
) => NextConfig | Promise<NextConfig>;

export type AnyNextConfig = NextConfig | Promise<NextConfig> | NextConfigFunction;

const log = (message: string): void => console.log(`[${PLUGIN_NAME}] ${message}`);

/** Next's client, server and edge compilers may each bake the same import. */
function webpackConfig({ webpack }: NextConfig, plugin: BakedPlugin): NextConfig["webpack"] {
  const said = new Set<string>();
  const apply = (compiler: Compiler): void => {
    compiler.hooks.infrastructureLog.tap(PLUGIN_NAME, (origin, _, [message] = []) => {
      if (origin !== PLUGIN_NAME) return;
      if (!said.has(message)) log(message);
      said.add(message);
      return true;
    });
    applyWebpack(compiler, plugin);
  };
  return ownedBy<NonNullable<NextConfig["webpack"]>>(plugin, (config, context) => {
    config.plugins.push({ apply });
    return webpack ? webpack(config, context) : config;
  });
}

function extend(config: NextConfig, plugin: BakedPlugin): NextConfig {
  if (!isInCharge(plugin, [config.webpack])) return config;
  // Next sets the variable before it reads the config.
  const turbopack = process.env.TURBOPACK ? { turbopack: turbopackConfig(config, plugin, log) } : {};
  return { ...config, ...turbopack, webpack: webpackConfig(config, plugin) };
}

export function extendNextConfig(config: AnyNextConfig, options: Options | undefined): AnyNextConfig {
  const plugin = createPlugin(options);
  if (typeof config === "function") return async (...args) => extend(await config(...args), plugin);
  return config instanceof Promise ? config.then((settled) => extend(settled, plugin)) : extend(config, plugin);
}
