// What becomes of each `require` and `require.resolve` that a host cannot serve.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import type { PackageFile } from "@baked/core/internal";
import { keyOf } from "../package-files.ts";
import { followPath, type PathUse } from "../read/locations.ts";
import { fileFor, filesMatching, type PackageModule, placeOf, resolveFrom } from "../read/module.ts";
import type { Request } from "../read/requires.ts";
import { constantOf, isCall, isInTry, spellingsOf, UNKNOWN, usesOf } from "../read/values.ts";
import { isForeignBinary } from "./addons.ts";
import { wholePackage } from "./choose.ts";
import { isAddon, isForTools, isIncidental, isManifest, isScript } from "./file-kinds.ts";
import type { Edit, Plan } from "./plan.ts";
import { withImports } from "./scripts.ts";

const MENTIONS_ADDON = /\.node["'`$]/;
const MODULE_ENDINGS = "(?:\\.js|\\.json|\\.node|/index\\.js)?";

const withNativeRequire = ({ call, wants }: Request, kind: "requireInCopy" | "requireOutside"): Edit => ({
  node: call.callee,
  service: { kind },
  wrap: (answer) => (wants === "path" ? `${answer}.resolve` : answer),
});

function ownAddons({ file: { owner }, packages }: PackageModule): PackageFile[] {
  return packages
    .namesIn(owner, "")
    .filter((name) => isAddon(name) && !isIncidental(name))
    .map((name) => ({ owner, name }))
    .filter((file) => !isForeignBinary(file));
}

function loadAddon(node: Node, file: PackageFile, plan: Plan): void {
  plan.files.push(file);
  plan.edits.push({ node, service: { kind: "addon", file } });
}

/** `require("a-loader")("name.node")`: such a loader looks for the addon from its caller's place on the call stack. */
function planLoaderCalls({ call }: Request, module: PackageModule, plan: Plan): void {
  for (const loader of usesOf(call, module.syntax)) {
    const use = module.syntax.parentOf(loader);
    const name = isCall(use) && use.callee === loader && constantOf(use.arguments[0], module.syntax);
    const addon = name && ownAddons(module).find((file) => [name, `${name}.node`].includes(posix.basename(file.name)));
    if (addon) loadAddon(use, addon, plan);
  }
}

/** Gives the uses of the path, if it is a path that is wanted. */
function planKnown(request: Request, specifier: string, module: PackageModule, plan: Plan): PathUse[] {
  const { call, wants, isPlain, isMade } = request;
  const isPathArithmetic = wants === "url" && specifier.startsWith(".");
  const file = isPathArithmetic
    ? fileFor(posix.join(module.path, "..", specifier), module)
    : resolveFrom(specifier, module);
  if (!file) {
    // Loaders try each platform's addon in turn, and hosts fail or complain at those that are not installed.
    const isLoader =
      MENTIONS_ADDON.test(module.code) || module.packages.platformPackagesOf(module.file.owner).length > 0;
    const isAnotherPlatform = isLoader && !/\.[cm]?tsx?$/.test(module.file.name);
    if (isAnotherPlatform && wants !== "url") plan.edits.push(withNativeRequire(request, "requireOutside"));
    else if (wants === "path" && specifier.startsWith(".")) plan.missing.push(posix.join(module.path, "..", specifier));
    return [];
  }
  if (wants !== "module") {
    plan.edits.push({ node: call, service: { kind: wants === "url" ? "urlOf" : "pathOf", file } });
    return followPath(call, placeOf(file), module.syntax);
  }
  if (isAddon(file.name)) loadAddon(call, file, plan);
  else if (isPlain) planLoaderCalls(request, module, plan);
  // A renamed `require` in a `try` hides an optional package from bundlers on purpose.
  else if (isMade || !isInTry(call, module.syntax))
    plan.edits.push({ node: call, service: { kind: "bundled", specifier } });
  return [];
}

/** Scripts can be loaded from a copy only if that gives no second instance of a bundled module. */
function withOwnImports(files: PackageFile[], { packages, file }: PackageModule): PackageFile[] | undefined {
  const keys = new Set(files.map(keyOf));
  const all = keys.has(keyOf(file)) ? undefined : withImports(files, packages);
  return all?.every((each) => !isScript(each.name) || keys.has(keyOf(each))) ? all : undefined;
}

/** A request by a computed name, and what it may mean. */
interface Computed {
  request: Request;
  module: PackageModule;
  /** The paths that it may spell. */
  patterns: string[];
  matches: PackageFile[];
}

/** A rule gives undefined to pass the request on to the next. */
type Rule = (computed: Computed) => Partial<Plan> | undefined;

function deedOf({ request: { call }, module }: Computed): string {
  const source = module.code.slice(call.start as number, call.end as number).replace(/\s+/g, " ");
  return `loads a module by a computed name, in \`${source.length > 60 ? `${source.slice(0, 59)}…` : source}\``;
}

/** In a package with binaries, any name may mean one. */
const loadedFromCopy: Rule = ({ request, module, matches }) => {
  const { packages, file } = module;
  const platformPackages = packages.platformPackagesOf(file.owner).flatMap((each) => wholePackage(each, packages));
  const binaries = [...platformPackages, ...(matches.some(({ name }) => isAddon(name)) ? [] : ownAddons(module))];
  const loadable = withOwnImports(matches, module);
  if (!binaries.length && !(loadable && matches.length)) return;
  const files = loadable ?? matches.filter(({ name }) => isAddon(name) || isManifest(name));
  return { files: [...files, ...binaries], edits: [withNativeRequire(request, "requireInCopy")] };
};

const scriptsThatImport: Rule = (computed) => (computed.matches.length ? { doubts: [deedOf(computed)] } : undefined);

const addonNotInstalled: Rule = ({ request, module }) =>
  MENTIONS_ADDON.test(module.code) ? { edits: [withNativeRequire(request, "requireOutside")] } : undefined;

const onlyTried: Rule = ({ request: { wants, call }, module }) =>
  wants !== "module" || isInTry(call, module.syntax) ? {} : undefined;

const partlySpelled: Rule = (computed) => {
  const spellings = spellingsOf(computed.request.call.arguments[0], computed.module.syntax);
  const spellsAName = spellings.some((spelling) => /\w/.test(spelling.replaceAll(UNKNOWN, "")));
  return spellsAName || computed.patterns.length ? { doubts: [deedOf(computed)] } : undefined;
};

const namedByApp: Rule = () => ({
  remarks: ["can load a module that your app names at run time, which is then not in the bundle"],
});

const COMPUTED_RULES = [loadedFromCopy, scriptsThatImport, addonNotInstalled, onlyTried, partlySpelled, namedByApp];

function planComputed(request: Request, paths: string[], module: PackageModule, plan: Plan): void {
  const relative = spellingsOf(request.call.arguments[0], module.syntax).filter((spelling) => spelling.startsWith("."));
  const patterns = [...paths, ...relative.map((spelling) => posix.join(module.path, "..", spelling))];
  const matches = patterns
    .flatMap((pattern) => fileFor(pattern, module) ?? [])
    .flatMap((pattern) => filesMatching(pattern, module.packages, MODULE_ENDINGS))
    .filter(
      (match) => !isForTools(match.name) && /\.(?:[cm]?js|json|node)$/.test(match.name) && !isForeignBinary(match),
    );
  for (const rule of COMPUTED_RULES) {
    const verdict = rule({ request, module, patterns, matches });
    if (!verdict) continue;
    plan.files.push(...(verdict.files ?? []));
    plan.edits.push(...(verdict.edits ?? []));
    plan.doubts.push(...(verdict.doubts ?? []));
    plan.remarks.push(...(verdict.remarks ?? []));
    return;
  }
}

/** Gives the uses of paths that remain to be served with files. */
export function planRequests(module: PackageModule, plan: Plan): PathUse[] {
  const calls = new Set(module.requests.map(({ call }) => call));
  const resolved = module.requests.flatMap((request) => {
    if (request.specifier) return planKnown(request, request.specifier, module, plan);
    const paths = [...new Set(module.uses.filter(({ call }) => call === request.call).map(({ path }) => path))];
    const isOwnFile =
      paths.length === 1 && !paths[0].includes(UNKNOWN) && fileFor(paths[0], module)?.owner === module.file.owner;
    if (isOwnFile) {
      const specifier = `./${posix.relative(posix.dirname(module.path), paths[0])}`;
      return planKnown({ ...request, isMade: true }, specifier, module, plan);
    }
    if (request.wants !== "url") planComputed(request, paths, module, plan);
    return [];
  });
  return [...module.uses.filter(({ call }) => !call || !calls.has(call)), ...resolved];
}
