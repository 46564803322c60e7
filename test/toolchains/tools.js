import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A package of this folder's own manifest. */
export const tool = (path) => realpathSync(fileURLToPath(new URL(`node_modules/${path}`, import.meta.url)));
