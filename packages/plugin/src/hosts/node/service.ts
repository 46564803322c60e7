import { fileURLToPath } from "node:url";
import type { Expression } from "@baked/core/internal";
import { createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import type { Options } from "../../options.ts";
import { createPlugin, PLUGIN_NAME } from "../../plugin.ts";

export interface Service {
  resolve(specifier: string, parentURL: string | undefined, conditions: readonly string[]): Promise<string | undefined>;
  load(id: string): Promise<string>;
  bake(id: string): Promise<Expression>;
}

/** Baking for a Node process with no bundler. It says nothing but warnings, since the terminal is the program's. */
export function createService(
  root: string,
  options: Options,
  warn: (message: string) => void,
  watch: Call["watch"],
): Service {
  const build = createBuild(createPlugin({ report: false, ...options }), { root, isInHurry: true });
  const call: Call = { info: warn, warn: (message) => warn(`[${PLUGIN_NAME}] ${message}\n`), watch };
  return {
    resolve: (specifier, parentURL, conditions) =>
      build.resolve(specifier, parentURL?.startsWith("file:") ? fileURLToPath(parentURL) : undefined, {
        ...call,
        conditions: [...conditions],
        isRequire: conditions.includes("require") && !conditions.includes("import"),
      }),
    load: (id) => build.load(id, call),
    bake: (id) => build.bake(id, call),
  };
}
