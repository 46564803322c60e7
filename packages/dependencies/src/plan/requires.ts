// What becomes of a `require`, `require.resolve` or `import.meta.resolve` whose name is known.
import { join, posix } from "node:path";
import type { Node } from "@babel/types";
import { isForOnePlatform, type PackageFile, pathOf } from "@baked/core/internal";
import { isRelative, otherPackageOf, packageNameOf } from "../package-files.ts";
import { MENTIONS_ADDON } from "../quick-test.ts";
import { followPath, joinTrails, resolveReference, type Trail } from "../read/locations.ts";
import { APP, keyFor, type PackageModule } from "../read/module.ts";
import { callsOf, isCacheKey, type Request } from "../read/requires.ts";
import { constantOf, isCall, isInTry, usesOf } from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { absenceOf } from "./absent.ts";
import { wholePackage } from "./addons.ts";
import { replace } from "./answers.ts";
import { isAddon } from "./file-kinds.ts";
import { shown } from "./outside.ts";
import { type Edit, firstVerdict, type Verdict } from "./plan.ts";

/** A request for one name. */
interface Known {
  request: Request;
  specifier: string;
  /** What Node finds for it. */
  file: PackageFile | undefined;
  module: PackageModule;
  host: Abilities;
}

/** Gives the module a `require` of ours in the place of one. */
export const serve = (source: Node, { syntax }: PackageModule): Edit => replace(source, { kind: "require" }, syntax);

export const ownAddons = ({ file, disk }: PackageModule): PackageFile[] =>
  wholePackage(file.owner, disk).filter(({ name }) => isAddon(name));

const byOf = ({ wants }: Request): "require" | "import" => (wants === "url" ? "import" : "require");

const resolvesTo = (
  file: PackageFile,
  specifier: string,
  by: "require" | "import",
  module: PackageModule,
): Verdict => ({
  resolved: [{ specifier, key: keyFor(file, module), by }],
});

function metaResolve({ request, specifier, file, module }: Known): Verdict | undefined {
  if (request.wants !== "url") return;
  const edits = [replace(request.source, { kind: "meta", needsHost: !file && !isRelative(specifier) }, module.syntax)];
  return file && !isRelative(specifier) ? { edits, ...resolvesTo(file, specifier, "import", module) } : { edits };
}

/** Loaders try each platform's addon in turn, and hosts fail or complain at those that are not installed. */
function addonForAnotherPlatform({ request, specifier, file, module }: Known): Verdict | undefined {
  if (file || /\.[cm]?tsx?$/.test(module.file.name)) return;
  const { dependencies, peerDependencies, optionalDependencies } = module.file.owner.manifest;
  const name = packageNameOf(specifier) ?? "";
  // A package for one platform cannot be declared in any other way than as optional.
  if (name in { ...dependencies, ...peerDependencies } && !(name in { ...optionalDependencies })) return;
  const isLoader = MENTIONS_ADDON.test(module.code) || module.disk.platformPackagesOf(module.file.owner).length > 0;
  return isLoader ? { edits: [serve(request.source, module)] } : undefined;
}

function notFound({ request, specifier, file, module }: Known): Verdict | undefined {
  if (file) return;
  const { source, call, wants, isPlain } = request;
  const edit = serve(source, module);
  if (wants === "path" && isRelative(specifier) && !isInTry(call, module.syntax))
    return { edits: [edit], missing: [shown(posix.join(module.path, "..", specifier), module)] };
  if (!isPlain) return { edits: [edit] };
  const absence = absenceOf(call, specifier, true, module);
  return absence ? { edits: [{ ...edit, absence }] } : {};
}

/** `delete require.cache[require.resolve(…)]`. Only a host that keeps a cache of its modules can load one again. */
function reload({ request: { source, call, wants }, specifier, file, module, host }: Known): Verdict | undefined {
  const uses = wants === "path" ? usesOf(call, module.syntax) : [];
  const keys = uses.filter((use) => isCacheKey(use, module.syntax));
  if (!keys.length) return;
  if (host.hasRequireCache && keys.length === uses.length && !isCall(source)) return {};
  return {
    edits: [serve(source, module)],
    ...resolvesTo(file as PackageFile, specifier, "require", module),
    doubts: [`looks for ${specifier} in require.cache, where a bundled module is not, so it cannot load it anew`],
  };
}

