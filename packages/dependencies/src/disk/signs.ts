// For hosts that give only a module's path: most of a second build would go on reading scripts that need nothing.
import { readFileSync } from "node:fs";
import { isFile, readEntry, writeEntry } from "@baked/core/internal";
import { type Signs, signsIn } from "../quick-test.ts";
import type { Abilities } from "../target.ts";
import { stampOf, TOO_FRESH } from "./disk.ts";
import { releaseStamp } from "./kept.ts";

export interface SignsOnDisk {
  of(path: string): Signs;
  /** Keeps them for the next build. */
  save(): void;
}

type Entries = Map<string, [stamp: string, signs: Signs]>;

/** @param build What tells this build from the others that share the cache. */
export function createSignsOnDisk(build: unknown, host: Abilities, cacheDir: string | undefined): SignsOnDisk {
  const key = JSON.stringify([releaseStamp(), "signs", build, host]);
  let earlier: Entries | undefined;
  const current: Entries = new Map();
  let hasNews = false;

  return {
    of(path) {
      earlier ??= new Map(JSON.parse((cacheDir && readEntry(cacheDir, key)?.toString()) || "[]"));
      const stamp = stampOf(path);
      let entry = current.get(path) ?? earlier.get(path);
      if (entry?.[0] !== stamp) {
        entry = [stamp, isFile(path) ? signsIn(readFileSync(path, "utf8"), host) : []];
        hasNews = true;
      }
      if (stamp !== TOO_FRESH) current.set(path, entry);
      return entry[1];
    },
    save() {
      if (cacheDir && hasNews) writeEntry(cacheDir, key, Buffer.from(JSON.stringify([...current])));
    },
  };
}
