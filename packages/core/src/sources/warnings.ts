// Globs that are followed as they were written, but are unlikely to do what was meant.
import { isAbsolute } from "node:path";
import { parentsOf } from "@baked/runtime/path";
import type { Job } from "../job.ts";
import { isAtOrBelow, rootRelative } from "../paths.ts";
import { listSome } from "../report.ts";
import { compileInclude } from "./filter.ts";
import { compileGlob, inPortableSpelling, withWindowsReadings } from "./glob.ts";
import { sampleKeys } from "./scan.ts";
import type { Source } from "./source.ts";

/** With one of these in front, a glob says for itself where it starts. */
const ANCHORED = /^(?:\.?\/|\*\*)/;

interface Respelling {
  glob: string;
  /** Why the glob as it was written matches nothing. */
  reason: string;
  otherwise?: string;
}

/** What a glob that matches nothing may have been meant as, likeliest first. */
function* respellingsOf(written: string, root: string | undefined): Generator<Respelling> {
  const glob = inPortableSpelling(written);
  if (glob !== written) yield { glob, reason: "here a backslash is an escape, and a quote is part of a name" };
  if (root && isAbsolute(glob) && isAtOrBelow(glob, root))
    yield { glob: rootRelative(root, glob), reason: "a glob is relative to that directory" };
  // In a .gitignore, `*.map` matches at any depth. Here it does not, which is easy to miss.
  if (!ANCHORED.test(glob))
    yield { glob: `**/${glob}`, reason: "a glob starts at the top", otherwise: `, or "./${glob}" if the top is meant` };
}

function* idleGlobWarnings({ files, skipped }: Source, { label, settings }: Job, root?: string): Generator<string> {
  const taken = files.map(({ path }) => path);
  const seen = [...taken, ...skipped.map(({ path }) => path)];
  const notIncluded = (): string[] =>
    skipped
      .filter(({ reason }) => reason === "not included")
      .flatMap(({ path }) => (root && path.endsWith("/") ? sampleKeys(root, path) : path));

  function isAtWork(glob: string): boolean {
    const { covers, reachesInto } = compileGlob(glob);
    const isUnderExcluded = skipped.some(
      ({ path, reason }) => reason === "excluded" && reachesInto(path.replace(/\/$/, "")),
    );
    return isUnderExcluded || seen.some(covers);
  }

  for (const option of ["include", "exclude"] as const) {
    for (const written of settings[option]) {
      const respellings = [...respellingsOf(written, root)];
      if (!respellings.length || withWindowsReadings([written]).some(isAtWork)) continue;
      const keys = option === "exclude" ? taken : notIncluded();
      for (const { glob, reason, otherwise = "" } of respellings) {
        const missed = keys.find(compileGlob(glob).covers);
        if (!missed) continue;
        yield `${option} "${written}" matches nothing in ${label}, as ${reason}. Write "${glob}" to match ${missed}${otherwise}.`;
        break;
      }
    }
  }
}

/** In a shell, `img/*` and `*.js` mean files. Here they take a folder that they match, with all that is in it. */
function* sweptFolderWarnings({ files }: Source, { label, settings }: Job): Generator<string> {
  const includes = withWindowsReadings(settings.include).map((text) => ({ text, ...compileInclude(text) }));
  if (!includes.length) return;
  const keys = files.map(({ path }) => path);
  const swept = new Set(keys.filter((key) => !includes.some((glob) => glob.coversByName(key))));
  for (const { text, covers, matches } of includes) {
    const folders = new Set([...swept].filter(covers).flatMap((key) => parentsOf(key).find(matches) ?? []));
    if (!folders.size) continue;
    const stem = text.replace(/\/+$/, "").replace(/^(?:\.\/)?\*\*(?=\.)/, "**/*");
    const inside = `${stem}/**`;
    const forFolders = /(?:^|\/)\*$/.test(stem) ? `write "${stem}*"` : `also include "${inside}"`;
    const { covers: isInside } = compileGlob(inside);
    const isInsideWanted = keys.some((key) => !swept.has(key) && isInside(key));
    const forFiles = isInsideWanted ? "exclude what is not meant" : `add "${inside}" to exclude`;
    const names = listSome([...folders].map((folder) => `${folder}/`));
    yield `include "${text}" takes whole folders in ${label} (${names}), as a wildcard matches a folder's name too. If that is meant, ${forFolders}. For files alone, ${forFiles}.`;
  }
}

/** @param root The baked directory, if it is on disk. */
export function warnOfGlobs(source: Source, job: Job, root?: string): void {
  job.warnings.push(...idleGlobWarnings(source, job, root), ...sweptFolderWarnings(source, job));
}
