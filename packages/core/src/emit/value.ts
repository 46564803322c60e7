// Data as source code. Not devalue, which refuses a `__proto__` key and has no place for baked bytes.
import { types } from "node:util";
import { type CheckedValue, isLeaf, isObject } from "../sources/value.ts";

/** ASCII, and safe inside `<script>` and an inliner's replace(). */
const quote = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]|[<$]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

function primitive(value: unknown): string {
  if (typeof value === "string") return quote(value);
  // A call, since bundles may be lowered to a target without BigInt literals.
  if (typeof value === "bigint") return `BigInt("${value}")`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A function body that returns the value. It reads the buffers, end to end, from a variable `bytes`. */
export function valueToCode({ root, named, buffers }: CheckedValue): string {
  const names = new Map([...named].map((object, i) => [object, `shared[${i}]`]));
  let end = 0;
  const slices = new Map(
    [...buffers].map(([object, { length }]) => [object, `bytes.slice(${end},${(end += length)})`]),
  );

  function leaf(value: object): string {
    if (types.isDate(value)) return `new Date(${value.getTime()})`;
    if (types.isRegExp(value)) return `new RegExp(${quote(value.source)},${quote(value.flags)})`;
    if (value instanceof URL) return `new URL(${quote(value.href)})`;
    const slice = slices.get(value) as string;
    if (types.isUint8Array(value)) return slice;
    return ArrayBuffer.isView(value)
      ? `new ${(value as Uint8Array)[Symbol.toStringTag]}(${slice}.buffer)`
      : `${slice}.buffer`;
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
  return [...shells, ...fillings, `return ${literal(root)};`].join("\n");
}
