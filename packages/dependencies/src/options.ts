import { type ImportOptions, invalidOption, type Package, parseOptions, type Settings } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { ImportTargets } from "./disk/disk.ts";

/** For each package name: `false` to leave it alone, or options for its files. Globs start at its root. */
export type DependenciesOption = boolean | Record<string, boolean | Omit<ImportOptions, "charset" | "scheme">>;

/** The packages that the user named. */
export type PackageSettings = Map<string, Partial<Settings> | false>;

/** The option `singleFile`, where it makes a program. */
export interface SingleProgram {
  /** Globs from the project's root. */
  files: string[];
}

/** What holds for a whole build. */
export interface DependenciesOptions {
  root: string;
  settings: PackageSettings;
  /** The plugin's own. */
  defaults: Settings;
  program: SingleProgram | undefined;
  /** Where results are kept between builds, if anywhere. */
  cacheDir: string | undefined;
  importTargets: ImportTargets;
}

/** Those of one package, which are none if it is left alone. */
export const settingsOf = ({ name }: Package, all: PackageSettings): Partial<Settings> => all.get(name) || {};

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Undefined if the option is off. */
export function parseDependencies(option: unknown, where: string): PackageSettings | undefined {
  if (typeof option === "boolean") return option ? new Map() : undefined;
  if (!isRecord(option))
    throw invalidOption("dependencies", option, where, "true, false, or an object by package name");
  const packages: PackageSettings = new Map();
  for (const [name, value] of Object.entries(option)) {
    const key = `dependencies["${name}"]`;
    if (typeof value !== "boolean" && !isRecord(value))
      throw invalidOption(key, value, where, "true, false, or options such as { include }");
    const settings = value !== false && parseOptions(value === true ? {} : value, key);
    const misplaced = settings && ["charset", "scheme"].find((option) => option in settings);
    if (misplaced)
      throw new BakedError(
        "EOPTION",
        `The option ${misplaced} does nothing in ${key}, whose files stay bytes. Remove it.`,
      );
    packages.set(name, settings);
  }
  return packages;
}
