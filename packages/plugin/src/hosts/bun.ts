/// <reference types="bun-types" />
import { readFile } from "node:fs/promises";
import { isAbsolute } from "node:path";
import { runInNewContext } from "node:vm";
import { toModule } from "@baked/core/emit";
import type { PluginBuilder } from "bun";
import { rewriteBytesImports } from "../import-attributes.ts";
import { RUNTIME_ID } from "../module-id.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";
import { LITERALS, LITERALS_IMPORT, NAMESPACE, OUR_IMPORT, splitNamespace } from "./namespaces.ts";

export function setUpBun(build: PluginBuilder, session: Session): void {
  const { target = "browser", conditions = [], tsconfig, sourcemap } = build.config ?? {};
  const log = (message: string): void => console.error(`[${PLUGIN_NAME}] ${message}`);
  const host: Host = { root: process.cwd(), conditions: [target, conditions].flat(), tsconfig, info: log, warn: log };

  const literalsByPath = new Map<string, string[]>();

  build.onStart(() => session.startBuild());
  build.onResolve({ filter: OUR_IMPORT }, async ({ path, importer }) => {
    const id = await session.resolve(path, isAbsolute(importer) ? importer : undefined, host);
    return id ? splitNamespace(id) : undefined;
  });
  build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => {
    const id = `${NAMESPACE}:${path}`;
    if (!sourcemap || sourcemap === "none" || id === RUNTIME_ID)
      return { contents: await session.load(id, host), loader: "js" };
    // Bun copies every script into the source map, whatever map it comes with, but leaves JSON out.
    const expression = await session.bake(id, host);
    // Bun confuses two modules of one path, even in different namespaces.
    const literalsPath = `${path}.json`;
    literalsByPath.set(literalsPath, expression.literals);
    const code = toModule(expression, RUNTIME_ID, (index) => `literals[${index}]`);
    return { contents: `import literals from "${LITERALS}:${literalsPath}";\n${code}`, loader: "js" };
  });
  build.onResolve({ filter: LITERALS_IMPORT }, ({ path }) => splitNamespace(path));
  build.onLoad({ filter: /./, namespace: LITERALS }, ({ path }) => {
    // Evaluated, because JSON has fewer escapes than JavaScript.
    const values = literalsByPath.get(path)?.map((literal) => runInNewContext(`"${literal}"`));
    return { contents: JSON.stringify(values), loader: "json" };
  });
  if (session.options.importAttributes) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path, loader }) => {
      const contents = /^[jt]sx?$/.test(loader) ? rewriteBytesImports(await readFile(path, "utf8"), path) : undefined;
      return contents ? { contents, loader } : undefined;
    });
  }
}
