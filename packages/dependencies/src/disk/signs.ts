// What the quick test learns from files is kept by their stamps. Most of a second build would otherwise go on reading
// scripts and manifests that need nothing.
import { readFileSync } from "node:fs";
import { isFile, isForOnePlatform, type Package, readEntry, releaseId, writeEntry } from "@baked/core/internal";
import { type Signs, signsIn } from "../quick-test.ts";
import type { Abilities } from "../target.ts";
import { type Disk, manifestOf, TOO_FRESH } from "./disk.ts";

export interface SignsOnDisk {
  /** For hosts that give only a module's path. */
  ofScript(path: string): Signs;
  isForOnePlatform(imported: Package): boolean;
  /** Keeps them for the next build. */
  save(): void;
}

type Entries = Map<string, [stamp: string, finding: unknown]>;

/** @param build What tells this build from the others that share the cache. */
export function createSignsOnDisk(
  build: unknown,
  host: Abilities,
  disk: Disk,
  cacheDir: string | undefined,
): SignsOnDisk {
  const key = JSON.stringify([releaseId(), "signs", build, host]);
  let earlier: Entries | undefined;
  const current: Entries = new Map();
  let hasNews = false;

  /** @param find It reads no other file. */
  function findingIn<Finding>(path: string, find: () => Finding): Finding {
    earlier ??= new Map(JSON.parse((cacheDir && readEntry(cacheDir, key)?.toString()) || "[]"));
    const stamp = disk.stampOf(path);
    let entry = current.get(path) ?? earlier.get(path);
    if (entry?.[0] !== stamp) {
      entry = [stamp, find()];
      hasNews = true;
    }
    if (stamp !== TOO_FRESH) current.set(path, entry);
    return entry[1] as Finding;
  }

  return {
    ofScript: (path) => findingIn(path, () => (isFile(path) ? signsIn(readFileSync(path, "utf8"), host) : [])),
    isForOnePlatform: (imported) => findingIn(manifestOf(imported.root), () => isForOnePlatform(imported)),
    save() {
      if (cacheDir && hasNews) writeEntry(cacheDir, key, Buffer.from(JSON.stringify([...current])));
    },
  };
}
