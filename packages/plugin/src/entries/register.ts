// node --import unplugin-baked/register app.js
// bun --preload unplugin-baked/register app.js
import Module from "node:module";
import { load, resolve } from "../hosts/node/hooks.ts";
import { interceptRequire } from "../hosts/node/require.ts";
import { loadTsxFirst } from "../hosts/node/tsx.ts";

async function registerWithNode(): Promise<void> {
  const { registerHooks } = Module as { registerHooks?(hooks: object): void };
  const nodeMajor = Number.parseInt(process.versions.node, 10);

  await loadTsxFirst();

  // Node 26 deprecates `register`; before that, mixing the two kinds of hook breaks other loaders.
  if (registerHooks && nodeMajor >= 25) registerHooks({ resolve, load });
  else Module.register("./register-hooks.js", import.meta.url);

  interceptRequire();
}

if (process.versions.bun) Bun.plugin((await import("./bun.ts")).default());
else await registerWithNode();
