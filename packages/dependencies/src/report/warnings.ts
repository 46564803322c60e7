// What cannot be served gets one warning a package, which names the way out.
import { dirname, extname, join, relative, resolve } from "node:path";
import { createFilter, isAtOrBelow, listSome, rootRelative, skipReasonOf } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import type { SingleProgram } from "../options.ts";
import type { Outcome } from "../rewrite/rewrite.ts";
import type { OwnNeed } from "../round.ts";
import type { Target } from "../target.ts";

const MOST_SHOWN = 3;
const COMMAND = "`unplugin-baked . --as program`";

function someOf(findings: string[]): string {
  const distinct = [...new Set(findings)];
  const more = distinct.length > MOST_SHOWN ? `; and ${distinct.length - MOST_SHOWN} more` : "";
  return distinct.slice(0, MOST_SHOWN).join("; ") + more;
}

function findingsOf({ file, doubts, missing, absences }: Outcome): string[] {
  return [
    ...doubts,
    ...missing.slice(0, 1).map((wanted) => `seems to need ${wanted}, which cannot be found`),
    ...absences
      .filter(({ isSuspect }) => isSuspect)
      .map(({ specifier }) => `imports ${specifier}, which is not installed`),
  ].map((finding) => `${file.name} ${finding}`);
}

function wayOutFor(name: string, { abilities }: Target, program: SingleProgram | undefined): string {
  if (abilities.isBrowser) return "hand it a URL from ?baked=url, or bake the whole site with the option singleFile";
  if (program) return `keep ${name} external, and singleFile will carry it whole`;
  return `keep ${name} external and set the option singleFile, which carries it whole, or use ${COMMAND} in place of a bundler`;
}

/**
 * @param outcomes Of the modules of one package.
 * @param more Findings of the package as a whole.
 */
export function warnOfPackage(
  outcomes: Outcome[],
  more: string[],
  target: Target,
  program: SingleProgram | undefined,
): string[] {
  const findings = [...outcomes.flatMap(findingsOf), ...more];
  if (!findings.length) return [];
  const { name } = outcomes[0].file.owner;
  const include = outcomes.some(({ missing }) => missing.length)
    ? ` If the package has the file under another path, name it with dependencies: { "${name}": { include: ["path/in/the/package"] } }.`
    : "";
  return [
    `${name}: ${someOf(findings)}. If your app gets there, ${wayOutFor(name, target, program)}; if not, ignore this.${include}`,
  ];
}

/** The lines of the report on what is most likely harmless. */
export function remarkOnPackage(outcomes: Outcome[]): string[] {
  const { name } = outcomes[0].file.owner;
  const remarks = outcomes.flatMap(({ file, remarks }) => remarks.map((remark) => `${file.name} ${remark}`));
  const absent = [...new Set(outcomes.flatMap(({ absences }) => absences.map(({ specifier }) => specifier)))].sort();
  return [
    ...(remarks.length ? [`${name}: ${someOf(remarks)}`] : []),
    ...(absent.length ? [`${name}: not installed, and an error only where it is used: ${listSome(absent)}`] : []),
  ];
}

const withoutExtension = (path: string): string => path.slice(0, path.length - extname(path).length);

/** Whether the running program will find a path, which it makes from the bundle's place as it did from the module's. */
function isCarried(
  { module, path }: OwnNeed,
  root: string,
  target: Target,
  program: SingleProgram | undefined,
  disk: Disk,
): boolean {
  if (target.entries.some((entry) => withoutExtension(resolve(root, entry)) === withoutExtension(path))) return true;
  if (!program) return false;
  const outDir = target.outDir && resolve(root, target.outDir);
  const sought = outDir ? join(outDir, relative(dirname(module), path)) : path;
  if (outDir && isAtOrBelow(sought, outDir)) return disk.kindOf(sought) !== "none";
  const filter = createFilter({ include: program.files, exclude: [], dotfiles: false });
  const key = rootRelative(root, sought);
  return (
    program.files.length > 0 && !(disk.kindOf(sought) === "folder" ? filter(key, true) : skipReasonOf(key, filter))
  );
}

export function warnOfApp(
  needs: OwnNeed[],
  root: string,
  target: Target,
  program: SingleProgram | undefined,
  disk: Disk,
): string[] {
  const findings = needs
    .filter((need) => !isCarried(need, root, target, program, disk))
    .map(({ module, path }) => `${rootRelative(root, module)} uses ${rootRelative(root, path)}`);
  if (!findings.length) return [];
  const carry = `${program ? "add it to singleFile's files" : "set the option singleFile with files"}, and make its path from the bundle's folder`;
  return [
    `The option dependencies does not bake your app's own files: ${someOf(findings)}. Import each with ?baked=path, or ${carry}, or use ${COMMAND} in place of a bundler. Make a worker an entry of its own.`,
  ];
}
