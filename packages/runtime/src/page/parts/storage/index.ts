// The part for a site that uses web storage. In a sandbox the mere mention of it throws, and libraries make one as they
// load. A file that was handed over as text gets storage that lasts as long as its page.

import { isInPlace } from "../../navigation/address.ts";
import { isRefused, isWalledIn } from "../../navigation/host.ts";
import { type Any, override, scope } from "../../patch.ts";
import type { Part } from "../../start/part.ts";

function createStorage(name: string): Storage {
  const items: Record<string, string> = Object.create(null);
  let hasWarned = false;
  const methods = {
    key: (index: number) => Object.keys(items)[index] ?? null,
    getItem: (key: string) => items[key] ?? null,
    setItem(key: string, value: unknown): void {
      if (!hasWarned) console.warn(`This page's host allows no ${name}, so what is stored there will be lost.`);
      hasWarned = true;
      items[key] = `${value}`;
    },
    removeItem: (key: string) => void delete items[key],
    clear: () => Object.keys(items).forEach(methods.removeItem),
    get length() {
      return Object.keys(items).length;
    },
  };
  return new Proxy(items, {
    get: (_, key: string) => (methods as Any)[key] ?? items[key],
    set: (_, key: string, value) => methods.setItem(key, value) === undefined,
  }) as Any;
}

export const storage: Part = {
  patch() {
    if (!isInPlace()) return;
    for (const name of ["localStorage", "sessionStorage"])
      if (isRefused(() => scope[name])) override(scope, name, createStorage(name));
    // As when a browser refuses cookies.
    if (isWalledIn()) Object.defineProperty(document, "cookie", { get: () => "", set: Object });
  },
};
