// A `require` for a bundled module. The build only guesses which names will be asked for; the name given at run time
// decides, so a wrong guess cannot load the wrong module.
import { builtin } from "../builtin.ts";
import { type Asker, besideBundle, canLoadBuiltins, requireOutside } from "./asker.ts";
import { locate, placeOf, toInstall } from "./places.ts";

/** In Node's order. A key that ends in a slash stands for the `main` of that folder's manifest. */
const FOLDER_ENDINGS = ["/", "/index.js", "/index.json"];
const FILE_ENDINGS = ["", ".js", ".json"];

const endingsFor = (id: string): string[] =>
  (/(?:^|[\\/])\.{0,2}$/.test(id) ? [] : FILE_ENDINGS).concat(FOLDER_ENDINGS);

const isRelative = (id: string): boolean => /^\.\.?(?:[\\/]|$)/.test(id);

/** Undefined for the name of a package. */
function keyFor(asker: Asker, id: string): string | undefined {
  const { isAbsolute, relative, resolve } = builtin("path");
  if (!isRelative(id) && !isAbsolute(id)) return;
  const path = resolve(besideBundle(asker, asker.key), "..", isRelative(id) ? id : toInstall(asker, id));
  return relative(besideBundle(asker, ""), path).replace(/\\/g, "/");
}

/** Only what lies in the module's own copy is looked for from there. Other packages are looked for beside the bundle. */
function isInCopy(asker: Asker, id: string): boolean {
  const place = placeOf(asker, keyFor(asker, id) ?? `node_modules/${id}`);
  return place !== undefined && place[1] === placeOf(asker, asker.key)?.[1];
}

/**
 * @param bundled Loaders, by specifier or by key.
 * @param resolved Keys, by specifier.
 */
export function requireFor(
  asker: Asker,
  bundled: Map<string, () => unknown>,
  resolved: Map<string, string>,
): NodeJS.Require {
  function platformRequire(id: string): NodeJS.Require {
    if (!canLoadBuiltins()) throw Object.assign(Error(`Cannot find module '${id}'`), { code: "MODULE_NOT_FOUND" });
    const from = typeof id === "string" && isInCopy(asker, id) ? locate : besideBundle;
    return builtin("module").createRequire(from(asker, asker.key));
  }

  function resolve(id: string, options?: { paths?: string[] }): string {
    const paths = options?.paths?.map((path) => toInstall(asker, path));
    const ownFolder = besideBundle(asker, asker.key.replace(/\/[^/]*$/, ""));
    const key = resolved.get(id);
    if (key && (!paths || paths[0] === ownFolder)) return locate(asker, key);
    const isPackageOutside = paths && !isRelative(id) && !isInCopy(asker, id);
    try {
      return platformRequire(id).resolve(id, isPackageOutside ? { paths } : options);
    } catch (error) {
      if (key && paths?.includes(ownFolder)) return locate(asker, key);
      throw error;
    }
  }

  function load(id: string): unknown {
    const key = !bundled.has(id) && typeof id === "string" && canLoadBuiltins() && keyFor(asker, id);
    const loader = key
      ? endingsFor(id)
          .map((ending) => bundled.get(key + ending))
          .find(Boolean)
      : bundled.get(id);
    return loader ? loader() : platformRequire(id)(resolved.has(id) ? resolve(id) : id);
  }

  const outside = requireOutside(asker);
  return Object.assign(load, outside, { resolve: Object.assign(resolve, outside?.resolve) }) as NodeJS.Require;
}
