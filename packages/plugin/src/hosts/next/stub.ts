// To Turbopack every baked module is one file, the stub, with the module's id in the query.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isAtOrBelow, rootRelative } from "@baked/core/internal";

export const STUB_NAME = "module.baked";

/** As the stub imports it. */
export const RUNTIME = "./embedded.js";

/** Gives the stub's path. If this package is linked from outside Turbopack's root, that is a copy's. */
export function placeStub(app: string, turbopackRoot: string): string {
  const own = dirname(fileURLToPath(import.meta.url));
  if (isAtOrBelow(own, turbopackRoot)) return join(own, STUB_NAME);
  const folder = join(app, "node_modules/.cache/unplugin-baked-turbopack");
  const files = [
    ...[STUB_NAME, RUNTIME].map((name) => [name, readFileSync(join(own, name), "utf8")]),
    ["package.json", JSON.stringify({ type: "module", sideEffects: false })],
  ];
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) {
    const path = join(folder, name);
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
  return join(folder, STUB_NAME);
}

/** Turbopack finds the stub only by a relative path. */
export const stubSpecifier = (stub: string, importer: string, id: string): string =>
  `./${rootRelative(dirname(importer), stub)}?${encodeURIComponent(id)}`;
