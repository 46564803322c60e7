// tsdown bundles declarations as modules. One that re-exports a baked import needs that import's type, not its code.
import { fileURLToPath } from "node:url";
import type { Form } from "@baked/core/internal";
import { parseQuery, splitSpecifier } from "../imports/specifier.ts";
import { isDeclarationFile } from "../paths.ts";
import { declareDefault, needsInterfaces, TYPES } from "./forms.ts";

const TYPE_MODULE = /^\0baked:type\/(\w+)\.d\.ts$/;

/** Undefined unless a declaration file makes a baked import. */
export function resolveTypeModule(specifier: string, importer: string | undefined): string | undefined {
  const parts = importer && isDeclarationFile(importer) ? splitSpecifier(specifier) : undefined;
  return parts && `\0baked:type/${parseQuery(parts).form ?? "bytes"}.d.ts`;
}

export function loadTypeModule(id: string): string | undefined {
  const form = TYPE_MODULE.exec(id)?.[1] as Form | "value" | undefined;
  if (!form) return;
  if (!needsInterfaces(form)) return declareDefault(TYPES[form]);
  // By its path, so that the types are bundled even where this package is external.
  const runtime = JSON.stringify(fileURLToPath(new URL("./runtime.d.ts", import.meta.url)));
  return `import type { ${TYPES[form]} } from ${runtime};\n${declareDefault(TYPES[form])}`;
}
