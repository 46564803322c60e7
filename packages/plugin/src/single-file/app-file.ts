// An app's one file, as the command, `bake()` and `singleFile` all make it. Its last line is a comment with a stamp.
import { existsSync, lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type AppSource, type BakedApp, bakeApp, checkAppSize, type ResolvedAppOptions } from "@baked/apps";
import { canonicalPath, formatReport, formatSize, type Observer } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { HEADER, replaceFiles } from "../generated-files.ts";
import { readText, stampsMatch, stampsOf } from "../stamps.ts";

const NOTICE = HEADER.slice("// ".length);
const LAST_LINE = new RegExp(`^(?://|<!--) ${NOTICE} ([0-9a-f ]+?)(?: -->)?\n$`);

function stampsOfApp({ stats, identify }: BakedApp, options: ResolvedAppOptions, body: string): string[] {
  const { encoding = "base64", compress = "auto", wasm = true } = options.settings;
  const describe = (countsBit: boolean): unknown => {
    const files = stats.files.map(({ path, hash, executable }) => [path, hash, countsBit && executable]);
    return [options.kind, encoding, compress, wasm, identify(countsBit), files];
  };
  return stampsOf(describe, body.replaceAll("\r\n", "\n"));
}

function withStamp(app: BakedApp, options: ResolvedAppOptions): BakedApp {
  const body = app.code.endsWith("\n") ? app.code : `${app.code}\n`;
  const stamp = [NOTICE, ...stampsOfApp(app, options, body)].join(" ");
  return { ...app, code: body + (options.kind === "page" ? `<!-- ${stamp} -->\n` : `// ${stamp}\n`) };
}

/** Undefined for a file that is missing, or is not an app of ours. */
function readAppFile(path: string): { body: string; stamps: string[] } | undefined {
  const text = readText(path);
  const end = text.lastIndexOf("\n", text.length - 2) + 1;
  const stamps = LAST_LINE.exec(text.slice(end))?.[1].split(" ");
  return stamps && { body: text.slice(0, end), stamps };
}

/** With its folders' links followed, but not its own: writing replaces a link, and leaves the target alone. */
function placeOf(path: string): string {
  const parent = dirname(path);
  return join(existsSync(parent) ? realpathSync(parent) : parent === path ? parent : placeOf(parent), basename(path));
}

/** The disk is asked, since on some a name in another case is the same file. */
function isSameEntry(a: string, b: string): boolean {
  if (a.toLowerCase() !== b.toLowerCase()) return false;
  const [first, second] = [a, b].map((path) => lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  return first?.ino === second?.ino;
}

export const overwriteError = (output: string, whole: string): BakedError =>
  new BakedError(
    "EINVAL",
    `${output} is part of ${whole}, and would be overwritten. Write the result elsewhere.`,
    output,
  );

/** `output` is absolute, or undefined if the caller does the writing. */
export async function bakeAppFile(source: Omit<AppSource, "replacesResult">, observer: Observer): Promise<BakedApp> {
  const output = source.output && canonicalPath(placeOf(source.output));
  const isTaken = output !== undefined && existsSync(output) && !readAppFile(output);
  const refuseOutput = (path: string): void => {
    if (isSameEntry(path, output as string)) throw overwriteError(path, source.label);
  };
  // What is watched includes the targets of links.
  const checks = isTaken && { guard: refuseOutput, watch: refuseOutput };
  const baked = await bakeApp({ ...source, output, replacesResult: !isTaken }, { ...observer, ...checks });
  const app = withStamp(baked, source.options);
  return { ...app, warnings: [...app.warnings, ...checkAppSize(app, source)] };
}

export function isAppFileCurrent(path: string, app: BakedApp, options: ResolvedAppOptions): boolean {
  const found = readAppFile(path);
  if (!found) return false;
  const expected = stampsOfApp(app, options, found.body);
  // The first stamp covers every input, and releases differ in how they make the second.
  return found.stamps[0] === expected[0] || stampsMatch(found.stamps, expected, process.platform);
}

export function writeAppFile(path: string, { code }: BakedApp): void {
  try {
    replaceFiles([{ path, text: code, isExecutable: code.startsWith("#!") }]);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new BakedError("EIO", `Cannot write ${path} (${code}). Choose another place for it.`, path, { cause });
  }
}

export const describeApp = (label: string, output: string, { code, stats, details }: BakedApp): string =>
  [`${formatReport(label, stats)}; wrote ${output} (${formatSize(Buffer.byteLength(code))})`, ...details].join("\n  ");
