import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import {
  type BakeRequest,
  bakeRequest,
  canonicalPath,
  type Expression,
  type Form,
  formatReport,
  RUNTIME_ID,
  sha256,
  toModule,
} from "@baked/core/internal";
import type { Dependencies, Target } from "@baked/dependencies";
import { cacheDirOf } from "./cache-dir.ts";
import { dependenciesFor } from "./dependencies.ts";
import { createDeclarations } from "./dts/declarations.ts";
import type { Call, Project } from "./host.ts";
import { fromModuleId, toModuleId } from "./imports/module-id.ts";
import { GENERATED_PREFIX, parseQuery, type Specifier, splitSpecifier } from "./imports/specifier.ts";
import { createLedger } from "./ledger.ts";
import type { BakedPlugin } from "./plugin.ts";
import { resolveImport } from "./resolve/import.ts";

/** One compilation and its rebuilds, or one environment of a dev server. */
export interface Build {
  readonly plugin: BakedPlugin;
  readonly project: Project;
  /** Undefined if that option is off. */
  readonly dependencies: Dependencies | undefined;
  /** The module id for an import, or undefined if the import is not ours. `importer` is a file's path. */
  resolve(specifier: string, importer: string | undefined, call: Call): Promise<string | undefined>;
  bake(id: string, call: Call): Promise<Expression>;
  /** The source of a module, or of the runtime. */
  load(id: string, call: Call): Promise<string>;
  /** Once every module is in. `paths` are theirs. */
  reportDependencies(paths: Iterable<string>, target: Target, call: Call): Promise<void>;
  /** Forgets the modules of the last round, before a rebuild. */
  restart(): void;
}

const labelOf = (path: string, form?: string): string =>
  path.replace(/^.*node_modules\/(?=.)/, "").replace(/\/?$/, form === "dir" ? "/" : "");

export function createBuild(plugin: BakedPlugin, project: Project): Build {
  const { options, generators } = plugin;
  const ledger = createLedger(project.isImported);
  const dependencies = dependenciesFor(options, project.root);
  const declarations = options.dts ? createDeclarations(resolve(project.root, options.dts)) : undefined;
  const cacheDir = cacheDirOf(options, project.root);
  const { lastSaid = new Map<string, string>() } = project;

  /** Hosts resolve and load a module again on rebuilds; only news is worth a line. */
  function isNews(topic: string, state = ""): boolean {
    return lastSaid.get(topic) !== state && Boolean(lastSaid.set(topic, state));
  }

  function requestFor(parts: Specifier, { watch }: Call): BakeRequest {
    const { form, options } = parseQuery(parts);
    const label = labelOf(parts.path, form);
    if (!parts.path.startsWith(GENERATED_PREFIX))
      return { path: resolve(project.root, parts.path), label, form: form as Form | undefined, options };
    const name = parts.path.slice(GENERATED_PREFIX.length);
    return { name, generate: () => generators.run(name, project.root, watch), label, form: form ?? "bytes", options };
  }

  function sayNews(messages: string[], say: (message: string) => void): void {
    for (const message of messages) if (isNews(message)) say(message);
  }

  async function bake(id: string, call: Call): Promise<Expression> {
    const { path, parameters } = fromModuleId(id);
    const part = dependencies?.requestFor(path);
    const request = part ?? requestFor({ path, parameters }, call);
    const observer = {
      guard: call.guard,
      watch: call.watch,
      progress: options.report ? call.info : undefined,
      cacheDir,
      isInHurry: project.isInHurry,
    };
    const baked = await bakeRequest(request, options.defaults, observer);
    const { stats, warnings } = baked;
    const name = part ? `the dependency ${part.label}` : `"${labelOf(path)}?${parameters.join("&")}"`;
    sayNews(ledger.add(id, name, request, baked), call.warn);
    const report = formatReport(request.label, stats);
    // A package is reported whole, once the build has seen all its parts.
    if (part) dependencies?.noteBaked(path, stats);
    else if (isNews(id, sha256(report + stats.files.map((file) => file.hash).join()))) {
      if (options.report) call.info(report);
      for (const warning of warnings) call.warn(warning);
    }
    // A host may have added a chunk's name to the id.
    if (baked.shape === "dir") await declarations?.noteNames(toModuleId({ path, parameters }), stats.files);
    return baked.expression;
  }

  return {
    plugin,
    project,
    dependencies,
    async resolve(specifier, importer, call) {
      const parts = dependencies && splitSpecifier(specifier);
      if (parts && dependencies.requestFor(parts.path)) return toModuleId(parts);
      const warn = (message: string): void => sayNews([message], call.warn);
      const id = await resolveImport(
        specifier,
        importer && canonicalPath(importer),
        { ...project, ...call, warn },
        generators,
      );
      if (id && id !== RUNTIME_ID && importer) await declarations?.noteImport(importer, { specifier, id });
      return id;
    },
    bake,
    load: async (id, call) =>
      id === RUNTIME_ID
        ? readFileSync(new URL("./embedded.js", import.meta.url), "utf8")
        : toModule(await bake(id, call), RUNTIME_ID),
    async reportDependencies(paths, target, { info, warn }) {
      const { lines = [], warnings = [] } = (await dependencies?.finish(paths, target)) ?? {};
      if (options.report) sayNews(lines, info);
      sayNews(warnings, warn);
    },
    restart() {
      ledger.clear();
      dependencies?.restart();
    },
  };
}
