import { dirname, extname, join } from "node:path";
import { COMPANION, SCRIPT, type Target } from "@baked/dependencies";
import type { BuildOptions, PluginBuild } from "esbuild";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import { chainLoads, checkUnseen, codeToRewrite, type LoadArguments, type Loaded } from "../load-chain.ts";

/**
 * Without a `require` in scope, esbuild's ES output stops at the first CommonJS package that wants a built-in module.
 * esbuild does not read a banner, so a `process` that the app declares keeps its name.
 */
const REQUIRE_BANNER = 'var require = globalThis.process.getBuiltinModule?.("module").createRequire(import.meta.url);';

function entriesOf({ entryPoints = [], stdin }: BuildOptions): string[] {
  const paths = Object.values(entryPoints).map((entry) => (typeof entry === "string" ? entry : entry.in));
  return stdin?.resolveDir ? [...paths, join(stdin.resolveDir, "(stdin)")] : paths;
}

export function addEsbuildDependencies(esbuild: PluginBuild, build: Build, info: Call["info"]): void {
  const { dependencies } = build;
  const options = esbuild.initialOptions;
  if (!dependencies || !options.bundle) return;
  const { platform = "browser", format, banner, outdir, outfile, plugins = [] } = options;
  const target: Target = {
    abilities: {
      isBrowser: platform === "browser",
      mayBeBrowser: platform === "neutral",
      readsRequire: true,
      keepsImportMeta: format === "esm" || (platform === "neutral" && !format),
      expandsImports: true,
    },
    entries: entriesOf(options),
    outDir: outdir ?? (outfile && dirname(outfile)),
  };
  const seen = new Set<string>();
  if (platform === "node" && format === "esm" && !/\brequire\b/.test(banner?.js ?? ""))
    options.banner = { ...banner, js: banner?.js ? `${banner.js}\n${REQUIRE_BANNER}` : REQUIRE_BANNER };

  const rewrite = async (
    args: LoadArguments & { with?: { type?: string } },
    loaded: Loaded,
  ): Promise<Loaded | undefined> => {
    const { path, namespace } = args;
    if (namespace !== "file") return;
    seen.add(path);
    const loader = loaded.loader ?? options.loader?.[extname(path)] ?? "default";
    if (args.with?.type || !/^(?:[jt]sx?|default)$/.test(loader)) return;
    const code = codeToRewrite(path, loaded, dependencies, target);
    if (code === undefined) return;
    const watchDirs = [...((loaded as { watchDirs?: string[] }).watchDirs ?? [])];
    const rewritten = await dependencies.rewrite(path, code, target, {
      watch: (directory) => watchDirs.push(directory),
      async provides(specifier, isRequire) {
        const kind = isRequire ? "require-call" : "import-statement";
        return !(await esbuild.resolve(specifier, { importer: path, resolveDir: dirname(path), kind })).errors.length;
      },
    });
    if (!rewritten) return;
    const contents = options.sourcemap
      ? await (await import("../chained-maps.ts")).withInlineMap(rewritten, code, path)
      : rewritten.code;
    return { contents, ...(loaded.contents === undefined && { loader }), ...{ watchDirs } };
  };

  esbuild.onStart(() => seen.clear());
  esbuild.onResolve({ filter: COMPANION }, ({ path, importer }) => ({ path: join(dirname(importer), path) }));
  esbuild.onLoad({ filter: COMPANION, namespace: "file" }, ({ path }) => ({
    contents: dependencies.companionSource(path),
  }));
  if (chainLoads(esbuild, plugins, build.plugin, SCRIPT, rewrite).isPartial) options.metafile = true;
  esbuild.onEnd(async ({ errors, metafile }) => {
    if (errors.length) return;
    const warnings = await checkUnseen(
      Object.keys(metafile?.inputs ?? {}),
      build.project.root,
      seen,
      dependencies,
      target,
    );
    await build.reportDependencies(seen, target, { info, warn: (text) => warnings.push(text) });
    // esbuild hands on the warnings of this hook, but has stopped printing by now.
    for (const text of warnings) info(`warning: ${text}`);
    return { warnings: warnings.map((text) => ({ text })) };
  });
}
