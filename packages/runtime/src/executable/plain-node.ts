// An executable always runs its program, so it cannot stand in for Node. A copy of it with the fuse set back can.
import { builtin } from "../builtin.ts";
import { claimFolder, inCacheFolder } from "../copies/cache-folder.ts";
import { flush } from "../copies/drafts.ts";
import { statsOf } from "../copies/surroundings.ts";
import { hasMode } from "../copies/user.ts";
import { cleanIdleCopies, removeAbandonedDrafts } from "../program/cleaning.ts";
import { withDraft } from "../program/first-copy.ts";
import { noteUse, takeLease } from "../program/leases.ts";
import { bootTime, hasRestartedSince, matches, type Receipt, readJson, type Stamp } from "../program/receipt.ts";
import { setExecPath } from "./exec-path.ts";
import { type CarriedNode, fuseName } from "./format.ts";

export interface PlainNode {
  node: string;
  /** What a worker loads first, to learn of that Node. */
  preload: string;
}

type NodeReceipt = Pick<Receipt, "files" | "unflushedSince">;

const NODE = globalThis.process.platform === "win32" ? "bin/node.exe" : "bin/node";
const PRELOAD = "worker.cjs";
const RECEIPT = "receipt.json";

/** How far putting a program into Node is expected to move the fuse. */
const FUSE_DRIFT = 1 << 20;

/** Flushing so large a file is slow. So it is done only after a restart, which may have been a power cut. */
function stateOf(folder: string): "current" | "restarted" | "changed" {
  const receipt = readJson<NodeReceipt>(`${folder}/${RECEIPT}`);
  if (!receipt) return "changed";
  if (hasRestartedSince(receipt as Receipt)) return "restarted";
  const isAsWritten = (stamp: Stamp): boolean => {
    const stats = statsOf(`${folder}/${stamp[0]}`);
    return Boolean(stats && matches(stamp, stats) && hasMode(stats.mode, stamp[3]));
  };
  return receipt.files.every(isAsWritten) ? "current" : "changed";
}

function withFile(path: string, work: (descriptor: number) => void): void {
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

function writeNode(path: string, carried: CarriedNode): void {
  const { chmodSync, constants, copyFileSync, existsSync, statfsSync, statSync } = builtin("fs");
  const { execPath, platform } = globalThis.process;
  // On Linux, this is still the running file if another has just taken its name.
  const own = platform === "linux" && existsSync("/proc/self/exe") ? "/proc/self/exe" : execPath;
  const { size } = statSync(own);
  const { bavail, bsize, blocks } = statfsSync(builtin("path").dirname(path));
  // Or else every start would fill the disk before it gave up.
  if (blocks && bavail * bsize < size) throw Error(`the disk of ${path} lacks ${Math.ceil(size / 1e6)} MB`);
  copyFileSync(own, path, constants.COPYFILE_FICLONE);
  chmodSync(path, 0o755);
  withFile(path, (descriptor) => resetFuse(descriptor, size, carried));
  // macOS runs no file that has changed since it was signed.
  if (platform === "darwin")
    builtin("child_process").execFileSync("/usr/bin/codesign", ["--force", "--sign", "-", path], { stdio: "pipe" });
}

function write(folder: string, draft: string, carried: CarriedNode, isFlushed: boolean): void {
  const { lstatSync, mkdirSync, renameSync, writeFileSync } = builtin("fs");
  const { join } = builtin("path");
  for (const each of [draft, folder]) mkdirSync(join(each, "bin"), { recursive: true, mode: 0o755 });
  // With no path in it, so that the cache can be moved.
  const call = `(${setExecPath})(require("node:path").join(__dirname, "${NODE}"), __filename);\n`;
  writeFileSync(join(draft, PRELOAD), call);
  writeNode(join(draft, NODE), carried);
  const files = [PRELOAD, NODE].map((name): Stamp => {
    if (isFlushed) withFile(join(draft, name), flush);
    const { size, mtimeMs } = lstatSync(join(draft, name));
    return [name, size, mtimeMs, name === NODE ? 1 : 0];
  });
  const receipt: NodeReceipt = { files, unflushedSince: isFlushed ? undefined : bootTime() };
  writeFileSync(join(draft, RECEIPT), JSON.stringify(receipt));
  for (const name of [PRELOAD, NODE, RECEIPT]) renameSync(join(draft, name), join(folder, name));
}

function provideIn(cache: string, carried: CarriedNode): string {
  const { join } = builtin("path");
  const folder = claimFolder(join(cache, `node-${carried.digest}`));
  // Before the check, so that no other start removes what was checked.
  noteUse(folder);
  takeLease(folder);
  const state = stateOf(folder);
  if (state === "current") return folder;
  try {
    // This may not be the cache in which the program lies.
    removeAbandonedDrafts(cache);
    cleanIdleCopies(cache);
    withDraft(cache, (draft) => write(folder, draft, carried, state === "restarted"));
  } catch (error) {
    // The cache is read-only by now, or Windows will not replace what another start has made and is running.
    if (![PRELOAD, NODE].every((name) => statsOf(join(folder, name)))) throw error;
  }
  return folder;
}

/** All executables that carry the same Node share it. */
export function providePlainNode(carried: CarriedNode): PlainNode {
  const { join } = builtin("path");
  const needs = { hasExecutables: true, hasScripts: false, hasAddons: false };
  const folder = builtin("fs").realpathSync(inCacheFolder(needs, (cache) => provideIn(cache, carried)));
  return { node: join(folder, NODE), preload: join(folder, PRELOAD) };
}
