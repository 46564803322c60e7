import type { BunPlugin } from "bun";
import type { Options } from "../options.ts";
import unplugin from "./index.ts";

/**
 * @example
 * import baked from "unplugin-baked/bun";
 * await Bun.build({ entrypoints: ["main.js"], plugins: [baked()] });
 */
const baked: (options?: Options) => BunPlugin = unplugin.bun;

export default baked;
