import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/** Runs until the test ends. Gives a function for what it has printed so far. */
export function startProcess(command, args, { cwd, env: more }) {
  const env = { PATH: process.env.PATH, NO_COLOR: "1", ...more };
  const child = spawn(command, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  onTestFinished(() => child.kill() && once(child, "exit"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return () => output;
}
