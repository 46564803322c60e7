// Loaded only when a module has passed the quick test, since the parser is slow to load.
import { posix } from "node:path";
import { createFilter, type PackageFile, type Packages, type Settings, skipReasonOf } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { PackageSettings } from "./options.ts";
import { keyOf } from "./package-files.ts";
import { planForBrowser, withoutWebWorkers } from "./plan/browser.ts";
import type { Edit, Plan } from "./plan/plan.ts";
import { planForServer } from "./plan/server.ts";
import { type PackageModule, readModule } from "./read/module.ts";
import { UNKNOWN } from "./read/values.ts";
import { applyEdits, outermost } from "./rewrite/edits.ts";
import { type Part, toParts } from "./rewrite/parts.ts";
import type { Rewritten, Target } from "./target.ts";

export interface Outcome {
  rewritten?: Rewritten;
  parts: Part[];
  /** From suffix to source. */
  companions: Map<string, string>;
  warnings: string[];
  remarks: string[];
}

const needsFiles = ({ service }: Edit): boolean => !["bundled", "requireOutside", "text"].includes(service.kind);

/** Holds the choice to the package's `include` and `exclude`. */
function applySettings(plan: Plan, module: PackageModule, target: Target, all: PackageSettings): PackageFile[] {
  const { owner } = module.file;
  const { include = [], exclude = [], dotfiles, allowEmpty }: Partial<Settings> = all.get(owner.name) || {};
  const isIncluding = include.length > 0;
  // A dot name that the code asks for is meant, but for `.git` and `.env`.
  const filter = createFilter({ include, exclude, dotfiles: dotfiles ?? !isIncluding });
  const isTaken = (name: string): boolean => !skipReasonOf(name, filter);
  const required = new Set(plan.edits.flatMap(({ service }) => (service.kind === "addon" ? keyOf(service.file) : [])));
  const chosen = plan.files.filter((file) =>
    file.owner === owner ? isTaken(file.name) || required.has(keyOf(file)) : all.get(file.owner.name) !== false,
  );
  const secret = !isIncluding && plan.files.find(({ name }) => skipReasonOf(name, filter) === "dotfile");
  if (secret && dotfiles === undefined)
    plan.remarks.push(`may read ${secret.name}, which is left out unless include spells it`);
  if (!isIncluding || target.isBrowser || !plan.edits.some(needsFiles)) return chosen;

  const included = module.packages.namesIn(owner, "").filter(isTaken);
  if (included.length || allowEmpty) return [...chosen, ...included.map((name) => ({ owner, name }))];
  const fault = `dependencies["${owner.name}"].include takes no file of ${owner.root}`;
  throw new BakedError("EEMPTY", `${fault}. Its globs start at that folder; mend them, or set allowEmpty.`, owner.root);
}

function warningsOf({ doubts, missing }: Plan, { owner, name }: PackageFile, isIncluding: boolean): string[] {
  const option = `dependencies: { ${JSON.stringify(owner.name)}:`;
  const wayOut = `If your app gets there, keep ${owner.name} external and install it beside the bundle; if not, ignore this.`;
  const warnings = doubts.map((doubt) => `${owner.name}: ${name} ${doubt}. ${wayOut}`);
  if (!missing.length || isIncluding) return warnings;
  const wanted = posix.relative(`/${keyOf({ owner, name: "" })}`, missing[0]).replaceAll(UNKNOWN, "*");
  const advice = `Name its files with ${option} { include: ["path/in/the/package"] } }, or leave it alone with ${option} false }.`;
  return [...warnings, `${owner.name}: ${name} seems to need ${wanted}, which cannot be found. ${advice}`];
}

export function rewriteModule(
  file: PackageFile,
  code: string,
  packages: Packages,
  target: Target,
  settings: PackageSettings,
  projectRoot: string,
): Outcome {
  let module: PackageModule;
  try {
    module = readModule(file, code, packages);
  } catch (error) {
    const warning = `${file.owner.name}: ${file.name} cannot be parsed (${(error as Error).message}), so any file that it reads is not baked. If it needs one, keep the package external.`;
    return { parts: [], companions: new Map(), warnings: [warning], remarks: [] };
  }
  const plan = target.isBrowser
    ? planForBrowser(module, target)
    : planForServer(target.mayBeBrowser ? withoutWebWorkers(module) : module);
  const files = applySettings(plan, module, target, settings);
  const taken = new Set(files.map(keyOf));
  const isServed = ({ service }: Edit): boolean =>
    (service.kind !== "blobURL" && service.kind !== "assetURL" && service.kind !== "addon") ||
    taken.has(keyOf(service.file));
  const edits = outermost(plan.edits.filter(isServed));
  const parts = edits.some(needsFiles) ? toParts(files, target.isBrowser, projectRoot) : [];
  const { include = [] } = settings.get(file.owner.name) || {};
  return {
    ...(edits.length ? applyEdits(edits, parts, module, target) : { companions: new Map() }),
    parts,
    warnings: [...new Set(warningsOf(plan, file, include.length > 0))],
    remarks: [...new Set(plan.remarks)].map((remark) => `${file.owner.name}: ${file.name} ${remark}`),
  };
}
