/// <reference types="bun-types" />
import { readFile } from "node:fs/promises";
import { isAbsolute } from "node:path";
import type { PluginBuilder } from "bun";
import { BAKED_QUERY } from "../baked-query.ts";
import { rewriteBytesImports } from "../import-attributes.ts";
import { RUNTIME_ID } from "../module-id.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";
import { NAMESPACE, toNamespacePath } from "./esbuild.ts";

export function setUpBun(build: PluginBuilder, session: Session): void {
  const { target = "browser", conditions = [], tsconfig } = build.config ?? {};
  const log = (message: string): void => console.error(`[${PLUGIN_NAME}] ${message}`);
  const host: Host = { root: process.cwd(), conditions: [target, conditions].flat(), tsconfig, info: log, warn: log };

  build.onStart(() => session.startBuild());
  build.onResolve({ filter: new RegExp(`${BAKED_QUERY.source}|^${RUNTIME_ID}$`) }, async ({ path, importer }) => {
    const id = await session.resolve(path, isAbsolute(importer) ? importer : undefined, host);
    return id ? { path: toNamespacePath(id), namespace: NAMESPACE } : undefined;
  });
  build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => ({
    contents: await session.load(`${NAMESPACE}:${path}`, host),
    loader: "js",
  }));
  if (session.options.importAttributes) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path, loader }) => {
      const contents = /^[jt]sx?$/.test(loader) ? rewriteBytesImports(await readFile(path, "utf8"), path) : undefined;
      return contents ? { contents, loader } : undefined;
    });
  }
}
