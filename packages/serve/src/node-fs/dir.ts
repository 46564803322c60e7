import type { Dirent } from "node:fs";
import { type Options, pathText, readOptions } from "./arguments.ts";
import { list } from "./reads.ts";
import { type Call, disposable, withCallback, withPromise } from "./styles.ts";
import type { Tree } from "./tree.ts";

const withCallbackOrPromise =
  (call: Call) =>
  (callback?: unknown): unknown =>
    callback === undefined ? withPromise(call)() : withCallback(call)(callback);

/** Gives a look-alike of `fs.Dir`. */
export function opendir(tree: Tree, path: unknown, options?: Options): object {
  const dirents = list(tree, "opendir", path, { ...readOptions(options), withFileTypes: true }).values();
  let isOpen = true;

  function checkOpen(): void {
    if (!isOpen) throw Object.assign(new Error("Directory handle was closed"), { code: "ERR_DIR_CLOSED" });
  }

  function readSync(): Dirent | null {
    checkOpen();
    return (dirents.next().value as Dirent | undefined) ?? null;
  }

  function closeSync(): void {
    checkOpen();
    isOpen = false;
  }

  return {
    path: pathText(path),
    readSync,
    closeSync,
    read: withCallbackOrPromise(readSync),
    close: withCallbackOrPromise(closeSync),
    async *[Symbol.asyncIterator]() {
      try {
        for (let dirent = readSync(); dirent; dirent = readSync()) yield dirent;
      } finally {
        isOpen = false;
      }
    },
    ...disposable(async () => isOpen && closeSync()),
  };
}
