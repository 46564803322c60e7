import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isAtOrBelow, toModule } from "@baked/core/internal";
import type { NextConfig } from "next";
import { createBuild } from "../../build.ts";
import type { Call, Project } from "../../host.ts";
import type { BakedPlugin } from "../../plugin.ts";
import { readAliasMap } from "../../resolve/aliases.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { LOG } from "./log.ts";
import type { Reply, Request, Service } from "./protocol.ts";
import { placeStub, RUNTIME, stubSpecifier } from "./stub.ts";
import { turbopackRoot } from "./turbopack-root.ts";

/** In Turbopack, an alias matches only the whole name unless it has a `*`, and may depend on a condition. */
function aliasesOf({ turbopack }: NextConfig, root: string, conditions: string[]): Project["aliases"] {
  const entries = Object.entries(turbopack?.resolveAlias ?? {}).flatMap(([name, value]) => {
    const choices = typeof value === "object" && !Array.isArray(value) ? value : { default: value };
    const chosen = Object.entries(choices).find(([condition]) => [...conditions, "default"].includes(condition));
    if (!chosen) return [];
    const targets = [chosen[1] || []].flat().map((to) => (to.startsWith(".") ? resolve(root, to) : to));
    return [[`${name}$`, targets]];
  });
  return readAliasMap(Object.fromEntries(entries));
}

/** What answers the loaders of one app. All of Turbopack's environments are one build, so that an import is reported once. */
function serveApp(plugin: BakedPlugin, config: NextConfig, root: string): Service {
  const isDev = process.env.NODE_ENV === "development";
  const tsconfigPath = config.typescript?.tsconfigPath;
  const build = createBuild(plugin, { root, tsconfig: tsconfigPath && resolve(root, tsconfigPath), isInHurry: isDev });
  const watchable = turbopackRoot(config, root);
  const stub = placeStub(root, watchable);
  const unwatched: string[] = [];

  function noteUnwatched(path: string): void {
    if (!isDev || !existsSync(path) || unwatched.some((earlier) => isAtOrBelow(path, earlier))) return;
    unwatched.push(path);
    LOG.warn(`${path} is outside ${watchable}, so a change to it needs a restart. Widen turbopack.root to mend that.`);
  }

  async function work(request: Request, call: Call): Promise<string | undefined> {
    if ("id" in request) return toModule(await build.bake(request.id, call), RUNTIME);
    const conditions = [...request.conditions, isDev ? "development" : "production"];
    const aliases = aliasesOf(config, root, conditions);
    if ("url" in request)
      return toDataUrl(build, request.url, request.importer, {
        ...call,
        conditions,
        aliases,
        urlRoots: [join(root, "public")],
      });
    const id = await build.resolve(request.specifier, request.importer, { ...call, conditions, aliases });
    return id && stubSpecifier(stub, request.importer, id);
  }

  return async (request) => {
    const watched: Reply["watched"] = [];
    const watch: Call["watch"] = (path, kind) =>
      isAtOrBelow(path, watchable) ? watched.push([path, kind]) : noteUnwatched(path);
    return work(request, { ...LOG, watch }).then(
      (result) => ({ result, watched }),
      (error) => ({ error: error.message, watched }),
    );
  };
}

/** Only a loader knows the app's folder. */
export function createService(plugin: BakedPlugin, config: NextConfig): Service {
  // Turbopack misses a file that appears once it has started. The app is nearly always the current folder.
  if (!import.meta.url.includes("/node_modules/")) placeStub(process.cwd(), turbopackRoot(config, process.cwd()));
  const apps = new Map<string, Service>();
  return (request) => {
    const app = apps.get(request.root) ?? serveApp(plugin, config, request.root);
    apps.set(request.root, app);
    return app(request);
  };
}
