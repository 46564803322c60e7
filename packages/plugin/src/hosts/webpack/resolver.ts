import { existsSync, readFileSync } from "node:fs";
import type { Compilation, Compiler, ResolveData } from "webpack";
import { readAliasMap } from "../../resolve/aliases.ts";
import type { Resolver } from "../../resolve/locate.ts";

/** Rspack does not say how a module is asked for, which matters to a package's `exports`. */
function isRequiredInSource({ request, contextInfo: { issuer } }: ResolveData): boolean {
  if (request.startsWith(".") || !issuer || !existsSync(issuer)) return false;
  const textsBefore = readFileSync(issuer, "utf8").split(request).slice(0, -1);
  return textsBefore.some((text) => /\brequire\s*\(\s*["'`]$/.test(text.slice(-100)));
}

/** What the compiler knows about finding the file of one request. */
export function resolverFor(
  { options }: Compiler,
  factory: Compilation["params"]["normalModuleFactory"],
  data: ResolveData,
): Resolver {
  const dependencyType = data.dependencyType || (isRequiredInSource(data) ? "commonjs" : "esm");
  const askFor = (path: string, resolveToContext: boolean): Promise<string | undefined> =>
    new Promise((done) => {
      const resolver = factory.getResolver("normal", { ...data.resolveOptions, dependencyType, resolveToContext });
      resolver.resolve({}, data.context, path, {}, (_, found) => done(found || undefined));
    });
  const layers = [options.resolve, options.resolve.byDependency?.[dependencyType], data.resolveOptions];
  return {
    aliases: readAliasMap(options.resolve.alias),
    conditions: layers.reduce<string[]>(
      (inherited, layer) => layer?.conditionNames?.flatMap((name) => (name === "..." ? inherited : name)) ?? inherited,
      [],
    ),
    isRequire: dependencyType === "commonjs",
    ask: async (path) => (await askFor(path, true)) ?? askFor(path, false),
  };
}
