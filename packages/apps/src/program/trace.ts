// Follows literal imports from the entry, to find the packages that no manifest declares.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, resolve } from "node:path";
import { formatCount, isAtOrBelow, type Job, withSlashes } from "@baked/core/internal";
import type { Graph, PackageNode } from "./graph.ts";
import { createCodeTest, findLiteralImports, type LiteralImport, requireAliasesIn } from "./literal-imports.ts";
import { isDeclaration } from "./package-files.ts";
import { isRelative, mapImport, resolveFile, resolveInPackage, splitSpecifier } from "./resolve.ts";

/** An import in the program's own code that the copy cannot answer. */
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
  unanswered: Unanswered[];
}

export interface TraceRequest {
  graph: Graph;
  /** The real paths of the program's own files. */
  ownFiles: Set<string>;
  starts: [path: string, owner: PackageNode][];
  /** False if the user has chosen the packages of the program's own code. */
  addsToProject: boolean;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const THROUGH_MODULES = /^(.*?)\/node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/|$)/;

export const isScript = (path: string): boolean => (SCRIPT.test(path) && !isDeclaration(path)) || !extname(path);

/** For a path that leads into node_modules, the package there and the directory that holds it. */
export function packageOnPath(from: string, specifier: string): { holder: string; name: string } | undefined {
  const match = THROUGH_MODULES.exec(`./${withSlashes(specifier)}`);
  return match ? { holder: resolve(from, match[1]), name: match[2] } : undefined;
}

export async function traceImports(request: TraceRequest, job: Job): Promise<Trace> {
  const { graph, ownFiles, starts, addsToProject } = request;
  const owners = new Map(starts);
  const trace: Trace = { reached: new Set(), undeclared: new Set(), unanswered: [] };
  const reach = (path: string | undefined, owner: PackageNode): void => {
    if (path && !owners.has(path)) owners.set(path, owner);
  };
  const aliasHolders = new Map<string, boolean>();
  function hasAliases(path: string): boolean {
    if (!aliasHolders.has(path))
      aliasHolders.set(path, ownFiles.has(path) && requireAliasesIn(readFileSync(path, "utf8")).length > 0);
    return aliasHolders.get(path) as boolean;
  }

  function follow(importer: string, owner: PackageNode, literal: LiteralImport, isInCode: () => boolean): void {
    const { loader, kind } = literal;
    if (isDeclaration(literal.specifier) && !isInCode()) return;
    const isOwn = owner === graph.project;
    const giveUp = (fault: Unanswered["fault"]): void => {
      if (isOwn && kind !== "guessed" && isInCode())
        trace.unanswered.push({ importer, specifier: literal.specifier, isStatic: kind === "static", fault });
    };
    function enter(name: string, from: string): PackageNode | undefined {
      // Output that lies outside the project still means the project's packages.
      const root = graph.find(name, from) ?? (isOwn ? graph.find(name, owner.root) : undefined);
      if (graph.isExcluded(name)) return;
      if (!root) return void giveUp("not installed");
      if (!graph.nodes.has(root)) {
        if (isOwn && !addsToProject) return void giveUp("not chosen");
        if (!isInCode()) return;
        trace.undeclared.add(name);
      }
      return graph.connect(owner, from, name, root);
    }

    const mapped = literal.specifier.startsWith("#") && mapImport(literal.specifier, dirname(importer), loader);
    const [specifier, from] = mapped || [literal.specifier, dirname(importer)];
    if (isRelative(specifier)) {
      const path = resolveFile(resolve(from, specifier.replace(/\?.*/, "")));
      const inModules = path && !ownFiles.has(path) && isOwn && packageOnPath(from, specifier);
      const holder = inModules ? enter(inModules.name, inModules.holder) : owner;
      if (!path || !holder) return;
      if (holder === graph.project ? ownFiles.has(path) : isAtOrBelow(path, holder.root)) reach(path, holder);
      else giveUp("file left out");
      return;
    }
    const [name, subpath = "."] = (!isBuiltin(specifier) && splitSpecifier(specifier)) || [];
    if (!name || name === "bun") return;
    const target = name === owner.manifest.name && owner.manifest.exports ? owner : enter(name, from);
    if (target) reach(resolveInPackage(target.root, target.manifest, subpath, loader), target);
  }

  for (const [path, owner] of owners) {
    trace.reached.add(path);
    if (!isScript(path)) continue;
    const source = readFileSync(path, "utf8");
    const isInCode = createCodeTest(source);
    for (const literal of findLiteralImports(source, (specifier) => hasAliases(resolve(path, "..", specifier))))
      follow(path, owner, literal, () => isInCode(literal.offset));
    job.status = `followed the imports of ${formatCount(trace.reached.size, "script")}`;
    await job.breathe();
  }
  return trace;
}
