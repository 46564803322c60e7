// An app's one file, as the command, `bake()` and `singleFile` all make it.
import { existsSync, lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type AppSource, type BakedApp, bakeApp, bakeExecutable, checkAppSize, findNodes } from "@baked/apps";
import { canonicalPath, formatReport, formatSize, leadsToDirectory, type Observer } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { replaceFiles } from "../generated-files.ts";
import {
  isCurrent,
  readStampedExecutable,
  readStampedText,
  type Stamped,
  stampedExecutable,
  stampedText,
} from "./app-stamps.ts";

/** `output` is absolute, or undefined if the caller does the writing. */
type Source = Omit<AppSource, "replacesResult">;

export interface AppFile<Contents = string | Buffer> extends Pick<BakedApp, "stats" | "warnings" | "details"> {
  /** What the output's name lacks. Windows runs only an `.exe`. */
  ending: string;
  make(): Promise<Contents>;
  /** Whether the file at this path was made from the same inputs, and not edited. */
  isAt(path: string): boolean;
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

/** Leaves out an earlier result that lies at the output, and refuses any other input that does. */
async function bakeAroundOutput<App extends BakedApp>(
  source: Source,
  observer: Observer,
  readResult: (path: string) => Stamped | undefined,
  bake: (source: AppSource, observer: Observer) => Promise<App>,
): Promise<[App, Omit<AppFile, "ending" | "make">]> {
  const output = source.output && canonicalPath(placeOf(source.output));
  const isTaken = output !== undefined && existsSync(output) && !readResult(output);
  const refuseOutput = (path: string): void => {
    if (isSameEntry(path, output as string)) throw overwriteError(path, source.label);
  };
  // What is watched includes the targets of links.
  const checks = isTaken && { guard: refuseOutput, watch: refuseOutput };
  const app = await bake({ ...source, output, replacesResult: !isTaken }, { ...observer, ...checks });
  const { stats, warnings, details } = app;
  return [app, { stats, warnings, details, isAt: (path) => isCurrent(readResult(path), app, source.options) }];
}

/** A script or a page. */
export async function bakeTextFile(source: Source, observer: Observer): Promise<AppFile<string>> {
  const [app, file] = await bakeAroundOutput(source, observer, readStampedText, bakeApp);
  const code = stampedText(app, source.options);
  const warnings = [...app.warnings, ...checkAppSize({ ...app, code }, source)];
  return { ...file, warnings, ending: "", make: async () => code };
}

/** With no extension, its name may well be a folder's. Writing would tell too, but only after the slow work. */
function checkExecutablePlace(output: string, node: string): void {
  if (leadsToDirectory(output))
    throw new BakedError("EISDIR", `${output} is a folder. Give the executable another name.`, output);
  if (isSameEntry(placeOf(output), realpathSync(node)) || isSameEntry(placeOf(output), placeOf(node)))
    throw new BakedError("EINVAL", `${output} is the Node to carry. Write the executable elsewhere.`, output);
}

export async function bakeExecutableFile(source: Source, observer: Observer): Promise<AppFile<Buffer>> {
  const { options, bundler } = source;
  const nodes = await findNodes(options.node && resolve(bundler?.root ?? "", options.node));
  const ending = nodes.carried.platform.startsWith("win32") && !/\.exe$/i.test(source.output ?? "") ? ".exe" : "";
  const output = source.output && source.output + ending;
  if (output) checkExecutablePlace(output, nodes.carried.path);
  const [app, file] = await bakeAroundOutput(
    { ...source, output },
    observer,
    readStampedExecutable,
    (placed, watcher) => bakeExecutable(placed, nodes, watcher),
  );
  const warnings = [...app.warnings, ...checkAppSize(app, source)];
  return { ...file, warnings, ending, make: () => stampedExecutable(app, options) };
}

export const bakeAppFile = (source: Source, observer: Observer): Promise<AppFile> =>
  (source.options.as === "executable" ? bakeExecutableFile : bakeTextFile)(source, observer);

/**
 * Gives the report.
 * @param names What the user calls the folder and the output.
 */
export async function writeAppFile(output: string, app: AppFile, names: [string, string]): Promise<string> {
  const path = output + app.ending;
  const contents = await app.make();
  try {
    replaceFiles([{ path, text: contents, isExecutable: typeof contents !== "string" || contents.startsWith("#!") }]);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new BakedError("EIO", `Cannot write ${path} (${code}). Choose another place for it.`, path, { cause });
  }
  const written = `wrote ${names[1]}${app.ending} (${formatSize(Buffer.byteLength(contents))})`;
  return [`${formatReport(names[0], app.stats)}; ${written}`, ...app.details].join("\n  ");
}
