import { readFileSync } from "node:fs";
import { isAppForm } from "@baked/apps";
import type { BakeStats } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { makeApp } from "./app.ts";
import { type Command, HELP, parseCommand } from "./arguments.ts";
import { makeModule } from "./module.ts";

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

async function execute(command: Command): Promise<void> {
  const { output, check, listing, quiet, options } = command;
  const { stderr } = process;
  const showsProgress = stderr.isTTY && !quiet;
  // A line that wraps cannot be cleared, and the end of the message is the part that changes.
  const onProgress = (message: string): void =>
    void stderr.write(CLEAR_LINE + message.slice(1 - (stderr.columns || 80)));
  const observer = { progress: showsProgress ? onProgress : undefined, isInHurry: check && !listing };
  const making = isAppForm(options.as) ? makeApp(options.as, command, observer) : makeModule(command, observer);
  const clearProgress = (): void => void (showsProgress && stderr.write(CLEAR_LINE));
  const result = await making.finally(clearProgress);
  for (const warning of result.warnings) console.error(`unplugin-baked: warning: ${warning}`);
  if (listing) console.log(listing === "json" ? JSON.stringify(result.stats, null, 2) : formatList(result.stats));
  if (!output) return;

  const stale = check && result.findStale(output);
  if (stale) throw new BakedError("ESTALE", `${stale} is out of date. Run the same command without --check.`, stale);
  const report = check ? `${output} is up to date` : await Promise.resolve(result.write(output)).finally(clearProgress);
  if (!quiet && !listing) console.error(report);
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
