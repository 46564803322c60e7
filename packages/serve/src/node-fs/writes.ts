// The calls that would change a path.
import { type CallOptions, pathText } from "./arguments.ts";
import { type Descriptors, descriptorOf } from "./descriptors.ts";
import { systemError } from "./errors.ts";
import type { Call } from "./styles.ts";
import type { Tree } from "./tree.ts";

const refuse =
  (syscall: string) =>
  (path: unknown): never => {
    throw systemError("EROFS", syscall, pathText(path));
  };

const refusePair =
  (syscall: string) =>
  (path: unknown, dest: unknown): never => {
    throw systemError("EROFS", syscall, pathText(path), pathText(dest));
  };

export function createWrites(tree: Tree, descriptors: Descriptors): Record<string, Call> {
  function writeFile(target: unknown): void {
    const fd = descriptorOf(target);
    if (fd === undefined) refuse("open")(target);
    descriptors.writes.write(fd as never);
  }
  return {
    writeFile,
    appendFile: writeFile,
    truncate: refuse("open"),
    // These two succeed on a read-only disk where they have nothing to do, and libraries call them to be sure.
    mkdir(path: unknown, options?: CallOptions) {
      const entry = tree.tryFind(path);
      if (!options?.recursive || !entry || entry.file) refuse("mkdir")(path);
    },
    rm(path: unknown, options?: CallOptions) {
      if (!options?.force || tree.tryFind(pathText(path))) refuse("rm")(path);
    },
    mkdtemp: refuse("mkdtemp"),
    rmdir: refuse("rmdir"),
    unlink: refuse("unlink"),
    chmod: refuse("chmod"),
    lchmod: refuse("lchmod"),
    chown: refuse("chown"),
    lchown: refuse("lchown"),
    utimes: refuse("utime"),
    lutimes: refuse("lutime"),
    copyFile: refusePair("copyfile"),
    cp: refusePair("cp"),
    link: refusePair("link"),
    rename: refusePair("rename"),
    symlink: refusePair("symlink"),
  };
}
