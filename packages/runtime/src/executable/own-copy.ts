// An executable always runs its program, so it cannot stand in for Node. A copy of it with the fuse set back can.
import { builtin } from "../builtin.ts";
import { type CarriedNode, fuseName } from "./format.ts";

/** How far putting a program into Node is expected to move the fuse. */
const FUSE_DRIFT = 1 << 20;

/** On Linux, this is still the running file if another has just taken its name. */
export function ownExecutable(): string {
  const { execPath, platform } = globalThis.process;
  return platform === "linux" && builtin("fs").existsSync("/proc/self/exe") ? "/proc/self/exe" : execPath;
}

export function withFile(path: string, work: (descriptor: number) => void): void {
  const descriptor = builtin("fs").openSync(path, "r+");
  try {
    work(descriptor);
  } finally {
    builtin("fs").closeSync(descriptor);
  }
}

function resetFuse(descriptor: number, size: number, { fuseOffset }: CarriedNode): void {
  const { readSync, writeSync } = builtin("fs");
  const fuse = `${fuseName()}:1`;
  function search(start: number, length: number): number | undefined {
    const bytes = Buffer.allocUnsafe(length);
    const index = bytes.subarray(0, readSync(descriptor, bytes, 0, length, start)).indexOf(fuse);
    return index < 0 ? undefined : start + index;
  }
  const offset = search(Math.max(fuseOffset - FUSE_DRIFT, 0), 2 * FUSE_DRIFT) ?? search(0, size);
  if (offset === undefined) throw Error("a tool has packed or changed the executable");
  writeSync(descriptor, "0", offset + fuse.length - 1);
}

/** The bytes are copied on another thread, which starts at once. */
export async function copyAsPlainNode(path: string, carried: CarriedNode): Promise<void> {
  const { chmodSync, constants, copyFile, statSync } = builtin("fs");
  await new Promise<void>((resolve, reject) =>
    copyFile(ownExecutable(), path, constants.COPYFILE_FICLONE, (error) => (error ? reject(error) : resolve())),
  );
  chmodSync(path, 0o755);
  withFile(path, (descriptor) => resetFuse(descriptor, statSync(path).size, carried));
  // macOS runs no file that has changed since it was signed.
  if (globalThis.process.platform === "darwin")
    builtin("child_process").execFileSync("/usr/bin/codesign", ["--force", "--sign", "-", path], { stdio: "pipe" });
}
