// Every bundler behind one interface: `build(root, settings)` writes `root/out/main.?js`.
// Plugin options are `settings.options`, or the default export of the project's `options.js`.
// A setting that is named after a host, such as `settings.esbuild`, is added to that host's own options.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import baked from "unplugin-baked";
import { exec } from "./project.js";
import { BUN } from "./runtimes.js";

const OUTPUT = { format: "es", entryFileNames: "main.mjs", chunkFileNames: "[name]-[hash].mjs" };
const BARE = /^(?![a-z]:[\\/])[^./]/i;

async function optionsOf(root, { options }) {
  const file = join(root, "options.js");
  return existsSync(file) ? (await import(pathToFileURL(file).href)).default : options;
}

const entryOf = (root, { entry = "main.js" }) => join(root, entry);

function rollupFamily(name, ownOptions) {
  async function configure(root, settings, log) {
    process.chdir(root);
    const { plugins = [], ...own } = await ownOptions(root, settings);
    const input = {
      input: entryOf(root, settings),
      plugins: [baked[name](await optionsOf(root, settings)), ...plugins],
      external: settings.externalPackages ? BARE : undefined,
      onLog: (_, { message }) => log.push(message),
      ...own,
      ...settings[name],
    };
    const output = { ...OUTPUT, dir: join(root, "out"), sourcemap: settings.sourcemap, ...settings.output };
    return [await import(name), input, output];
  }
  return {
    async build(root, settings, log) {
      const [bundler, input, output] = await configure(root, settings, log);
      const bundle = await bundler[name](input);
      await bundle.write(output);
      await bundle.close();
    },
    async watch(root, log, onBuild) {
      const [bundler, input, output] = await configure(root, {}, log);
      return follow(bundler.watch({ ...input, output }), log, onBuild);
    },
  };
}

function follow(watcher, log, onBuild) {
  watcher.on("event", (event) => event.code === "BUNDLE_END" && onBuild?.());
  watcher.on("event", (event) => event.code === "ERROR" && log.push(event.error.message));
  return () => watcher.close();
}

export function viteLogger(log) {
  const record = (message) => log.push(message);
  return { info: record, warn: record, warnOnce: record, error: record, clearScreen() {}, hasErrorLogged: () => false };
}

function vite(packageName) {
  const build = async (root, settings, log, watch) => {
    process.chdir(root);
    const { build, mergeConfig } = await import(packageName);
    const config = {
      root,
      configFile: false,
      logLevel: "warn",
      customLogger: viteLogger(log),
      plugins: [baked.vite(await optionsOf(root, settings))],
      resolve: { alias: settings.alias },
      build: {
        watch,
        outDir: "out",
        modulePreload: false,
        reportCompressedSize: false,
        minify: false,
        sourcemap: settings.sourcemap,
        rollupOptions: {
          input: entryOf(root, settings),
          output: { ...OUTPUT, ...settings.output },
          external: settings.externalPackages ? BARE : undefined,
        },
      },
    };
    return build(mergeConfig(config, settings.vite ?? {}));
  };
  return { build, watch: async (root, log, onBuild) => follow(await build(root, {}, log, {}), log, onBuild) };
}

async function esbuildContext(root, settings, log, onBuild) {
  const recordMessages = (build) =>
    build.onEnd(({ errors, warnings }) => {
      log.push(...[...errors, ...warnings].map(({ text }) => text));
      onBuild?.();
    });
  return (await import("esbuild")).context({
    absWorkingDir: root,
    entryPoints: { main: entryOf(root, settings) },
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    outExtension: { ".js": ".mjs" },
    logLevel: "silent",
    alias: settings.alias,
    sourcemap: settings.sourcemap,
    packages: settings.externalPackages ? "external" : undefined,
    plugins: [baked.esbuild(await optionsOf(root, settings)), { name: "log", setup: recordMessages }],
    ...settings.esbuild,
  });
}

function webpackFamily(name, packageName) {
  async function createCompiler(root, settings, log) {
    const bundler = (await import(packageName)).default;
    const compiler = bundler({
      context: root,
      mode: "production",
      target: "node",
      entry: entryOf(root, settings),
      devtool: settings.sourcemap ? "source-map" : false,
      output: { path: join(root, "out"), filename: "main.cjs", chunkFilename: "[id].cjs" },
      resolve: { alias: settings.alias },
      externals: settings.externalPackages ? [BARE] : undefined,
      externalsType: "commonjs",
      performance: false,
      // Only its minifier removes unused code.
      optimization: { minimize: Boolean(settings.treeShake) },
      plugins: [baked[name](await optionsOf(root, settings))],
      ...settings.webpack,
    });
    compiler.hooks.infrastructureLog.tap(
      "log",
      (origin, _, [message]) => origin !== "unplugin-baked" || log.push(message) > 0,
    );
    compiler.hooks.done.tap(
      "log",
      ({ compilation }) =>
        void log.push(...[...compilation.errors, ...compilation.warnings].map(({ message }) => message)),
    );
    return compiler;
  }
  return {
    async build(root, settings, log) {
      const compiler = await createCompiler(root, settings, log);
      const stats = await new Promise((done, fail) =>
        compiler.run((error, result) => (error ? fail(error) : done(result))),
      );
      const failed = stats.hasErrors();
      await new Promise((done) => compiler.close(done));
      if (failed) throw new Error(log.join("\n"));
    },
    async watch(root, log, onBuild) {
      const compiler = await createCompiler(root, { webpack: { cache: true } }, log);
      const watching = compiler.watch({}, (error) => (error ? log.push(error.message) : onBuild?.()));
      return () => new Promise((done) => watching.close(done));
    },
  };
}

async function buildWithBun(root, settings, log) {
  const config = {
    entrypoints: [entryOf(root, settings)],
    outdir: "out",
    splitting: true,
    naming: { entry: "main.mjs", chunk: "[hash].mjs" },
    sourcemap: settings.sourcemap ? "linked" : "none",
    packages: settings.externalPackages ? "external" : "bundle",
    ...settings.bun,
  };
  const options = existsSync(join(root, "options.js"))
    ? '(await import("./options.js")).default'
    : JSON.stringify(settings.options);
  const script = `import baked from "unplugin-baked/bun";
    await Bun.build({ ...${JSON.stringify(config)}, plugins: [baked(${options ?? ""})] });`;
  writeFileSync(join(root, "build.js"), script);
  const { code, stderr } = await exec(BUN, ["--no-install", "build.js"], { cwd: root, env: settings.env });
  log.push(stderr);
  if (code !== 0) throw new Error(stderr);
}

export const HOSTS = {
  vite: vite("vite"),
  vite7: vite("vite7"),
  rollup: rollupFamily("rollup", async (_, { alias, rollupPlugins = [] }) => ({
    plugins: [...(alias ? [(await import("@rollup/plugin-alias")).default({ entries: alias })] : []), ...rollupPlugins],
  })),
  rolldown: rollupFamily("rolldown", (root, { alias }) => ({ cwd: root, resolve: { alias } })),
  esbuild: {
    async build(root, settings, log) {
      const context = await esbuildContext(root, settings, log);
      await context.rebuild().finally(() => context.dispose());
    },
    async watch(root, log, onBuild) {
      const context = await esbuildContext(root, {}, log, onBuild);
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: webpackFamily("webpack", "webpack"),
  rspack: webpackFamily("rspack", "@rspack/core"),
  bun: { build: buildWithBun },
};

/** Gives the output folder and what the host logged. */
export async function build(host, root, settings = {}) {
  const log = [];
  await HOSTS[host].build(root, settings, log);
  return { out: join(root, "out"), log: log.join("\n") };
}
