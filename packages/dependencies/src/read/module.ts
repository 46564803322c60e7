import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { Node } from "@babel/types";
import type { Package, PackageFile } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import { keyOf, rootKeyOf } from "../package-files.ts";
import {
  findQuestions,
  followPath,
  joinTrails,
  META_PROPERTIES,
  type PathUse,
  type Question,
  type Trail,
} from "./locations.ts";
import { findImports, findRequests, type Import, makesRequire, type Request } from "./requires.ts";
import { readSyntax, readsOfTaken, type Syntax } from "./syntax.ts";
import { type Call, spellingsOf, UNKNOWN } from "./values.ts";

/** A module of a package, read. Its paths are those that it would have if its package were installed in `APP`. */
export interface PackageModule {
  file: PackageFile;
  path: string;
  code: string;
  syntax: Syntax;
  disk: Disk;
  /** The packages that its paths have led to, by the key of their root. */
  known: Map<string, Package>;
  questions: Question[];
  /** The calls of `createRequire` for the module's own directory. */
  makers: Call[];
  /** Less those of built-in modules, as are `imports`. */
  requests: Request[];
  imports: Import[];
  /** What becomes of the answers to its questions, but for `makers`. */
  trail: Trail;
}

/** Deep, so that a path which climbs above it still shows how far. */
export const APP: string = "/~".repeat(12);

const IN_PACKAGE = new RegExp(`^${APP}/(node_modules/(?:[@.][^/]+/)?[^/]+)`);

/** The key of the package that a path lies in. */
export function rootKeyAt(path: string, { file }: PackageModule): string | undefined {
  const own = rootKeyOf(file.owner);
  return `${path}/`.startsWith(`${APP}/${own}/`) ? own : IN_PACKAGE.exec(path)?.[1];
}

export function trailOf({ node, asks }: Question, { path, syntax }: Pick<PackageModule, "path" | "syntax">): Trail {
  const follow = (start: Node, asked: string): Trail =>
    followPath(start, asked === "dirname" ? posix.dirname(path) : path, syntax);
  const taken = (asks === "meta" ? META_PROPERTIES : []).flatMap((name) =>
    readsOfTaken(name, node, syntax).map((read) => follow(read, name)),
  );
  return joinTrails([follow(node, asks), ...taken]);
}

/** Throws if the code cannot be parsed. */
export function readModule(file: PackageFile, code: string, disk: Disk): PackageModule {
  const syntax = readSyntax(code, file.name);
  const path = `${APP}/${keyOf(file)}`;
  const questions = findQuestions(syntax);
  const { steps, uses } = joinTrails(questions.map((question) => trailOf(question, { path, syntax })));
  const isMaker = (use: PathUse): boolean =>
    makesRequire(use.call, syntax) && use.path.replace(/\/[^/]*$/, "") === posix.dirname(path);
  const makers = [...new Set(uses.filter(isMaker).map(({ call }) => call as Call))];
  const isOfPackage = ({ specifier }: Request | Import): boolean => !specifier || !isBuiltin(specifier);
  return {
    file,
    path,
    code,
    syntax,
    disk,
    known: new Map([[rootKeyOf(file.owner), file.owner]]),
    questions,
    makers,
    requests: findRequests(makers, syntax).filter((request) => request.wants === "url" || isOfPackage(request)),
    imports: findImports(syntax).filter(isOfPackage),
    trail: { steps, uses: uses.filter((use) => !isMaker(use)) },
  };
}

/** The package that a path lies in, and its name there, which may hold UNKNOWN. */
export function fileFor(path: string, module: PackageModule): PackageFile | undefined {
  const { file, disk, known } = module;
  const key = rootKeyAt(path, module);
  if (!key || key.includes(UNKNOWN)) return;
  const owner = known.get(key) ?? disk.dependencyOf(file.owner, key.slice(key.indexOf("/") + 1));
  if (owner) known.set(key, owner);
  return owner && { owner, name: path.slice(`${APP}/${key}/`.length).replace(/\/$/, "") };
}

/** The key by which the module knows a file. A package whose name means another one here gets a key of its own. */
export function keyFor({ owner, name }: PackageFile, module: PackageModule): string {
  let key = rootKeyOf(owner);
  while ((fileFor(`${APP}/${key}`, module)?.owner ?? owner) !== owner) key += "~";
  module.known.set(key, owner);
  return name ? `${key}/${name}` : key;
}

/** @param endings What may follow the pattern, as the source of a regular expression. */
export function filesMatching({ owner, name }: PackageFile, disk: Disk, endings = ""): PackageFile[] {
  const parts = name.split(UNKNOWN);
  const pattern = new RegExp(`^${parts.map((part) => part.replace(/\W/g, "\\$&")).join(".*")}${endings}$`, "s");
  return disk
    .namesIn(owner, parts[0].replace(/\/?[^/]*$/, ""))
    .filter((found) => pattern.test(found))
    .map((found) => ({ owner, name: found }));
}

const spelled = new WeakMap<Syntax, string[]>();

/** What the module's strings and templates may spell, but for those that it hands to `require` or `import`. */
export function stringsOf({ syntax, requests }: PackageModule): string[] {
  if (!spelled.has(syntax)) {
    const specifiers = new Set<Node>(requests.map(({ call }) => call.arguments[0]));
    const isText = (node: Node): boolean =>
      (node.type === "StringLiteral" || node.type === "TemplateLiteral") &&
      !specifiers.has(node) &&
      !("source" in syntax.parentOf(node));
    spelled.set(syntax, [...new Set(syntax.nodes.filter(isText).flatMap((node) => spellingsOf(node, syntax)))]);
  }
  return spelled.get(syntax) as string[];
}

/** For a message. */
export function excerptOf(node: Node, { code }: PackageModule): string {
  const start = node.start as number;
  const source = code.slice(start, Math.min(node.end as number, start + 500)).replace(/\s+/g, " ");
  return `\`${source.length > 60 ? `${source.slice(0, 59)}…` : source}\``;
}
