// Data as source code. Not devalue, which refuses a `__proto__` key and has no place for baked bytes.
import { types } from "node:util";
import { BakedError } from "@baked/runtime/error";

export interface ValueSource {
  /** A function body that returns the value. It reads byte arrays from a variable `bytes`. */
  body: string;
  /** What `bytes` must hold, end to end. */
  chunks: Uint8Array[];
}

type Child = [label: string, value: unknown];

/** Deeper literals would overflow some parser's stack, so deeper objects are filled in by statements. */
const MAX_NESTING = 50;

/** ASCII, and safe inside `<script>` and an inliner's replace(). */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]|[<$]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

const isIdentifier = (key: string): boolean => /^[A-Za-z_]\w*$/.test(key);

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  // By name, not identity, since a config may be run in another realm.
  return prototype === null || (Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === "Object");
}

const isLeaf = (value: object): boolean =>
  types.isDate(value) ||
  types.isRegExp(value) ||
  value instanceof URL ||
  types.isArrayBuffer(value) ||
  ArrayBuffer.isView(value);

/** Undefined for an object that is not data. */
function childrenOf(value: object): Child[] | undefined {
  if (isLeaf(value)) return [];
  if (types.isMap(value)) {
    return [...value].flatMap(([key, item], i): Child[] => [
      [`.keys()[${i}]`, key],
      [typeof key === "string" ? `.get(${JSON.stringify(key)})` : `.values()[${i}]`, item],
    ]);
  }
  if (types.isSet(value)) return [...value].map((item, i) => [`.values()[${i}]`, item]);
  if (!Array.isArray(value) && !isRecord(value)) return;
  return Object.entries(value).map(([key, item]) => [
    isIdentifier(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`,
    item,
  ]);
}

/** Checks the value, and finds the objects that need a name: shared, cyclic, very deep, or arrays with holes. */
function findNamedObjects(root: unknown, label: string): Set<object> {
  const named = new Set<object>();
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
    const children = childrenOf(value) ?? refuse(index, `an instance of ${value.constructor?.name ?? "a class"}`);
    if (
      !isLeaf(value) &&
      Object.getOwnPropertySymbols(value).some((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    ) {
      refuse(index, "a symbol key");
    }
    const isIrregularArray =
      Array.isArray(value) && (children.length !== value.length || children.some(([step], i) => step !== `[${i}]`));
    if (isIrregularArray || depth % MAX_NESTING === 0) named.add(value);
    for (const [step, child] of children) {
      if (isObject(child) || typeof child === "function" || typeof child === "symbol")
        queue.push({ value: child, step, parent: index, depth: depth + 1 });
    }
  }
  return named;
}

function primitive(value: unknown): string {
  if (typeof value === "string") return quote(value);
  // A call, since bundles may be lowered to a target without BigInt literals.
  if (typeof value === "bigint") return `BigInt("${value}")`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function valueToSource(root: unknown, label: string): ValueSource {
  const names = new Map([...findNamedObjects(root, label)].map((object, i) => [object, `shared[${i}]`]));
  const chunks: Uint8Array[] = [];
  let offset = 0;

  function leaf(value: object): string {
    if (types.isDate(value)) return `new Date(${value.getTime()})`;
    if (types.isRegExp(value)) return `new RegExp(${quote(value.source)},${quote(value.flags)})`;
    if (value instanceof URL) return `new URL(${quote(value.href)})`;
    const view = ArrayBuffer.isView(value) ? value : new DataView(value as ArrayBuffer);
    chunks.push(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    const slice = `bytes.slice(${offset},${offset + view.byteLength})`;
    offset += view.byteLength;
    if (types.isUint8Array(value)) return slice;
    return view === value ? `new ${(value as Uint8Array)[Symbol.toStringTag]}(${slice}.buffer)` : `${slice}.buffer`;
  }

  function literal(value: unknown): string {
    if (!isObject(value)) return primitive(value);
    const name = names.get(value);
    if (name) return name;
    if (isLeaf(value)) return leaf(value);
    if (types.isMap(value))
      return `new Map([${[...value].map(([key, item]) => `[${literal(key)},${literal(item)}]`)}])`;
    if (types.isSet(value)) return `new Set([${[...value].map(literal)}])`;
    if (Array.isArray(value)) return `[${value.map(literal)}]`;
    const entries = Object.entries(value);
    // Written as a key, even a computed one, `__proto__` may set the prototype once a minifier has been over it.
    const record = Object.hasOwn(value, "__proto__")
      ? `Object.fromEntries([${entries.map(([key, item]) => `[${quote(key)},${literal(item)}]`)}])`
      : `{${entries.map(([key, item]) => `${quote(key)}:${literal(item)}`)}}`;
    return Object.getPrototypeOf(value) ? record : `Object.setPrototypeOf(${record},null)`;
  }

  function emptyShell(value: object): string {
    if (isLeaf(value)) return leaf(value);
    if (types.isMap(value)) return "new Map()";
    if (types.isSet(value)) return "new Set()";
    if (Array.isArray(value)) return `new Array(${value.length})`;
    return Object.getPrototypeOf(value) ? "{}" : "Object.create(null)";
  }

  function filling(value: object, name: string): string[] {
    if (isLeaf(value)) return [];
    if (types.isMap(value)) return [...value].map(([key, item]) => `${name}.set(${literal(key)},${literal(item)});`);
    if (types.isSet(value)) return [...value].map((item) => `${name}.add(${literal(item)});`);
    return Object.entries(value).map(([key, item]) =>
      key === "__proto__"
        ? `Object.defineProperty(${name},"__proto__",{value:${literal(item)},writable:true,enumerable:true,configurable:true});`
        : `${name}[${quote(key)}]=${literal(item)};`,
    );
  }

  const shells = names.size ? [`const shared=[${[...names.keys()].map(emptyShell)}];`] : [];
  const fillings = [...names].flatMap(([value, name]) => filling(value, name));
  return { body: [...shells, ...fillings, `return ${literal(root)};`].join("\n"), chunks };
}
