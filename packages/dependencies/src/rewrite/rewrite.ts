// From a module's plan to its new code, and the files that go with it.
import { isForOnePlatform, type Package, type PackageFile, pathOf } from "@baked/core/internal";
import { SENDING_CALL } from "@baked/runtime/copies/needs";
import type { Disk } from "../disk/disk.ts";
import type { PackageSettings } from "../options.ts";
import type { Absence, Edit, ModulePlan } from "../plan/plan.ts";
import type { Abilities, Loading, Rewritten } from "../target.ts";
import type { Copy, NameCopy } from "./copies.ts";
import { applyEdits, standing } from "./edits.ts";
import { type Part, toParts } from "./parts.ts";
import { allowedFiles, includedFiles, isIncluding } from "./settings.ts";

/** What a rewrite needs of its build. */
interface Context {
  root: string;
  host: Abilities;
  settings: PackageSettings;
  disk: Disk;
  nameCopy: NameCopy;
  /** Whether any module of a package needs a file of it. */
  takesFiles(owner: Package): Promise<boolean>;
}

/** What became of one module. */
export interface Outcome extends Pick<ModulePlan, "missing" | "doubts" | "remarks" | "loadsUnseen"> {
  file: PackageFile;
  rewritten?: Rewritten;
  parts: Part[];
  /** From suffix to source. */
  companions: Map<string, string>;
  absences: Absence[];
}

const PLACES = ["filename", "dirname", "url", "meta", "addon", "assetURL"];

const asksForPlace = ({ service }: Edit): boolean => PLACES.includes(service.kind);

async function withoutProvided(edits: Edit[], loading: Loading): Promise<Edit[]> {
  const provided = await Promise.all(
    edits.map(({ absence }) => absence && loading.provides(absence.specifier, absence.isRequire)),
  );
  return edits.filter((_, i) => !provided[i]);
}

/** The packages that a module asks for a path in, whether or not it needs a file there. */
function locatedBy(file: PackageFile, { edits, known, resolved }: ModulePlan): Package[] {
  const others = known.filter((root) => resolved.some(({ key }) => key.startsWith(`${root.key}/`)));
  return [...(edits.some(asksForPlace) ? [file.owner] : []), ...others.map(({ owner }) => owner)];
}

/** The copies that a module's paths lead into. A module with no file of its own still lies in its package's. */
async function copiesFor(file: PackageFile, plan: ModulePlan, context: Context): Promise<Copy[]> {
  const { disk, settings } = context;
  const withFiles = new Set(plan.files.map(({ owner }) => owner));
  const located = locatedBy(file, plan);
  // A platform package lies in the copy of the package that uses it, so that one must come first.
  const others = [...withFiles, ...located].sort((a, b) => Number(isForOnePlatform(a)) - Number(isForOnePlatform(b)));
  const copies: Copy[] = [];
  for (const owner of new Set([file.owner, ...others])) {
    if (copies.some(({ holds }) => holds.includes(owner)) || settings.get(owner.name) === false) continue;
    const hasFiles = [owner, ...disk.platformPackagesOf(owner)].some((each) => withFiles.has(each));
    if (hasFiles || (located.includes(owner) && (await context.takesFiles(owner))))
      copies.push(await context.nameCopy(owner, plan.files));
  }
  return copies;
}

export async function rewriteModule(
  file: PackageFile,
  code: string,
  found: ModulePlan,
  context: Context,
  loading: Loading,
): Promise<Outcome> {
  const { host, settings, disk, root } = context;
  const allowed = allowedFiles(found, file.owner, settings);
  const taken = new Set(allowed.files.map(pathOf));
  const isServed = ({ service }: Edit): boolean => !("file" in service) || taken.has(pathOf(service.file));
  const edits = standing(await withoutProvided(found.edits.filter(isServed), loading));
  const asks = edits.some(asksForPlace) || found.files.length > 0 || found.resolved.length > 0;
  const included = asks && !host.isBrowser ? includedFiles(file.owner, settings, disk) : [];
  const plan = { ...found, edits, files: edits.length ? [...allowed.files, ...included] : [] };
  const parts = toParts(plan.files, host.isBrowser, root);
  const copies = host.isBrowser ? [] : await copiesFor(file, plan, context);
  const sendsFiles = code.includes(SENDING_CALL);
  return {
    file,
    ...(edits.length ? applyEdits(code, { file, plan, parts, copies, sendsFiles }, host) : { companions: new Map() }),
    parts,
    absences: edits.flatMap(({ absence }) => absence ?? []),
    missing: isIncluding(file.owner, settings) ? [] : found.missing,
    doubts: found.doubts,
    loadsUnseen: found.loadsUnseen,
    remarks: [...found.remarks, ...allowed.remarks],
  };
}
