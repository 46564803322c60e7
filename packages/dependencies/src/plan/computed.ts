// What becomes of a `require` or `require.resolve` whose name is computed.
import { dirname, posix, relative } from "node:path";
import { type PackageFile, pathOf, sum, withSlashes } from "@baked/core/internal";
import { isRelative } from "../package-files.ts";
import { MENTIONS_ADDON } from "../quick-test.ts";
import type { Trail } from "../read/locations.ts";
import { excerptOf, fileFor, keyFor, type PackageModule, rootKeyAt } from "../read/module.ts";
import type { Request } from "../read/requires.ts";
import { isInTry, spellingsOf, UNKNOWN } from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { filesIn, platformFiles } from "./addons.ts";
import { isESModule, replace } from "./answers.ts";
import { fixedFolderOf, holdsModule } from "./choose.ts";
import { isAddon, isIncidental, isManifest } from "./file-kinds.ts";
import { mainBeside, matchesOf, patternsOf, startsInPackage } from "./patterns.ts";
import { firstVerdict, merge, type Verdict } from "./plan.ts";
import { ownAddons, planKnown, serve } from "./requires.ts";
import { tryToRead, withImports } from "./scripts.ts";
import { specifiersIn } from "./strings.ts";

/** A request by a computed name, and what it may mean. */
interface Computed {
  request: Request;
  module: PackageModule;
  host: Abilities;
  spellings: string[];
  /** The paths that it may spell. */
  patterns: string[];
  matches: PackageFile[];
}

/** More JSON than this is worth keeping compressed, in a copy. */
const MOST_BUNDLED_JSON = 100_000;
const MOST_BUNDLED_SCRIPTS = 1000;

const isJSON = ({ name }: PackageFile): boolean => name.endsWith(".json");
const isCode = ({ name }: PackageFile): boolean => /\.[cm]?js$/.test(name);

const deedOf = ({ request, module }: Computed): string =>
  `loads a module by a computed name, in ${excerptOf(request.call, module)}`;

const served = ({ request, module }: Computed, verdict: Verdict = {}): Verdict => ({
  ...verdict,
  edits: [serve(request.source, module)],
});

/** A script that a host would choke on must not fail a build that worked without it. */
function canBeBundled(script: PackageFile, { disk }: PackageModule): boolean {
  const module = tryToRead(script, disk);
  if (!module || isESModule(module)) return false;
  return module.requests.every(
    ({ specifier, isPlain }) =>
      !isPlain || !isRelative(specifier ?? "") || disk.resolve(specifier ?? "", script, "require"),
  );
}

