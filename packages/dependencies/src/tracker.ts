import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  type BakeRequest,
  type BakeStats,
  checkStoredSize,
  createPackages,
  findPackage,
  isAtOrBelow,
  isInstalled,
  type Package,
  type PackageFile,
  pathOf,
  type Settings,
} from "@baked/core/internal";
import type { PackageSettings } from "./options.ts";
import { describePackage } from "./report.ts";
import type { Part } from "./rewrite/parts.ts";
import type { Outcome } from "./stages.ts";
import { COMPANION, type Rewritten, SCRIPT, type Target } from "./target.ts";

/** What one build knows of its dependencies' files. Paths are those of modules. */
export interface Dependencies {
  /** Whether this is a script of a package that the option covers. */
  covers(path: string, target: Target): boolean;
  /** The quick test. */
  mayAsk(path: string, code: string, target: Target): boolean;
  /** Undefined if the module stays as it is. */
  rewrite(path: string, code: string, target: Target, watch?: (path: string) => void): Promise<Rewritten | undefined>;
  /** For a module whose rewrite could not be used. */
  forget(path: string): void;
  /** Forgets what it has read of the disk. */
  restart(): void;
  companionSource(path: string): string | undefined;
  /** For the path of an import, if that is a part of a package. */
  requestFor(path: string): BakeRequest | undefined;
  noteBaked(path: string, stats: BakeStats): void;
  /** Ends a round, given the paths of all that it bundled. It throws if a package is over its `maxSize`. */
  finish(paths: Iterable<string>, target: Target): { lines: string[]; warnings: string[] };
}

const ASKS_FOR_URL = /import\s*\.\s*meta\s*\.\s*url/;
const ASKS_FOR_PLACE = /__(?:dir|file)name|import\s*\.\s*meta(?!\.(?:env|hot))/;
const HIDES_A_MODULE = /\.node["'`$]|\brequire(?:\.resolve|\s*\((?!\s*(?:"[^"]*"|'[^']*')?\s*\)))/;

export function createDependencies(settings: PackageSettings, defaults: Settings, root: string): Dependencies {
  let packages = createPackages();
  const outcomes = new Map<string, Outcome & { owner: Package }>();
  const parts = new Map<string, Part & { options: Partial<Settings>; stats?: BakeStats }>();
  const ownPaths = new WeakMap<Target, string[]>();
  const nativePackages = new WeakMap<Package, boolean>();

  function dependencyFile(path: string, target: Target): PackageFile | undefined {
    const file = packages.fileAt(path);
    if (!file || isInstalled(file.owner)) return file;
    // Any other package is a linked one, unless the build starts in it.
    const own =
      ownPaths.get(target) ??
      [".", ...target.entries]
        .map((entry) => resolve(root, entry))
        .map((entry) => (existsSync(entry) ? realpathSync(entry) : entry));
    ownPaths.set(target, own);
    const isOwn =
      isAtOrBelow(own[0], file.owner.root) || own.some((entry) => packages.fileAt(entry)?.owner === file.owner);
    return isOwn ? undefined : file;
  }

  /** In such a package, any `require` may lead to an addon. */
  function isNative(owner: Package): boolean {
    const found =
      nativePackages.get(owner) ??
      (existsSync(join(owner.root, "binding.gyp")) || packages.platformPackagesOf(owner).length > 0);
    nativePackages.set(owner, found);
    return found;
  }

  function covers(path: string, target: Target): boolean {
    const file = SCRIPT.test(path) && !COMPANION.test(path) ? dependencyFile(path, target) : undefined;
    return file !== undefined && settings.get(file.owner.name) !== false;
  }

  function mayAsk(path: string, code: string, target: Target): boolean {
    if (target.isBrowser) return (target.leaks ? ASKS_FOR_PLACE : ASKS_FOR_URL).test(code);
    return (
      ASKS_FOR_PLACE.test(code) ||
      HIDES_A_MODULE.test(code) ||
      (code.includes("require") && isNative((packages.fileAt(path) as PackageFile).owner))
    );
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
    covers,
    mayAsk,
    async rewrite(path, code, target, watch) {
      if (!covers(path, target) || !mayAsk(path, code, target)) return void outcomes.delete(path);
      const file = packages.fileAt(path) as PackageFile;
      const outcome = (await import("./stages.ts")).rewriteModule(file, code, packages, target, settings, root);
      outcomes.set(path, { ...outcome, owner: file.owner });
      for (const part of outcome.parts) {
        const options = settings.get(part.owner.name) || settings.get(file.owner.name) || {};
        parts.set(part.path, { ...parts.get(part.path), ...part, options });
        // A file may be added beside those of a linked package. Its root may hold the output, and is not watched.
        if (isInstalled(part.owner)) continue;
        for (const directory of new Set(part.names.map((name) => name.replace(/\/?[^/]*$/, ""))))
          if (directory) watch?.(pathOf({ owner: part.owner, name: directory }));
      }
      return outcome.rewritten;
    },
    forget: (path) => void outcomes.delete(path),
    restart() {
      packages = createPackages();
    },
    companionSource(path) {
      const at = path.search(COMPANION);
      return at < 0 ? undefined : outcomes.get(path.slice(0, at))?.companions.get(path.slice(at));
    },
    requestFor(path) {
      const part = parts.get(path);
      return part && { root: part.owner.root, names: part.names, label: part.owner.name, options: part.options };
    },
    noteBaked(path, stats) {
      Object.assign(parts.get(path) as Part, { stats });
    },
    finish(paths, target) {
      const sorted = [...new Set(paths)].sort();
      const live = sorted.flatMap((path) => outcomes.get(path) ?? []);
      const warnings = live.flatMap((outcome) => outcome.warnings);
      const liveParts = [
        ...new Set(live.flatMap((outcome) => outcome.parts.flatMap(({ path }) => parts.get(path) ?? []))),
      ];
      const lines = [...new Set(liveParts.map(({ owner }) => owner.root))].map((ownerRoot) => {
        const own = liveParts.filter(({ owner }) => owner.root === ownerRoot);
        const [{ owner, options }] = own;
        const stats = own.flatMap((part) => part.stats ?? []);
        const size = stats.reduce((total, { storedSize }) => total + storedSize, 0);
        checkStoredSize(size, { label: owner.name, settings: { ...defaults, ...options }, warnings });
        return describePackage(owner, stats);
      });
      if (settings.size) {
        const bundled = new Set(sorted.flatMap((path) => dependencyFile(path, target)?.owner.name ?? []));
        warnings.push(...unusedSettings(bundled, new Set(liveParts.map(({ owner }) => owner.name)), target));
      }
      return { lines: [...lines, ...live.flatMap((outcome) => outcome.remarks)], warnings };
    },
  };
}
