// Jest's option `runtime` names the class that loads a test file's modules. Jest's own is made here, with a resolver
// and a transformer that know baked imports. So the options `resolver` and `transform` stay the user's, and nothing
// baked outlives a test file, in a cache or elsewhere.
import { createRequire } from "node:module";
import { join } from "node:path";
import { createModules } from "./modules.ts";
import { withBakedResolution } from "./resolver.ts";
import { lendMask, withMaskedImports } from "./transformer.ts";
import type { ProjectConfig, Resolver, Transformer } from "./types.ts";

/** The copy that belongs to the Jest that is running. It need not be within this package's reach. */
function jestRuntime({ runner, testRunner, rootDir }: ProjectConfig): new (...args: unknown[]) => object {
  for (const from of [runner, testRunner]) {
    try {
      return createRequire(from)("jest-runtime").default;
    } catch {
      // A custom runner may not depend on it.
    }
  }
  return createRequire(join(rootDir, "package.json"))("jest-runtime").default;
}

export default function BakedRuntime(
  config: ProjectConfig,
  environment: { global: object },
  resolver: Resolver,
  transformer: Transformer,
  sources: Map<string, string>,
  ...rest: unknown[]
): object {
  const modules = createModules(config, sources);
  lendMask(environment.global);
  return new (jestRuntime(config))(
    config,
    environment,
    withBakedResolution(resolver, config, modules),
    withMaskedImports(transformer, modules),
    sources,
    ...rest,
  );
}
