import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import fc from "fast-check";
import { bake } from "unplugin-baked/core";
import { emptyFolder, tree } from "./project.js";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });

export { fc };

/** Runs a module's source with Node's own loader, and gives its default export. */
export function evaluate(code) {
  const file = join(emptyFolder(), "module.mjs");
  writeFileSync(file, code);
  return createRequire(import.meta.url)(file).default;
}

export const load = async (path, options) => evaluate((await bake(path, options)).code);

export const fileWith = (contents) => join(tree({ file: contents }), "file");

export const hex = (bytes) => Buffer.from(bytes).toString("hex");
