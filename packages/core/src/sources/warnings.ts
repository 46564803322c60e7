// What is baked as it was asked for, but is unlikely to be what was meant.
import type { Job } from "../job.ts";
import { compileGlob } from "./glob.ts";
import type { Source } from "./source.ts";

/** With one of these in front, a glob says for itself where it starts. */
const ANCHORED = /^(?:\.?\/|\*\*)/;

/**
 * In a .gitignore, `*.map` matches at any depth. Here it does not, which is easy to miss.
 * @param keysIn Some of the files in a directory that was not entered.
 */
export function warnOfShallowGlobs(
  { files, skipped }: Source,
  { label, settings, warnings }: Job,
  keysIn: (directory: string) => string[] = () => [],
): void {
  const taken = files.map(({ path }) => path);
  const seen = [...taken, ...skipped.map(({ path }) => path)];
  const notIncluded = (): string[] =>
    skipped
      .filter(({ reason }) => reason === "not included")
      .flatMap(({ path }) => (path.endsWith("/") ? keysIn(path) : path));
  for (const option of ["include", "exclude"] as const) {
    for (const glob of settings[option]) {
      if (ANCHORED.test(glob)) continue;
      const { covers, reachesInto } = compileGlob(glob);
      const isUnderExcluded = skipped.some(
        ({ path, reason }) => reason === "excluded" && reachesInto(path.replace(/\/$/, "")),
      );
      if (isUnderExcluded || seen.some(covers)) continue;
      const missed = (option === "exclude" ? taken : notIncluded()).find(compileGlob(`**/${glob}`).covers);
      if (!missed) continue;
      warnings.push(
        `${option} "${glob}" matches nothing in ${label}, as a glob starts at the top. Write "**/${glob}" to match ${missed}, or "./${glob}" if the top is meant.`,
      );
    }
  }
}
