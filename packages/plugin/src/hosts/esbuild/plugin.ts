import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { PURE, RUNTIME_ID, toModule } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BuildOptions, OnLoadResult, OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";
import { createBuild } from "../../build.ts";
import type { Call, Project } from "../../host.ts";
import { withChunkName } from "../../imports/module-id.ts";
import { type BakedPlugin, PLUGIN_NAME } from "../../plugin.ts";
import { LITERALS, LITERALS_IMPORT, NAMESPACE, OUR_IMPORT, splitNamespace } from "../namespaces.ts";
import { realRoot } from "../real-root.ts";
import { placeholderMap } from "../source-map.ts";
import { addEsbuildDependencies } from "./dependencies.ts";

/** The time that esbuild takes to receive a module grows with the square of its length, so a longer one goes in parts. */
const LARGEST_WHOLE_MODULE = 8e6;

function unmapped(code: string, id: string): OnLoadResult {
  const map = Buffer.from(JSON.stringify(placeholderMap(id))).toString("base64");
  return { contents: `${code}//# sourceMappingURL=data:application/json;base64,${map}\n`, loader: "js" };
}

const nearestAbove = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestAbove(dirname(path));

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
  // esbuild has no logger for plugins; its own messages go to stderr.
  const info = (message: string): void => {
    if (logLevel !== "silent" && logLevel !== "error") console.error(`[${PLUGIN_NAME}] ${message}`);
  };

  /** Errors are returned, not thrown, so that the paths to watch get through with them. */
  async function collect<Result extends OnResolveResult | OnLoadResult>(
    work: (call: Call) => Promise<Result | undefined>,
  ) {
    const notes = { warnings: [] as { text: string }[], watchFiles: [] as string[], watchDirs: [] as string[] };
    try {
      const result = await work({
        info,
        warn: (text) => notes.warnings.push({ text }),
        watch(path, kind) {
          (kind === "file" ? notes.watchFiles : notes.watchDirs).push(path);
          // To esbuild, a file that is missing and one that has become a directory are the same.
          if (kind === "file" && !existsSync(path)) notes.watchDirs.push(nearestAbove(path));
        },
      });
      return result && { ...result, ...notes };
    } catch (error) {
      if (!(error instanceof BakedError)) throw error;
      return { errors: [{ text: error.message, detail: error }], ...notes };
    }
  }

  const resolveImport = (specifier: string, { importer, resolveDir, kind }: OnResolveArgs) =>
    collect(async (call) => {
      const ask = async (path: string): Promise<string> =>
        (await esbuild.resolve(path, { importer, resolveDir, kind })).path;
      // stdin and other plugins' modules have a directory but no file.
      const from = isAbsolute(importer) ? importer : resolveDir ? join(resolveDir, "(stdin)") : undefined;
      const id = await build.resolve(specifier, from, { ask, isRequire: kind === "require-call", ...call });
      return id ? splitNamespace(withChunkName(id)) : undefined;
    });

  addEsbuildDependencies(esbuild, build, info);
  esbuild.onStart(() => build.restart());
  esbuild.onResolve({ filter: OUR_IMPORT }, (args) => resolveImport(args.path, args));
  if (plugin.options.importAttributes) {
    esbuild.onResolve({ filter: /./ }, (args) =>
      args.with.type === "bytes" ? resolveImport(`${args.path}?baked`, args) : undefined,
    );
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
