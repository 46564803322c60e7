// The launcher of a program's script: it makes the copy, and has the platform load the entry from there.
import { builtin, findBuiltin } from "../builtin.ts";
import { BakedError } from "../error.ts";
import { makeProgramCopy } from "./copy.ts";
import type { Program } from "./format.ts";
import { findOwnFile, isStartedFile } from "./own-file.ts";
import { openPayload } from "./payload.ts";
import { blocksInComments } from "./payload-text.ts";
import { enterOwnFolder, importFile, nameStartedFile, orExit, runAsMain } from "./start.ts";

/** Whether this script is the main one of a single-executable app that was made by hand. */
const isInsideNode = (): boolean => Boolean(findBuiltin("node:sea")?.isSea()) && !isStartedFile(findOwnFile());

/** In such an app, `fork` starts the app again with the script as its first argument. */
function takeForkedScript(top: string): string | undefined {
  const { argv, send } = globalThis.process;
  return send && argv[2]?.startsWith(top) && isInsideNode() ? argv.splice(2, 1)[0] : undefined;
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
  const { join } = builtin("path");
  const makeCopy = (): string =>
    makeProgramCopy(program, () => openPayload(program, blocksInComments(program, holder, findOwnFile)));
  if (!(isKnownAsMain ?? isStartedFile(findOwnFile()))) {
    const entry = join(makeCopy(), program.entry);
    return isAwaited ? importFile(entry) : requireEntry(entry, program);
  }
  const top = orExit(makeCopy);
  const forked = takeForkedScript(top);
  nameStartedFile(isInsideNode() ? globalThis.process.execPath : findOwnFile());
  if (!forked) enterOwnFolder(top, program);
  runAsMain(forked ?? join(top, program.entry), program);
  return {};
}
