// What the user is told of a program.
import { basename } from "node:path";
import { type BakeStats, formatCount, formatSize, listSome, targetOf } from "@baked/core/internal";
import { parentsOf } from "@baked/runtime/path";
import type { Gathered } from "./gather.ts";
import { nameFrom, type Project } from "./project.ts";
import type { Unanswered } from "./trace.ts";

const LISTED_NAMES = 20;
const LISTED_PACKAGES = 5;

const unique = (names: string[]): string[] => [...new Set(names)];
const listUpTo = (names: string[], count: number): string =>
  names.slice(0, count).join(", ") + (names.length > count ? `, and ${names.length - count} more` : "");
const lineFor = (title: string, names: string[]): string[] =>
  names.length ? [`${title}: ${listUpTo(names, LISTED_NAMES)}`] : [];
const packageName = (key: string): string => key.replace(/^.*node_modules\//, "");

function describeFolder({ ownKeys }: Gathered, { folder, keyOf }: Project): string {
  const prefix = (keyOf(folder) as string).replace(/.$/, "$&/");
  const names = ownKeys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  return `folder: ${listUpTo(unique(names.map((name) => name.replace(/\/.*/s, "/"))), LISTED_NAMES)}`;
}

function describePackages({ packageKeys }: Gathered, { files }: BakeStats): string {
  const sizes = new Map(packageKeys.map((key) => [key, 0]));
  for (const { path, storedSize } of files) {
    const key = parentsOf(path).findLast((parent) => sizes.has(parent));
    if (key) sizes.set(key, (sizes.get(key) as number) + storedSize);
  }
  const largest = [...sizes]
    .sort((a, b) => b[1] - a[1])
    .map(([key, size]) => `${packageName(key)} ${formatSize(size)}`);
  return sizes.size ? `${formatCount(sizes.size, "package")}: ${listUpTo(largest, LISTED_PACKAGES)}` : "no packages";
}

/** One line for each platform. */
function describeBinaries({ contents }: Gathered): string[] {
  const groups = new Map<string, string[]>();
  for (const { path, bytes, executable } of contents.files.values()) {
    const isAddon = path.endsWith(".node");
    const target = (isAddon || executable || path.endsWith(".exe")) && targetOf(bytes);
    if (!target) continue;
    const title = `${isAddon ? "addons" : "binaries"} for ${target.platform}${target.libc ? ` (${target.libc})` : ""}`;
    groups.set(title, [...(groups.get(title) ?? []), packageName(path)]);
  }
  return [...groups].map(([title, names]) => `${title}: ${listSome(names)}`);
}

/** Whole packages by name, and for the others how many binaries each lost. */
function describeTrimmed({ trimmed }: Gathered): string[] {
  if (!trimmed) return [];
  const { platform, packages, binaries } = trimmed;
  const counts = [...binaries].map(([{ name }, lost]) =>
    lost.length > 1 ? `${lost.length} binaries of ${name}` : `${basename(lost[0].path)} of ${name}`,
  );
  return lineFor(`left out, as they are not for ${platform.name}`, [...packages.map(({ name }) => name), ...counts]);
}

/** What an import only tries may well be meant to fail. */
const isSure = ({ fault, isStatic }: Unanswered): boolean =>
  fault === "file left out" || (fault === "not installed" && isStatic);

export function describeProgram(gathered: Gathered, project: Project, stats: BakeStats): string[] {
  const { undeclared, unanswered } = gathered.trace;
  const { withheld, notExcluded } = gathered.review;
  const absent = unique(unanswered.filter((each) => !isSure(each)).map(({ specifier }) => specifier));
  const dropped = new Set(gathered.trimmed?.packages.map(({ name }) => name));
  return [
    `entry: ${gathered.entryKey}`,
    describeFolder(gathered, project),
    describePackages(gathered, stats),
    ...lineFor(
      "carried because they are imported",
      [...undeclared].filter((name) => !dropped.has(name)),
    ),
    ...lineFor("imported but not carried", absent),
    ...lineFor("dependencies left out because they are not imported", gathered.notImported),
    ...lineFor("left out of your packages, as they may hold secrets", withheld),
    ...lineFor("carried although exclude matches them, which must name their package", notExcluded),
    ...describeBinaries(gathered),
    ...describeTrimmed(gathered),
  ];
}

export function warnOfUnanswered({ trace }: Gathered, { root }: Project): string[] {
  const advice: Partial<Record<Unanswered["fault"], string>> = {
    "file left out": "which is not among the program's files. Add it with the option files.",
    "not installed": "which is not installed. Install it, or the program will fail there.",
  };
  return unique(
    trace.unanswered
      .filter(isSure)
      .map(({ importer, specifier, fault }) => `${nameFrom(root, importer)} imports "${specifier}", ${advice[fault]}`),
  );
}
