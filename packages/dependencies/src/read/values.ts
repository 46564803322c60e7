// Where a value goes and what an expression may spell, within one module. Both are guesses that err on the wide side.
import type { CallExpression, NewExpression, Node, OptionalCallExpression } from "@babel/types";
import { ancestorsOf, isFunction, keyName, type Syntax } from "./syntax.ts";

export type Call = CallExpression | OptionalCallExpression | NewExpression;

/** Stands for text that is known only at run time. No path holds it. */
export const UNKNOWN = "\0";

const MOST_SPELLINGS = 32;
const DEEPEST = 12;
/** Through a helper with more callers than this, a value would seem to reach the whole module. */
const MOST_CALLERS = 8;
const MOST_VISITED = 500;

const GUARD = /^(?:(?:If|Try|Switch)Statement|(?:Conditional|Logical)Expression|Class(?:Private)?Property)$/;
const WRAPPER = /^(?:AwaitExpression|TS(?:As|NonNull|Satisfies)Expression|TSTypeAssertion)$/;

export const isCall = (node: Node): node is Call => /^(?:(?:Optional)?Call|New)Expression$/.test(node.type);

export function memberName(node: Node): string | undefined {
  const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
  return isMember ? keyName(node.property, node.computed) : undefined;
}

/** What the function is called where it comes from, whatever a minifier has named it here. */
export function calleeName({ callee }: Call, syntax: Syntax): string | undefined {
  const target = callee.type === "SequenceExpression" ? (callee.expressions.at(-1) as Node) : callee;
  if (target.type !== "Identifier") return memberName(target);
  const { originalName, values: [value] = [] } = syntax.bindingOf(target) ?? {};
  return originalName ?? (value && memberName(value)) ?? target.name;
}

export function isInTry(node: Node, syntax: Syntax): boolean {
  let inner = node;
  for (const outer of ancestorsOf(node, syntax)) {
    if (outer.type === "TryStatement" && outer.block === inner) return true;
    if (isFunction(outer)) break;
    inner = outer;
  }
  return false;
}

/** Whether it is run whenever its module is loaded. */
export const isEager = (node: Node, syntax: Syntax): boolean =>
  ![...ancestorsOf(node, syntax)].some((outer) => isFunction(outer) || GUARD.test(outer.type));

export const isLiteral = (node: Node): boolean =>
  node.type === "StringLiteral" || (node.type === "TemplateLiteral" && !node.expressions.length);

/** The calls of a function, and its other uses, which may call it too. */
function resultsOf(inside: Node, syntax: Syntax, seen: Set<Node>): Node[] {
  let holder = inside;
  while (!isFunction(holder) && holder.type !== "Program") holder = syntax.parentOf(holder);
  const binding = holder.type === "FunctionDeclaration" && holder.id ? syntax.bindingOf(holder.id) : undefined;
  const uses = (binding?.references ?? [holder]).flatMap((start) => usesOf(start, syntax, seen));
  const results = uses.flatMap((use) => {
    const parent = syntax.parentOf(use);
    return isCall(parent) && parent.callee === use ? usesOf(parent, syntax, seen) : [use];
  });
  return binding?.isExported ? [holder, ...results] : results;
}

/** The parameter that takes an argument, if the function is the module's own. */
function parameterFor(argument: Node, call: Call, syntax: Syntax): Node | undefined {
  const { values: [callee] = [call.callee], references = [] } = syntax.bindingOf(call.callee) ?? {};
  if (!callee || references.length > MOST_CALLERS || !isFunction(callee) || !("params" in callee)) return;
  const parameter = callee.params[(call.arguments as Node[]).indexOf(argument)];
  return parameter?.type === "Identifier" ? parameter : undefined;
}

