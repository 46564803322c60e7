import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import {
  type BakeRequest,
  bakeRequest,
  checkStoredLimit,
  type Expression,
  type Form,
  formatReport,
  MAX_STORED_SIZE,
  type Observer,
  sha256,
  toModule,
} from "@baked/core/internal";
import { fromModuleId, RUNTIME_ID } from "./imports/module-id.ts";
import { GENERATED_PREFIX, parseQuery } from "./imports/specifier.ts";
import type { BakedPlugin } from "./plugin.ts";
import { resolveImport } from "./resolve/import.ts";
import type { Resolver } from "./resolve/locate.ts";

/** What holds for a whole build. */
export interface Project extends Resolver {
  /** Ids and labels are relative to it. */
  root: string;
  /** For a build that never starts afresh: whether anything still imports a module. */
  isImported?(id: string): boolean;
}

/** What a host lends for one call. It wins over the project. */
export interface Call extends Resolver, Pick<Observer, "guard" | "watch"> {
  info(message: string): void;
  warn(message: string): void;
}

export type Host = Project & Call;

/** One compilation and its rebuilds, or one environment of a dev server. */
export interface Build {
  readonly plugin: BakedPlugin;
  readonly project: Project;
  /** The module id for an import, or undefined if the import is not ours. `importer` is a file's path. */
  resolve(specifier: string, importer: string | undefined, call: Call): Promise<string | undefined>;
  bake(id: string, call: Call): Promise<Expression>;
  /** The source of a module, or of the runtime. */
  load(id: string, call: Call): Promise<string>;
  /** Forgets the modules of the last round, before a rebuild. */
  restart(): void;
}

const labelOf = (path: string, form: string | undefined): string =>
  path.replace(/^.*node_modules\/(?=.)/, "").replace(/\/?$/, form === "dir" ? "/" : "");

export function createBuild(plugin: BakedPlugin, project: Project): Build {
  const { options, generators } = plugin;
  const baked = new Map<string, { request: BakeRequest; storedSize: number }>();
  const lastSaid = new Map<string, string>();

  /** Hosts resolve and load a module again on rebuilds; only news is worth a line. */
  function isNews(topic: string, state = ""): boolean {
    return lastSaid.get(topic) !== state && Boolean(lastSaid.set(topic, state));
  }

  function requestFor(id: string, { watch }: Call): BakeRequest {
    const parts = fromModuleId(id);
    const { form, options } = parseQuery(parts);
    const label = labelOf(parts.path, form);
    if (!parts.path.startsWith(GENERATED_PREFIX))
      return { path: resolve(project.root, parts.path), label, form: form as Form | undefined, options };
    const name = parts.path.slice(GENERATED_PREFIX.length);
    return { name, generate: () => generators.run(name, project.root, watch), label, form: form ?? "bytes", options };
  }

  function addToTotal(id: string, request: BakeRequest, storedSize: number): void {
    baked.delete(id);
    const total = (): number => [...baked.values()].reduce((size, other) => size + other.storedSize, storedSize);
    if (total() > MAX_STORED_SIZE) {
      for (const [otherId, other] of baked) {
        const isGone = "path" in other.request && !existsSync(other.request.path);
        if (isGone || project.isImported?.(otherId) === false) baked.delete(otherId);
      }
    }
    checkStoredLimit(`${request.label}, with the other baked imports,`, total(), Infinity);
    baked.set(id, { request, storedSize });
  }

  async function bake(id: string, call: Call): Promise<Expression> {
    const request = requestFor(id, call);
    const observer = { guard: call.guard, watch: call.watch, progress: options.report ? call.info : undefined };
    const { expression, stats, warnings } = await bakeRequest(request, options.defaults, observer);
    addToTotal(id, request, stats.storedSize);
    const report = formatReport(request.label, stats);
    if (isNews(id, sha256(report + stats.files.map((file) => file.hash).join()))) {
      if (options.report) call.info(report);
      for (const warning of warnings) call.warn(warning);
    }
    return expression;
  }

  return {
    plugin,
    project,
    resolve(specifier, importer, call) {
      const warn = (message: string): void => void (isNews(message) && call.warn(message));
      return resolveImport(specifier, importer, { ...project, ...call, warn }, generators);
    },
    bake,
    load: async (id, call) =>
      id === RUNTIME_ID
        ? readFileSync(new URL("./embedded.js", import.meta.url), "utf8")
        : toModule(await bake(id, call), RUNTIME_ID),
    restart: () => baked.clear(),
  };
}
