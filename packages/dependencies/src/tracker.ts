import {
  type BakeRequest,
  type BakeStats,
  canonicalPath,
  checkStoredLimit,
  isInstalled,
  type PackageFile,
  pathOf,
} from "@baked/core/internal";
import type { DependenciesOptions } from "./options.ts";
import { type Report, reportOn } from "./report/report.ts";
import { type BakedPart, storedSizeOf } from "./rewrite/parts.ts";
import type { Outcome } from "./rewrite/rewrite.ts";
import { createRound, type Round } from "./round.ts";
import { COMPANION, type Loading, type Rewritten, SCRIPT, type Target } from "./target.ts";

/** What one build knows of its dependencies' files. Paths are those of modules, in any spelling. */
export interface Dependencies {
  /**
   * The quick test: whether this is a script of a package that the option covers, and may need a rewrite.
   * @param code Undefined for the file as it is on disk.
   */
  mayAsk(path: string, code: string | undefined, target: Target): boolean;
  /** Undefined if the module stays as it is. */
  rewrite(path: string, code: string, target: Target, loading: Loading): Promise<Rewritten | undefined>;
  /** Whether a module was read when it was last loaded. What was found may change with other files than its own. */
  hasRead(path: string): boolean;
  /** For a module whose rewrite could not be used, or is out of date. */
  forget(path: string): void;
  /** Forgets what it has read of the disk. */
  restart(): void;
  companionSource(path: string): string | undefined;
  /** For the path of an import, if that is a part of a package. */
  requestFor(path: string): BakeRequest | undefined;
  /** It throws if the part takes its package over its `maxSize`. */
  noteBaked(path: string, stats: BakeStats): void;
  /** Ends a round, given the paths of all that it bundled. */
  finish(paths: Iterable<string>, target: Target): Promise<Report>;
}

export function createDependencies(options: DependenciesOptions): Dependencies {
  const { settings, defaults } = options;
  let rounds = new WeakMap<Target, Round>();
  const outcomes = new Map<string, Outcome>();
  const parts = new Map<string, BakedPart>();
  const bakedInRound = new Set<string>();

  function roundOf(target: Target): Round {
    if (!rounds.has(target)) rounds.set(target, createRound(options, target));
    return rounds.get(target) as Round;
  }

  function askingFile(path: string, code: string | undefined, target: Target): PackageFile | undefined {
    if (!SCRIPT.test(path) || COMPANION.test(path)) return;
    const round = roundOf(target);
    const real = canonicalPath(path);
    const file = round.dependencyFile(real);
    if (file && settings.get(file.owner.name) !== false && round.mayAsk(real, file.owner, code)) return file;
    outcomes.delete(real);
  }

  function noteParts({ file, parts: own }: Outcome, { watch }: Loading): void {
    for (const part of own) {
      const options = settings.get(part.owner.name) || settings.get(file.owner.name) || {};
      parts.set(part.path, { ...parts.get(part.path), ...part, options });
      // A file may be added beside those of a linked package. Its root may hold the output, and is not watched.
      if (isInstalled(part.owner)) continue;
      for (const directory of new Set(part.names.map((name) => name.replace(/\/?[^/]*$/, ""))))
        if (directory) watch?.(pathOf({ owner: part.owner, name: directory }));
    }
  }

  return {
    mayAsk: (path, code, target) => askingFile(path, code, target) !== undefined,
    async rewrite(path, code, target, loading) {
      const file = askingFile(path, code, target);
      if (!file) return;
      const outcome = await roundOf(target).rewrite(file, code, loading);
      outcomes.set(canonicalPath(path), outcome);
      noteParts(outcome, loading);
      return outcome.rewritten;
    },
    hasRead: (path) => outcomes.has(canonicalPath(path)),
    forget: (path) => void outcomes.delete(canonicalPath(path)),
    restart() {
      rounds = new WeakMap();
      bakedInRound.clear();
    },
    companionSource(path) {
      const at = path.search(COMPANION);
      return at < 0 ? undefined : outcomes.get(canonicalPath(path.slice(0, at)))?.companions.get(path.slice(at));
    },
    requestFor(path) {
      const part = parts.get(path);
      return part && { root: part.owner.root, names: part.names, label: part.owner.name, options: part.options };
    },
    noteBaked(path, stats) {
      const part = Object.assign(parts.get(path) as BakedPart, { stats });
      // Now, since at the end of a build some hosts have written the bundle, and have stopped printing errors.
      const all = [...bakedInRound.add(path)].map((each) => parts.get(each) as BakedPart);
      const size = storedSizeOf(all.filter(({ owner }) => owner.root === part.owner.root));
      checkStoredLimit(part.owner.name, size, part.options.maxSize ?? defaults.maxSize);
    },
    async finish(paths, target) {
      const round = roundOf(target);
      const sorted = [...new Set([...paths].map((path) => canonicalPath(path)))].sort();
      const live = sorted.flatMap((path) => outcomes.get(path) ?? []);
      const liveParts = new Set(live.flatMap((outcome) => outcome.parts.flatMap(({ path }) => parts.get(path) ?? [])));
      const report = await reportOn({ paths: sorted, outcomes: live, parts: [...liveParts] }, round, target, options);
      round.end();
      return report;
    },
  };
}
