// Where a module asks for its own place, and which paths it makes of the answer.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import { keyName, type Syntax } from "./syntax.ts";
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
  /** The expression that made the path. One in a loop, or with a choice in it, makes several. */
  maker: Node;
  /** The expression that holds it in the end. */
  holder: Node;
  /** The call that it ends in, alone or inside an array or an object. */
  call?: Call;
}

/** An expression that makes paths of another. It makes none if it only looks. */
export interface Step {
  input: Node;
  from: string;
  output: Node;
  to: string[];
}

export interface Trail {
  steps: Step[];
  uses: PathUse[];
}

export const META_PROPERTIES = ["url", "dirname", "filename"] as const;
const MODULE_PROPERTIES: Record<string, Question["asks"]> = { filename: "filename", path: "dirname" };
const KEEPS_PATH =
  /^(?:fileURLToPath|pathToFileURL|normalize|realpathSync|toNamespacedPath|String|decodeURI(?:Component)?)$/;
const ONLY_INSPECTS =
  /^(?:includes|startsWith|endsWith|(?:last)?[iI]ndexOf|length|test|protocol|basename|extname|relative|isAbsolute|log|debug|warn|error|\w*Error)$/;
const MOST_STEPS = 500;

export const isImportMeta = (node: Node): boolean => node.type === "MetaProperty" && node.meta.name === "import";

function isAssigned(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parentOf(node);
  return (
    (parent.type === "AssignmentExpression" && parent.left === node) ||
    (parent.type === "UnaryExpression" && parent.operator === "delete")
  );
}

/** Where a CommonJS module reads a property of `module`. None, if it sets that property too. */
export function moduleReads(property: string, syntax: Syntax): Node[] {
  const members = syntax
    .globalReads("module")
    .map(syntax.parentOf)
    .filter((member) => memberName(member) === property);
  return syntax.hasModuleSyntax || members.some((member) => isAssigned(member, syntax)) ? [] : members;
}

export function findQuestions(syntax: Syntax): Question[] {
  const ofMeta = syntax.nodes.filter(isImportMeta).flatMap((meta): Question[] => {
    const node = syntax.parentOf(meta).type === "TSAsExpression" ? syntax.parentOf(meta) : meta;
    const parent = syntax.parentOf(node);
    if (parent.type === "UnaryExpression") return [];
    if (!("object" in parent)) return [{ node, asks: "meta" }];
    const asks = META_PROPERTIES.find((name) => name === memberName(parent));
    return asks && !isAssigned(parent, syntax) ? [{ node: parent, asks }] : [];
  });
  return [
    ...syntax.globalReads("__dirname").map((node): Question => ({ node, asks: "dirname" })),
    ...syntax.globalReads("__filename").map((node): Question => ({ node, asks: "filename" })),
    ...Object.entries(MODULE_PROPERTIES).flatMap(([name, asks]) =>
      moduleReads(name, syntax).map((node): Question => ({ node, asks })),
    ),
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

/** `require.resolve` or `import.meta.resolve`, as opposed to `path.resolve`. */
const resolvesModule = ({ callee }: Call): boolean =>
  "object" in callee && (isImportMeta(callee.object) || /require$/i.test(keyName(callee.object, false) ?? ""));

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
  if (name === "join" || (name === "resolve" && !resolvesModule(parent)))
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

function endOf(node: Node, syntax: Syntax): Pick<PathUse, "fate" | "call"> {
  const parent = syntax.parentOf(node);
  if (isCall(parent)) return { fate: "passed", call: parent };
  if ("object" in parent && parent.object === node) return { fate: "cut" };
  if (
    parent.type.startsWith("Export") ||
    (parent.type === "AssignmentExpression" && isExportTarget(parent.left, syntax))
  )
    return { fate: "exported" };
  const isPart = /^(?:Object(?:Property|Expression)|ArrayExpression|VariableDeclarat(?:or|ion))$/.test(parent.type);
  return isPart ? endOf(parent, syntax) : { fate: "passed" };
}

export const isExported = (node: Node, syntax: Syntax): boolean => endOf(node, syntax).fate === "exported";

/** What becomes of `start`, an expression that gives `startPath`. */
export function followPath(start: Node, startPath: string, syntax: Syntax): Trail {
  const trail: Trail = { steps: [], uses: [] };
  const visited = new Map<Node, Set<string>>();
  const queue: [Node, string][] = [[start, startPath]];
  for (const [maker, path] of queue) {
    for (const holder of usesOf(maker, syntax)) {
      const paths = visited.get(holder) ?? new Set();
      // A loop that climbs or descends would make new paths for ever.
      if (paths.has(path) || paths.size > 32) continue;
      visited.set(holder, paths.add(path));
      const next = step(holder, path, syntax);
      if (!next) trail.uses.push({ path: posix.normalize(path), maker, holder, ...endOf(holder, syntax) });
      else if (queue.length > MOST_STEPS) trail.uses.push({ path: startPath, maker, holder, fate: "cut" });
      else {
        const [output, to] = next;
        trail.steps.push({ input: holder, from: posix.normalize(path), output, to: to.map(posix.normalize) });
        for (const made of to) queue.push([output, made.replace(/\0+/g, UNKNOWN)]);
      }
    }
  }
  return trail;
}

export const joinTrails = (trails: Trail[]): Trail => ({
  steps: trails.flatMap(({ steps }) => steps),
  uses: trails.flatMap(({ uses }) => uses),
});
