// The launcher of a program: it makes the copy, and has the platform load the entry from there.
import { builtin, findBuiltin } from "../builtin.ts";
import { BakedError } from "../error.ts";
import { makeProgramCopy } from "./copy.ts";
import { canRestartDeno, restartDeno } from "./deno.ts";
import type { Program } from "./format.ts";
import { findOwnFile, isStartedFile } from "./own-file.ts";
import { openPayload } from "./payload.ts";

const importFile = (path: string): Promise<unknown> => import(builtin("url").pathToFileURL(path).href);

/** In a single-executable app, `fork` starts the app again with the script as its first argument. */
function takeForkedScript(top: string): string | undefined {
  const { argv, send } = globalThis.process;
  const isForked = send && argv[2]?.startsWith(top) && findBuiltin("node:sea")?.isSea();
  return isForked ? argv.splice(2, 1)[0] : undefined;
}

function runAsMain(entry: string, { isModule, hasPackages }: Program): void {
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

function requireEntry(entry: string, { isModule }: Program): unknown {
  try {
    return builtin("module").createRequire(`${entry}.importer`)(entry);
  } catch (cause) {
    if (!isModule || !/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((cause as { code?: string })?.code ?? "")) throw cause;
    const message = "This program's entry is an ES module that require() cannot load. Build it as an .mjs file.";
    throw new BakedError("ENOTSUP", message, entry, { cause });
  }
}

/**
 * Runs the program if its file is the main module, and otherwise gives the entry's exports.
 * @param holder The function whose body is the payload.
 * @param isKnownAsMain Undefined where the file's module type cannot tell.
 * @param isAwaited Whether the caller can take a promise.
 */
export function launch(
  program: Program,
  holder: () => void,
  isKnownAsMain: boolean | undefined,
  isAwaited: boolean,
): unknown {
  if (!findBuiltin("fs"))
    throw new BakedError("ENOTSUP", "This program needs Node 20.19, 22.12 or later, Bun or Deno.");
  const { process } = globalThis;
  const isMain = isKnownAsMain ?? isStartedFile(findOwnFile());
  let top: string;
  try {
    top = makeProgramCopy(program, () => openPayload(program, holder, findOwnFile));
  } catch (error) {
    if (!isMain || !(error instanceof BakedError)) throw error;
    // Uncaught, it would be printed under a line of our minified source.
    console.error(`${error.name} [${error.code}]: ${error.message}`);
    return process.exit(1);
  }
  const entry = builtin("path").join(top, program.entry);
  if (!isMain) return isAwaited ? importFile(entry) : requireEntry(entry, program);
  runAsMain(takeForkedScript(top) ?? entry, program);
  return {};
}
