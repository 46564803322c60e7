// Checks that what a generator gave for `=value` is data.
import { isDeepStrictEqual, types } from "node:util";
import { BakedError } from "@baked/runtime/error";

export interface CheckedValue {
  root: unknown;
  /** The objects that no literal can spell: shared, cyclic, very deep, or arrays with holes. */
  named: Set<object>;
  /** The bytes of each buffer and typed array, in the order that they are stored. */
  buffers: Map<object, Uint8Array>;
}

type Child = [label: string, value: unknown];

/** Deeper literals would overflow some parser's stack, so deeper objects are filled in by statements. */
const MAX_NESTING = 50;

const isIdentifier = (key: string): boolean => /^[A-Za-z_]\w*$/.test(key);

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  // By name, not identity, since a config may be run in another realm.
  return prototype === null || (Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === "Object");
}

export const isLeaf = (value: object): boolean =>
  types.isDate(value) ||
  types.isRegExp(value) ||
  value instanceof URL ||
  types.isArrayBuffer(value) ||
  ArrayBuffer.isView(value);

const ancestorCount = (value: object): number => {
  const prototype = Object.getPrototypeOf(value);
  return prototype ? 1 + ancestorCount(prototype) : 0;
};

/** By the length of its prototype chain, which holds in any realm and whatever the subclass is called. */
function isOfSubclass(builtIn: object): boolean {
  if (Object.getPrototypeOf(builtIn) === Buffer.prototype) return false;
  return ancestorCount(builtIn) > (types.isTypedArray(builtIn) ? 3 : 2);
}

const hasSymbolKey = (value: object): boolean =>
  Object.getOwnPropertySymbols(value).some((key) => Object.prototype.propertyIsEnumerable.call(value, key));

/** What its source code would lose, if anything. */
function lossOf(value: object): string | undefined {
  const name = value.constructor?.name || "a class";
  const isKeyless = isLeaf(value) || types.isMap(value) || types.isSet(value);
  const isData = isKeyless || Array.isArray(value) ? !isOfSubclass(value) : isRecord(value);
  if (!isData) return `an instance of ${name}`;
  if (hasSymbolKey(value)) return "a symbol key";
  // To list a typed array's keys would be to list every index.
  const hasProperties = types.isTypedArray(value)
    ? !isDeepStrictEqual(value, value.subarray())
    : isKeyless && Object.keys(value).length > 0;
  return hasProperties ? `an instance of ${name} with properties of its own` : undefined;
}

function childrenOf(value: object): Child[] {
  if (isLeaf(value)) return [];
  if (types.isMap(value)) {
    return [...value].flatMap(([key, item], i): Child[] => [
      [`.keys()[${i}]`, key],
      [typeof key === "string" ? `.get(${JSON.stringify(key)})` : `.values()[${i}]`, item],
    ]);
  }
  if (types.isSet(value)) return [...value].map((item, i) => [`.values()[${i}]`, item]);
  return Object.entries(value).map(([key, item]) => [
    isIdentifier(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`,
    item,
  ]);
}

export function checkValue(root: unknown, label: string): CheckedValue {
  const named = new Set<object>();
  const buffers = new Map<object, Uint8Array>();
  const seen = new Set<object>();
  const queue: { value: unknown; step: string; parent: number; depth: number }[] = [
    { value: root, step: "value", parent: -1, depth: 1 },
  ];
  const refuse = (index: number, what: string): never => {
    let path = "";
    for (let at = index; at >= 0; at = queue[at].parent) path = queue[at].step + path;
    throw new BakedError(
      "EVALUE",
      `${label} holds ${what} at ${path}. Only data can be baked: turn it into plain objects, or leave it out.`,
      label,
    );
  };
  for (const [index, { value, depth }] of queue.entries()) {
    if (typeof value === "function" || typeof value === "symbol") refuse(index, `a ${typeof value}`);
    if (!isObject(value)) continue;
    if (seen.has(value)) {
      named.add(value);
      continue;
    }
    seen.add(value);
    const loss = lossOf(value);
    if (loss) refuse(index, loss);
    if (ArrayBuffer.isView(value)) buffers.set(value, new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    else if (types.isArrayBuffer(value)) buffers.set(value, new Uint8Array(value));
    const children = childrenOf(value);
    const isIrregularArray =
      Array.isArray(value) && (children.length !== value.length || children.some(([step], i) => step !== `[${i}]`));
    if (isIrregularArray || depth % MAX_NESTING === 0) named.add(value);
    for (const [step, child] of children) {
      if (isObject(child) || typeof child === "function" || typeof child === "symbol")
        queue.push({ value: child, step, parent: index, depth: depth + 1 });
    }
  }
  return { root, named, buffers };
}
