// Puts a call around each use of `location`. Only at run time can the real one be told from a namesake, so every call
// gives any other value back as it is, and no scope has to be known.
import type * as babel from "@babel/types";
import { sha256 } from "@baked/core/internal";
import { type LocationCall, TEXT } from "@baked/runtime/page/notes";
import type { Change } from "../edits.ts";
import { findMentions, type Path } from "./mentions.ts";

/** Text for one side of a node. Where several meet, that of the larger node stands further out. */
interface Insertion {
  at: number;
  text: string;
  /** The length of its node. Negative on the node's left. */
  order: number;
}

/** It also runs where there is no launcher, as in a function that the app turns into text for a worker. */
const callee = (name: LocationCall): string => `(globalThis.__baked?.${name}??(v=>v))`;

const call = (name: LocationCall, argument: string): string => `${callee(name)}(${argument})`;

const startOf = (node: babel.Node): number => node.start as number;
const endOf = (node: babel.Node): number => node.end as number;

const isMember = (node: babel.Node): node is babel.MemberExpression | babel.OptionalMemberExpression =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

const nameOfMember = (node: babel.Node): string | undefined =>
  isMember(node) && !node.computed && node.property.type === "Identifier" ? node.property.name : undefined;

/** After a line with no semicolon, an opening bracket would call what that line ends in. */
function needsSemicolon(node: babel.Node, [, ...outer]: Path): boolean {
  const at = outer.findIndex(({ type }) => type === "ExpressionStatement");
  const isInList = /^(?:Program|BlockStatement|StaticBlock|SwitchCase)$/.test(outer[at + 1]?.type);
  return at >= 0 && isInList && startOf(outer[at]) === startOf(node);
}

function around(node: babel.Node, left: string, right: string): Insertion[] {
  const length = endOf(node) - startOf(node);
  return [
    { at: startOf(node), text: left, order: -length },
    { at: endOf(node), text: right, order: length },
  ];
}

/** For text that goes around whatever else is put around the same node. */
const outermost = (insertion: Insertion): Insertion => ({
  ...insertion,
  order: insertion.order + Math.sign(insertion.order) / 2,
});

/** The outer brackets keep a `new` in front from taking the call for its own. */
const wrap = (name: LocationCall, node: babel.Node, path: Path): Insertion[] =>
  node.type === "SequenceExpression"
    ? around(node, `${callee(name)}((`, "))")
    : around(node, `${needsSemicolon(node, path) ? ";" : ""}(${callee(name)}(`, "))");

/** `location.origin` as the origin that a message is meant for. */
function rewriteTarget(path: Path): Insertion[] {
  const [, origin, message] = path;
  const isSecond = message?.type === "CallExpression" && message.arguments[1] === origin;
  const method =
    isSecond && (message.callee.type === "Identifier" ? message.callee.name : nameOfMember(message.callee));
  return method === "postMessage" && nameOfMember(origin) === "origin" ? wrap("target", origin, path.slice(1)) : [];
}

type ChainLink = babel.OptionalMemberExpression | babel.OptionalCallExpression;

const isInChain = (node: babel.Node): node is ChainLink =>
  node.type.startsWith("Optional") && !node.extra?.parenthesized;

const baseOf = (link: ChainLink): babel.Node => (link.type === "OptionalCallExpression" ? link.callee : link.object);

/** White space, comments and closing brackets. */
const GAP = /^(?:[\s)]|\/\/.*|\/\*[\s\S]*?\*\/)*/;

/**
 * A call around the `a?.b` of `a?.b.location` would end the chain. So what follows its last `?.` becomes a function,
 * whose result is boxed: the chain goes on from the box, and ends early only if it did before.
 */
function wrapChain(chain: ChainLink, path: Path, source: string): Insertion[] {
  let link = chain;
  while (!link.optional) link = baseOf(link) as ChainLink;
  const rest = source.slice(endOf(baseOf(link)), endOf(chain)).replace(GAP, "");
  // A method would lose its `this`, and the others cannot be moved into a function or be split twice.
  const callsMethod = link.type === "OptionalCallExpression" && isMember(link.callee);
  if (callsMethod || /\b(?:await|yield|location)\b/.test(rest)) return [];
  const opening = `${needsSemicolon(chain, path) ? ";" : ""}((v,f)=>v==null?v:[f(v)])(`;
  const [left, right] = around(chain, opening, "))?.[0]");
  return [left, { ...right, at: right.at - rest.length, text: `,__baked_v=>${callee("owner")}(__baked_v` }, right];
}

/** `x.location` in any role: its object is exchanged, so a call, an assignment or a `delete` stays what it is. */
function rewriteMember(
  member: babel.MemberExpression | babel.OptionalMemberExpression,
  path: Path,
  source: string,
): Insertion[] {
  const { object } = member;
  if (object.type === "Super") return [];
  const wrapped = isInChain(object) && !member.optional ? wrapChain(object, path, source) : wrap("owner", object, path);
  return [...wrapped, ...rewriteTarget(path.slice(1))];
}

