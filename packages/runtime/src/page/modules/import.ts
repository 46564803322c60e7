// What stands in for `import()` and `import.meta`.

import type { Found } from "../site/find.ts";
import { blobURL } from "../stand-ins/urls.ts";
import { closeCycles, findModule, quote, resolve, scriptURL } from "./link.ts";

export type Loader = (module: Found | string, type?: string) => Promise<object>;

let load: Loader = importNatively;
const metas = new Map<string, object>();

export function useLoader(loader: Loader): void {
  load = loader;
}

export async function importNatively(module: Found | string, type?: string): Promise<object> {
  const url = typeof module === "string" ? module : scriptURL(module);
  closeCycles();
  // A second argument to import() would be a syntax error in older browsers, for every app.
  return type ? (await import(blobURL([`export*as m from${quote(url)}with{type:${quote(type)}}`]))).m : import(url);
}

export async function importModule(importer: string, specifier: unknown, options?: ImportCallOptions): Promise<object> {
  const module = findModule(`${specifier}`, importer);
  return load(module, options?.with?.type);
}

export function importMeta(url: string): object {
  if (!metas.has(url)) {
    metas.set(url, {
      url,
      resolve(specifier: unknown): string {
        const resolved = resolve(`${specifier}`, url);
        if (resolved) return resolved;
        throw new TypeError(`Failed to resolve module specifier "${specifier}"`);
      },
    });
  }
  return metas.get(url) as object;
}
