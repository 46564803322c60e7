import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import {
  type BakeOptions,
  type BakeStats,
  bakeStandalone,
  createFilter,
  formatReport,
  rootRelative,
  skipReasonOf,
} from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { type Command, HELP, parseCommand, usageError } from "./arguments.ts";
import { findStale, typesPathOf, writeOutput } from "./output.ts";

const CLEAR_LINE = "\r\x1b[K";

function formatList({ files, skipped, rawSize, storedSize }: BakeStats): string {
  const width = Math.max(String(Math.max(rawSize, storedSize)).length, "skipped".length);
  const row = (raw: unknown, stored: unknown, name: string): string =>
    `${String(raw).padStart(width)}  ${String(stored).padStart(width)}  ${name}`;
  return [
    row("raw", "stored", "path"),
    ...files.map((file) => row(file.size, file.storedSize, file.path)),
    ...skipped.map(({ path, reason }) => row("", "skipped", `${path} (${reason})`)),
    row(rawSize, storedSize, "total"),
  ].join("\n");
}

/** An output among the inputs would overwrite one, or be baked into the next output. */
function checkOutputIsNotInput(
  path: string,
  output: string,
  { include = [], exclude = [], dotfiles = false }: BakeOptions,
): void {
  const filter = createFilter({ include: [include].flat(), exclude: [exclude].flat(), dotfiles });
  const isInput = (file: string): boolean => {
    if (existsSync(file) && realpathSync(file) === realpathSync(path)) return true;
    const key = rootRelative(resolve(path), resolve(file));
    return !key.startsWith("../") && !isAbsolute(key) && !skipReasonOf(key, filter);
  };
  const clash = [output, typesPathOf(output)].find(isInput);
  if (clash) throw usageError(`${clash} would be part of ${path}. Write it elsewhere, or leave it out with --exclude.`);
}

async function execute({ path, output, check, listing, quiet, options }: Command): Promise<void> {
  const { stderr } = process;
  const showsProgress = stderr.isTTY && !quiet;
  // A line that wraps cannot be cleared, and the end of the message is the part that changes.
  const onProgress = (message: string): void =>
    void stderr.write(CLEAR_LINE + message.slice(1 - (stderr.columns || 80)));
  const result = await bakeStandalone(
    path,
    { ...options, onProgress: showsProgress ? onProgress : undefined },
    check && !listing,
  ).finally(() => {
    if (showsProgress) stderr.write(CLEAR_LINE);
  });
  for (const warning of result.warnings) console.error(`unplugin-baked: warning: ${warning}`);
  if (listing) console.log(listing === "json" ? JSON.stringify(result.stats, null, 2) : formatList(result.stats));
  if (!output) return;

  checkOutputIsNotInput(path, output, options);
  const stale = check && findStale(output, result, options);
  if (stale) throw new BakedError("ESTALE", `${stale} is out of date. Run the same command without --check.`, stale);
  if (!check) writeOutput(output, result, options);
  if (!quiet && !listing)
    console.error(check ? `${output} is up to date` : `${formatReport(path, result.stats)}; wrote ${output}`);
}

/** Gives the exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    const command = parseCommand(args);
    if (command === "help") process.stdout.write(HELP);
    else if (command === "version")
      console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
    else await execute(command);
    return 0;
  } catch (error) {
    if (!(error instanceof BakedError)) throw error;
    console.error(`unplugin-baked: ${error.message}`);
    return error.code === "ESTALE" ? 1 : 2;
  }
}
