// What a bundled package gets when it asks where it is. A key is a path such as `node_modules/NAME/index.js`.
import { builtin, findBuiltin } from "../builtin.ts";
import type { BakedFile } from "../index.ts";
import { toURL } from "../url.ts";
import { hasDisk, type Layout, makeCopy } from "./copy.ts";
import type { Tree } from "./tree.ts";

/** Some files of a package, and the key of its root. */
export type Part = [root: string, tree: Tree];

const layoutOf = (parts: Part[]): Layout =>
  new Map(parts.flatMap(([root, tree]) => tree.files().map((file) => [`${root}/${file.path}`, file] as const)));

/** The digests are hashes already, so their sum is as good as another, and needs no `node:crypto`. */
const nameOf = (parts: Part[]): string =>
  parts.reduce((total, [, { digest }]) => total + BigInt(`0x${digest}`), BigInt(0)).toString(16);

/** Not throwing without a disk, since code for browsers too may ask and then not use the answer. */
export function inCopy(key: string, parts: Part[]): string {
  if (!hasDisk()) return `/${key}`;
  const { dirname, join } = builtin("path");
  return join(makeCopy(nameOf(parts), layoutOf(parts), dirname(key)), key);
}

/** For a module that needs no file: where it would be if it were installed beside the bundle. */
export function besideProgram(key: string): string {
  try {
    const program = builtin("fs").realpathSync(globalThis.process.argv[1] || globalThis.process.execPath);
    return builtin("path").join(program, "..", key);
  } catch {
    return findBuiltin("path")?.resolve(key) ?? `/${key}`;
  }
}

export const pathFrom = (file: string, relative: string): string =>
  findBuiltin("path")?.join(file, "..", relative) ?? `${file.replace(/[^/]*$/, "")}${relative}`;

export const pathToURL = (path: string): string => findBuiltin("url")?.pathToFileURL(path).href ?? `file://${path}`;

/** The platform's own `require`, which no bundler has replaced. */
export const requireFrom = (file: string): NodeJS.Require | undefined => findBuiltin("module")?.createRequire(file);

const urls = /* @__PURE__ */ new WeakMap<BakedFile, string>();

/** One URL for a file, however many modules ask. */
export function sharedURL(key: string, parts: Part[]): string {
  const file = layoutOf(parts).get(key) as BakedFile;
  if (!urls.has(file)) urls.set(file, toURL(file));
  return urls.get(file) as string;
}
