import { isAbsolute, join, resolve } from "node:path";
import { PURE, storedSizeOf, toModule } from "@baked/core/emit";
import { BakedError } from "@baked/runtime/error";
import type { OnLoadResult, OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";
import { RUNTIME_ID } from "../module-id.ts";
import { type Host, PLUGIN_NAME, type Session } from "../session.ts";
import { placeholderMap } from "../source-map.ts";
import { LITERALS, LITERALS_IMPORT, NAMESPACE, OUR_IMPORT, splitNamespace } from "./namespaces.ts";

/** The time that esbuild takes to receive a module grows with the square of its length, so a longer one goes in parts. */
const LARGEST_WHOLE_MODULE = 8e6;

function unmapped(code: string, id: string): OnLoadResult {
  const map = Buffer.from(JSON.stringify(placeholderMap(id))).toString("base64");
  return { contents: `${code}//# sourceMappingURL=data:application/json;base64,${map}\n`, loader: "js" };
}

export function setUpEsbuild(build: PluginBuild, session: Session, overrides: Partial<Host> = {}): void {
  const {
    absWorkingDir = process.cwd(),
    alias = {},
    tsconfig,
    logLevel,
    platform = "browser",
    conditions = [],
  } = build.initialOptions;
  const base = {
    root: absWorkingDir,
    aliases: Object.entries(alias)
      .sort(([a], [b]) => b.length - a.length)
      .map(([find, to]) => ({ find, replacements: [to.startsWith(".") ? resolve(absWorkingDir, to) : to] })),
    tsconfig: tsconfig && resolve(absWorkingDir, tsconfig),
    conditions: [platform, ...conditions],
    // esbuild has no logger for plugins; its own messages go to stderr.
    info: (message: string): void => {
      if (logLevel !== "silent" && logLevel !== "error") console.error(`[${PLUGIN_NAME}] ${message}`);
    },
  };

  /** Errors are returned, not thrown, so that the paths to watch get through with them. */
  async function collect<Result extends OnResolveResult | OnLoadResult>(
    work: (host: Host) => Promise<Result | undefined>,
  ) {
    const notes = { warnings: [] as { text: string }[], watchFiles: [] as string[], watchDirs: [] as string[] };
    try {
      const result = await work({
        ...base,
        warn: (text) => notes.warnings.push({ text }),
        watch: (path, kind) => (kind === "file" ? notes.watchFiles : notes.watchDirs).push(path),
        ...overrides,
      });
      return result && { ...result, ...notes };
    } catch (error) {
      if (!(error instanceof BakedError)) throw error;
      return { errors: [{ text: error.message, detail: error }], ...notes };
    }
  }

  const resolveImport = (specifier: string, { importer, resolveDir, kind }: OnResolveArgs) =>
    collect(async (host) => {
      const ask = async (path: string): Promise<string> =>
        (await build.resolve(path, { importer, resolveDir, kind })).path;
      // stdin and other plugins' modules have a directory but no file.
      const from = isAbsolute(importer) ? importer : resolveDir ? join(resolveDir, "(stdin)") : undefined;
      const id = await session.resolve(specifier, from, { ask, ...host });
      return id ? splitNamespace(id) : undefined;
    });

  build.onStart(() => session.startBuild());
  build.onResolve({ filter: OUR_IMPORT }, (args) => resolveImport(args.path, args));
  if (session.options.importAttributes) {
    build.onResolve({ filter: /./ }, (args) =>
      args.with.type === "bytes" ? resolveImport(`${args.path}?baked`, args) : undefined,
    );
  }

  const literalsByPath = new Map<string, string>();
  build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) =>
    collect(async (host): Promise<OnLoadResult> => {
      const id = `${NAMESPACE}:${path}`;
      if (id === RUNTIME_ID) return { contents: await session.load(id, host), loader: "js" };
      const expression = await session.bake(id, host);
      if (storedSizeOf(expression) <= LARGEST_WHOLE_MODULE) return unmapped(toModule(expression, RUNTIME_ID), id);
      const imports = expression.literals.map((literal, index) => {
        literalsByPath.set(`${path}/${index}`, literal);
        return `import literal${index} from "${LITERALS}:${path}/${index}";\n`;
      });
      return unmapped(imports.join("") + toModule(expression, RUNTIME_ID, (index) => `${PURE} literal${index}()`), id);
    }),
  );
  build.onResolve({ filter: LITERALS_IMPORT }, ({ path }) => splitNamespace(path));
  build.onLoad({ filter: /./, namespace: LITERALS }, ({ path }) =>
    unmapped(`export default () => "${literalsByPath.get(path)}";\n`, `${LITERALS}:${path}`),
  );
}
