// All that the analysis knows of the disk. Each question and its answer can be logged, so that a later build can tell
// whether a result still holds by asking the same questions.
import { createHash } from "node:crypto";
import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, sep } from "node:path";
import {
  canonicalPath,
  createPackages,
  isAtOrBelow,
  isFile,
  type Package,
  type PackageFile,
  type Packages,
  pathOf,
} from "@baked/core/internal";
import { otherPackageOf } from "../package-files.ts";

/** The files that `exports` or `imports` offer to an `import` in a folder, best first. */
export type ImportTargets = (specifier: string, from: string) => string[];

export interface Disk extends Packages {
  packageAt(root: string): Package;
  /** It changes when the file does. */
  stampOf(real: string): string;
  /** `real` is a path of this machine. */
  kindOf(real: string): "file" | "folder" | "none";
  sizeOf(file: PackageFile): number;
  /** The digest of a file, and whether it is executable. */
  identityOf(file: PackageFile): [string, boolean];
  /** @param length Of its start, if that is all that is needed. */
  read(file: PackageFile, length?: number): Buffer;
  /** What Node would load for a specifier in a module. */
  resolve(specifier: string, from: PackageFile, by: "require" | "import"): PackageFile | undefined;
}

/** The questions that can be asked again. Their arguments and answers are JSON, so a package is given by its root. */
interface Topics {
  kindOf: Disk["kindOf"];
  stampOf: Disk["stampOf"];
  required(specifier: string, from: string): string | undefined;
  imported(specifier: string, from: string): string | undefined;
  names(root: string, directory: string): string[];
  dependency(root: string, name: string): string | undefined;
  platformPackages(root: string): string[];
}

export type Question = [topic: keyof Topics, first: string, second?: string];

/** Each distinct question, with its answer. */
export type Log = Map<string, [Question, unknown]>;

/** It remembers what it has read, so it lasts for one round of a build. */
export interface Reader {
  packages: Packages;
  disk(log?: Log): Disk;
  answerTo(question: Question): unknown;
}

/** In place of a stamp that a second write might not change, since file systems keep time in steps. */
export const TOO_FRESH = "fresh";

function stampOf(path: string): string {
  const { size, mtimeMs = 0, ctimeMs = 0, ino, mode, nlink = 1 } = statSync(path, { throwIfNoEntry: false }) ?? {};
  // Each install that links to a file of a package manager's store changes that file's ctime.
  const changed = nlink > 1 ? mtimeMs : ctimeMs;
  const step = changed % 1000 ? 50 : 2000;
  return Math.abs(Date.now() - changed) < step ? TOO_FRESH : `${size} ${mtimeMs} ${changed} ${ino} ${mode}`;
}

export const manifestOf = (root: string): string => `${root}${sep}package.json`;

function kindOf(path: string): ReturnType<Disk["kindOf"]> {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "none";
  } catch {
    return "none";
  }
}

function readStart(path: string, length: number): Buffer {
  const start = Buffer.alloc(length);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start;
}

/** In pieces, since a package may hold a file that is larger than a buffer can be. */
function identityOf(path: string): [string, boolean] {
  const hash = createHash("sha256");
  const descriptor = openSync(path, "r");
  try {
    const { size, mode } = fstatSync(descriptor);
    const piece = Buffer.allocUnsafe(Math.min(size + 1, 1 << 20));
    for (let length = 0; (length = readSync(descriptor, piece)); ) hash.update(piece.subarray(0, length));
    return [hash.digest("hex"), (mode & 0o111) !== 0];
  } finally {
    closeSync(descriptor);
  }
}

function resolvedByNode(specifier: string, from: string): string | undefined {
  try {
    return isBuiltin(specifier) ? undefined : canonicalPath(createRequire(from).resolve(specifier));
  } catch {
    return undefined;
  }
}

function answerers(packages: Packages, importTargets: ImportTargets): Topics {
  const at = (root: string): Package => packages.fileAt(manifestOf(root))?.owner as Package;
  /** Node remembers where a name has led for as long as it runs, but a link may lead elsewhere by the next rebuild. */
  function required(specifier: string, from: string): string | undefined {
    const found = resolvedByNode(specifier, from);
    const importer = packages.fileAt(from)?.owner;
    const name = importer && otherPackageOf(specifier, importer);
    if (!found || !name) return found;
    const current = packages.dependencyOf(importer, name);
    if (!current || isAtOrBelow(found, current.root)) return found;
    const { exports, name: ownName } = current.manifest;
    const subpath = specifier.slice(name.length);
    return resolvedByNode(exports ? ownName + subpath : `.${subpath || "/"}`, manifestOf(current.root)) ?? found;
  }
  return {
    kindOf,
    stampOf,
    required,
    imported: (specifier, from) => importTargets(specifier, dirname(from)).find(isFile) ?? required(specifier, from),
    names: (root, directory) => packages.namesIn(at(root), directory),
    dependency: (root, name) => packages.dependencyOf(at(root), name)?.root,
    platformPackages: (root) => packages.platformPackagesOf(at(root)).map((each) => each.root),
  };
}

export function createReader(importTargets: ImportTargets): Reader {
  const packages = createPackages();
  const topics = answerers(packages, importTargets);
  const answers = new Map(Object.keys(topics).map((topic) => [topic, new Map<string, unknown>()]));

  function answerTo([topic, first, second]: Question): unknown {
    const known = answers.get(topic) as Map<string, unknown>;
    const key = second === undefined ? first : `${first}\0${second}`;
    if (!known.has(key)) known.set(key, topics[topic](first, second as string));
    return known.get(key);
  }

  function disk(log?: Log): Disk {
    function ask<Topic extends keyof Topics>(...question: [Topic, string, string?]): ReturnType<Topics[Topic]> {
      const answer = answerTo(question);
      log?.set(question.join("\0"), [question, answer]);
      return answer as ReturnType<Topics[Topic]>;
    }
    function fileAt(path: string | undefined): PackageFile | undefined {
      const file = path ? packages.fileAt(path) : undefined;
      if (file && log) ask("stampOf", manifestOf(file.owner.root));
      return file;
    }
    function watched(file: PackageFile): string {
      if (log) ask("stampOf", pathOf(file));
      return pathOf(file);
    }
    const packageAt = (root: string): Package => fileAt(manifestOf(root))?.owner as Package;
    return {
      fileAt,
      packageAt,
      stampOf: (real) => ask("stampOf", real),
      kindOf: (real) => ask("kindOf", real),
      sizeOf: (file) => statSync(watched(file)).size,
      identityOf: (file) => identityOf(watched(file)),
      read: (file, length) => (length ? readStart(watched(file), length) : readFileSync(watched(file))),
      resolve: (specifier, from, by) => fileAt(ask(by === "import" ? "imported" : "required", specifier, pathOf(from))),
      namesIn: (owner, directory) => ask("names", owner.root, directory),
      dependencyOf(owner, name) {
        const root = ask("dependency", owner.root, name);
        return root ? packageAt(root) : undefined;
      },
      platformPackagesOf: (owner) => ask("platformPackages", owner.root).map(packageAt),
    };
  }

  return { packages, disk, answerTo };
}
