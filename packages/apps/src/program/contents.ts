// All that goes into the copy.
import { readManifest, type SourceFile } from "@baked/core/internal";
import { parentsOf } from "@baked/runtime/path";
import { joinKeys, type Manifest, manifestFolderOf, type Project } from "./project.ts";

export interface Contents {
  files: Map<string, SourceFile>;
  /** From a key to the key that it leads to. */
  links: Map<string, string>;
  emptyDirectories: Set<string>;
}

/** One whose target was left out would lead nowhere. */
export function addLinks(contents: Contents, links: [key: string, target: string][]): void {
  const filled = new Set(["", ...[...contents.files.keys()].flatMap((key) => [key, ...parentsOf(key)])]);
  for (const [key, target] of links) if (filled.has(target)) contents.links.set(key, target);
}

/** Output outside the project has the module type of the place where it lay, and not the project's. */
export function keepModuleType(contents: Contents, { folder, keyOf }: Project): void {
  const scope = manifestFolderOf(folder);
  if (scope && keyOf(scope) !== undefined) return;
  const type = scope && readManifest<Manifest>(scope)?.type;
  const path = joinKeys(keyOf(folder) as string, "package.json");
  if (keyOf(folder))
    contents.files.set(path, { path, bytes: Buffer.from(JSON.stringify({ type })), executable: false });
}
