import { existsSync, readFileSync, realpathSync } from "node:fs";
import Module from "node:module";
import { dirname, join, sep } from "node:path";
import { canonicalPath } from "../paths.ts";

/** What Yarn's Plug'n'Play adds to `node:module`. */
interface PlugAndPlay {
  findPnpApi?(from: string): { resolveToUnqualified(request: string, from: string): string | null } | null;
}

export function* ancestors(directory: string): Generator<string> {
  yield directory;
  if (dirname(directory) !== directory) yield* ancestors(dirname(directory));
}

export function readManifest<T>(directory: string): T | undefined {
  try {
    return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  } catch {
    return undefined;
  }
}

function findInPlugAndPlay(name: string, from: string): string | undefined {
  try {
    const issuer = join(from, sep);
    const manifest = (Module as PlugAndPlay).findPnpApi?.(issuer)?.resolveToUnqualified(`${name}/package.json`, issuer);
    return manifest ? dirname(manifest) : undefined;
  } catch {
    // It is not among the importer's dependencies.
    return undefined;
  }
}

/** The real directory of an installed package. */
export function findPackage(name: string, from: string): string | undefined {
  const managed = findInPlugAndPlay(name, from);
  if (managed) return canonicalPath(managed);
  for (const directory of ancestors(from)) {
    const candidate = join(directory, "node_modules", name);
    if (existsSync(candidate)) return canonicalPath(realpathSync(candidate));
  }
}
