// Follows literal imports from the entry, to find the packages that no manifest declares.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { formatCount, isAtOrBelow, type Job, withSlashes } from "@baked/core/internal";
import { type Graph, type PackageNode, packageHolding } from "./graph.ts";
import { createCodeTest, findLiteralImports, type LiteralImport, requireAliasesIn } from "./literal-imports.ts";
import { isDeclaration } from "./package-files.ts";
import { installedKeyOf, realPath } from "./project.ts";
import {
  findFile,
  isRelative,
  mapExport,
  mapImport,
  resolveFile,
  resolveInPackage,
  splitSpecifier,
} from "./resolve.ts";

/** An import that the copy cannot answer. */
export interface Unanswered {
  importer: string;
  specifier: string;
  isStatic: boolean;
  fault: "not installed" | "not chosen" | "file left out";
}

export interface Trace {
  /** Every file that an import leads to. */
  reached: Set<string>;
  /** The names of packages that are carried only because they are imported. */
  undeclared: Set<string>;
  /** Where the program's own files name a package. That may be in a comment, which is slow to tell. */
  ownImports: { target: PackageNode; isInCode(): boolean }[];
  unanswered: Unanswered[];
  /** Whether the program's own code may run a command from `node_modules/.bin`. */
  namesBinFolder: boolean;
}

export interface TraceRequest {
  graph: Graph;
  /** The paths of the program's own files, which may lead through links. */
  ownFiles: Set<string>;
  starts: [path: string, owner: PackageNode][];
  /** Whether an import may bring in a package that is not yet in the graph. */
  mayAdd(owner: PackageNode, name: string, root: string): boolean;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const BIN_FOLDER = /["'`/]\.bin["'`/]/;
const THROUGH_MODULES = /^(.*?)\/node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/|$)/;

export const isScript = (path: string): boolean => (SCRIPT.test(path) && !isDeclaration(path)) || !extname(path);

/** For a path that leads into node_modules, the package there and the directory that holds it. */
export function packageOnPath(from: string, specifier: string): { holder: string; name: string } | undefined {
  const match = THROUGH_MODULES.exec(`./${withSlashes(specifier)}`);
  return match ? { holder: resolve(from, match[1]), name: match[2] } : undefined;
}

/** One import, while it is followed. */
interface Step extends LiteralImport {
  importer: string;
  owner: PackageNode;
  isInCode(): boolean;
}

/** The directory that an import starts from. A file behind a link is copied to the link's place. */
interface Origin {
  listed: string;
  real: string;
}

const originAt = (directory: string): Origin => ({ listed: directory, real: directory });

export async function traceImports({ graph, ownFiles, starts, mayAdd }: TraceRequest, job: Job): Promise<Trace> {
  const owners = new Map(starts);
  const trace: Trace = {
    reached: new Set(),
    undeclared: new Set(),
    ownImports: [],
    unanswered: [],
    namesBinFolder: false,
  };
  const aliasHolders = new Map<string, boolean>();

  function hasAliases(path: string): boolean {
    if (!aliasHolders.has(path))
      aliasHolders.set(path, ownFiles.has(path) && requireAliasesIn(readFileSync(path, "utf8")).length > 0);
    return aliasHolders.get(path) as boolean;
  }

  function reach(path: string | undefined, owner: PackageNode): void {
    if (path && !owners.has(path)) owners.set(path, owner);
  }

  /** What an installed package cannot find on disk either is not the user's concern. */
  function giveUp({ importer, specifier, kind, owner, isInCode }: Step, fault: Unanswered["fault"]): undefined {
    const isUsers = owner === graph.project || !installedKeyOf(owner.root);
    if ((isUsers || fault === "not chosen") && kind !== "guessed" && isInCode())
      trace.unanswered.push({ importer, specifier, isStatic: kind === "static", fault });
  }

  function enter(step: Step, name: string, from: Origin): PackageNode | undefined {
    const { owner } = step;
    // Output that lies outside the project still means the project's packages.
    const root = graph.find(name, from.real) ?? (owner === graph.project ? graph.find(name, owner.root) : undefined);
    if (graph.isExcluded(name)) return;
    if (!root) return giveUp(step, "not installed");
    if (!graph.nodes.has(root)) {
      const isCarriedAsItLies = installedKeyOf(root) && ownFiles.has(join(root, "package.json"));
      if (isCarriedAsItLies) return;
      if (!mayAdd(owner, name, root)) return giveUp(step, "not chosen");
      if (!step.isInCode()) return;
      trace.undeclared.add(name);
    }
    const target = graph.connect(owner, from.listed, name, root);
    if (owner === graph.project) trace.ownImports.push({ target, isInCode: step.isInCode });
    return target;
  }

  /** Real, unless it is one of the program's own files only by way of a link. */
  function fileAt(name: string, from: Origin): string | undefined {
    const real = resolveFile(resolve(from.real, name));
    if (real && ownFiles.has(real)) return real;
    const listed = findFile(resolve(from.listed, name));
    return listed && ownFiles.has(listed) ? listed : real;
  }

  function originOf(path: string): Origin {
    const real = ownFiles.has(path) ? realPath(path) : path;
    // A link to another of the program's files stays a link in the copy.
    return { listed: dirname(ownFiles.has(real) ? real : path), real: dirname(real) };
  }

  function followPath(step: Step, specifier: string, from: Origin): void {
    const path = fileAt(specifier.replace(/\?.*/, ""), from);
    if (!path) return;
    const { owner } = step;
    const inModules = !ownFiles.has(path) && owner === graph.project && packageOnPath(from.real, specifier);
    if (inModules && !enter(step, inModules.name, originAt(inModules.holder))) return;
    const isInOwner = owner !== graph.project && isAtOrBelow(path, owner.root);
    const holder = isInOwner ? owner : ownFiles.has(path) ? graph.project : packageHolding(graph, path);
    if (holder) reach(path, holder);
    else giveUp(step, "file left out");
  }

  function follow(step: Step, origin: Origin): void {
    const { owner, loader } = step;
    if (isDeclaration(step.specifier) && !step.isInCode()) return;
    const mapped = step.specifier.startsWith("#") && mapImport(step.specifier, origin.listed, loader);
    const [specifier, from] = mapped ? [mapped[0], originAt(mapped[1])] : [step.specifier, origin];
    if (isRelative(specifier)) {
      followPath(step, specifier, from);
      return;
    }
    const [name, subpath = "."] = (!isBuiltin(specifier) && splitSpecifier(specifier)) || [];
    if (!name || name === "bun") return;
    const target = name === owner.manifest.name && owner.manifest.exports ? owner : enter(step, name, from);
    if (target === graph.project) {
      // Unlike a package, the project does not go whole.
      const path = mapExport(target.manifest, subpath, loader);
      if (path) followPath(step, path, originAt(target.root));
    } else if (target) reach(resolveInPackage(target.root, target.manifest, subpath, loader), target);
  }

  for (const [importer, owner] of owners) {
    trace.reached.add(importer);
    if (!isScript(importer)) continue;
    const source = readFileSync(importer, "utf8");
    const isInCode = createCodeTest(source);
    const origin = originOf(importer);
    for (const literal of findLiteralImports(source, (specifier) => hasAliases(resolve(importer, "..", specifier))))
      follow({ ...literal, importer, owner, isInCode: () => isInCode(literal.offset) }, origin);
    trace.namesBinFolder ||= owner === graph.project && BIN_FOLDER.test(source);
    job.status = `followed the imports of ${formatCount(trace.reached.size, "script")}`;
    await job.breathe();
  }
  return trace;
}
