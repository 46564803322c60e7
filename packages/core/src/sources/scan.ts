import { type Dirent, existsSync, opendirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { BakedError } from "@baked/runtime/error";
import type { Job } from "../job.ts";
import { checkEntryLimit, checkRawLimits } from "../limits.ts";
import { canonicalPath, isAtOrBelow } from "../paths.ts";
import { listSome } from "../report.ts";
import { formatCount } from "../size.ts";
import { createFilter, type Skipped } from "./filter.ts";
import { explainFsError, leadsToDirectory, statOrdinary } from "./read.ts";

export interface Scan {
  /** From key to path on disk. */
  files: Map<string, string>;
  skipped: Skipped[];
}

const SAMPLE_SIZE = 1000;

/** Streams the listing, so that a directory of a million files is refused without being held in memory. */
function* entriesOf(path: string): Generator<Dirent> {
  try {
    const directory = opendirSync(path, { bufferSize: 512 });
    try {
      for (let entry = directory.readSync(); entry; entry = directory.readSync()) yield entry;
    } finally {
      directory.closeSync();
    }
  } catch (error) {
    throw explainFsError(error, path);
  }
}

/** The first files at any depth below the key `prefix`. It serves only to give advice, so it gives up early and silently. */
export function sampleKeys(root: string, prefix: string): string[] {
  const keys: string[] = [];
  const directories = [prefix];
  try {
    for (const directory of directories) {
      for (const entry of entriesOf(join(root, directory))) {
        if (keys.length + directories.length > SAMPLE_SIZE) return keys;
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        if (entry.isDirectory()) directories.push(`${directory}${entry.name}/`);
        else keys.push(directory + entry.name);
      }
    }
  } catch {
    // Nothing in there is baked, so nothing in there is an error.
  }
  return keys;
}

/** Lists what a directory contributes, without reading any file. */
export async function scan(root: string, job: Job): Promise<Scan> {
  const filter = createFilter(job.settings, (key) => existsSync(join(root, key)));
  const realRoot = canonicalPath(realpathSync(root));
  const files = new Map<string, string>();
  const skipped: Skipped[] = [];
  const taken = new Map<string, string>();
  const outsideLinks: string[] = [];
  let entryCount = 0;
  let size = 0;

  function take(key: string, path: string): void {
    const twin = taken.get(key);
    if (twin) {
      const message = `${twin} and ${path} have the same name once Unicode is normalised (NFC). Rename one of them.`;
      throw new BakedError("ECOLLISION", message, path);
    }
    taken.set(key, path);
  }

  async function visit(directory: string, prefix: string, realAncestors: string[]): Promise<void> {
    const realDirectory = realAncestors[realAncestors.length - 1];
    const subdirectories: [path: string, key: string, real: string][] = [];
    const countBefore = entryCount;
    job.watch?.(directory, "directory");
    for (const entry of entriesOf(directory)) {
      checkEntryLimit(job.label, ++entryCount);
      const path = join(directory, entry.name);
      const key = prefix + entry.name.normalize();
      const isLink = entry.isSymbolicLink();
      // A broken link counts as a file: it is an error only if the filters take it.
      const isDirectory = isLink ? leadsToDirectory(path) : entry.isDirectory();
      const reason = filter(key, isDirectory);
      if (reason) skipped.push({ path: isDirectory ? `${key}/` : key, reason });
      else {
        job.guard?.(path);
        take(key, path);
        if (!isDirectory) job.watch?.(path, "file");
        const stats = statOrdinary(path);
        const real = isLink ? canonicalPath(realpathSync(path)) : join(realDirectory, entry.name);
        if (isLink) {
          job.watch?.(real, isDirectory ? "directory" : "file");
          if (!isAtOrBelow(real, realRoot)) outsideLinks.push(key);
        }
        if (isDirectory) subdirectories.push([path, key, real]);
        else {
          files.set(key, path);
          size += stats.size;
          checkRawLimits(job.label, files.size, size);
        }
      }
      if (entryCount % 256 === 0) {
        job.status = `found ${formatCount(files.size, "file")}`;
        await job.breathe();
      }
    }
    if (prefix && entryCount === countBefore) skipped.push({ path: prefix, reason: "empty directory" });
    // Entered after the listing is closed, so that depth does not cost file descriptors.
    for (const [path, key, real] of subdirectories) {
      if (realAncestors.includes(real)) {
        throw new BakedError(
          "ELOOP",
          `${path} leads back to ${real}, a cycle. Remove the link, or leave it out with exclude.`,
          path,
        );
      }
      await visit(path, `${key}/`, [...realAncestors, real]);
    }
  }

  await visit(root, "", [realRoot]);
  if (outsideLinks.length) {
    const examples = listSome(outsideLinks.sort());
    const links = formatCount(outsideLinks.length, "link");
    job.warnings.push(
      `${job.label} takes in files from outside it through ${links} (${examples}). Use exclude if that is not meant.`,
    );
  }
  return { files, skipped };
}
