import { fileURLToPath } from "node:url";

/**
 * @example
 * export default { preset: "unplugin-baked/jest" };
 * @example
 * import baked from "unplugin-baked/jest";
 * export default { ...baked, preset: "ts-jest" };
 */
const preset: { runtime: string } = { runtime: fileURLToPath(new URL("./jest-runtime.js", import.meta.url)) };

export default preset;
