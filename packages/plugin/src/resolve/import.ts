import { join } from "node:path";
import { leadsToDirectory, RUNTIME_ID, rootRelative } from "@baked/core/internal";
import type { Generators } from "../generators.ts";
import type { Host } from "../host.ts";
import { toModuleId } from "../imports/module-id.ts";
import { canonicalParameters, GENERATED_PREFIX, parseQuery, splitSpecifier } from "../imports/specifier.ts";
import { spellingOnDisk } from "./letter-case.ts";
import { locate } from "./locate.ts";

/** The module id for an import, or undefined if the import is not ours. */
export async function resolveImport(
  specifier: string,
  importer: string | undefined,
  host: Host,
  generators: Generators,
): Promise<string | undefined> {
  if (specifier === RUNTIME_ID) return RUNTIME_ID;
  const parts = splitSpecifier(specifier);
  if (!parts) return;
  const { form } = parseQuery(parts);
  if (parts.path.startsWith(GENERATED_PREFIX)) {
    const path = parts.path.replace(/\/$/, "");
    generators.check(path.slice(GENERATED_PREFIX.length));
    return toModuleId({ path, parameters: canonicalParameters(parts.parameters, form) });
  }

  const from = importer ?? join(host.root, "(entry)");
  const path = await locate(parts.path, from, form, host);
  const onDisk = spellingOnDisk(parts.path, path, host.root);
  if (onDisk !== parts.path) {
    host.warn(
      `"${specifier}" in ${rootRelative(host.root, from)} differs in case from the name on disk, so it will not be found on Linux. Write "${onDisk}?${parts.parameters.join("&")}".`,
    );
  }
  const isUnmarkedDirectory = !form && leadsToDirectory(path);
  if (isUnmarkedDirectory && /\.[cm]?tsx?$/.test(from)) {
    const marked = `${parts.path}/?${parts.parameters.join("&")}`;
    host.warn(
      `"${specifier}" in ${rootRelative(host.root, from)} is a directory, but TypeScript takes it for bytes. Write "${marked}".`,
    );
  }
  const parameters = canonicalParameters(parts.parameters, isUnmarkedDirectory ? "dir" : form);
  return toModuleId({ path: rootRelative(host.root, path), parameters });
}
