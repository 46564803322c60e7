import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Baked } from "@baked/core/bake-files";
import { bakeGenerated } from "@baked/core/bake-generated";
import { bakePath } from "@baked/core/bake-path";
import { type Expression, toModule } from "@baked/core/emit";
import { type Observer, runJob } from "@baked/core/job";
import { checkStoredLimit } from "@baked/core/limits";
import { checkOptionsApply, type Form } from "@baked/core/options";
import { sha256, sum } from "@baked/core/pack";
import { leadsToDirectory } from "@baked/core/read";
import { formatReport } from "@baked/core/report";
import { createGenerators } from "./generators.ts";
import { fromModuleId, RUNTIME_ID, rootRelative, toModuleId } from "./module-id.ts";
import { type Options, type ResolvedOptions, resolveOptions } from "./options.ts";
import { locate, type Resolver } from "./resolve/locate.ts";
import { canonicalParameters, GENERATED_PREFIX, parseQuery, splitSpecifier } from "./specifier.ts";

export const PLUGIN_NAME = "unplugin-baked";

/** What a host lends for one call. */
export interface Host extends Resolver, Pick<Observer, "guard" | "watch"> {
  /** Ids and labels are relative to it. */
  root: string;
  info(message: string): void;
  warn(message: string): void;
}

/** All that a plugin instance does, for any host. */
export interface Session {
  readonly options: ResolvedOptions;
  /** The module id for an import, or undefined if the import is not ours. `importer` is a file's path. */
  resolve(specifier: string, importer: string | undefined, host: Host): Promise<string | undefined>;
  bake(id: string, host: Host): Promise<Expression>;
  /** The source of a module, or of the runtime. */
  load(id: string, host: Host): Promise<string>;
  startBuild(): void;
}

const labelOf = (path: string, form: string | undefined): string =>
  path.replace(/^.*node_modules\/(?=.)/, "").replace(/\/?$/, form === "dir" ? "/" : "");

export function createSession(userOptions?: Options): Session {
  const options = resolveOptions(userOptions);
  const generators = createGenerators(options.generated);
  const storedSizes = new Map<string, number>();
  const lastSaid = new Map<string, string>();

  /** Hosts load a module once an environment and again on rebuilds; only news is worth a line. */
  function isNews(topic: string, state: string): boolean {
    return lastSaid.get(topic) !== state && Boolean(lastSaid.set(topic, state));
  }

  async function resolveImport(
    specifier: string,
    importer: string | undefined,
    host: Host,
  ): Promise<string | undefined> {
    if (specifier === RUNTIME_ID) return RUNTIME_ID;
    const parts = splitSpecifier(specifier);
    if (!parts) return;
    const { form } = parseQuery(parts);
    if (parts.path.startsWith(GENERATED_PREFIX)) {
      const path = parts.path.replace(/\/$/, "");
      generators.check(path.slice(GENERATED_PREFIX.length));
      return toModuleId({ path, parameters: canonicalParameters(parts.parameters, form) });
    }

    const from = importer ?? join(host.root, "(entry)");
    const path = await locate(parts.path, from, form, host).catch((error) => {
      if (error.path) host.watch?.(error.path, "file");
      throw error;
    });
    const isUnmarkedDirectory = !form && leadsToDirectory(path);
    if (isUnmarkedDirectory && /\.[cm]?tsx?$/.test(from) && isNews(`${from} ${specifier}`, "warned")) {
      const marked = `${parts.path}/?${parts.parameters.join("&")}`;
      host.warn(
        `"${specifier}" in ${rootRelative(host.root, from)} is a directory, but TypeScript takes it for bytes. Write "${marked}".`,
      );
    }
    const parameters = canonicalParameters(parts.parameters, isUnmarkedDirectory ? "dir" : form);
    return toModuleId({ path: rootRelative(host.root, path), parameters });
  }

  async function bakeRequest(id: string, host: Host): Promise<[label: string, baked: Baked]> {
    const parts = fromModuleId(id);
    const query = parseQuery(parts);
    const label = labelOf(parts.path, query.form);
    const observer: Observer = {
      guard: host.guard,
      watch: host.watch,
      progress: options.report ? host.info : undefined,
    };
    if (!parts.path.startsWith(GENERATED_PREFIX)) {
      const request = {
        path: resolve(host.root, parts.path),
        label,
        form: query.form as Form | undefined,
        options: query.options,
      };
      return [label, await bakePath(request, options.defaults, observer)];
    }
    const name = parts.path.slice(GENERATED_PREFIX.length);
    const form = query.form ?? "bytes";
    checkOptionsApply(query.options, form, label);
    const baked = await runJob(label, { ...options.defaults, ...query.options }, observer, async (job) => {
      job.status = "running its generator";
      return bakeGenerated(await generators.run(name, host.root, host.watch), name, form, job);
    });
    return [label, baked];
  }

  async function bake(id: string, host: Host): Promise<Expression> {
    const [label, { expression, stats, warnings }] = await bakeRequest(id, host);
    storedSizes.set(id, stats.storedSize);
    checkStoredLimit(
      `${label}, with the other baked imports,`,
      sum([...storedSizes.values()], (size) => size),
      Infinity,
    );
    const report = formatReport(label, stats);
    if (isNews(id, sha256(report + stats.files.map((file) => file.hash).join()))) {
      if (options.report) host.info(report);
      for (const warning of warnings) host.warn(warning);
    }
    return expression;
  }

  return {
    options,
    resolve: resolveImport,
    bake,
    load: async (id, host) =>
      id === RUNTIME_ID
        ? readFileSync(new URL("./embedded.js", import.meta.url), "utf8")
        : toModule(await bake(id, host), RUNTIME_ID),
    startBuild: () => storedSizes.clear(),
  };
}
