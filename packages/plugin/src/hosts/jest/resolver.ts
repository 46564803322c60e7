import { isAbsolute, join, resolve } from "node:path";
import { RUNTIME_ID } from "@baked/core/internal";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { unmask } from "../../imports/mask.ts";
import { splitSpecifier } from "../../imports/specifier.ts";
import { type Modules, RUNTIME_PATH } from "./modules.ts";
import type { ProjectConfig, ResolveOptions, Resolver } from "./types.ts";

/** A pattern that matches one name. */
const EXACT = /^\^(?:[^\\.*+?()[\]{}|]|\\\W|\.(?![*+]))+\$$/;

/**
 * What `moduleNameMapper` makes of a specifier, where it serves as an alias. Its other use is to put a stub in
 * place of every image or style sheet, which is not what a baked import of one asks for.
 */
function aliased(specifier: string, path: string, { moduleNameMapper }: ProjectConfig): string[] | undefined {
  for (const [pattern, to] of moduleNameMapper) {
    const targets = [to].flat();
    if (EXACT.test(pattern) && new RegExp(pattern).test(path))
      return targets.map((target) => target + specifier.slice(path.length));
    const match = new RegExp(pattern).exec(specifier);
    const mapped = match ? targets.map((target) => target.replace(/\$(\d+)/g, (_, group) => match[group] ?? "")) : [];
    if (mapped.some((target) => BAKED_QUERY.test(target))) return mapped;
  }
}

/** Where Jest would look, best first. */
function candidatesOf(specifier: string, config: ProjectConfig): string[] {
  const path = splitSpecifier(specifier)?.path ?? specifier;
  const isBare = !isAbsolute(path) && !/^[.#]/.test(path);
  const folders = [
    ...config.moduleDirectories.filter((name) => name !== "node_modules"),
    ...(config.modulePaths ?? []),
  ];
  const inFolders = isBare ? folders.map((folder) => join(resolve(config.rootDir, folder), "/") + specifier) : [];
  return aliased(specifier, path, config) ?? [specifier, ...inFolders];
}

export function withBakedResolution(resolver: Resolver, config: ProjectConfig, modules: Modules): Resolver {
  // A pattern that names the query, or a generator, is meant for baked imports.
  const stubs = config.moduleNameMapper.flatMap(([pattern]) => (pattern.includes("baked") ? new RegExp(pattern) : []));
  const isOurs = (name: string): boolean =>
    name === RUNTIME_ID || (splitSpecifier(name) !== undefined && !stubs.some((pattern) => pattern.test(name)));

  function resolveOurs(from: string, specifier: string, { conditions = [] }: ResolveOptions = {}): string {
    if (specifier === RUNTIME_ID) return RUNTIME_PATH;
    let notFound: unknown;
    for (const candidate of candidatesOf(specifier, config)) {
      try {
        const path = modules.resolve(candidate, from, conditions);
        if (path) return path;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
        notFound ??= error;
      }
    }
    throw notFound;
  }

  type Method<Result> = (from: string, name: string, options?: ResolveOptions) => Result;
  const extended: Resolver = Object.create(resolver);
  const route =
    <Result>(ours: Method<Result>, theirs: Method<Result>): Method<Result> =>
    (from, name, options) =>
      (isOurs(unmask(name)) ? ours : theirs).call(extended, from, unmask(name), options);

  // Jest's other methods, such as those for mocks, call these.
  return Object.assign(extended, {
    resolveModule: route(resolveOurs, resolver.resolveModule),
    resolveModuleAsync: route(async (...args) => resolveOurs(...args), resolver.resolveModuleAsync),
    resolveStubModuleName: route(() => null, resolver.resolveStubModuleName),
    resolveStubModuleNameAsync: route(async () => null, resolver.resolveStubModuleNameAsync),
    getModulePath: (from, name) => resolver.getModulePath(from, unmask(name)),
  } satisfies Resolver);
}
