// How each contender is asked to inline a file. All output is minified, for ES2022.

const ARRAYBUFFER = "vite-plugin-arraybuffer";

async function esbuild(target, plugins) {
  const { build } = await import("esbuild");
  const loader = { ".bin": "binary" };
  return build({
    entryPoints: ["main.js"],
    outfile: `${target}/main.cjs`,
    bundle: true,
    minify: true,
    target: "es2022",
    platform: target,
    loader,
    plugins,
  });
}

async function vite(target, plugin) {
  const { build } = await import("vite");
  const rolldownOptions = { input: "main.js", output: { format: "iife", entryFileNames: "main.cjs" } };
  return build({
    configFile: false,
    logLevel: "error",
    plugins: [plugin],
    build: { outDir: target, target: "es2022", reportCompressedSize: false, rolldownOptions },
  });
}

async function webpack(target) {
  const { default: run } = await import("webpack");
  const config = {
    mode: "production",
    entry: "./main.js",
    target: ["web", "es2022"],
    output: { path: `${process.cwd()}/${target}`, filename: "main.cjs" },
    module: { rules: [{ test: /\.bin$/, type: "asset/bytes" }] },
  };
  return new Promise((done, fail) =>
    run(config, (error, stats) => (error || stats.hasErrors() ? fail(error ?? stats.toString()) : done())),
  );
}

const baked = async (host, options) =>
  (await import(`unplugin-baked/${host}`)).default({
    report: false,
    warnSize: Infinity,
    maxSize: Infinity,
    ...options,
  });
const bakedWith = (options) => ({
  isOurs: true,
  isCached: Boolean(options?.cache),
  build: async (target) => esbuild(target, [await baked("esbuild", options)]),
});
const arraybuffer = (query) => ({
  query,
  build: async (target) => vite(target, (await import(ARRAYBUFFER)).default()),
});

/** Each `build` loads its own tool, so that a process pays for no other. */
export const TOOLS = {
  baked: bakedWith(),
  "esbuild binary": { query: "", hasNodeTarget: true, build: (target) => esbuild(target, []) },
  "webpack asset/bytes": { query: "", build: webpack },
  "arraybuffer base64": arraybuffer("?uint8array&base64"),
  "arraybuffer plain": arraybuffer("?uint8array"),
  "baked in Vite": { isOurs: true, build: async (target) => vite(target, await baked("vite")) },
  "wasm: false": bakedWith({ wasm: false }),
  lzma: bakedWith({ compress: "lzma", cache: "cache" }),
  base85: bakedWith({ encoding: "base85" }),
  brotli: bakedWith({ compress: "brotli", cache: "cache" }),
  "escape, uncompressed": bakedWith({ encoding: "escape", compress: false }),
};
