// Deno decides at its start which module is the main one, and whether packages come from node_modules. If it
// has decided against that, `import` fails.
import { builtin } from "../builtin.ts";

interface Deno {
  permissions: { querySync(descriptor: { name: string }): { state: string } };
}

interface Spawning {
  args?: string[];
  cwd?: string;
  [hidden: symbol]: unknown;
}

const PERMISSIONS = ["read", "write", "net", "env", "sys", "run", "ffi"];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2"] as const;

/**
 * `fork` hands Deno's decision on to the child, whatever config lies in the copy, and the child then fetches packages of
 * the same names from the registry. Left to decide for itself, it finds the copy's package.json and node_modules.
 */
export function keepChildrenInCopy(top: string): void {
  const { prototype } = builtin("child_process").ChildProcess as unknown as {
    prototype: { spawn(how: Spawning): void };
  };
  const { spawn } = prototype;
  prototype.spawn = function (how) {
    const isOurs = how.args?.some((arg) =>
      builtin("path")
        .resolve(String(how.cwd ?? ""), arg)
        .startsWith(top),
    );
    for (const key of isOurs ? Object.getOwnPropertySymbols(how) : [])
      if (/npmProcessState/i.test(key.description ?? "")) how[key] = false;
    return spawn.call(this, how);
  };
}

/** A second Deno gets every permission, so this one must have them already. */
export function canRestartDeno(): boolean {
  const { Deno } = globalThis as { Deno?: Deno };
  return PERMISSIONS.every((name) => Deno?.permissions.querySync({ name }).state === "granted");
}

/** Runs the entry in a second Deno, and ends as that one does. */
export function restartDeno(entry: string): void {
  const { process } = globalThis;
  const flags = [
    "run",
    "--allow-all",
    "--no-lock",
    "--no-config",
    "--node-modules-dir=manual",
    "--unstable-detect-cjs",
  ];
  const child = builtin("child_process").spawn(process.execPath, [...flags, entry, ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  const signals = process.platform === "win32" ? SIGNALS.slice(0, 1) : SIGNALS;
  for (const signal of signals) {
    // A terminal sends Ctrl-C to both processes.
    process.on(signal, () => (signal === "SIGINT" && process.stdin.isTTY) || child.kill(signal));
  }
  child.on("exit", (code, signal) => process.exit(code ?? 128 + builtin("os").constants.signals[signal ?? "SIGKILL"]));
}
