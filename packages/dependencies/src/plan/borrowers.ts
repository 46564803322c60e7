// Which scripts of a package get hold of a function that one of its modules exports, directly or through others.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import type { PackageFile } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import { isRelative, packageNameOf } from "../package-files.ts";
import { followImported, type Route } from "../read/exports.ts";
import type { PackageModule } from "../read/module.ts";
import { filesIn } from "./addons.ts";
import { isIncidental, isScript } from "./file-kinds.ts";
import { tryToRead } from "./scripts.ts";

export interface Borrower {
  module: PackageModule;
  /** The expressions there that give the function. There are none if it could not be followed. */
  uses: Node[];
}

export interface Reach {
  borrowers: Borrower[];
  /** Whether one of the package's entry points exports it. */
  isPublic: boolean;
}

const SPECIFIER = /\b(?:require|import|from)\s*\(?\s*["'`]([^"'`\s]+)["'`]/g;

/** What all the spellings of a script's path have in common. TypeScript's name it by another extension. */
const stemOf = (path: string): string =>
  posix
    .normalize(path)
    .replace(/\.[cm]?[jt]sx?$|\/$/, "")
    .replace(/\/index$/, "")
    .replace(/^index$/, ".");

function leadsTo(target: PackageFile, specifier: string, from: PackageFile, disk: Disk): boolean {
  if (isRelative(specifier)) return stemOf(posix.join(from.name, "..", specifier)) === stemOf(target.name);
  if (!specifier.startsWith("#") && packageNameOf(specifier) !== from.owner.manifest.name) return false;
  return (["import", "require"] as const).some((by) => disk.resolve(specifier, from, by)?.name === target.name);
}

const leavesOf = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leavesOf);

function isEntryPoint({ owner, name }: PackageFile): boolean {
  const { exports, main = "index.js", module } = owner.manifest;
  return leavesOf(exports ?? [main, module]).some((path) => stemOf(path) === stemOf(name));
}

/** @param routes Where the function lies in the exports of `lender`. */
export function reachOf({ file: lender, disk }: PackageModule, routes: Route[]): Reach {
  const scripts = filesIn(lender.owner, "", disk)
    .filter(({ name }) => isScript(name) && !isIncidental(name) && name !== lender.name)
    .map((file) => ({ file, specifiers: [...disk.read(file).toString().matchAll(SPECIFIER)].map(([, text]) => text) }));
  const borrowers: Borrower[] = [];
  const exporters = new Map<string, [PackageFile, Route]>();
  const noteExports = (file: PackageFile, exported: Route[]): void => {
    for (const route of exported) exporters.set([file.name, ...route].join("\0"), [file, route]);
  };
  noteExports(lender, routes);
  for (const [exporter, route] of exporters.values()) {
    for (const { file, specifiers } of scripts) {
      const leadsThere = (specifier: string): boolean => leadsTo(exporter, specifier, file, disk);
      const module = specifiers.some(leadsThere) && tryToRead(file, disk);
      if (!module) continue;
      const { uses, exported } = followImported(module, leadsThere, route);
      borrowers.push({ module, uses });
      noteExports(file, exported);
    }
  }
  return { borrowers, isPublic: [...exporters.values()].some(([file]) => isEntryPoint(file)) };
}
