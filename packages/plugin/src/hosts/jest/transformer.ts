import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { mask } from "../../imports/mask.ts";
import { MENTIONS_BAKED, rewriteBakedImports } from "../../imports/rewrite.ts";
import { type Modules, RUNTIME_PATH } from "./modules.ts";
import type { Transformed, Transformer } from "./types.ts";

const MASK_KEY = "unplugin-baked.mask";

/** For a computed `import()`, whose specifier can be masked only when it runs. */
export function lendMask(global: object): void {
  const value = (specifier: unknown): unknown =>
    typeof specifier === "string" && BAKED_QUERY.test(specifier) ? mask(specifier) : specifier;
  Object.defineProperty(global, Symbol.for(MASK_KEY), { value, configurable: true });
}

/** For ES modules, Jest drops the query before it asks the resolver. This comes after the user's transform and its cache. */
function maskImports(transformed: Transformed): Transformed {
  if (!MENTIONS_BAKED.test(transformed.code)) return transformed;
  const code = rewriteBakedImports(transformed.code, "", {
    specifier: mask,
    computed: `globalThis[Symbol.for("${MASK_KEY}")]`,
    callees: /^(?:import|unstable_(?:un)?mockModule)$/,
  });
  return { ...transformed, code };
}

export function withMaskedImports(transformer: Transformer, modules: Modules): Transformer {
  function ours(path: string, source: string): Transformed | undefined {
    const code = path === RUNTIME_PATH ? source : modules.load(path);
    return code === undefined ? undefined : { code };
  }
  return Object.assign(Object.create(transformer), {
    transform: (path, options, source) =>
      ours(path, source) ?? maskImports(transformer.transform(path, options, source)),
    transformAsync: async (path, options, source) =>
      ours(path, source) ?? maskImports(await transformer.transformAsync(path, options, source)),
  } satisfies Transformer);
}
