// Which file a program starts with.
import { readFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { isAtOrBelow, type Job, listSome, targetOf } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { behindShim, binsIn, mainOf } from "./commands.ts";
import { nameFrom, type Project } from "./project.ts";
import { resolveFile, resolveInPackage } from "./resolve.ts";

export interface Entry {
  /** Real. */
  path: string;
  /** The first line of the program's file, if the entry has one. */
  shebang: string | undefined;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const RUNS_JAVASCRIPT = /\b(?:node|nodejs|bun|deno|tsx)\b/;
const HOW_TO_CHOOSE = "Name the script to run with the option entry (--entry).";

function existing(path: string, origin: string, advice: string): string {
  const named = resolveFile(path);
  const found = named && resolveFile(behindShim(named));
  if (found) return found;
  throw new BakedError("ENOENT", `The entry ${path}, ${origin}, does not exist. ${advice}`, path);
}

function defaultEntry(project: Project, { label, warnings }: Job): string {
  const { root, folder, manifest } = project;
  const fromManifest = (path: string): string =>
    existing(path, "which package.json names", "Build it first, or name another with the option entry (--entry).");
  const bins = binsIn([folder], root, manifest);
  if (bins.length === 1) return fromManifest(bins[0]);

  const exported = manifest.exports ? resolveInPackage(root, manifest, ".", "import") : undefined;
  const main = [mainOf(root, manifest), exported].find((path) => path && isAtOrBelow(path, folder));
  const several = `${label} has several commands (${listSome(bins.map((path) => nameFrom(folder, path)))})`;
  if (bins.length && !main) throw new BakedError("EOPTION", `${several}. ${HOW_TO_CHOOSE}`, folder);
  if (bins.length) warnings.push(`${several}, so its entry is its main, and not one of them. ${HOW_TO_CHOOSE}`);
  const found = main ? fromManifest(main) : resolveFile(join(folder, "index"));
  if (found) return found;
  const fault = "no package.json names a bin or a main in it, and it has no index.js";
  throw new BakedError("ENOENT", `${label} has no entry: ${fault}. ${HOW_TO_CHOOSE}`, folder);
}

/** A path to the interpreter would be one of this machine. */
function portableShebang(line: string): string {
  const isPortable = /^#! ?(?:\/usr)?\/bin\/env [ -~]+$/.test(line) && RUNS_JAVASCRIPT.test(line);
  const flags = /\/node(?:js)?( -[ -~]+)$/.exec(line)?.[1];
  return isPortable ? line : flags ? `#!/usr/bin/env -S node${flags}` : "#!/usr/bin/env node";
}

export function findEntry(project: Project, given: string | undefined, job: Job): Entry {
  const path = given
    ? existing(resolve(project.folder, given), `given as "${given}"`, `Name it from ${job.label}.`)
    : defaultEntry(project, job);
  const bytes = readFileSync(path);
  const line = /^#!.*/.exec(bytes.toString("utf8", 0, 512))?.[0].trimEnd();
  const isScript = SCRIPT.test(path) || (line ? RUNS_JAVASCRIPT.test(line) : !extname(path));
  if (!isScript || targetOf(bytes))
    throw new BakedError("EINVAL", `The entry ${path} is not JavaScript. ${HOW_TO_CHOOSE}`, path);
  return { path, shebang: line && portableShebang(line) };
}
