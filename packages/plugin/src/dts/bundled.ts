// tsdown bundles declarations as modules. One that re-exports a baked import needs that import's type, not its code.
import { fileURLToPath } from "node:url";
import type { Form } from "@baked/core/internal";
import { parseQuery, splitSpecifier } from "../imports/specifier.ts";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const TYPE_MODULE = /^\0baked:type\/(\w+)\.d\.ts$/;

const BUILT_IN = { bytes: "Uint8Array<ArrayBuffer>", text: "string", url: "string", path: "string", value: "unknown" };
const INTERFACES = { file: "BakedFile", dir: "BakedFS" };

/** Undefined unless a declaration file makes a baked import. */
export function resolveTypeModule(specifier: string, importer: string | undefined): string | undefined {
  const parts = importer && DECLARATION_FILE.test(importer) ? splitSpecifier(specifier) : undefined;
  return parts && `\0baked:type/${parseQuery(parts).form ?? "bytes"}.d.ts`;
}

export function loadTypeModule(id: string): string | undefined {
  const form = TYPE_MODULE.exec(id)?.[1] as Form | "value" | undefined;
  if (!form) return;
  const declare = (type: string): string => `declare const baked: ${type};\nexport default baked;\n`;
  if (form !== "file" && form !== "dir") return declare(BUILT_IN[form]);
  // By its path, so that the types are bundled even where this package is external.
  const runtime = JSON.stringify(fileURLToPath(new URL("./runtime.d.ts", import.meta.url)));
  return `import type { ${INTERFACES[form]} } from ${runtime};\n${declare(INTERFACES[form])}`;
}
