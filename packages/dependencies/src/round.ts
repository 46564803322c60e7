// One round of a build: what it has read of the disk, and the stages that a module goes through.
import { readFileSync } from "node:fs";
import { type Package, type PackageFile, pathOf, remembered, sha256, trimCache } from "@baked/core/internal";
import { createReader, type Disk } from "./disk/disk.ts";
import { createKeep } from "./disk/kept.ts";
import { createSignsOnDisk } from "./disk/signs.ts";
import type { DependenciesOptions } from "./options.ts";
import { createQuickTest, mayUseOwnFiles, signsIn } from "./quick-test.ts";
import { fitsInMemory } from "./read/limit.ts";
import { createCopyNamer } from "./rewrite/copies.ts";
import type { Outcome } from "./rewrite/rewrite.ts";
import { createScope, type Scope } from "./scope.ts";
import type { Loading, Target } from "./target.ts";

/** A file or folder that a module of the app uses. Both are absolute paths. */
export interface OwnNeed {
  module: string;
  path: string;
}

export interface Round extends Scope {
  disk: Disk;
  /** The quick test, of the file on disk if no code is given. */
  mayAsk(path: string, owner: Package, code: string | undefined): boolean;
  rewrite(file: PackageFile, code: string, loading: Loading): Promise<Outcome>;
  /** What a module of the app uses from beside itself. */
  needsOf(module: string): Promise<OwnNeed[]>;
  end(): void;
}

const analysis = () => import("./analysis.ts");

export function createRound({ root, settings, cacheDir, importTargets }: DependenciesOptions, target: Target): Round {
  const host = target.abilities;
  const reader = createReader(importTargets);
  const disk = reader.disk();
  const keep = createKeep(reader, cacheDir);
  const scope = createScope(root, target, reader.packages);
  const nameCopy = createCopyNamer(disk, keep, settings);
  const signsOnDisk = createSignsOnDisk([root, target.entries], host, disk, cacheDir);
  const mayAsk = createQuickTest(disk, signsOnDisk.isForOnePlatform);
  const takesFiles = remembered((owner: Package) =>
    keep(["survey", owner.root, host], async (logged) => (await analysis()).takesFiles(owner, logged, host)),
  );

  return {
    ...scope,
    disk,
    mayAsk: (path, owner, code) => mayAsk(code === undefined ? signsOnDisk.ofScript(path) : signsIn(code, host), owner),
    end() {
      signsOnDisk.save();
      if (cacheDir) trimCache(cacheDir);
    },
    async rewrite(file, code, loading) {
      const isEntry = scope.isEntry(pathOf(file));
      const plan = fitsInMemory(code)
        ? await keep(["plan", pathOf(file), sha256(code), host, isEntry], async (logged) =>
            (await analysis()).planModule(file, code, logged, host, isEntry),
          )
        : "it is too large for the memory that Node may use";
      if (typeof plan === "string") {
        const doubts = [`cannot be parsed (${plan}), so any file that it reads is not baked`];
        return {
          file,
          parts: [],
          companions: new Map(),
          absences: [],
          missing: [],
          doubts,
          remarks: [],
          loadsUnseen: false,
        };
      }
      const { rewriteModule } = await import("./rewrite/rewrite.ts");
      return rewriteModule(file, code, plan, { root, host, settings, disk, nameCopy, takesFiles }, loading);
    },
    async needsOf(module) {
      const code = disk.kindOf(module) === "file" ? readFileSync(module, "utf8") : "";
      if (!mayUseOwnFiles(code) || !fitsInMemory(code)) return [];
      const paths = await keep(["app", module, sha256(code), host], async (logged) =>
        (await analysis()).readOwnModule(module, code, logged, host),
      );
      return paths.map((path) => ({ module, path }));
    },
  };
}
