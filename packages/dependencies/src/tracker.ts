import {
  type BakeRequest,
  type BakeStats,
  canonicalPath,
  checkStoredLimit,
  checkStoredSize,
  findPackage,
  isInstalled,
  type Package,
  type PackageFile,
  pathOf,
  type Settings,
  sum,
  trimCache,
} from "@baked/core/internal";
import { describePackage } from "./report.ts";
import type { Part } from "./rewrite/parts.ts";
import type { Outcome } from "./rewrite/rewrite.ts";
import { createRound, type Round, type RoundOptions } from "./round.ts";
import { COMPANION, type Loading, type Rewritten, SCRIPT, type Target } from "./target.ts";
import { remarkOnPackage, type SingleProgram, warnOfApp, warnOfPackage } from "./warnings.ts";

export interface DependenciesOptions extends RoundOptions {
  defaults: Settings;
  program: SingleProgram | undefined;
}

/** What one build knows of its dependencies' files. Paths are those of modules, in any spelling. */
export interface Dependencies {
  /** Whether this is a script of a package that the option covers. */
  covers(path: string, target: Target): boolean;
  /** The quick test, which includes `covers`. */
  mayAsk(path: string, code: string, target: Target): boolean;
  /** Undefined if the module stays as it is. */
  rewrite(path: string, code: string, target: Target, loading: Loading): Promise<Rewritten | undefined>;
  /** Whether a module was read when it was last loaded. What was found may change with other files than its own. */
  hasRead(path: string): boolean;
  /** For a module whose rewrite could not be used. */
  forget(path: string): void;
  /** Forgets what it has read of the disk. */
  restart(): void;
  companionSource(path: string): string | undefined;
  /** For the path of an import, if that is a part of a package. */
  requestFor(path: string): BakeRequest | undefined;
  /** It throws if the part takes its package over its `maxSize`. */
  noteBaked(path: string, stats: BakeStats): void;
  /** Ends a round, given the paths of all that it bundled. */
  finish(paths: Iterable<string>, target: Target): Promise<{ lines: string[]; warnings: string[] }>;
}

type BakedPart = Part & { options: Partial<Settings>; stats?: BakeStats };

function byPackage<Item>(items: Iterable<Item>, ownerOf: (item: Item) => Package): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(ownerOf(item).root, [...(groups.get(ownerOf(item).root) ?? []), item]);
  return [...groups.values()];
}

const storedSizeOf = (parts: BakedPart[]): number => sum(parts, ({ stats }) => stats?.storedSize ?? 0);

export function createDependencies(options: DependenciesOptions): Dependencies {
  const { root, settings, defaults, program, cacheDir } = options;
  let rounds = new WeakMap<Target, Round>();
  const outcomes = new Map<string, Outcome>();
  const parts = new Map<string, BakedPart>();
  const bakedInRound = new Set<string>();

  function roundOf(target: Target): Round {
    if (!rounds.has(target)) rounds.set(target, createRound(options, target));
    return rounds.get(target) as Round;
  }

  function coveredFile(path: string, target: Target): PackageFile | undefined {
    const file =
      SCRIPT.test(path) && !COMPANION.test(path) ? roundOf(target).dependencyFile(canonicalPath(path)) : undefined;
    return file && settings.get(file.owner.name) !== false ? file : undefined;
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

  function unusedSettings(bundled: Set<string>, served: Set<string>, target: Target): string[] {
    return [...settings].flatMap(([name, own]) => {
      if (target.hasSiblings && findPackage(name, root)) return [];
      if (!bundled.has(name) && !served.has(name))
        return `dependencies names "${name}", which is not in this bundle. Check the spelling and that it is not external, or remove it.`;
      return own !== false && own.include && !served.has(name)
        ? `dependencies["${name}"].include takes nothing, since no bundled module of ${name} asks for its files. Remove it, or import them with ?baked.`
        : [];
    });
  }

  return {
    covers: (path, target) => coveredFile(path, target) !== undefined,
    mayAsk(path, code, target) {
      const file = coveredFile(path, target);
      return file !== undefined && roundOf(target).mayAsk(file, code);
    },
    async rewrite(path, code, target, loading) {
      const [file, round] = [coveredFile(path, target), roundOf(target)];
      if (!file || !round.mayAsk(file, code)) return void outcomes.delete(canonicalPath(path));
      const outcome = await round.rewrite(file, code, loading);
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
      const packages = byPackage(live, ({ file }) => file.owner);
      const warnings = packages.flatMap((own) => warnOfPackage(own, target, program));
      const liveParts = new Set(live.flatMap((outcome) => outcome.parts.flatMap(({ path }) => parts.get(path) ?? [])));
      const lines = byPackage(liveParts, ({ owner }) => owner).map((own) => {
        const [{ owner, options }] = own;
        checkStoredSize(storedSizeOf(own), { label: owner.name, settings: { ...defaults, ...options }, warnings });
        return describePackage(
          owner,
          own.flatMap(({ stats }) => stats ?? []),
          round.disk,
        );
      });
      const owners = sorted.map((path) => round.dependencyFile(path)?.owner);
      if (!target.abilities.isBrowser) {
        const own = sorted.filter((path, i) => !owners[i] && SCRIPT.test(path));
        const needs = await Promise.all(own.map(round.needsOf));
        warnings.push(...warnOfApp(needs.flat(), root, target, program, round.disk));
      }
      const served = new Set([...liveParts].map(({ owner }) => owner.name));
      warnings.push(...unusedSettings(new Set(owners.flatMap((owner) => owner?.name ?? [])), served, target));
      if (cacheDir) trimCache(cacheDir);
      return { lines: [...lines, ...packages.flatMap(remarkOnPackage)], warnings };
    },
  };
}
