import type { PluginContext } from "rollup";
import type { Environment, Plugin } from "vite";
import type { Build } from "../../build.ts";
import { PLUGIN_NAME } from "../../plugin.ts";
import { dependencyHooks, type Platform } from "../rollup/dependencies.ts";

const environmentOf = (context: PluginContext): Environment =>
  (context as { environment?: Environment }).environment as Environment;

function platformOf(context: PluginContext): Platform {
  const { consumer, build, builder, isWorker } = environmentOf(context).config;
  const isClient = consumer === "client";
  // A library may be meant for Node.
  return {
    isBrowser: isClient && !build.lib,
    mayBeBrowser: isClient,
    emitsURLs: isClient,
    hasSiblings: isWorker || Boolean(builder),
    outDir: build.outDir,
    needsMaps: Boolean(build.sourcemap),
  };
}

const info = (context: PluginContext, message: string): void =>
  environmentOf(context).getTopLevelConfig().logger.info(`[${PLUGIN_NAME}] ${message}`);

export const viteDependencyHooks = (buildOf: (context: PluginContext) => Build): Plugin => ({
  ...(dependencyHooks(buildOf, platformOf, info) as Plugin),
  apply: "build",
  enforce: "pre",
});
