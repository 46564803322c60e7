// The commands that packages offer, in their manifests and in node_modules/.bin.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ancestors, commandsOf, isAtOrBelow } from "@baked/core/internal";
import type { Contents } from "./contents.ts";
import type { Graph } from "./graph.ts";
import type { Layout } from "./layout.ts";
import { joinKeys, type Manifest, type Project } from "./project.ts";

/** The scripts of the commands that lie in these folders, each once however many names it has. */
export function binsIn(folders: string[], root: string, manifest: Manifest): string[] {
  const scripts = new Set(commandsOf(manifest).map(([, script]) => resolve(root, script)));
  return [...scripts].filter((path) => folders.some((folder) => isAtOrBelow(path, folder)));
}

export const mainOf = (root: string, { main }: Manifest): string | undefined =>
  typeof main === "string" ? resolve(root, main) : undefined;

/** pnpm, and npm on Windows, put a shell script in .bin where npm has a link. */
export function behindShim(path: string): string {
  const script = basename(dirname(path)) === ".bin" && /"\$basedir\/(\.\.\/[^"]+)"/.exec(readFileSync(path, "utf8"));
  return script ? resolve(path, "..", script[1]) : path;
}

/** Makes links of the commands of the program's direct dependencies, where the disk has them. */
export function linkCommands(contents: Contents, graph: Graph, { keys }: Layout, { root, keyOf }: Project): void {
  for (const { target } of graph.project.edges) {
    for (const [name, script] of commandsOf(target.manifest)) {
      const place = [...ancestors(root)]
        .map((directory) => join(directory, "node_modules/.bin", name))
        .find(existsSync);
      const key = place && keyOf(place);
      const file = contents.files.get(joinKeys(keys.get(target) ?? "", script));
      if (!key || !file || contents.files.has(key)) continue;
      file.executable = true;
      contents.links.set(key, file.path);
    }
  }
}
