import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Expression, RUNTIME_ID, sha256, toCode, toModule } from "@baked/core/internal";
import { type CallService, createSyncService } from "../node/sync-service.ts";
import type { ProjectConfig } from "./types.ts";

/** The runtime as CommonJS, which both kinds of module can load, and with what jsdom lacks. */
export const RUNTIME_PATH: string = fileURLToPath(new URL("./jest-embedded.cjs", import.meta.url));

/** The baked modules of one test file. Each has a path, as Jest needs, but no file. */
export interface Modules {
  /** Undefined if the import is not ours. */
  resolve(specifier: string, importer: string, conditions: string[]): string | undefined;
  /** Undefined if the path is not a baked module's. */
  load(path: string): string | undefined;
}

/** By root. They serve every test file that this process runs. */
const services = new Map<string, CallService>();

const toCommonJs = (expression: Expression): string =>
  [
    `const { ${expression.helpers.join(", ")} } = require("${RUNTIME_ID}");`,
    `module.exports = Object.defineProperty({ default: ${toCode(expression)} }, "__esModule", { value: true });`,
  ].join("\n");

/** @param sources Jest looks here before it reads a file. */
export function createModules({ rootDir, cacheDirectory }: ProjectConfig, sources: Map<string, string>): Modules {
  const callService = services.get(rootDir) ?? createSyncService(rootDir);
  services.set(rootDir, callService);
  const ids = new Map<string, string>();
  return {
    resolve(specifier, importer, conditions) {
      const id = callService("resolve", specifier, pathToFileURL(importer).href, conditions);
      if (!id) return;
      const name = sha256(id).slice(0, 32) + (conditions.includes("import") ? ".mjs" : ".cjs");
      // Coverage leaves node_modules out.
      const path = join(cacheDirectory, "node_modules", "baked", name);
      ids.set(path, id);
      // Before 30.1, Jest takes an empty source for none.
      sources.set(path, "\n");
      return path;
    },
    load(path) {
      const id = ids.get(path);
      if (!id) return;
      const expression = callService("bake", id);
      return path.endsWith(".mjs") ? toModule(expression, RUNTIME_ID) : toCommonJs(expression);
    },
  };
}
