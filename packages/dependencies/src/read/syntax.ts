// A module's syntax tree, with each name tied to its declaration.
import { type ParserPlugin, parse } from "@babel/parser";
import type { Identifier, Node } from "@babel/types";

export interface Binding {
  /** Where it is read. */
  references: Identifier[];
  /** Each expression assigned to it; undefined for a value that no expression spells, such as an argument. */
  values: (Node | undefined)[];
  /** The export or property that it was taken from. */
  originalName?: string;
  isExported?: boolean;
  /** Its `import`, or its own part of a `const`, `let` or `var`. */
  declaration?: Node;
}

export interface Syntax {
  /** Every node, parents first. */
  nodes: Node[];
  /** Where a statement can be put first: after the shebang and the directives. */
  bodyStart: number;
  /** Whether it has `import`, `export` or `import.meta`. */
  hasModuleSyntax: boolean;
  parentOf(node: Node): Node;
  /** Undefined for a name that the module does not declare. */
  bindingOf(name: Node): Binding | undefined;
  /** Where the module reads a name that it does not declare. */
  globalReads(name: string): Identifier[];
  /** Whether it assigns to a name that it does not declare. */
  assignsGlobal(name: string): boolean;
  /** Whether it declares a name outside all its functions and blocks. */
  declaresAtTop(name: string): boolean;
}

interface Scope {
  parent?: Scope;
  holdsVars: boolean;
  bindings?: Map<string, Binding>;
}

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|(?:Object|Class|ClassPrivate)Method)$/;
const BLOCK = /^(?:BlockStatement|CatchClause|For(?:In|Of)?Statement|SwitchStatement|ClassExpression|StaticBlock)$/;
/** CommonJS makes these parameters of the module, so that it may assign to them, and a `var` starts with their value. */
const OWN_PLACE = /^__(?:dir|file)name$/;
const TYPE_FIELDS = new Set(["typeAnnotation", "typeParameters", "typeArguments", "returnType", "extra", "loc"]);

export const isFunction = (node: Node): boolean => FUNCTION.test(node.type);

/** The nodes around one, innermost first. */
export function* ancestorsOf(node: Node, syntax: Syntax): Generator<Node> {
  for (let outer = node; outer.type !== "Program"; ) yield (outer = syntax.parentOf(outer));
}

export function isShorthand(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parentOf(node);
  return parent.type === "ObjectProperty" && parent.shorthand;
}

/** The name of a property or a member, unless it is computed from more than a literal. */
export function keyName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** The reads of a variable that a pattern takes out of an object, as in `const { url } = import.meta`. */
export function readsOfTaken(property: string, object: Node, syntax: Syntax): Node[] {
  const parent = syntax.parentOf(object);
  if (parent.type !== "VariableDeclarator" || parent.id.type !== "ObjectPattern") return [];
  return parent.id.properties
    .flatMap((part) => (part.type === "ObjectProperty" && keyName(part.key, part.computed) === property ? part : []))
    .flatMap(({ value }) => syntax.bindingOf(value)?.references ?? []);
}

function parseProgram(code: string, path: string) {
  const plugins: ParserPlugin[] = /\.[cm]?ts$/.test(path)
    ? ["typescript"]
    : path.endsWith(".tsx")
      ? ["typescript", "jsx"]
      : ["jsx"];
  return parse(code, {
    sourceType: "unambiguous",
    plugins: [...plugins, "decorators", "decoratorAutoAccessors", "deprecatedImportAssert"],
    allowReturnOutsideFunction: true,
    attachComment: false,
    createImportExpressions: true,
    // Judging the code is the host's job.
    errorRecovery: true,
  }).program;
}

/** Whether an identifier is a variable, and not the name of a property, a label or an export. */
function isVariable(node: Node, parent: Node): boolean {
  const holder = parent as Partial<
    Record<"key" | "property" | "label" | "imported" | "exported" | "computed", unknown>
  >;
  if (holder.key === node || holder.property === node) return Boolean(holder.computed);
  return (
    holder.label !== node &&
    holder.imported !== node &&
    holder.exported !== node &&
    parent.type !== "MetaProperty" &&
    parent.type !== "PrivateName"
  );
}

