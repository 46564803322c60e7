// Every bundler, set up as a user would to make one file for Node with its dependencies inside.
import { copyFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import baked from "unplugin-baked";
import { viteLogger } from "./hosts.js";
import { emptyFolder, exec, succeed } from "./project.js";
import { BUN } from "./runtimes.js";

const outputOf = ({ format, sourcemap }) => ({
  format,
  sourcemap,
  entryFileNames: format === "cjs" ? "main.cjs" : "main.mjs",
  inlineDynamicImports: true,
});

const rollupFamily = (name, ownOptions) => async (root, settings, log) => {
  process.chdir(root);
  const { plugins = [], ...own } = await ownOptions(root, settings);
  const bundle = await (await import(name))[name]({
    input: "main.js",
    plugins: [baked[name](settings.options), ...(settings.plugins ?? []), ...plugins],
    onLog: (level, { message, plugin }) => plugin?.includes("baked") && log.push(`${level}: ${message}`),
    ...own,
  });
  const minify = name === "rolldown" ? { minify: settings.minify } : {};
  await bundle.write({ ...outputOf(settings), dir: "out", ...minify }).finally(() => bundle.close());
};

const vite = (name) => async (root, settings, log) => {
  process.chdir(root);
  await (await import(name)).build({
    root,
    configFile: false,
    logLevel: "warn",
    customLogger: viteLogger(log),
    plugins: [baked.vite(settings.options), ...(settings.plugins ?? [])],
    ssr: { noExternal: true },
    build: {
      ssr: "main.js",
      outDir: "out",
      minify: settings.minify,
      sourcemap: settings.sourcemap,
      // Vite 7 reads CommonJS only under node_modules otherwise.
      commonjsOptions: { include: /./ },
      rollupOptions: { output: outputOf(settings) },
    },
  });
};

const webpackFamily = (name, packageName) => async (root, settings, log) => {
  const isModule = settings.format === "es";
  const compiler = (await import(packageName)).default({
    context: root,
    mode: "production",
    target: "node20",
    entry: "./main.js",
    devtool: settings.sourcemap ? "source-map" : false,
    experiments: { outputModule: isModule },
    output: {
      path: join(root, "out"),
      filename: outputOf(settings).entryFileNames,
      module: isModule,
      asyncChunks: false,
    },
    optimization: { minimize: settings.minify },
    module: { rules: settings.rules ?? [] },
    plugins: [baked[name](settings.options)],
  });
  compiler.hooks.infrastructureLog.tap("log", (origin, _, [text]) => origin !== "unplugin-baked" || log.push(text) > 0);
  const { compilation } = await new Promise((done, fail) =>
    compiler.run((error, stats) => (error ? fail(error) : done(stats))),
  );
  const [errors, warnings] = [compilation.errors, compilation.warnings].map((list) =>
    list.map(({ message }) => message),
  );
  await new Promise((done) => compiler.close(done));
  log.push(...warnings);
  if (errors.length) throw new Error(errors.join("\n"));
};

/** Runs in a process of its own, where the report goes to stderr. Its settings may have `entry`, `external`, and `pluginSource` for the list of plugins. */
const scripted = (command, header, call) => async (root, settings, log) => {
  const { options, format, minify, sourcemap, pluginSource = "[ours]", entry = "main.js", external } = settings;
  const common = JSON.stringify({ format: format === "es" ? "esm" : format, minify, external, outdir: "out" });
  writeFileSync(
    join(root, "build.js"),
    `${header}
    const ours = baked(${JSON.stringify(options)});
    const common = { ...${common}, plugins: ${pluginSource} };
    const [entry, name, sourcemap] = ${JSON.stringify([entry, outputOf(settings).entryFileNames, sourcemap])};
    await ${call};`,
  );
  const { code, stderr } = await exec(command[0], [...command.slice(1), "build.js"], { cwd: root });
  log.push(stderr);
  if (code !== 0) throw new Error(stderr);
};

export const BUNDLERS = {
  esbuild: scripted(
    [process.execPath],
    `import { build } from "${import.meta.resolve("esbuild")}"; import baked from "unplugin-baked/esbuild";`,
    'build({ ...common, entryPoints: [entry], entryNames: "main", outExtension: { ".js": name.slice(4) }, bundle: true, platform: "node", sourcemap })',
  ),
  vite: vite("vite"),
  vite7: vite("vite7"),
  rollup: rollupFamily("rollup", async () => ({
    plugins: [
      (await import("@rollup/plugin-node-resolve")).nodeResolve({ exportConditions: ["node"], preferBuiltins: true }),
      (await import("@rollup/plugin-commonjs")).default(),
      (await import("@rollup/plugin-json")).default(),
    ],
  })),
  rolldown: rollupFamily("rolldown", (root) => ({ cwd: root, platform: "node" })),
  webpack: webpackFamily("webpack", "webpack"),
  rspack: webpackFamily("rspack", "@rspack/core"),
  bun: scripted(
    [BUN, "--no-install"],
    'import baked from "unplugin-baked/bun";',
    'Bun.build({ ...common, entrypoints: [entry], naming: name, target: "node", sourcemap: sourcemap ? "linked" : "none" })',
  ),
};

/** Bundles `root/main.js`, and gives the one file and what the plugin logged. */
export async function bundleOneFile(host, root, settings = {}) {
  const log = [];
  await BUNDLERS[host](
    root,
    { options: { dependencies: true }, format: "cjs", minify: false, sourcemap: false, ...settings },
    log,
  );
  const names = readdirSync(join(root, "out")).filter((name) => !/\.(?:map|LICENSE\.txt)$/.test(name));
  if (names.length !== 1) throw new Error(`Not one file: ${names}`);
  const file = join(root, "out", names[0]);
  return { file, size: statSync(file).size, log: log.join("\n") };
}

/** Runs the file in an empty folder with an empty cache. */
export async function runAlone(file, [program, ...flags] = [process.execPath]) {
  const [cwd, cache] = [emptyFolder(), emptyFolder()];
  const name = `main${file.slice(-4)}`;
  copyFileSync(file, join(cwd, name));
  const env = { BAKED_CACHE_DIR: cache, DENO_NO_UPDATE_CHECK: "1" };
  return { stdout: await succeed(program, [...flags, name], { cwd, env }), cache };
}
