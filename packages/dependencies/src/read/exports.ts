// How a function goes from one module to another. Like the rest of this stage, it errs on the wide side.
import type { Node } from "@babel/types";
import type { PackageModule } from "./module.ts";
import { keyName, readsOfTaken, type Syntax } from "./syntax.ts";
import { calleeName, isCall, memberName, usesOf } from "./values.ts";

/** The properties that lead from a value to the function. `default` is left out, since hosts add and drop it. */
export type Route = string[];

export interface Followed {
  /** The expressions that give the function itself. */
  uses: Node[];
  /** Where it lies in the module's exports. */
  exported: Route[];
}

/** What compilers put around the `require` that they make of an import. */
const INTEROP = /interop|toESM|import(?:Star|Default)/i;

/** An object may hold itself. */
const LONGEST_ROUTE = 4;

const through = (name: string | undefined, route: Route): Route =>
  name === undefined || name === "default" ? route : [name, ...route];

const joined = (all: Followed[]): Followed => ({
  uses: all.flatMap(({ uses }) => uses),
  exported: all.flatMap(({ exported }) => exported),
});

/** For the target of an assignment, such as `exports.a`. Undefined unless it is an export. */
function routeOfTarget(target: Node, route: Route): Route | undefined {
  if (target.type === "Identifier") return target.name === "exports" ? route : undefined;
  if (!("object" in target)) return;
  const name = memberName(target);
  const isOfModule = target.object.type === "Identifier" && target.object.name === "module";
  return isOfModule && name === "exports" ? route : routeOfTarget(target.object, through(name, route));
}

/** Undefined unless the module exports what `use` gives. */
function exportedAs(use: Node, route: Route, syntax: Syntax): Route | undefined {
  const parent = syntax.parentOf(use);
  if (parent.type === "ExportDefaultDeclaration") return route;
  if (parent.type === "ExportSpecifier") return through(keyName(parent.exported, false), route);
  const variable =
    use.type === "FunctionDeclaration"
      ? use.id
      : parent.type === "VariableDeclarator"
        ? parent.id
        : parent.type === "AssignmentExpression" && parent.left;
  if (!variable) return;
  const isExported = variable.type === "Identifier" && syntax.bindingOf(variable)?.isExported;
  return isExported ? through(variable.name, route) : routeOfTarget(variable, route);
}

/** The expressions around `use` that hold the function too. */
function holdersAround(use: Node, route: Route, syntax: Syntax): [Node, Route][] {
  const parent = syntax.parentOf(use);
  if (parent.type === "ObjectProperty" && parent.value === use)
    return [[syntax.parentOf(parent), through(keyName(parent.key, parent.computed), route)]];
  if (parent.type === "SpreadElement") return [[syntax.parentOf(parent), route]];
  if (isCall(parent)) {
    // With no argument, it is a function that gives the one that we follow.
    const passesOn = parent.callee === use ? !parent.arguments.length : INTEROP.test(calleeName(parent, syntax) ?? "");
    return passesOn ? [[parent, route]] : [];
  }
  const [next, ...rest] = route;
  if (memberName(parent) === "default") return [[parent, route]];
  if (!next) return [];
  return (memberName(parent) === next ? [parent] : readsOfTaken(next, use, syntax)).map((node) => [node, rest]);
}

/** What becomes of a function that lies at the end of `route` in what `start` gives. */
export function follow(start: Node, route: Route, syntax: Syntax): Followed {
  const followed: Followed = { uses: [], exported: [] };
  const seen = new Map<Node, Set<string>>();
  const queue: [Node, Route][] = [[start, route]];
  for (const [holder, within] of queue) {
    const names = holder.type === "FunctionDeclaration" && holder.id && syntax.bindingOf(holder.id)?.references;
    for (const use of [holder, ...(names || [])].flatMap((node) => usesOf(node, syntax))) {
      const routes = seen.get(use) ?? new Set<string>();
      if (routes.has(within.join()) || within.length > LONGEST_ROUTE) continue;
      seen.set(use, routes.add(within.join()));
      const exported = exportedAs(use, within, syntax);
      if (exported) followed.exported.push(exported);
      if (!within.length) followed.uses.push(use);
      queue.push(...holdersAround(use, within, syntax));
    }
  }
  return followed;
}

/** For one `import`, `import()` or `export … from` of a module that exports the function at `route`. */
function followImport(node: Node, route: Route, syntax: Syntax): Followed {
  if (node.type === "ExportAllDeclaration") return { uses: [], exported: [route] };
  if (!("specifiers" in node)) return follow(node, route, syntax);
  const followed = (node.specifiers ?? []).flatMap((specifier): Followed[] => {
    const taken =
      specifier.type === "ImportSpecifier"
        ? specifier.imported
        : specifier.type === "ExportSpecifier" && specifier.local;
    const name = taken ? keyName(taken, false) : "default";
    if (name !== "default" && name !== route[0]) return [];
    const rest = name === "default" ? route : route.slice(1);
    if ("exported" in specifier) return [{ uses: [], exported: [through(keyName(specifier.exported, false), rest)] }];
    return (syntax.bindingOf(specifier.local)?.references ?? []).map((read) => follow(read, rest, syntax));
  });
  return joined(followed);
}

/** What a module does with a function that another exports at `route`. `leadsThere` tells that other's specifiers. */
export function followImported(
  { imports, requests, syntax }: PackageModule,
  leadsThere: (specifier: string) => boolean,
  route: Route,
): Followed {
  const isOfIt = ({ specifier }: { specifier: string | undefined }): boolean =>
    Boolean(specifier && leadsThere(specifier));
  return joined([
    ...imports.filter(isOfIt).map(({ node }) => followImport(node, route, syntax)),
    ...requests
      .filter((request) => request.wants === "module" && isOfIt(request))
      .map(({ call }) => follow(call, route, syntax)),
  ]);
}