/** The expressions where a value ends up in use, past the variables, branches and functions that only pass it on. */
export function usesOf(node: Node, syntax: Syntax, seen: Set<Node> = new Set()): Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  if (seen.size > MOST_VISITED) return [node];
  const parent = syntax.parentOf(node);
  const onward = (): Node[] => usesOf(parent, syntax, seen);
  const through = (variable: Node | undefined): Node[] | undefined => {
    const binding = variable && syntax.bindingOf(variable);
    if (!binding) return;
    const uses = binding.references.flatMap((reference) => usesOf(reference, syntax, seen));
    return binding.isExported ? [node, ...uses] : uses;
  };

  switch (parent.type) {
    case "ConditionalExpression":
      return parent.test === node ? [] : onward();
    case "LogicalExpression":
      return parent.operator === "&&" && parent.left === node ? [] : onward();
    case "SequenceExpression":
      return parent.expressions.at(-1) === node ? onward() : [];
    case "VariableDeclarator":
      return through(parent.id) ?? [node];
    case "AssignmentPattern":
      return through(parent.left) ?? [node];
    case "AssignmentExpression":
      return parent.right === node ? [...(through(parent.left) ?? [node]), ...onward()] : [];
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return resultsOf(parent, syntax, seen);
    case "ExpressionStatement":
    case "IfStatement":
    case "UnaryExpression":
      return [];
    default:
      if (WRAPPER.test(parent.type)) return onward();
      return through(isCall(parent) ? parameterFor(node, parent, syntax) : undefined) ?? [node];
  }
}

/** Each way of taking one spelling from each list, in order. */
export function combine(lists: string[][], separator: string): string[] {
  const join = (heads: string[], tails: string[]): string[] =>
    heads.length * tails.length > MOST_SPELLINGS
      ? heads.map((head) => head + separator + UNKNOWN)
      : heads.flatMap((head) => tails.map((tail) => head + separator + tail));
  return lists.length ? lists.reduce(join) : [""];
}

/** The strings that an expression may give, with UNKNOWN for the parts that cannot be told. */
export function spellingsOf(node: Node | null | undefined, syntax: Syntax, depth = 0): string[] {
  const inner = (part: Node | null | undefined): string[] => spellingsOf(part, syntax, depth + 1);
  const anyOf = (parts: (Node | undefined)[]): string[] => {
    const spellings = parts.length > MOST_SPELLINGS ? [] : [...new Set(parts.flatMap(inner))];
    return spellings.length && spellings.length <= MOST_SPELLINGS ? spellings : [UNKNOWN];
  };
  if (!node || depth > DEEPEST) return [UNKNOWN];
  switch (node.type) {
    case "StringLiteral":
      return [node.value];
    case "TemplateLiteral":
      return combine(
        node.quasis.flatMap(({ value }, i) => [
          ...(i ? [inner(node.expressions[i - 1])] : []),
          [value.cooked ?? UNKNOWN],
        ]),
        "",
      );
    case "BinaryExpression":
      return node.operator === "+" ? combine([inner(node.left), inner(node.right)], "") : [UNKNOWN];
    case "ConditionalExpression":
      return anyOf([node.consequent, node.alternate]);
    case "LogicalExpression":
      return anyOf([node.left, node.right]);
    case "Identifier": {
      const values = syntax.bindingOf(node)?.values ?? [];
      // A variable that is often assigned is a minifier's scratch, and following it would branch without end.
      return values.length > (depth > 3 ? 1 : 4) ? [UNKNOWN] : anyOf(values);
    }
    case "MemberExpression":
      return memberName(node) === "sep" ? ["/"] : [UNKNOWN];
    case "CallExpression":
      return calleeName(node, syntax) === "join" && node.arguments.length > 1
        ? combine(node.arguments.map(inner), "/")
        : [UNKNOWN];
    default:
      return [UNKNOWN];
  }
}

/** The one string that an expression gives, if that is certain. */
export function constantOf(node: Node | null | undefined, syntax: Syntax): string | undefined {
  const [spelling, ...others] = spellingsOf(node, syntax);
  return others.length || spelling.includes(UNKNOWN) ? undefined : spelling;
}
