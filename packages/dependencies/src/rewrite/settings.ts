// Holds the choice of files to each package's own `include`, `exclude` and `dotfiles`.
import { createFilter, type Package, type PackageFile, skipReasonOf } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { Disk } from "../disk/disk.ts";
import { type PackageSettings, settingsOf } from "../options.ts";
import { keyOf } from "../package-files.ts";
import { isAddon } from "../plan/file-kinds.ts";
import type { Plan } from "../plan/plan.ts";

export const isIncluding = (owner: Package, all: PackageSettings): boolean =>
  Boolean(settingsOf(owner, all).include?.length);

/** @param usesInclude False for the files that another package asks for, which `include` does not replace. */
function skipperOf({ name }: Package, all: PackageSettings, usesInclude: boolean): (file: PackageFile) => unknown {
  const settings = all.get(name);
  if (settings === false) return () => "excluded";
  const { include = [], exclude = [], dotfiles } = settings ?? {};
  const globs = usesInclude ? include : [];
  // A dot name that the code asks for is meant, but for `.git` and `.env`.
  const filter = createFilter({ include: globs, exclude, dotfiles: dotfiles ?? !globs.length });
  return (file) => skipReasonOf(file.name, filter);
}

/** The files that the plan may have, and a remark on one that is held back as a secret. */
export function allowedFiles(
  plan: Plan,
  asker: Package,
  all: PackageSettings,
): { files: PackageFile[]; remarks: string[] } {
  const skippers = new Map(
    [...new Set(plan.files.map(({ owner }) => owner))].map((owner) => [owner, skipperOf(owner, all, owner === asker)]),
  );
  const reasonOf = (file: PackageFile): unknown => skippers.get(file.owner)?.(file);
  const named = new Set([
    ...plan.edits.flatMap(({ service }) => (service.kind === "addon" ? service.key : [])),
    ...plan.resolved.map(({ key }) => key),
  ]);
  // An addon that is required by name is code, as much as a script is.
  const isRequired = ({ owner, name }: PackageFile): boolean =>
    isAddon(name) && all.get(owner.name) !== false && named.has(keyOf({ owner, name }));
  const isSecret = (file: PackageFile): boolean =>
    reasonOf(file) === "dotfile" && !isIncluding(file.owner, all) && settingsOf(file.owner, all).dotfiles === undefined;
  const secret = plan.files.find(isSecret);
  return {
    files: plan.files.filter((file) => !reasonOf(file) || isRequired(file)),
    remarks: secret
      ? [
          `may read ${secret.owner === asker ? "" : `${secret.owner.name}/`}${secret.name}, which is left out unless include spells it`,
        ]
      : [],
  };
}

export function includedFiles(owner: Package, all: PackageSettings, disk: Disk): PackageFile[] {
  if (!isIncluding(owner, all)) return [];
  const isSkipped = skipperOf(owner, all, true);
  const files = disk
    .namesIn(owner, "")
    .map((name) => ({ owner, name }))
    .filter((file) => !isSkipped(file));
  if (files.length || settingsOf(owner, all).allowEmpty) return files;
  const fault = `dependencies["${owner.name}"].include takes no file of ${owner.root}`;
  throw new BakedError("EEMPTY", `${fault}. Its globs start at that folder; mend them, or set allowEmpty.`, owner.root);
}