/** Which files the path stands for is chosen from what becomes of it. */
const pathOnly = ({ request, specifier, file, module }: Known): Verdict | undefined =>
  request.wants === "path"
    ? { edits: [serve(request.source, module)], ...resolvesTo(file as PackageFile, specifier, "require", module) }
    : undefined;

const addon = ({ request, specifier, file, module }: Known): Verdict | undefined =>
  file && isAddon(file.name)
    ? { edits: [serve(request.source, module)], files: [file], ...resolvesTo(file, specifier, "require", module) }
    : undefined;

/** `require("a-loader")("name.node")`: such a loader looks for the addon from its caller's place on the call stack. */
function seenByHost({ request: { call, isPlain }, module }: Pick<Known, "request" | "module">): Verdict | undefined {
  if (!isPlain) return;
  const { syntax } = module;
  const loads = callsOf(usesOf(call, syntax), syntax).flatMap((use) => {
    const name = constantOf(use.arguments[0], syntax);
    const file = name && ownAddons(module).find((each) => [name, `${name}.node`].includes(posix.basename(each.name)));
    return file ? [{ file, edit: replace(use, { kind: "addon", file, key: keyFor(file, module) }, syntax) }] : [];
  });
  return { files: loads.map(({ file }) => file), edits: loads.map(({ edit }) => edit) };
}

/** A renamed `require` in a `try` hides an optional package from bundlers on purpose. */
const hiddenOnPurpose = ({ request: { source, call }, specifier, module }: Known): Verdict | undefined =>
  !isCall(source) && !isRelative(specifier) && isInTry(call, module.syntax)
    ? { remarks: [`tries to load ${specifier} in a way that keeps it out of bundles`], loadsUnseen: true }
    : undefined;

const shownToHost = ({ request, specifier, module }: Known): Verdict => ({
  edits: [serve(request.source, module)],
  bundled: [[specifier, specifier]],
});

const RULES = [
  metaResolve,
  addonForAnotherPlatform,
  notFound,
  reload,
  pathOnly,
  addon,
  seenByHost,
  hiddenOnPurpose,
  shownToHost,
];

/** Most requests are for a script. Telling so without the resolver saves every later build from asking it too. */
function isPlainScript({ isPlain }: Request, specifier: string, { file, disk }: PackageModule): boolean {
  const name = otherPackageOf(specifier, file.owner);
  const other = name === specifier && disk.dependencyOf(file.owner, name);
  const script = join(pathOf(file), "..", specifier.replace(/(?:\.js)?$/, ".js"));
  return isPlain && (other ? !isForOnePlatform(other) : isRelative(specifier) && disk.kindOf(script) === "file");
}

export function planKnown(request: Request, specifier: string, module: PackageModule, host: Abilities): Verdict {
  if (isPlainScript(request, specifier, module)) return seenByHost({ request, module }) as Verdict;
  const file = module.disk.resolve(specifier, module.file, byOf(request));
  return firstVerdict(RULES, { request, specifier, file, module, host });
}

/** What becomes of the paths that the module resolves. */
export function followResolved(module: PackageModule): Trail {
  const trails = module.requests.flatMap((request) => {
    const { call, specifier, wants } = request;
    if (!specifier || wants === "module") return [];
    const file = module.disk.resolve(specifier, module.file, byOf(request));
    // `import.meta.resolve` does not look at the disk for a relative specifier.
    const isURL = wants === "url" && isRelative(specifier);
    const path = isURL ? resolveReference(specifier, module.path) : file && `${APP}/${keyFor(file, module)}`;
    return path ? followPath(call, path, module.syntax) : [];
  });
  return joinTrails(trails);
}