/** Whether any script of its package may import a file by name. */
function importedByName({ file: { owner }, disk }: PackageModule): (file: PackageFile) => boolean {
  const scripts = filesIn(owner, "", disk).filter((file) => isCode(file) && !isIncidental(file.name));
  const specifiers = scripts.flatMap(
    (script) =>
      disk
        .read(script)
        .toString()
        .match(/\/[^/"'\n]+(?=["'])/g) ?? [],
  );
  const names = new Set(specifiers.map((specifier) => posix.basename(specifier, ".json")));
  return ({ name }) => names.has(posix.basename(name, ".json"));
}

/** Those that have to be in the bundle, since a second instance from a copy might differ. */
function toBundle(matches: PackageFile[], module: PackageModule): PackageFile[] {
  const json = matches.filter(isJSON);
  const isSmall = sum(json, module.disk.sizeOf) <= MOST_BUNDLED_JSON;
  return [...matches.filter(isCode), ...(isSmall ? json : json.filter(importedByName(module)))];
}

/** Puts scripts in the bundle and the rest in a copy. Undefined if the scripts are too many, or not fit for it. */
function load(matches: PackageFile[], { module, host }: Computed): Verdict | undefined {
  const modules = matches.filter((file) => isCode(file) || isJSON(file) || isAddon(file.name));
  if (!host.readsRequire) {
    const files = withImports(modules, module.disk);
    return files && { files };
  }
  const scripts = modules.filter(isCode);
  if (scripts.length > MOST_BUNDLED_SCRIPTS || !scripts.every((script) => canBeBundled(script, module))) return;
  const bundled = new Set(toBundle(modules, module));
  const specifierOf = (file: PackageFile): string =>
    `./${withSlashes(relative(dirname(pathOf(module.file)), pathOf(file)))}`.replace(/^\.\/(?=\.\.\/)/, "");
  const byKey = new Map([...bundled].map((file) => [keyFor(file, module), specifierOf(file)]));
  // A folder with a manifest is known by its key and a slash.
  for (const file of modules) {
    const main = mainBeside(file, module);
    const specifier = main && byKey.get(keyFor(main, module));
    if (specifier) byKey.set(`${posix.dirname(keyFor(file, module))}/`, specifier);
  }
  return {
    bundled: [...byKey],
    files: modules.filter((file) => !bundled.has(file)),
  };
}

/** A pattern around the module itself also matches the package's commands and tools, which are no part of it. */
function isTooWide({ patterns, matches, module }: Computed): boolean {
  const isOpen = (pattern: string): boolean => {
    const target = pattern.includes(UNKNOWN) ? fileFor(pattern, module) : undefined;
    return target !== undefined && holdsModule(fixedFolderOf(target), module);
  };
  return patterns.some(isOpen) && matches.some(({ name }) => name === module.file.name);
}

const metaResolve = ({ request, module, matches }: Computed): Verdict | undefined =>
  request.wants === "url"
    ? {
        edits: [replace(request.source, { kind: "meta", needsHost: true }, module.syntax)],
        files: matches.length ? matches : specifiersIn(module).map(([, file]) => file),
      }
    : undefined;

/** Such as `require(isNew ? "a" : "b")`. */
function oneOfSeveral({ request, spellings, module, host }: Computed): Verdict | undefined {
  if (request.wants !== "module" || spellings.some((spelling) => !spelling || spelling.includes(UNKNOWN))) return;
  return merge(spellings.map((specifier) => planKnown(request, specifier, module, host)));
}

/** In a package with binaries, any name may mean one. */
function anyBinary(computed: Computed): Verdict | undefined {
  const { module, matches } = computed;
  const own = matches.some(({ name }) => isAddon(name)) ? [] : ownAddons(module);
  const binaries = [...platformFiles(module.file.owner, module.disk), ...own];
  if (!binaries.length) return;
  const rest = (isTooWide(computed) ? undefined : load(matches, computed)) ?? {
    files: matches.filter(({ name }) => isAddon(name) || isManifest(name)),
  };
  return served(computed, merge([rest, { files: binaries }]));
}

function matchedByPattern(computed: Computed): Verdict | undefined {
  const { request, matches } = computed;
  if (!matches.length) return;
  if (request.wants === "path") return served(computed, { files: matches });
  const verdict = isTooWide(computed) ? undefined : load(matches, computed);
  return verdict ? served(computed, verdict) : { doubts: [deedOf(computed)] };
}

/** The name comes from a list, an option or a helper's argument, and the module's strings say what it may be. */
function namedByStrings(computed: Computed): Verdict | undefined {
  const { request, module, spellings, patterns } = computed;
  const named = spellings.includes(UNKNOWN) ? specifiersIn(module).map(([, file]) => file) : [];
  if (!named.length) return;
  const files = [...named, ...matchesOf(patterns, module)];
  const verdict = request.wants === "path" ? { files } : load(files, computed);
  return verdict ? served(computed, verdict) : { doubts: [deedOf(computed)] };
}

const addonNotInstalled = (computed: Computed): Verdict | undefined =>
  MENTIONS_ADDON.test(computed.module.code) ? served(computed) : undefined;

/** It leads to the app's folder, or to a package beside the bundle. */
const outsidePackages = (computed: Computed): Verdict | undefined =>
  computed.patterns.length && !computed.patterns.some((path) => rootKeyAt(path, computed.module))
    ? served(computed)
    : undefined;

const onlyResolved = (computed: Computed): Verdict | undefined =>
  computed.request.wants === "path" ? served(computed, { loadsUnseen: true }) : undefined;

/** As in `require("data/regions/" + code)`. Even in a `try`, the files are there on disk, and not in the bundle. */
const inAnotherPackage = (computed: Computed): Verdict | undefined =>
  computed.spellings.some((spelling) => startsInPackage(spelling, computed.module))
    ? { doubts: [deedOf(computed)] }
    : undefined;

const onlyTried = ({ request, module }: Computed): Verdict | undefined =>
  isInTry(request.call, module.syntax) ? { loadsUnseen: true } : undefined;

/** The name is partly the module's own, as in `require("driver-" + name)`. */
function partlySpelled(computed: Computed): Verdict | undefined {
  const spellsAName = computed.spellings.some((spelling) => /\w/.test(spelling.replaceAll(UNKNOWN, "")));
  return spellsAName || computed.patterns.length ? { doubts: [deedOf(computed)] } : undefined;
}

export const namedByApp = (): Verdict => ({
  remarks: ["can load a module that your app names at run time, which is then not in the bundle"],
  loadsUnseen: true,
});

const RULES = [
  metaResolve,
  oneOfSeveral,
  anyBinary,
  namedByStrings,
  matchedByPattern,
  addonNotInstalled,
  outsidePackages,
  onlyResolved,
  inAnotherPackage,
  onlyTried,
  partlySpelled,
  namedByApp,
];

export function planComputed(request: Request, trail: Trail, module: PackageModule, host: Abilities): Verdict {
  const [argument] = request.call.arguments;
  const patterns = patternsOf(argument, trail, module);
  const isFromPlace = trail.uses.some(({ holder }) => holder === argument);
  const spellings = isFromPlace ? [`/${UNKNOWN}`] : spellingsOf(argument, module.syntax);
  return firstVerdict(RULES, { request, module, host, spellings, patterns, matches: matchesOf(patterns, module) });
}
