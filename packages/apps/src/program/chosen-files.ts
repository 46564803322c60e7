// What the options `files`, `include` and `exclude` say of a file, wherever it lies.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { compileGlob, createFilter, createNamingTest, isAtOrBelow } from "@baked/core/internal";
import type { ProgramRequest } from "../app.ts";
import { nameFrom, type Project, realPath } from "./project.ts";

/** A glob of `exclude` may start where those of `files` do, or at the folder as it does elsewhere. */
export function createExcludeTest(exclude: string[], { base, folder }: Project): (path: string) => boolean {
  const filter = createFilter({ include: [], exclude, dotfiles: true });
  return (path) =>
    (isAtOrBelow(path, folder) ? [base, folder] : [base]).some(
      (start) => filter(nameFrom(start, path).normalize(), false) === "excluded",
    );
}

/**
 * Tells whether a file of a linked package is excluded by a glob that starts with one of the package's places. One that
 * takes the whole place is meant for the folder's own copy of it.
 */
export function createPlaceTest(exclude: string[], places: string[]): (name: string) => boolean {
  const globs = exclude
    .map((glob) => glob.replace(/^\.\//, ""))
    .flatMap((glob) =>
      places.filter((place) => glob.startsWith(`${place}/`)).map((place) => glob.slice(place.length + 1)),
    )
    .filter((rest) => /[^*/]/.test(rest))
    .map((rest) => compileGlob(rest));
  return (name) => globs.some(({ covers }) => covers(name));
}

/** Tells whether the user has named a file or folder in full, and so wants it whatever it looks like. */
export function createWantedTest({ base, folder }: Project, request: ProgramRequest): (path: string) => boolean {
  const [isInFiles, isIncluded] = [request.files, request.settings.include].map(createNamingTest);
  const paths = request.files.map((glob) => resolve(base, glob)).filter((path) => existsSync(path));
  const realPaths = new Set(paths.map(realPath));
  return (path) => realPaths.has(path) || isInFiles(nameFrom(base, path)) || isIncluded(nameFrom(folder, path));
}

/** What `exclude` calls one of the program's own files. */
export const ownNameOf = (path: string, { base, folder }: Project): string =>
  nameFrom(isAtOrBelow(path, folder) ? folder : base, path);

export const howToKeep = (path: string, { base }: Project): string => `add "${nameFrom(base, path)}" to files`;