/** Whether the first node is bound or assigned to, as a whole or as a part of a pattern. */
function roleOf([node, parent, ...outer]: Path): "read" | "assigned" | "other" {
  const field = Object.keys(parent).find((key) => [parent[key as keyof babel.Node]].flat().includes(node as never));
  const inPattern = (): "assigned" | "other" => (roleOf([parent, ...outer]) === "assigned" ? "assigned" : "other");
  if (field === "left" && /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(parent.type)) return "assigned";
  if (/Pattern$|^RestElement$/.test(parent.type) && field !== "right") return inPattern();
  if (field === "value" && outer[0]?.type === "ObjectPattern") return inPattern();
  if (field === "key" || field === "property") return "computed" in parent && parent.computed ? "read" : "other";
  const isName = /^(?:id|params?|label|local|imported|exported|callee|tag)$/.test(field ?? "");
  const isOperand =
    parent.type === "UpdateExpression" || (parent.type === "UnaryExpression" && /typeof|delete/.test(parent.operator));
  return isName || isOperand ? "other" : "read";
}

/** Where `location` is the window's, the assignment goes to the stand-in. Any other variable is set as before. */
const ASSIGNED =
  `(typeof location=="object"&&${call("value", "location")}!==location?${call("owner", "globalThis")}` +
  ":{get location(){return location},set location(v){location=v}}).";

/** None of these is a URL, and a function takes its name from the variable. */
const NAMED_BY_TARGET = /^(?:(?:Arrow)?Function|Class|Object|Array)Expression$/;

function rewriteName(node: babel.Identifier, path: Path): Insertion[] {
  const [, parent, outer] = path;
  const role = roleOf(path);
  const property = parent.type === "AssignmentPattern" && parent.left === node ? outer : parent;
  const key = property.type === "ObjectProperty" && property.shorthand ? "location:" : "";
  if (
    role === "other" ||
    (parent.type === "AssignmentExpression" && role === "assigned" && NAMED_BY_TARGET.test(parent.right.type))
  )
    return [];
  const [left, right] =
    role === "read"
      ? wrap("value", node, path)
      : around(node, `${needsSemicolon(node, path) ? ";" : ""}${ASSIGNED}`, "");
  return [{ ...left, text: key + left.text }, right, ...(role === "read" ? rewriteTarget(path) : [])];
}

/** A parameter is exchanged at the start of its function. One with a pattern can have no directive. */
function rewriteParameter(name: string, { body }: babel.Function): Insertion[] {
  const exchange = `${name}=${call("value", name)}`;
  if (body.type !== "BlockStatement") return around(body, `(${exchange},`, ")").map(outermost);
  return [{ at: startOf(body) + 1, text: `${exchange};`, order: startOf(body) - endOf(body) }];
}

const isFunction = (node: babel.Node): node is babel.Function => "params" in node;

/** `{ location: other }` in a pattern. Under its own name, the variable is wrapped where it is read. */
function rewriteProperty(property: babel.ObjectProperty, path: Path, source: string): Insertion[] {
  const [, , pattern, holder] = path;
  const target = property.value.type === "AssignmentPattern" ? property.value.left : property.value;
  if (target.type === "Identifier" && target.name === "location") return [];
  const taken =
    holder.type === "VariableDeclarator" ? holder.init : holder.type === "AssignmentExpression" && holder.right;
  if (taken && taken !== pattern) return wrap("owner", taken, [taken]);
  const outer = path.find((node, i) => i > 2 && !/Pattern$|^(?:ObjectProperty|RestElement)$/.test(node.type));
  if (target.type === "Identifier" && outer && isFunction(outer)) return rewriteParameter(target.name, outer);
  if (roleOf(path.slice(2)) === "assigned") return [];
  // Anywhere else the value is taken under a new name. A key that no object has then lets a default pass it on.
  const name = `__baked_${sha256(source).slice(0, 6)}_${startOf(property)}`;
  if (target === property.value) return around(target, `${name},[Symbol()]:`, `=${call("value", name)}`);
  const { right: fallback } = property.value as babel.AssignmentPattern;
  return [
    ...around(target, `${name},[Symbol()]:`, ""),
    ...around(fallback, `${name}!==void 0?${call("value", name)}:(`, ")").map(outermost),
  ];
}

function rewriteMention(path: Path, source: string): Insertion[] {
  const [node, parent, outer] = path;
  const isKey = (key: babel.Node, isComputed: boolean): boolean =>
    key === node && isComputed !== (node.type === "Identifier");
  if (isMember(parent) && isKey(parent.property, parent.computed)) return rewriteMember(parent, path, source);
  if (
    parent.type === "ObjectProperty" &&
    outer.type === "ObjectPattern" &&
    parent.key === node &&
    (node.type !== "Identifier" || !parent.computed)
  )
    return rewriteProperty(parent, path, source);
  return node.type === "Identifier" ? rewriteName(node, path) : [];
}

/** Undefined for a script that cannot be parsed. */
export function rewriteLocation(source: string): Change[] | undefined {
  const insertions = findMentions(source)?.flatMap((path) => rewriteMention(path, source));
  if (!insertions) return undefined;
  // At one place, what closes comes before what opens.
  const rank = ({ order }: Insertion): number => (order < 0 ? 2 * source.length + 2 + order : order);
  return insertions
    .filter(({ text }) => text)
    .sort((a, b) => a.at - b.at || rank(a) - rank(b))
    .map(({ at, text }, i, all) => {
      // Where several begin a statement, as in `a.location.location`, only the outermost has its semicolon.
      const isInner = all[i - 1]?.at === at;
      return { start: at, end: at, kind: TEXT, text: isInner ? text.replace(/^;/, "") : text };
    });
}
