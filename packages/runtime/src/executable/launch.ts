// The launcher of an executable, which Node runs as the main script of a single-executable app.
import { builtin } from "../builtin.ts";
import { makeProgramCopy } from "../program/copy.ts";
import { OURS } from "../program/names.ts";
import { openPayload, type Payload, type StoredBlocks } from "../program/payload.ts";
import { enterOwnFolder, nameStartedFile, orExit, runAsMain } from "../program/start.ts";
import { type Executable, PAYLOAD_ASSET } from "./format.ts";
import { usePlainNode } from "./starting-node.ts";

function blocksInAsset({ lengths, mask }: Executable): StoredBlocks {
  // A view of the file as the system has mapped it. A write to it would crash the process.
  const asset = new Uint8Array(builtin("node:sea").getRawAsset(PAYLOAD_ASSET) as ArrayBuffer);
  let end = 0;
  const blocks = lengths.map((length) => asset.subarray(end, (end += length)));
  return {
    count: blocks.length,
    read: (index) => (mask ? blocks[index].map((byte) => byte ^ mask) : blocks[index]),
    advice: "Get a new copy of this file.",
  };
}

/** Node leaves a cache that the user chose, or turned off, as it is. Coverage is less exact with one. */
function keepCompiledCode(folder: string): void {
  const { enableCompileCache } = builtin("module") as { enableCompileCache?(folder: string): void };
  if (!globalThis.process.env.NODE_V8_COVERAGE) enableCompileCache?.(folder);
}

export function launch(executable: Executable): void {
  const { program } = executable;
  const { dirname, join } = builtin("path");
  nameStartedFile(globalThis.process.execPath);
  const writingNode = usePlainNode(executable);
  let isFirst = false;
  function open(): Payload {
    isFirst = true;
    return openPayload(program, blocksInAsset(executable));
  }
  const top = orExit(() => makeProgramCopy(program, open, "quick"));
  function start(): void {
    // Filling it takes time, which a start that may be the only one, as in a container, should not pay.
    if (!isFirst) keepCompiledCode(join(dirname(top), `${OURS}compiled`));
    enterOwnFolder(top, program);
    runAsMain(join(top, program.entry), program);
  }
  // Outside the promise, so that the entry's errors and ticks behave as at any other start.
  if (writingNode) writingNode.then(() => setImmediate(start));
  else start();
}
