// Every way in which a module loads or resolves another.
import type { Node } from "@babel/types";
import { isImportMeta, moduleReads } from "./locations.ts";
import { readsOfTaken, type Syntax } from "./syntax.ts";
import { type Call, calleeName, constantOf, isCall, isLiteral, memberName, usesOf } from "./values.ts";

export interface Request {
  /** The `require`, call of `createRequire` or `import.meta` that it goes through. */
  source: Node;
  call: Call;
  /** `url` is `import.meta.resolve`. */
  wants: "module" | "path" | "url";
  /** Whether the host sees it for what it is. It does not see a `require` that was made or renamed. */
  isPlain: boolean;
  /** Undefined if it is computed. */
  specifier: string | undefined;
}

export interface Import {
  /** A declaration, or an `import()`. */
  node: Node;
  argument: Node;
  /** Undefined if it is computed. */
  specifier: string | undefined;
}

/** The calls that a value is the callee of. */
export const callsOf = (uses: Node[], syntax: Syntax): Call[] =>
  uses.flatMap((use) => {
    const call = syntax.parentOf(use);
    return isCall(call) && call.callee === use && call.arguments.length ? [call] : [];
  });

/** Where an object's `resolve` is used, whether it is read as a member or taken out by a pattern. */
export function usesOfResolve(object: Node, syntax: Syntax): Node[] {
  const parent = syntax.parentOf(object);
  return memberName(parent) === "resolve" ? usesOf(parent, syntax) : readsOfTaken("resolve", object, syntax);
}

function requestsThrough(source: Node, syntax: Syntax): Request[] {
  const uses = usesOf(source, syntax);
  const resolvers = uses.flatMap((use) => usesOfResolve(use, syntax));
  const toRequest = (call: Call, wants: Request["wants"]): Request => ({
    source,
    call,
    wants,
    isPlain: call.callee === source && source.type === "Identifier" && isLiteral(call.arguments[0]),
    specifier: constantOf(call.arguments[0], syntax),
  });
  return [
    ...callsOf(uses, syntax).map((call) => toRequest(call, "module")),
    ...callsOf(resolvers, syntax).map((call) => toRequest(call, isImportMeta(source) ? "url" : "path")),
  ];
}

/** Where the module reads the `require` that it was given. None, if it puts another in its place. */
export const findRequires = (syntax: Syntax): Node[] =>
  syntax.assignsGlobal("require") ? [] : [...syntax.globalReads("require"), ...moduleReads("require", syntax)];

/** @param makers The calls of `createRequire` that are given the module's own place. */
export const findRequests = (makers: Call[], syntax: Syntax): Request[] =>
  [...findRequires(syntax), ...makers, ...syntax.nodes.filter(isImportMeta)].flatMap((source) =>
    requestsThrough(source, syntax),
  );

export const makesRequire = (call: Call | undefined, syntax: Syntax): call is Call =>
  call !== undefined && calleeName(call, syntax) === "createRequire";

/** Each `import`, `import()` and `export … from`. */
export const findImports = (syntax: Syntax): Import[] =>
  syntax.nodes.flatMap((node) =>
    "source" in node && node.source
      ? [{ node, argument: node.source, specifier: constantOf(node.source, syntax) }]
      : [],
  );

/** Whether an expression is the key in `require.cache[…]`. */
export function isCacheKey(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parentOf(node);
  return parent.type === "MemberExpression" && parent.property === node && memberName(parent.object) === "cache";
}
