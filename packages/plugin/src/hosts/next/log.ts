import type { Call } from "../../host.ts";
import { PLUGIN_NAME } from "../../plugin.ts";

// Next mutes webpack's logger, and Turbopack drops the warnings of a module under node_modules, as ours are.
export const LOG: Pick<Call, "info" | "warn"> = {
  info: (message) => console.log(`[${PLUGIN_NAME}] ${message}`),
  warn: (message) => console.warn(`[${PLUGIN_NAME}] ${message}`),
};
