// What `import.meta` and `module` say of a bundled module.
import { builtin, findBuiltin } from "../builtin.ts";
import { type Asker, besideBundle, bundleFile, canLoadBuiltins, requireOutside } from "./asker.ts";
import { locate, pathToURL, toCopy } from "./places.ts";

/** `import.meta.main` of a module that is imported. Node has it from 22.18 and 24.2. */
export function notMain(): false | undefined {
  const { node = "", bun, deno } = globalThis.process?.versions ?? {};
  const [major, minor] = node.split(".").map(Number);
  return bun || deno || (major === 22 && minor >= 18) || major + minor / 100 >= 24.02 ? false : undefined;
}

/** `module.parent`. The bundle stands for whichever of its modules came first. */
export function parentOf(asker: Asker): object {
  if (!canLoadBuiltins()) return {};
  const filename = bundleFile(asker);
  const { Module, createRequire } = builtin("module");
  return Object.assign(new Module(filename), { filename, paths: createRequire(filename).resolve.paths("any") });
}

/** Looks as `require` does, which is all that a CommonJS bundle can do at once, and fails as `import` does. */
function resolveOutside(asker: Asker, id: string): string {
  try {
    return (requireOutside(asker) as NodeJS.Require).resolve(id);
  } catch (cause) {
    const message = `Cannot find package '${id}' imported from ${besideBundle(asker, asker.key)}`;
    throw Object.assign(Error(message, { cause }), { code: "ERR_MODULE_NOT_FOUND" });
  }
}

/** For a static import of a package that was not there to bundle. */
export function importOutside(asker: Asker, id: string): object {
  const path = resolveOutside(asker, id);
  const loaded = (requireOutside(asker) as NodeJS.Require)(path);
  return loaded?.[Symbol.toStringTag] === "Module" ? loaded : { ...loaded, default: loaded };
}

/**
 * @param resolved Keys, by specifier.
 * @param bundleMeta The bundle's own, where the host keeps it.
 */
export function metaFor(asker: Asker, resolved: Map<string, string>, bundleMeta?: Partial<ImportMeta>): ImportMeta {
  function resolve(id: string): string {
    const key = resolved.get(id);
    if (key) return pathToURL(locate(asker, key));
    if (/^(?:\.{0,2}\/|\.\.?$|\w+:)/.test(id))
      return toCopy(asker, new URL(id, pathToURL(besideBundle(asker, asker.key))).href);
    if (findBuiltin("module")?.isBuiltin(id)) return `node:${id}`;
    return bundleMeta?.resolve?.(id) ?? pathToURL(resolveOutside(asker, id));
  }
  const filename = locate(asker, asker.key);
  const dirname = filename.replace(/[\\/][^\\/]*$/, "");
  const main = notMain() === false && { main: false };
  return { ...bundleMeta, dirname, filename, ...main, resolve, url: pathToURL(filename) } as ImportMeta;
}
