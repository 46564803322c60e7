import type { Plugin } from "esbuild";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/esbuild";
 * await esbuild.build({ entryPoints: ["main.js"], bundle: true, plugins: [baked()] });
 */
const baked: (options?: Options) => Plugin = unplugin.esbuild;

export default baked;
