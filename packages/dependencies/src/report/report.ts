// What a build says of its dependencies, once it has seen all their modules.
import { checkStoredSize, findPackage, type Package, type PackageFile } from "@baked/core/internal";
import type { DependenciesOptions } from "../options.ts";
import { type BakedPart, storedSizeOf } from "../rewrite/parts.ts";
import type { Outcome } from "../rewrite/rewrite.ts";
import type { Round } from "../round.ts";
import { SCRIPT, type Target } from "../target.ts";
import { findLeftOut } from "./left-out.ts";
import { describePackage } from "./lines.ts";
import { remarkOnPackage, warnOfApp, warnOfPackage } from "./warnings.ts";

/** What is in a bundle. */
interface Contents {
  /** Of its modules. */
  paths: string[];
  outcomes: Outcome[];
  parts: BakedPart[];
}

export interface Report {
  lines: string[];
  warnings: string[];
}

function byPackage<Item>(items: Item[], ownerOf: (item: Item) => Package): Item[][] {
  const groups = new Map<string, Item[]>(items.map((item) => [ownerOf(item).root, []]));
  for (const item of items) groups.get(ownerOf(item).root)?.push(item);
  return [...groups.values()];
}

function unusedSettings(
  bundled: Set<string>,
  served: Set<string>,
  target: Target,
  { settings, root }: DependenciesOptions,
): string[] {
  return [...settings].flatMap(([name, own]) => {
    if (target.hasSiblings && findPackage(name, root)) return [];
    if (!bundled.has(name) && !served.has(name))
      return `dependencies names "${name}", which is not in this bundle. Check the spelling and that it is not external, or remove it.`;
    return own !== false && own.include && !served.has(name)
      ? `dependencies["${name}"].include takes nothing, since no bundled module of ${name} asks for its files. Remove it, or import them with ?baked.`
      : [];
  });
}

export async function reportOn(
  { paths, outcomes, parts }: Contents,
  round: Round,
  target: Target,
  options: DependenciesOptions,
): Promise<Report> {
  const { root, defaults, program } = options;
  const { disk } = round;
  const files = paths.map(round.dependencyFile);
  const modules = files.flatMap((file) => file ?? []);
  const present = new Set([...modules, ...parts].map(({ owner }) => owner.root));
  const packages = byPackage(outcomes, ({ file }) => file.owner);

  const warnings = packages.flatMap((own) => {
    const isOwnScript = ({ owner, name }: PackageFile): boolean =>
      owner.root === own[0].file.owner.root && SCRIPT.test(name);
    const scripts = own.some(({ loadsUnseen }) => loadsUnseen) ? modules.filter(isOwnScript) : [];
    return warnOfPackage(own, scripts.length ? findLeftOut(scripts, present, disk) : [], target, program);
  });
  const lines = byPackage(parts, ({ owner }) => owner).map((own) => {
    const [{ owner, options }] = own;
    checkStoredSize(storedSizeOf(own), { label: owner.name, settings: { ...defaults, ...options }, warnings });
    return describePackage(
      owner,
      own.flatMap(({ stats }) => stats ?? []),
      disk,
    );
  });
  const appScripts = target.abilities.isBrowser ? [] : paths.filter((path, i) => !files[i] && SCRIPT.test(path));
  const needs = await Promise.all(appScripts.map(round.needsOf));
  const namesOf = (items: { owner: Package }[]): Set<string> => new Set(items.map(({ owner }) => owner.name));
  return {
    lines: [...lines, ...packages.flatMap(remarkOnPackage)],
    warnings: [
      ...warnings,
      ...warnOfApp(needs.flat(), root, target, program, disk),
      ...unusedSettings(namesOf(modules), namesOf(parts), target, options),
    ],
  };
}
