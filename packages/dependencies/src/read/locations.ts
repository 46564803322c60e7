// Where a module asks for its own place, and which paths it makes of the answer.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import type { Syntax } from "./syntax.ts";
import {
  type Call,
  calleeName,
  combine,
  constantOf,
  isCall,
  memberName,
  spellingsOf,
  UNKNOWN,
  usesOf,
} from "./values.ts";

export interface Question {
  node: Node;
  asks: "filename" | "dirname" | "url" | "meta";
}

export interface PathUse {
  /** Absolute, with forward slashes. It may hold UNKNOWN. */
  path: string;
  /** `cut` is a path that was taken apart as text, so that anything may have come of it. */
  fate: "passed" | "exported" | "cut";
  /** The call that it ends in, alone or inside an array or an object. */
  call?: Call;
}

const META_PROPERTIES = ["url", "dirname", "filename"] as const;
const KEEPS_PATH =
  /^(?:fileURLToPath|pathToFileURL|normalize|realpathSync|toNamespacedPath|String|decodeURI(?:Component)?)$/;
const ONLY_INSPECTS =
  /^(?:includes|startsWith|endsWith|(?:last)?[iI]ndexOf|length|test|protocol|basename|extname|relative|isAbsolute|log|debug|warn|error|\w*Error)$/;
const MOST_STEPS = 500;

export const isImportMeta = (node: Node): boolean => node.type === "MetaProperty" && node.meta.name === "import";

export function findQuestions(syntax: Syntax): Question[] {
  const ofMeta = syntax.nodes.filter(isImportMeta).flatMap((meta): Question[] => {
    const node = syntax.parentOf(meta).type === "TSAsExpression" ? syntax.parentOf(meta) : meta;
    const parent = syntax.parentOf(node);
    if (parent.type === "UnaryExpression") return [];
    if (!("object" in parent)) return [{ node, asks: "meta" }];
    const asks = META_PROPERTIES.find((name) => name === memberName(parent));
    const holder = syntax.parentOf(parent);
    return asks && !(holder.type === "AssignmentExpression" && holder.left === parent) ? [{ node: parent, asks }] : [];
  });
  return [
    ...syntax.globalReads("__dirname").map((node): Question => ({ node, asks: "dirname" })),
    ...syntax.globalReads("__filename").map((node): Question => ({ node, asks: "filename" })),
    ...ofMeta,
  ];
}

function decoded(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference;
  }
}

/** As `new URL(reference, base)` would; undefined for a URL that does not depend on its base. */
export function resolveReference(reference: string, base: string): string | undefined {
  if (/^(?:\w+:|\/)/.test(reference)) return;
  const path = decoded(reference.replace(/[?#].*/s, ""));
  return path ? posix.join(base.replace(/[^/]*$/, ""), path, /(?:^|\/)\.\.?$/.test(path) ? "/" : "") : base;
}

function replaced(path: string, call: Call, syntax: Syntax): string {
  const [search, replacement] = call.arguments;
  const pattern =
    search?.type === "RegExpLiteral" ? new RegExp(search.pattern, search.flags) : constantOf(search, syntax);
  const text = constantOf(replacement, syntax);
  const result = pattern === undefined || text === undefined ? path : path.replace(pattern, text);
  // Mending a Windows path may strip the slash that this one starts with.
  return result.startsWith("/") ? result : path;
}

/** The paths that the expression around `node` makes of it: none if it only looks, undefined if it makes no path. */
function step(node: Node, path: string, syntax: Syntax): [Node, string[]] | undefined {
  const parent = syntax.parentOf(node);
  const after = (parts: Node[], separator: string): string[] =>
    combine([[path], ...parts.map((part) => spellingsOf(part, syntax))], separator);

  if (parent.type === "BinaryExpression")
    return [parent, parent.operator !== "+" ? [] : parent.left === node ? after([parent.right], "") : [path]];
  if (parent.type === "TemplateLiteral") {
    const at = (parent.expressions as Node[]).indexOf(node) + 1;
    const rest = { ...parent, quasis: parent.quasis.slice(at), expressions: parent.expressions.slice(at) };
    return [parent, after([rest as Node], "")];
  }
  if ("object" in parent) {
    const name = (parent.object === node && memberName(parent)) || "length";
    const call = syntax.parentOf(parent);
    if (ONLY_INSPECTS.test(name)) return [parent, []];
    if (/^(?:href|pathname|url|filename)$/.test(name)) return [parent, [path]];
    if (name === "dirname" || name === "dir") return [parent, [posix.dirname(path)]];
    if (!isCall(call)) return;
    if (name === "toString" || name === "trim") return [call, [path]];
    if (name === "concat") return [call, after(call.arguments, "")];
    return name.startsWith("replace") ? [call, [replaced(path, call, syntax)]] : undefined;
  }
  if (!isCall(parent) || parent.callee === node) return;
  const name = calleeName(parent, syntax) ?? "";
  const at = (parent.arguments as Node[]).indexOf(node);
  if (name === "join" || name === "resolve")
    return [parent, after(parent.arguments.slice(at + 1), "/").map(posix.normalize)];
  if (name === "dirname") return [parent, [posix.dirname(posix.normalize(path))]];
  if (name === "URL" && at === 1)
    return [
      parent,
      spellingsOf(parent.arguments[0], syntax).flatMap((reference) => resolveReference(reference, path) ?? []),
    ];
  if (name === "URL" || name === "parse" || KEEPS_PATH.test(name)) return [parent, [path]];
  return ONLY_INSPECTS.test(name) ? [parent, []] : undefined;
}

function isExportTarget(target: Node, syntax: Syntax): boolean {
  if ("object" in target) return isExportTarget(target.object, syntax);
  return target.type === "Identifier" && /^(?:module|exports)$/.test(target.name);
}

function endOf(node: Node, path: string, syntax: Syntax): PathUse {
  const parent = syntax.parentOf(node);
  if (isCall(parent)) return { path, fate: "passed", call: parent };
  if ("object" in parent) return { path, fate: "cut" };
  if (
    parent.type.startsWith("Export") ||
    (parent.type === "AssignmentExpression" && isExportTarget(parent.left, syntax))
  )
    return { path, fate: "exported" };
  const isPart = /^(?:Object(?:Property|Expression)|ArrayExpression|VariableDeclarat(?:or|ion))$/.test(parent.type);
  return isPart ? endOf(parent, path, syntax) : { path, fate: "passed" };
}

/** What becomes of `start`, an expression that gives `startPath`. */
export function followPath(start: Node, startPath: string, syntax: Syntax): PathUse[] {
  const ends: PathUse[] = [];
  const visited = new Map<Node, Set<string>>();
  const queue: [Node, string][] = [[start, startPath]];
  for (const [node, path] of queue) {
    for (const use of usesOf(node, syntax)) {
      const paths = visited.get(use) ?? new Set();
      // A loop that climbs or descends would make new paths for ever.
      if (paths.has(path) || paths.size > 32) continue;
      visited.set(use, paths.add(path));
      const next = step(use, path, syntax);
      if (!next) ends.push(endOf(use, path, syntax));
      else if (queue.length > MOST_STEPS) ends.push({ path: startPath, fate: "cut" });
      else for (const made of next[1]) queue.push([next[0], made.replace(/\0+/g, UNKNOWN)]);
    }
  }
  return ends.map((end) => ({ ...end, path: posix.normalize(end.path) }));
}
