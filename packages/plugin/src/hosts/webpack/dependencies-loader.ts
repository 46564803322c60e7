import type { LoaderContext } from "webpack";
import { chainMaps } from "../chained-maps.ts";
import type { DependenciesLink } from "./dependencies.ts";

/** As bytes, so that a script which is imported as an asset passes through unchanged. */
export const raw = true;

/** With a suffix in its query, it gives that companion of the module. */
export default function dependenciesLoader(
  this: LoaderContext<unknown> & DependenciesLink,
  source: Buffer,
  map?: string,
): void {
  const callback = this.async();
  const { dependencies, target, isExternal } = this.unpluginBakedDependencies();
  const path = this.resourcePath;
  // Rewriting also records what the module needs, and looks at other files than its own.
  this.cacheable(false);
  if (this.query)
    callback(null, dependencies.companionSource(path + (this.query as string).replace(/^\?\w*/, "")) ?? "");
  else if (this._module?.type.startsWith("asset")) callback(null, source, map);
  else {
    const provides = (specifier: string, isRequire: boolean): boolean | Promise<boolean> =>
      isExternal(specifier) ||
      this.getResolve({ dependencyType: isRequire ? "commonjs" : "esm" })(this.context, specifier).then(
        () => true,
        () => false,
      );
    dependencies
      .rewrite(path, source.toString(), target, { watch: this.addContextDependency.bind(this), provides })
      .then(async (rewritten): Promise<[string | Buffer, string | undefined]> => {
        if (!rewritten) return [source, map];
        const chained = this.sourceMap && JSON.stringify(await chainMaps(rewritten, map, path));
        return [rewritten.code, chained ? JSON.parse(chained) : undefined];
      })
      .then((result) => callback(null, ...result), callback);
  }
}
