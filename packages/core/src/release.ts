import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { sha256 } from "./digest.ts";

let id: string | undefined;

/**
 * For keys in the cache, since another release of this code, or of Node, may give another result.
 * Each built chunk has a hash of its content in its name, so their names cover them all.
 */
export const releaseId = (): string =>
  (id ??= sha256([readdirSync(fileURLToPath(new URL(".", import.meta.url))), process.version, process.arch].join()));
