// Makes the plain Node the one that a program gets when it starts Node.
import { builtin } from "../builtin.ts";
import { setExecPath } from "./exec-path.ts";
import type { Executable } from "./format.ts";
import { type PlainNode, providePlainNode } from "./plain-node.ts";

/** At the end, so that a command such as `node` or `#!/usr/bin/env node` gets the machine's own Node if it has one. */
function addToPath(folder: string): void {
  const { delimiter } = builtin("path");
  const { env, platform } = globalThis.process;
  const path = env.PATH ?? (platform === "win32" ? "" : "/usr/bin:/bin");
  if (!path.split(delimiter).includes(folder)) env.PATH = path ? path + delimiter + folder : folder;
}

/** Most programs never start Node, so they run on. The others must not get the executable, which would start itself without end. */
function goOnWithoutNode({ message }: Error): void {
  const { process } = globalThis;
  // Nobody can put a file below another file.
  const nowhere = builtin("path").join(process.execPath, "node");
  const settle = (value: string): void => void Object.defineProperty(process, "execPath", { value, writable: true });
  process.argv[0] = nowhere;
  Object.defineProperty(process, "execPath", {
    set: settle,
    get() {
      settle(nowhere);
      console.warn(`This program cannot start Node. ${message}`);
      return nowhere;
    },
  });
}

function use({ node, preload }: PlainNode): void {
  setExecPath(node, preload);
  addToPath(builtin("path").dirname(node));
}

/** Gives a promise only if the plain Node is still being written. */
export function usePlainNode(executable: Executable): Promise<void> | undefined {
  try {
    const plain = providePlainNode(executable);
    if (plain instanceof Promise) return plain.then(use, goOnWithoutNode);
    use(plain);
  } catch (error) {
    goOnWithoutNode(error as Error);
  }
}
