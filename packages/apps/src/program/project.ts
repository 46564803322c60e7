// The project around the folder, and where its paths lie in the copy. A key is a path from the copy's top.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, resolve } from "node:path";
import { ancestors, canonicalPath, isAtOrBelow, isFile, readManifest, withSlashes } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { ProgramRequest } from "../app.ts";

type Versions = Record<string, string>;

export interface Manifest {
  name?: string;
  type?: string;
  main?: unknown;
  bin?: unknown;
  exports?: unknown;
  imports?: unknown;
  files?: unknown;
  os?: unknown;
  cpu?: unknown;
  libc?: unknown;
  private?: unknown;
  workspaces?: unknown;
  dependencies?: Versions;
  devDependencies?: Versions;
  optionalDependencies?: Versions;
  peerDependencies?: Versions;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
}

export interface Project {
  folder: string;
  /** Where the manifest is, or the bundler's root or the folder if there is none. */
  root: string;
  manifest: Manifest;
  /** Where the globs of the option `files` start. */
  base: string;
  /** Undefined for a path that has no place of its own in the copy. */
  keyOf(path: string): string | undefined;
}

const INSTALLED_ROOT = /(?:^|\/)(node_modules\/(?:@[^/]+\/)?[^/]+)$/;

/** The place, in the root, of a bundler's output that lies outside the project. */
const STRAY_FOLDER = ".output";

export const realPath = (path: string): string => canonicalPath(realpathSync(path));
export const joinKeys = (...keys: string[]): string => posix.join(...keys).replace(/^\.$/, "");
export const nameFrom = (directory: string, path: string): string => withSlashes(relative(directory, path));

/** For a package in node_modules, its key, such as `node_modules/name`. */
export const installedKeyOf = (root: string): string | undefined => INSTALLED_ROOT.exec(withSlashes(root))?.[1];

export const manifestFolderOf = (directory: string): string | undefined =>
  [...ancestors(directory)].find((each) => isFile(join(each, "package.json")));

/** Empty if there is none. */
export function parseManifest(directory: string): Manifest {
  const path = join(directory, "package.json");
  if (!isFile(path)) return {};
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) ?? {};
  } catch (cause) {
    throw new BakedError("EINVAL", `${path} cannot be read as JSON (${(cause as Error).message}). Mend it.`, path, {
      cause,
    });
  }
}

/** A build may leave a package.json in its output only to set the module type. The project's own then points into it. */
function findRoot(start: string): string {
  const nearest = manifestFolderOf(start);
  if (!nearest) return start;
  const outer = Object.keys(parseManifest(nearest)).join() === "type" && manifestFolderOf(dirname(nearest));
  if (!outer) return nearest;
  const { main, bin, exports } = readManifest<Manifest>(outer) ?? {};
  const pointers = JSON.stringify([main, bin, exports]).replaceAll('"./', '"');
  return pointers.includes(`"${nameFrom(outer, nearest)}/`) ? outer : nearest;
}

const isWorkspaceRoot = (directory: string): boolean =>
  existsSync(join(directory, "pnpm-workspace.yaml")) || Boolean(readManifest<Manifest>(directory)?.workspaces);

/** The highest folder whose inside keeps its shape. No name above it gets into the file. */
function findTop(root: string, mustHold: string[]): string {
  const workspace = installedKeyOf(root) ? undefined : [...ancestors(root)].find(isWorkspaceRoot);
  const holdsAll = (directory: string): boolean => mustHold.every((path) => isAtOrBelow(path, directory));
  return [...ancestors(workspace ?? root)].find(holdsAll) ?? workspace ?? root;
}

/** Splits off the `../` that a glob starts with. */
export function splitGlob(base: string, glob: string): [directory: string, rest: string] {
  const [climb] = /^(?:\.\.?\/)*/.exec(glob) as RegExpExecArray;
  return [resolve(base, climb), glob.slice(climb.length)];
}

export function findProject(request: ProgramRequest): Project {
  const folder = realPath(request.folder);
  const start = request.root ? realPath(request.root) : folder;
  const root = findRoot(start);
  const absolute = request.files.find((glob) => isAbsolute(glob));
  if (absolute) {
    throw new BakedError("EOPTION", `The glob "${absolute}" in files is absolute. Write it from ${root}.`);
  }
  const base = request.root ? start : root;
  // More files keep their place beside the folder, wherever that lies.
  const mustHold = request.files.flatMap((glob) => [folder, splitGlob(base, glob)[0]]);
  const top = findTop(root, mustHold);
  const topKey = (top === root && installedKeyOf(root)) || "";
  const keyInTop = (path: string): string | undefined =>
    isAtOrBelow(path, top) ? joinKeys(topKey, nameFrom(top, path)) : undefined;
  const folderKey = keyInTop(folder) ?? joinKeys(keyInTop(root) as string, STRAY_FOLDER);
  const keyOf = (path: string): string | undefined =>
    keyInTop(path) ?? (isAtOrBelow(path, folder) ? joinKeys(folderKey, nameFrom(folder, path)) : undefined);
  return { folder, root, manifest: parseManifest(root), base, keyOf };
}
