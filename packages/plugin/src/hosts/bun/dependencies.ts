import { dirname, join } from "node:path";
import { COMPANION, SCRIPT, type Target } from "@baked/dependencies";
import type { PluginBuilder } from "bun";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import { chainLoads, checkUnseen, type LoadArguments, type Loaded, textOf } from "../load-chain.ts";

/** @param alsoRewrite The adapter's own rewrite, since only one `onLoad` can answer for a module. */
export function addBunDependencies(
  bun: PluginBuilder,
  build: Build,
  call: Call,
  alsoRewrite?: (code: string, path: string) => string | undefined | Promise<string | undefined>,
): void {
  const { dependencies } = build;
  if (!dependencies) return;
  const { config } = bun;
  const isBrowser = (config.target ?? (config.compile ? "bun" : "browser")) === "browser";
  const target: Target = { isBrowser, leaks: ["dirname", "filename"], readsRequire: true, entries: config.entrypoints };
  const seen = new Set<string>();

  const rewrite = async (args: LoadArguments & Loaded, loaded: Loaded): Promise<Loaded | undefined> => {
    const { path, namespace } = args;
    const loader = loaded.loader ?? args.loader ?? "";
    if (namespace !== "file") return;
    seen.add(path);
    if (!/^[jt]sx?$/.test(loader) || !dependencies.covers(path, target)) return;
    const code = (await dependencies.rewrite(path, textOf(path, loaded), target))?.code;
    return code ? { contents: (await alsoRewrite?.(code, path)) ?? code, loader } : undefined;
  };

  bun.onResolve({ filter: COMPANION }, ({ path, importer }) => ({ path: join(dirname(importer), path) }));
  bun.onLoad({ filter: COMPANION, namespace: "file" }, ({ path }) => ({
    contents: dependencies.companionSource(path) as string,
    loader: "js",
  }));
  if (chainLoads(bun, config.plugins ?? [], build.plugin, SCRIPT, rewrite)) config.metafile ||= true;
  bun.onEnd(async ({ success, metafile }) => {
    if (!success) return;
    const inputs = Object.keys(metafile?.inputs ?? {});
    for (const warning of await checkUnseen(inputs, process.cwd(), seen, dependencies, target)) call.warn(warning);
    build.reportDependencies(seen, target, call);
  });
}
