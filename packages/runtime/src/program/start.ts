// What a script and an executable both do to start their program as the main module.
import { builtin } from "../builtin.ts";
import { BakedError } from "../error.ts";
import { canRestartDeno, restartDeno } from "./deno.ts";
import type { Program } from "./format.ts";

export const importFile = (path: string): Promise<unknown> => import(builtin("url").pathToFileURL(path).href);

/** Uncaught, one of our errors would be printed under a line of our minified source. */
export function orExit<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BakedError)) throw error;
    console.error(`${error.name} [${error.code}]: ${error.message}`);
    return globalThis.process.exit(1);
  }
}

/** Sets `BAKED_PROGRAM`, in place of any value that came from a program that started this one. */
export function nameStartedFile(file: string): void {
  try {
    globalThis.process.env.BAKED_PROGRAM = builtin("fs").realpathSync(file);
  } catch {
    // Deno may be allowed only some variables, and a file that was piped in has no path.
  }
}

/** For the option `chdir`. It leaves `PWD` and `OLDPWD` as a shell's `cd` does. */
export function enterOwnFolder(top: string, { workingDirectory }: Program): void {
  // A worker shares the directory of its process.
  if (workingDirectory === undefined || !builtin("worker_threads").isMainThread) return;
  const { process } = globalThis;
  const { env } = process;
  const { resolve } = builtin("path");
  try {
    env.OLDPWD = process.cwd();
    // Or else a child would take them for paths inside the copy.
    for (const name of ["BAKED_CACHE_DIR", "BAKED_DATA_DIR"]) if (env[name]) env[name] = resolve(env[name]);
  } catch {
    // The directory that it was started in is gone.
  }
  env.PWD = resolve(top, workingDirectory);
  process.chdir(env.PWD);
}

export function runAsMain(entry: string, { isModule, hasPackages }: Program): void {
  const { process, Bun, Deno } = globalThis as typeof globalThis & { Bun?: { main: string }; Deno?: object };
  // Scripts compare it with their own path, and `cluster` starts it again.
  process.argv[1] = entry;
  if (Bun) Bun.main = entry;
  if (Deno && (isModule || hasPackages) && canRestartDeno()) restartDeno(entry);
  else if (Bun || (Deno && isModule)) importFile(entry);
  else {
    // Under an ES entry, `require.main` is undefined.
    if (!Deno) process.mainModule = undefined;
    (builtin("module").runMain as (path: string) => void)(entry);
  }
}
