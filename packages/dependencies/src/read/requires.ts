// Every way in which a module loads or resolves another.
import type { Node } from "@babel/types";
import { isImportMeta } from "./locations.ts";
import type { Syntax } from "./syntax.ts";
import { type Call, calleeName, constantOf, isCall, memberName, usesOf } from "./values.ts";

export interface Request {
  call: Call;
  /** `url` is `import.meta.resolve`. */
  wants: "module" | "path" | "url";
  /** Whether the host sees it for what it is. It does not see a `require` that was made or renamed. */
  isPlain: boolean;
  /** Whether it goes through a `require` that `createRequire` made. */
  isMade: boolean;
  /** Undefined if it is computed. */
  specifier: string | undefined;
}

function requestsThrough(source: Node, syntax: Syntax): Request[] {
  return usesOf(source, syntax).flatMap((use): Request[] => {
    const parent = syntax.parentOf(use);
    const isResolve = memberName(parent) === "resolve";
    const [callee, call] = isResolve ? [parent, syntax.parentOf(parent)] : [use, parent];
    if (!isCall(call) || call.callee !== callee || !call.arguments.length) return [];
    const [argument] = call.arguments;
    const isLiteral =
      argument.type === "StringLiteral" || (argument.type === "TemplateLiteral" && !argument.expressions.length);
    const wants = isImportMeta(source) ? "url" : isResolve ? "path" : "module";
    const isPlain = use === source && source.type === "Identifier" && isLiteral;
    return [{ call, wants, isPlain, isMade: isCall(source), specifier: constantOf(argument, syntax) }];
  });
}

/** @param makers The calls of `createRequire` that are given the module's own place. */
export function findRequests(makers: Call[], syntax: Syntax): Request[] {
  const sources = [...syntax.globalReads("require"), ...makers, ...syntax.nodes.filter(isImportMeta)];
  const requests = sources.flatMap((source) => requestsThrough(source, syntax));
  // A variable may be given either of two `require`s.
  return [...new Map(requests.map((request) => [request.call, request])).values()];
}

export const makesRequire = (call: Call | undefined, syntax: Syntax): call is Call =>
  call !== undefined && calleeName(call, syntax) === "createRequire";

/** What `import` and `export … from` name. Undefined stands for a computed one. */
export const findImports = (syntax: Syntax): (string | undefined)[] =>
  syntax.nodes.flatMap((node) => ("source" in node && node.source ? [constantOf(node.source, syntax)] : []));
