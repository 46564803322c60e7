import { resolve } from "node:path";
import { toModule } from "@baked/core/internal";
import type { NextConfig } from "next";
import { type Build, type Call, createBuild, type Project } from "../../build.ts";
import type { BakedPlugin } from "../../plugin.ts";
import { readAliasMap } from "../../resolve/aliases.ts";
import { LOG } from "./log.ts";
import type { Reply, Request } from "./protocol.ts";

/** From the stub, which lies beside it. */
const RUNTIME = "./embedded.js";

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

/** What answers the loaders. All of Turbopack's environments are one build to it, so that an import is reported once. */
export function createService(plugin: BakedPlugin, config: NextConfig): (request: Request) => Promise<Reply> {
  const builds = new Map<string, Build>();

  async function work(request: Request, call: Call): Promise<string | undefined> {
    const { root } = request;
    const isDev = process.env.NODE_ENV === "development";
    const tsconfigPath = config.typescript?.tsconfigPath;
    const tsconfig = tsconfigPath && resolve(root, tsconfigPath);
    const build = builds.get(root) ?? createBuild(plugin, { root, tsconfig, isInHurry: isDev });
    builds.set(root, build);
    if ("id" in request) return toModule(await build.bake(request.id, call), RUNTIME);
    const conditions = [...request.conditions, isDev ? "development" : "production"];
    const aliases = aliasesOf(config, root, conditions);
    return build.resolve(request.specifier, request.importer, { ...call, conditions, aliases });
  }

  return async (request) => {
    const reply: Reply = { watched: [] };
    try {
      reply.result = await work(request, { ...LOG, watch: (path, kind) => reply.watched.push([path, kind]) });
    } catch (error) {
      reply.error = (error as Error).message;
    }
    return reply;
  };
}
