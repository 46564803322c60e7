/// <reference types="bun-types" />
import { readFile } from "node:fs/promises";
import { isAbsolute } from "node:path";
import { runInNewContext } from "node:vm";
import { RUNTIME_ID, toModule } from "@baked/core/internal";
import type { BuildConfig, PluginBuilder } from "bun";
import { createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import { rewriteTypedImports } from "../../imports/import-attributes.ts";
import { withChunkName } from "../../imports/module-id.ts";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import {
  asksForUrl,
  holdsUrls,
  MENTIONS_BAKED_URL,
  STYLE_SHEET,
  sheetImportError,
  splitUrl,
} from "../../urls/baked-url.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { inlineHtmlUrls } from "../../urls/html.ts";
import { LITERALS, LITERALS_IMPORT, NAMESPACE, OUR_IMPORT, splitNamespace } from "../namespaces.ts";
import { addBunDependencies } from "./dependencies.ts";

const TARGET_CONDITIONS = { browser: ["browser", "module"], bun: ["bun", "node"], node: ["node"] };

/** Bun's bundler cannot be asked, so these are its rules. It never sets `production` by itself. */
function conditionsOf({ target, bytecode, compile, conditions = [], define }: Partial<BuildConfig>): string[] {
  const defined = define?.["process.env.NODE_ENV"]?.replace(/["'`]/g, "");
  const mode =
    defined === "production" || defined === "development" ? defined : (process.env.BUN_ENV ?? process.env.NODE_ENV);
  return [
    ...(TARGET_CONDITIONS[target ?? (bytecode || compile ? "bun" : "browser")] ?? TARGET_CONDITIONS.bun),
    ...(mode === "production" ? [] : ["development"]),
    "node-addons",
    ...[conditions].flat(),
  ];
}

export function setUpBun(bun: PluginBuilder, plugin: BakedPlugin): void {
  const { tsconfig, sourcemap } = bun.config ?? {};
  const log = (message: string): void => console.error(`[${PLUGIN_NAME}] ${message}`);
  const call: Call = { info: log, warn: log };
  const build = createBuild(plugin, { root: process.cwd(), conditions: conditionsOf(bun.config ?? {}), tsconfig });
  const literalsByPath = new Map<string, string[]>();

  addBunDependencies(bun, build, call, plugin.options.importAttributes ? rewriteTypedImports : undefined);
  bun.onStart(() => build.restart());
  bun.onResolve({ filter: MENTIONS_BAKED_URL }, async ({ path, importer, kind }) => {
    const url = STYLE_SHEET.test(importer) ? splitUrl(path) : undefined;
    if (!url) return;
    if (kind === "import-rule" && asksForUrl(url)) throw sheetImportError(url, importer);
    const inlined = await toDataUrl(build, url, importer, call);
    return inlined ? { path: inlined, external: true } : undefined;
  });
  // In a page, Bun would keep an external URL as it was written.
  bun.onLoad({ filter: /\.html$/, namespace: "file" }, async ({ path, loader }) => {
    if (loader !== "html") return;
    const html = await readFile(path, "utf8");
    const contents = await inlineHtmlUrls(html, path, (url) =>
      toDataUrl(build, url, path, { ...call, urlRoots: [process.cwd()] }),
    );
    return contents === html ? undefined : { contents, loader };
  });
  bun.onResolve({ filter: OUR_IMPORT }, async ({ path, importer, kind }) => {
    if (holdsUrls(importer)) return;
    const id = await build.resolve(path, isAbsolute(importer) ? importer : undefined, {
      ...call,
      isRequire: kind === "require-call",
    });
    return id ? splitNamespace(withChunkName(id)) : undefined;
  });
  bun.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => {
    const id = `${NAMESPACE}:${path}`;
    if (!sourcemap || sourcemap === "none" || id === RUNTIME_ID)
      return { contents: await build.load(id, call), loader: "js" };
    // Bun copies every script into the source map, whatever map it comes with, but leaves JSON out.
    const expression = await build.bake(id, call);
    // Bun confuses two modules of one path, even in different namespaces.
    const literalsPath = `${path}.json`;
    literalsByPath.set(literalsPath, expression.literals);
    const code = toModule(expression, RUNTIME_ID, (index) => `literals[${index}]`);
    return { contents: `import literals from "${LITERALS}:${literalsPath}";\n${code}`, loader: "js" };
  });
  bun.onResolve({ filter: LITERALS_IMPORT }, ({ path }) => splitNamespace(path));
  bun.onLoad({ filter: /./, namespace: LITERALS }, ({ path }) => {
    // Evaluated, because JSON has fewer escapes than JavaScript.
    const values = literalsByPath.get(path)?.map((literal) => runInNewContext(`"${literal}"`));
    return { contents: JSON.stringify(values), loader: "json" };
  });
  if (plugin.options.importAttributes) {
    bun.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path, loader }) => {
      const contents = /^[jt]sx?$/.test(loader) ? rewriteTypedImports(await readFile(path, "utf8"), path) : undefined;
      return contents ? { contents, loader } : undefined;
    });
  }
}