function namesIn(pattern: Node | null | undefined, originalName?: string): [Identifier, string | undefined][] {
  switch (pattern?.type) {
    case "Identifier":
      return [[pattern, originalName]];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        part.type === "RestElement" ? namesIn(part) : namesIn(part.value, keyName(part.key, part.computed)),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap((element) => namesIn(element));
    case "AssignmentPattern":
      return namesIn(pattern.left, originalName);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** Throws if the code cannot be parsed. */
export function readSyntax(code: string, path: string): Syntax {
  const program = parseProgram(code, path);
  const nodes: Node[] = [];
  const parents = new Map<Node, Node>();
  const bindings = new Map<Node, Binding>();
  const assigned = new Map<Node, Node | undefined>();
  const variables: [Identifier, Scope][] = [];

  function declare(
    pattern: Node | null | undefined,
    scope: Scope,
    values: Binding["values"],
    more?: Partial<Binding>,
  ): void {
    for (const [name, originalName] of namesIn(pattern)) {
      scope.bindings ??= new Map();
      const binding = scope.bindings.get(name.name) ?? { references: [], values: [], originalName };
      binding.values.push(...(name === pattern ? values : [undefined]));
      scope.bindings.set(name.name, Object.assign(binding, more));
      bindings.set(name, binding);
    }
  }

  /** Records what a node declares, and gives the scope of its children. */
  function enter(node: Node, parent: Node, outer: Scope): Scope {
    const holdsVars = isFunction(node);
    const scope = holdsVars || BLOCK.test(node.type) ? { parent: outer, holdsVars } : outer;
    const exported = parent.type.startsWith("Export") ? { isExported: true } : undefined;
    if (holdsVars && "params" in node) for (const parameter of node.params) declare(parameter, scope, [undefined]);
    switch (node.type) {
      case "Identifier":
        if (!bindings.has(node) && isVariable(node, parent)) variables.push([node, scope]);
        break;
      case "VariableDeclaration": {
        // TypeScript's `declare` describes a global.
        if (node.declare) break;
        let holder = scope;
        while (node.kind === "var" && !holder.holdsVars) holder = holder.parent as Scope;
        const isLoopVariable = parent.type === "ForOfStatement" || parent.type === "ForInStatement";
        const redeclares = node.kind === "var" && !holder.parent && program.sourceType === "script";
        for (const declaration of node.declarations) {
          const { id, init } = declaration;
          if (redeclares && id.type === "Identifier" && OWN_PLACE.test(id.name)) assigned.set(id, init ?? undefined);
          else declare(id, holder, init ? [init] : isLoopVariable ? [undefined] : [], { ...exported, declaration });
        }
        break;
      }
      case "FunctionDeclaration":
      case "ClassDeclaration":
        declare(node.id, outer, [node], exported);
        break;
      case "FunctionExpression":
      case "ClassExpression":
        declare(node.id, scope, [node]);
        break;
      case "CatchClause":
        declare(node.param, scope, [undefined]);
        break;
      case "ImportSpecifier":
        declare(node.local, scope, [undefined], { originalName: keyName(node.imported, false), declaration: parent });
        break;
      case "ImportDefaultSpecifier":
      case "ImportNamespaceSpecifier":
        declare(node.local, scope, [undefined], { declaration: parent });
        break;
      case "AssignmentExpression":
        for (const [name] of namesIn(node.left))
          assigned.set(name, name === node.left && /^(?:\|\||&&|\?\?)?=$/.test(node.operator) ? node.right : undefined);
        break;
      case "ForInStatement":
      case "ForOfStatement":
        for (const [name] of namesIn(node.left)) assigned.set(name, undefined);
        break;
      case "UpdateExpression":
        assigned.set(node.argument, undefined);
    }
    return scope;
  }

  const top: Scope = { holdsVars: true };
  // With a stack of its own, since generated code nests deeper than the call stack goes.
  const stack: [Node, Scope][] = [[program, top]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, outer] = next;
    nodes.push(node);
    const scope = enter(node, parents.get(node) ?? node, outer);
    const visit = (child: unknown): void => {
      if (!(child as Node | null)?.type) return;
      parents.set(child as Node, node);
      stack.push([child as Node, scope]);
    };
    for (const field of Object.keys(node)) {
      const value = node[field as keyof Node];
      if (typeof value !== "object" || TYPE_FIELDS.has(field)) continue;
      if (Array.isArray(value)) value.forEach(visit);
      else visit(value);
    }
  }

  const globals = new Map<string, Binding>();
  const globalOf = ({ name }: Identifier): Binding =>
    globals.get(name) ?? (globals.set(name, { references: [], values: [undefined] }).get(name) as Binding);
  for (const [name, innermost] of variables) {
    let scope: Scope | undefined = innermost;
    while (scope && !scope.bindings?.has(name.name)) scope = scope.parent;
    const binding = scope?.bindings?.get(name.name) ?? globalOf(name);
    if (scope || OWN_PLACE.test(name.name)) bindings.set(name, binding);
    if (assigned.has(name)) binding.values.push(assigned.get(name));
    else binding.references.push(name);
  }

  return {
    nodes,
    bodyStart: program.directives.at(-1)?.end ?? /^#![^\n]*\n/.exec(code)?.[0].length ?? 0,
    hasModuleSyntax: program.sourceType === "module",
    parentOf: (node) => parents.get(node) ?? program,
    bindingOf: (name) => bindings.get(name),
    globalReads: (name) => globals.get(name)?.references ?? [],
    assignsGlobal: (name) => Number(globals.get(name)?.values.length) > 1,
    declaresAtTop: (name) => Boolean(top.bindings?.has(name)),
  };
}
