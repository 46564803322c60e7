import { dirname, join } from "node:path";
import { COMPANION, SCRIPT, type Target } from "@baked/dependencies";
import type { PluginBuilder } from "bun";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import { chainLoads, checkUnseen, codeToRewrite, type LoadArguments, type Loaded } from "../load-chain.ts";

/** A pattern is a package's name, which covers its subpaths, or has one wildcard. */
function isExternal(specifier: string, pattern: string): boolean {
  const [start, end] = pattern.split("*");
  return end === undefined
    ? `${specifier}/`.startsWith(`${start}/`)
    : specifier.startsWith(start) && specifier.endsWith(end);
}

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
  const target: Target = {
    abilities: {
      isBrowser,
      leaks: ["dirname", "filename"],
      readsRequire: true,
      keepsImportMeta: (config.format ?? (config.bytecode ? "cjs" : "esm")) === "esm",
    },
    entries: config.entrypoints,
    outDir: config.outdir,
  };
  const seen = new Set<string>();

  const rewrite = async (args: LoadArguments & Loaded, loaded: Loaded): Promise<Loaded | undefined> => {
    const { path, namespace } = args;
    const loader = loaded.loader ?? args.loader ?? "";
    if (namespace !== "file") return;
    seen.add(path);
    const source = /^[jt]sx?$/.test(loader) ? codeToRewrite(path, loaded, dependencies, target) : undefined;
    if (source === undefined) return;
    // Bun's bundler cannot be asked. It follows a tsconfig's `paths` from the TypeScript of a linked package.
    const provides = (specifier: string): boolean =>
      loader.startsWith("ts") ||
      config.packages === "external" ||
      (config.external ?? []).some((pattern) => isExternal(specifier, pattern)) ||
      neighbours.mayResolve(specifier);
    const code = (await dependencies.rewrite(path, source, target, { provides }))?.code;
    return code ? { contents: (await alsoRewrite?.(code, path)) ?? code, loader } : undefined;
  };

  bun.onResolve({ filter: COMPANION }, ({ path, importer }) => ({ path: join(dirname(importer), path) }));
  bun.onLoad({ filter: COMPANION, namespace: "file" }, ({ path }) => ({
    contents: dependencies.companionSource(path) as string,
    loader: "js",
  }));
  const neighbours = chainLoads(bun, config.plugins ?? [], build.plugin, SCRIPT, rewrite);
  if (neighbours.isPartial) config.metafile ||= true;
  bun.onEnd(async ({ success, metafile }) => {
    if (!success) return;
    const inputs = Object.keys(metafile?.inputs ?? {});
    for (const warning of await checkUnseen(inputs, process.cwd(), seen, dependencies, target)) call.warn(warning);
    await build.reportDependencies(seen, target, call);
  });
}
