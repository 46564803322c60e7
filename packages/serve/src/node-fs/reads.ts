// The calls that ask about a path.
import { constants, type Dirent, type Stats } from "node:fs";
import { posix } from "node:path";
import { type CallOptions, checkInteger, encodeName, type Options, pathText, readOptions } from "./arguments.ts";
import { createDirent, createStats } from "./entries.ts";
import { codeOf, systemError } from "./errors.ts";
import type { Entry, Tree } from "./tree.ts";

type Name = string | Buffer;

export function list(tree: Tree, syscall: string, path: unknown, options?: Options): (Name | Dirent)[] {
  const { encoding, withFileTypes, recursive } = readOptions(options);
  const top = tree.find(path, syscall);
  const text = pathText(path);
  if (top.file) throw systemError("ENOTDIR", syscall, text);
  const found: (Name | Dirent)[] = [];
  const queue: [below: string, directory: Entry][] = [["", top]];
  for (const [below, directory] of queue) {
    const parent = below ? posix.join(text, below) : text;
    for (const [name, entry] of tree.children(directory)) {
      const relative = posix.join(below, name);
      found.push(
        withFileTypes ? createDirent(entry, encodeName(name, encoding), parent) : encodeName(relative, encoding),
      );
      if (recursive && !entry.file) queue.push([relative, entry]);
    }
  }
  return found;
}

export const stat = (tree: Tree, syscall: string, path: unknown, options?: CallOptions): Stats =>
  createStats(tree.find(path, syscall), options?.bigint);

/** Only the synchronous calls have `throwIfNoEntry`. */
export function statSync(tree: Tree, syscall: string, path: unknown, options?: CallOptions): Stats | undefined {
  try {
    return stat(tree, syscall, path, options);
  } catch (error) {
    if (options?.throwIfNoEntry !== false || codeOf(error) !== "ENOENT") throw error;
  }
}

export function access(tree: Tree, path: unknown, given?: number): void {
  const mode = checkInteger(given ?? constants.F_OK, "mode", 0, 7);
  const { file } = tree.find(path, "access");
  if (mode & constants.W_OK) throw systemError("EROFS", "access", pathText(path));
  if (mode & constants.X_OK && file && !file.executable) throw systemError("EACCES", "access", pathText(path));
}

/** Links were followed when the directory was baked, so nothing in it is one. */
export function readlink(tree: Tree, path: unknown): never {
  tree.find(path, "readlink");
  throw systemError("EINVAL", "readlink", pathText(path));
}

export const nativeRealpath = (tree: Tree, path: unknown, options?: Options): Name =>
  encodeName(`/${tree.find(path, "realpath").key}`, readOptions(options).encoding);

/** Unlike the native one, it resolves `..` as text, and then asks about each step of the result. */
export function realpath(tree: Tree, path: unknown, options?: Options): Name {
  const text = pathText(typeof path === "object" && path ? path : String(path));
  let reached = "/";
  for (const name of posix.resolve("/", tree.toPosix(text)).split("/")) {
    reached = posix.join(reached, name);
    tree.find(reached, "lstat");
  }
  return nativeRealpath(tree, reached, options);
}
