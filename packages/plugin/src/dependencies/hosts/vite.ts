import type { PluginContext } from "rollup";
import type { Environment, Plugin } from "vite";
import type { Build } from "../../build.ts";
import { PLUGIN_NAME } from "../../plugin.ts";
import { dependencyHooks } from "./rollup.ts";

const environmentOf = (context: PluginContext): Environment =>
  (context as { environment?: Environment }).environment as Environment;

function isBrowser(context: PluginContext): boolean {
  const { consumer, build } = environmentOf(context).config;
  // A library may be meant for Node, and the rewrite for servers works in a browser too.
  return consumer === "client" && !build.lib;
}

const info = (context: PluginContext, message: string): void =>
  environmentOf(context).getTopLevelConfig().logger.info(`[${PLUGIN_NAME}] ${message}`);

export const viteDependencyHooks = (buildOf: (context: PluginContext) => Build): Plugin => ({
  ...(dependencyHooks(buildOf, isBrowser, info) as Plugin),
  apply: "build",
  enforce: "pre",
});
