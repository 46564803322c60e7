import { fileURLToPath } from "node:url";
import type { Expression } from "@baked/core/emit";
import { createSession, type Host, PLUGIN_NAME } from "../session.ts";

export interface Service {
  resolve(specifier: string, parentURL: string | undefined, conditions: readonly string[]): Promise<string | undefined>;
  load(id: string): Promise<string>;
  bake(id: string): Promise<Expression>;
}

/** Baking for a Node process with no bundler. It says nothing but warnings, since the terminal is the program's. */
export function createService(root: string, warn: (message: string) => void): Service {
  const session = createSession({ report: false });
  const host: Host = { root, info: warn, warn: (message) => warn(`[${PLUGIN_NAME}] ${message}\n`) };
  return {
    resolve: (specifier, parentURL, conditions) =>
      session.resolve(specifier, parentURL?.startsWith("file:") ? fileURLToPath(parentURL) : undefined, {
        ...host,
        conditions: [...conditions],
      }),
    load: (id) => session.load(id, host),
    bake: (id) => session.bake(id, host),
  };
}
