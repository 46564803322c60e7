import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

/** Starts a program that answers each line of its input with one, and ends with its input. */
export function converse(command, args, options) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
  const closed = once(child, "close");
  onTestFinished(() => child.kill("SIGKILL"));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  return {
    async ask(line) {
      child.stdin.write(`${line}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`It ended with ${await closed}\n${errors}`);
      return value;
    },
    /** Gives what it wrote to stderr. */
    async end(signal) {
      if (signal) child.kill(signal);
      else child.stdin.end();
      await closed;
      return errors;
    },
  };
}
