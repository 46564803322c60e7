// Finds the images that web app manifests name, to check them. The launcher finds them again for itself.
import type { SourceFile } from "@baked/core/internal";
import { attributeOf } from "./html.ts";
import type { Page } from "./markup.ts";
import type { Site } from "./site.ts";

export interface Manifest {
  resources: string[];
}

function imagesIn(bytes: Uint8Array): string[] {
  const urls: string[] = [];
  try {
    JSON.parse(new TextDecoder().decode(bytes), (name, value) => name === "src" && urls.push(String(value)));
  } catch {
    // The browser reports it, as it does when the page is served.
  }
  return urls;
}

export function readManifests(files: SourceFile[], pages: Map<string, Page>, site: Site): Map<string, Manifest> {
  const keys = new Set<string | undefined>();
  for (const [from, { loaders, base }] of pages) {
    for (const link of loaders.filter((element) => /\bmanifest\b/i.test(attributeOf(element, "rel") ?? "")))
      keys.add(site.find(site.pathOf(attributeOf(link, "href") ?? "", site.urlOf(from, base))));
  }
  const manifests = files.filter(({ path }) => keys.has(path));
  return new Map(manifests.map(({ path, bytes }) => [path, { resources: imagesIn(bytes) }]));
}
