// Loaded only when a module has passed the quick test, since the parser is slow to load.
import { posix } from "node:path";
import { createFilter, type Settings, skipReasonOf } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import MagicString from "magic-string";
import { UNKNOWN } from "./analysis/values.ts";
import { answersSource, requiresSource } from "./companions.ts";
import { type PackageModule, readModule } from "./module.ts";
import type { PackageSettings } from "./options.ts";
import { keyOf, type PackageFile, type Packages } from "./packages.ts";
import { type Part, toParts } from "./parts.ts";
import type { Answer, Edit, Plan, Service } from "./plan.ts";
import { planForBrowser } from "./plan-browser.ts";
import { planForServer } from "./plan-server.ts";
import { ANSWERS_SUFFIX, REQUIRES_SUFFIX, type Rewritten, type Target } from "./target.ts";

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
  if (!isIncluding || target.isBrowser || !plan.edits.some(needsFiles)) return chosen;

  const included = module.packages.namesIn(owner, "").filter(isTaken);
  if (included.length || allowEmpty) return [...chosen, ...included.map((name) => ({ owner, name }))];
  const fault = `dependencies["${owner.name}"].include takes no file of ${owner.root}`;
  throw new BakedError("EEMPTY", `${fault}. Its globs start at that folder; mend them, or set allowEmpty.`, owner.root);
}

/** Of two edits that overlap, the outer one stands; of two of one node, the earlier. */
function outermost(edits: Edit[]): Edit[] {
  let end = 0;
  return edits
    .toSorted((a, b) => Number(a.node.start) - Number(b.node.start) || Number(b.node.end) - Number(a.node.end))
    .filter(({ node }) => Number(node.start) >= end && (end = Number(node.end)));
}

function isESModule({ syntax, file }: PackageModule): boolean {
  if (syntax.hasModuleSyntax || /\.m[jt]s$/.test(file.name)) return true;
  const isCommonJs = ["require", "module", "exports"].some((name) => syntax.globalReads(name).length);
  return !isCommonJs && file.owner.manifest.type === "module" && !/\.c[jt]s$/.test(file.name);
}

/** Every line keeps its number, for hosts that take no source map from a plugin. */
function applyEdits(
  edits: Edit[],
  parts: Part[],
  module: PackageModule,
  target: Target,
): Pick<Outcome, "rewritten" | "companions"> {
  const { code, file } = module;
  const text = new MagicString(code);
  const isModule = isESModule(module);
  const variable = (suffix: string): string => (suffix === ANSWERS_SUFFIX ? "__bakedAnswers" : "__bakedRequires");
  const companion = (suffix: string): string => variable(suffix) + (isModule ? "" : "()");
  const services = new Map<string, Answer>();
  const specifiers: string[] = [];
  const askedFiles: string[] = [];
  const indexIn = (list: string[], item: string): number =>
    list.includes(item) ? list.indexOf(item) : list.push(item) - 1;

  function codeFor(service: Service, lineBreaks: string): string {
    if (service.kind === "text") return service.code + lineBreaks;
    if (service.kind === "bundled")
      return `${companion(REQUIRES_SUFFIX)}[${indexIn(specifiers, service.specifier)}](${lineBreaks})`;
    const name = service.kind + ("file" in service ? indexIn(askedFiles, keyOf(service.file)) : "");
    services.set(name, service);
    return `${companion(ANSWERS_SUFFIX)}.${name}(${lineBreaks})`;
  }

  for (const { node, service, wrap = (answer: string) => answer } of edits) {
    const [start, end] = [Number(node.start), Number(node.end)];
    const space = /[\w$]/.test(code[start - 1] ?? "") ? " " : "";
    text.update(start, end, space + wrap(codeFor(service, code.slice(start, end).replace(/[^\n]/g, ""))));
  }

  const companions = new Map<string, string>();
  if (services.size) companions.set(ANSWERS_SUFFIX, answersSource(file, services, parts));
  if (specifiers.length) companions.set(REQUIRES_SUFFIX, requiresSource(specifiers, !target.readsRequire));
  for (const suffix of companions.keys()) {
    const specifier = JSON.stringify(`./${posix.basename(file.name)}${suffix}`);
    const imported = `${suffix === ANSWERS_SUFFIX ? "* as " : ""}${variable(suffix)}`;
    // First, so that it is ready even for a module in a cycle.
    if (isModule) text.appendLeft(/^#!.*\n/.exec(code)?.[0].length ?? 0, `import ${imported} from ${specifier};`);
    else text.append(`\nfunction ${variable(suffix)}() { return require(${specifier}); }\n`);
  }
  const map: Rewritten["map"] = (source) =>
    ({
      ...text.generateMap({ source, hires: "boundary", includeContent: true }),
      version: 3,
    }) as ReturnType<Rewritten["map"]>;
  return { rewritten: { code: text.toString(), map }, companions };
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
  const plan = target.isBrowser ? planForBrowser(module) : planForServer(module);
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
    remarks: plan.remarks
      .slice(0, 1)
      .map((remark) => `${file.owner.name}: ${file.name} ${remark}; such a module is not bundled`),
  };
}
