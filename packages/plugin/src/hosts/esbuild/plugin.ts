import { readFile } from "node:fs/promises";
import { isAbsolute, join, resolve } from "node:path";
import { PURE, RUNTIME_ID, toModule } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BuildOptions, OnLoadResult, OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";
import { createBuild } from "../../build.ts";
import type { Call, Project } from "../../host.ts";
import { queryFor } from "../../imports/import-attributes.ts";
import { withChunkName } from "../../imports/module-id.ts";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { asksForUrl, MENTIONS_BAKED_URL, sheetImportError, splitUrl } from "../../urls/baked-url.ts";
import { checkNoneBare } from "../../urls/css.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { LITERALS, LITERALS_IMPORT, NAMESPACE, OUR_IMPORT, splitNamespace } from "../namespaces.ts";
import { realRoot } from "../real-root.ts";
import { placeholderMap } from "../source-map.ts";
import { addEsbuildDependencies } from "./dependencies.ts";
import { createWatchLists } from "./watch.ts";

/** The time that esbuild takes to receive a module grows with the square of its length, so a longer one goes in parts. */
const LARGEST_WHOLE_MODULE = 8e6;

const CSS_KINDS = ["url-token", "import-rule", "composes-from"];

function unmapped(code: string, id: string): OnLoadResult {
  const map = Buffer.from(JSON.stringify(placeholderMap(id))).toString("base64");
  return { contents: `${code}//# sourceMappingURL=data:application/json;base64,${map}\n`, loader: "js" };
}

function projectOf(options: BuildOptions): Project {
  const { absWorkingDir = process.cwd(), alias = {}, tsconfig, platform = "browser", conditions } = options;
  const root = realRoot(absWorkingDir, options.preserveSymlinks);
  return {
    root,
    aliases: Object.entries(alias)
      .sort(([a], [b]) => b.length - a.length)
      .map(([find, to]) => ({ find, replacements: [to.startsWith(".") ? resolve(root, to) : to] })),
    tsconfig: tsconfig && resolve(root, tsconfig),
    conditions: platform === "neutral" ? conditions : [platform, ...(conditions ?? ["module"])],
  };
}

export function setUpEsbuild(esbuild: PluginBuild, plugin: BakedPlugin): void {
  const { logLevel } = esbuild.initialOptions;
  const build = createBuild(plugin, projectOf(esbuild.initialOptions));
  const watchLists = createWatchLists();
  // esbuild has no logger for plugins; its own messages go to stderr.
  const info = (message: string): void => {
    if (logLevel !== "silent" && logLevel !== "error") console.error(`[${PLUGIN_NAME}] ${message}`);
  };

  /** Errors are returned, not thrown, so that the paths to watch get through with them. */
  async function collect<Result extends OnResolveResult | OnLoadResult>(
    work: (call: Call) => Promise<Result | undefined>,
  ) {
    const warnings: { text: string }[] = [];
    const { watch, listed } = watchLists.start();
    try {
      const result = await work({ info, warn: (text) => warnings.push({ text }), watch });
      return result && { ...result, warnings, ...listed() };
    } catch (error) {
      if (!(error instanceof BakedError)) throw error;
      return { errors: [{ text: error.message, detail: error }], warnings, ...listed(error) };
    }
  }

  const resolveImport = (specifier: string, { importer, resolveDir, kind }: OnResolveArgs) =>
    collect(async (call): Promise<OnResolveResult | undefined> => {
      const ask = async (path: string): Promise<string> =>
        (await esbuild.resolve(path, { importer, resolveDir, kind })).path;
      // stdin and other plugins' modules have a directory but no file.
      const from = isAbsolute(importer) ? importer : resolveDir ? join(resolveDir, "(stdin)") : undefined;
      if (CSS_KINDS.includes(kind)) {
        const url = splitUrl(specifier);
        if (!url || !from) return;
        if (kind !== "url-token" && asksForUrl(url)) throw sheetImportError(url, from);
        const path = await toDataUrl(build, url, from, { ask, ...call });
        // With no path, esbuild takes the warning and goes on to resolve the URL.
        return path ? { path, external: true } : {};
      }
      const id = await build.resolve(specifier, from, { ask, isRequire: kind === "require-call", ...call });
      return id ? splitNamespace(withChunkName(id)) : undefined;
    });

  addEsbuildDependencies(esbuild, build, info);
  esbuild.onStart(() => build.restart());
  esbuild.onDispose(watchLists.close);
  esbuild.onResolve({ filter: OUR_IMPORT }, (args) =>
    CSS_KINDS.includes(args.kind) ? undefined : resolveImport(args.path, args),
  );
  esbuild.onResolve({ filter: MENTIONS_BAKED_URL }, (args) =>
    CSS_KINDS.includes(args.kind) ? resolveImport(args.path, args) : undefined,
  );
  if (/css$/.test(esbuild.initialOptions.loader?.[".css"] ?? "css")) {
    esbuild.onLoad({ filter: /\.css$/, namespace: "file" }, ({ path, with: attributes }) =>
      // It only checks, and leaves the loading to esbuild or to another plugin.
      collect(
        async () => void (attributes.type || (await checkNoneBare(await readFile(path, "utf8").catch(() => ""), path))),
      ),
    );
  }
  if (plugin.options.importAttributes) {
    esbuild.onResolve({ filter: /./ }, (args) => {
      const query = queryFor(args.path, args.with.type);
      return query ? resolveImport(args.path + query, args) : undefined;
    });
  }

  const literalsByPath = new Map<string, string>();
  esbuild.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) =>
    collect(async (call): Promise<OnLoadResult> => {
      const id = `${NAMESPACE}:${path}`;
      if (id === RUNTIME_ID) return { contents: await build.load(id, call), loader: "js" };
      const expression = await build.bake(id, call);
      if (expression.storedSize <= LARGEST_WHOLE_MODULE) return unmapped(toModule(expression, RUNTIME_ID), id);
      const imports = expression.literals.map((literal, index) => {
        literalsByPath.set(`${path}/${index}`, literal);
        return `import literal${index} from "${LITERALS}:${path}/${index}";\n`;
      });
      return unmapped(imports.join("") + toModule(expression, RUNTIME_ID, (index) => `${PURE} literal${index}()`), id);
    }),
  );
  esbuild.onResolve({ filter: LITERALS_IMPORT }, ({ path }) => splitNamespace(path));
  esbuild.onLoad({ filter: /./, namespace: LITERALS }, ({ path }) =>
    unmapped(`export default () => "${literalsByPath.get(path)}";\n`, `${LITERALS}:${path}`),
  );
}
