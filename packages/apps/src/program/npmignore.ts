// npm leaves out what an .npmignore below the root names, even from the manifest's `files`. A program does not, since it
// may need such a file, so the user is told.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileGlob, isFile, type Job, listSome, remembered } from "@baked/core/internal";
import { parentsOf } from "@baked/runtime/path";
import type { ProgramRequest } from "../app.ts";
import { createWantedTest, howToKeep } from "./chosen-files.ts";
import { nameFrom, type Project } from "./project.ts";

/** In the format of .gitignore: a later rule wins, and one with no slash inside it applies at any depth. */
function readIgnoreFile(path: string): (name: string) => boolean {
  const lines = isFile(path) ? readFileSync(path, "utf8").split("\n") : [];
  const rules = lines
    .map((line) => line.trim())
    .filter((line) => /^[^#]/.test(line))
    .map((line) => {
      const pattern = line.replace(/^!/, "");
      const glob = /\/./.test(pattern) ? pattern : `**/${pattern}`;
      return { isIgnored: pattern === line, ...compileGlob(glob.endsWith("/") ? `${glob}**` : glob) };
    });
  return (name) => rules.findLast(({ covers }) => covers(name))?.isIgnored ?? false;
}

export function warnOfNpmignore(paths: string[], project: Project, request: ProgramRequest, job: Job): void {
  const { folder } = project;
  const testOf = remembered((directory: string) => readIgnoreFile(join(folder, directory, ".npmignore")));
  const isWanted = createWantedTest(project, request);
  const ignored = new Map<string, string[]>();
  for (const path of paths.toSorted()) {
    const name = nameFrom(folder, path);
    const parents = parentsOf(name);
    const directory = parents.find((parent) => testOf(parent)(name.slice(parent.length + 1)));
    if (!directory || [name, ...parents].some((each) => isWanted(join(folder, each)))) continue;
    if (!ignored.has(directory)) ignored.set(directory, []);
    ignored.get(directory)?.push(name);
  }
  for (const [directory, names] of ignored) {
    job.warnings.push(
      `${directory}/.npmignore in ${job.label} names ${listSome(names)}, which npm would not publish, but a program carries. Leave such a file out with exclude "${names[0]}". If the program needs it, ${howToKeep(join(folder, names[0]), project)}.`,
    );
  }
}
