// Deno decides at its start which module is the main one, and whether packages come from node_modules. If it
// has decided against that, `import` fails, and a forked child would fetch its packages from the registry.
import { builtin } from "../builtin.ts";

interface Deno {
  permissions: { querySync(descriptor: { name: string }): { state: string } };
}

const PERMISSIONS = ["read", "write", "net", "env", "sys", "run", "ffi"];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2"] as const;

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
