// The plain Node in the cache, which all executables that carry the same Node share.
import { builtin } from "../builtin.ts";
import { claimFolder, inCacheFolder } from "../copies/cache-folder.ts";
import { FOLDER_DRAFT_PREFIX, flush } from "../copies/drafts.ts";
import { isMountedNoExec, statsOf } from "../copies/surroundings.ts";
import { hasMode } from "../copies/user.ts";
import { cleanIdleCopies, removeAbandonedDrafts } from "../program/cleaning.ts";
import { noteUse } from "../program/leases.ts";
import { attempt, newMark } from "../program/marks.ts";
import { bootTime, hasRestartedSince, matches, type Receipt, readJson, type Stamp } from "../program/receipt.ts";
import { setExecPath } from "./exec-path.ts";
import type { CarriedNode, Executable } from "./format.ts";
import { copyAsPlainNode, ownExecutable, withFile } from "./own-copy.ts";

export interface PlainNode {
  node: string;
  /** What a worker loads first, to learn of that Node. */
  preload: string;
}

type NodeReceipt = Pick<Receipt, "files" | "unflushedSince">;

const NODE = globalThis.process.platform === "win32" ? "bin/node.exe" : "bin/node";
const PRELOAD = "worker.cjs";
const RECEIPT = "receipt.json";

const DAY_MS = 86_400_000;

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

/** One that cannot be replaced will do: the cache is read-only by now, or on Windows another start is running it. */
const isThere = (folder: string): boolean => [PRELOAD, NODE].every((name) => statsOf(`${folder}/${name}`));

/** Throws if this cache will not do. The program's own copy must still fit beside the Node. */
function openDraft(cache: string, { program }: Executable): string {
  const { statfsSync, statSync } = builtin("fs");
  if (isMountedNoExec(cache)) throw Error(`${cache} is mounted noexec`);
  // This may not be the cache in which the program lies.
  removeAbandonedDrafts(cache);
  cleanIdleCopies(cache);
  const needed = program.blocks.reduce((sum, [size]) => sum + 2 * size, statSync(ownExecutable()).size);
  const disk = attempt(() => statfsSync(cache));
  // Or else every start would fill the disk before it gave up.
  if (disk?.blocks && disk.bavail * disk.bsize < needed) throw Object.assign(Error(), { code: "ENOSPC" });
  return claimFolder(builtin("path").join(cache, FOLDER_DRAFT_PREFIX + newMark()));
}

async function write(folder: string, draft: string, carried: CarriedNode, isFlushed: boolean): Promise<void> {
  const { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } = builtin("fs");
  const { join } = builtin("path");
  try {
    for (const each of [draft, folder]) mkdirSync(join(each, "bin"), { recursive: true, mode: 0o700 });
    await copyAsPlainNode(join(draft, NODE), carried);
    // With no path in it, so that the cache can be moved.
    const call = `(${setExecPath})(require("node:path").join(__dirname, "${NODE}"), __filename);\n`;
    writeFileSync(join(draft, PRELOAD), call);
    const files = [PRELOAD, NODE].map((name): Stamp => {
      if (isFlushed) withFile(join(draft, name), flush);
      const { size, mtimeMs } = lstatSync(join(draft, name));
      return [name, size, mtimeMs, name === NODE ? 1 : 0];
    });
    const receipt: NodeReceipt = { files, unflushedSince: isFlushed ? undefined : bootTime() };
    writeFileSync(join(draft, RECEIPT), JSON.stringify(receipt));
    for (const name of [PRELOAD, NODE, RECEIPT]) renameSync(join(draft, name), join(folder, name));
  } catch (error) {
    if (!isThere(folder)) throw error;
  } finally {
    attempt(() => rmSync(draft, { recursive: true, force: true, maxRetries: 3 }));
  }
}

/** Gives a promise only if the Node has to be written, so that the program's copy can be made meanwhile. */
export function providePlainNode(executable: Executable): PlainNode | Promise<PlainNode> {
  const { join } = builtin("path");
  let writing: Promise<void> | undefined;
  // Only a start that writes asks whether the disk can run files.
  const found = inCacheFolder({ hasExecutables: false, hasScripts: false, hasAddons: false }, (cache) => {
    const folder = claimFolder(join(cache, `node-${executable.node.digest}`));
    // Before the check, so that no other start removes what was checked.
    noteUse(folder);
    const state = stateOf(folder);
    try {
      if (state !== "current")
        writing = write(folder, openDraft(cache, executable), executable.node, state === "restarted");
    } catch (error) {
      if (!isThere(folder)) throw error;
    }
    return folder;
  });
  builtin("timers").setInterval(noteUse, DAY_MS, found).unref();
  const real = builtin("fs").realpathSync(found);
  const plain = { node: join(real, NODE), preload: join(real, PRELOAD) };
  return writing ? writing.then(() => plain) : plain;
}
