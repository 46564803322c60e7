/// <reference types="bun-types" />
import Module from "node:module";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { RUNTIME_ID } from "@baked/core/internal";
import type { PluginBuilder } from "bun";
import { createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { GENERATED_PREFIX, splitSpecifier } from "../../imports/specifier.ts";
import type { Options } from "../../options.ts";
import { createPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { NAMESPACE, splitNamespace } from "../namespaces.ts";
import { createSyncService } from "../node/sync-service.ts";
import { createImporters } from "./importers.ts";
import { fromVisible } from "./visible.ts";

const GENERATED = "baked-generated";
const CONDITIONS = ["bun", "node"];

type ResolveFilename = (request: string, parent: { filename?: string } | undefined, ...rest: unknown[]) => string;

/** For `bun run` and `bun test`. It says nothing but warnings unless asked, since the terminal is the program's. */
export function setUpBunRuntime(bun: PluginBuilder, userOptions: Options = {}): void {
  const root = process.cwd();
  const { generated, ...options } = { report: false, ...userOptions, dependencies: false };
  // A file may be required, and `require()` cannot await. Generators cannot leave this thread, so they can only be imported.
  const callService = createSyncService(root, options);
  const build = createBuild(createPlugin({ ...options, generated }), { root, isInHurry: true });
  const log = (message: string): void => console.error(`[${PLUGIN_NAME}] ${message}`);
  const call: Call = { info: log, warn: log };
  const importers = createImporters(bun, build.plugin.options.importAttributes);

  /** An id with its namespace, or undefined if the import is not ours. */
  function resolve(specifier: string, importer: string | undefined, kind: "import" | "require"): string | undefined {
    if (!BAKED_QUERY.test(specifier) || !splitSpecifier(specifier)) return;
    if (specifier.startsWith(GENERATED_PREFIX)) return `${GENERATED}:${Buffer.from(specifier).toString("hex")}.js`;
    const parentURL = importer && isAbsolute(importer) ? pathToFileURL(importer).href : undefined;
    return callService("resolve", specifier, parentURL, [...CONDITIONS, kind]);
  }

  bun.onResolve({ filter: /./ }, ({ path, importer }) => {
    const id = resolve(fromVisible(path), importer, "import");
    if (id) return splitNamespace(id);
    importers.follow(path, importer);
  });
  for (const namespace of [NAMESPACE, GENERATED])
    bun.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, namespace }));

  bun.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
    contents: callService("load", `${NAMESPACE}:${path}`),
    loader: "js",
  }));
  bun.onLoad({ filter: /./, namespace: GENERATED }, async ({ path }) => {
    const id = await build.resolve(Buffer.from(path, "hex").toString(), undefined, call);
    return { contents: await build.load(id ?? RUNTIME_ID, call), loader: "js" };
  });

  // Unlike `onResolve`, this is asked about every `require()`.
  const internals = Module as unknown as { _resolveFilename: ResolveFilename };
  const resolveOther = internals._resolveFilename;
  internals._resolveFilename = function (request, parent, ...rest) {
    const id = resolve(request, parent?.filename, "require");
    if (id) return id;
    const path = resolveOther.call(this, request, parent, ...rest);
    importers.follow(path, parent?.filename);
    return path;
  };
}
