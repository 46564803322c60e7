// One directory, on disk and baked, and the means to compare what the two answer.
import * as realFs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { toNodeFs } from "unplugin-baked/node";
import { expect, test } from "vitest";
import { load } from "../support/baked.js";
import { isWindows } from "../support/platform.js";
import { sha256, tree } from "../support/project.js";
import { prose } from "../support/samples.js";

const root = tree({ "a.txt": "héllo", empty: "", run: "", "d/big": prose(200_000), "d/e/f.md": "f" });
realFs.chmodSync(join(root, "run"), 0o755);
process.chdir(root);

export const view = toNodeFs(await load(root));

export const PATHS = [
  ".",
  "a.txt",
  "./empty",
  "run",
  "d",
  "d/",
  "d//big",
  "d/e/../e/f.md",
  Buffer.from("a.txt"),
  "",
  "none",
  "none/../a.txt",
  "a.txt/",
  "a.txt/x",
  "A.txt",
  "a\0",
  new URL("data:,a.txt"),
  1.5,
];

/** The baked directory is `/` to the view. */
const withoutRoot = (text) => text.replace(`${root}/`, "/").replace(root, "/");

function comparable(value) {
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value === "string") return withoutRoot(value);
  if (Buffer.isBuffer(value)) return `Buffer ${sha256(withoutRoot(value.toString("latin1")))}`;
  if (value?.bytesRead !== undefined) return { ...value };
  if (!value?.isFile) return value;
  const kind = [value.isFile(), value.isDirectory(), value.isSymbolicLink()];
  if ("name" in value) return [kind, value.name, value.parentPath];
  return [
    kind,
    typeof value.size,
    value.isFile() && Number(value.size),
    Number(value.mode) & 0o170100,
    value.mtime instanceof Date,
  ];
}

export async function outcome(call) {
  try {
    return comparable(await call());
  } catch ({ name, code, errno, syscall, message }) {
    return errno ? { code, errno, syscall, message: withoutRoot(message) } : { name, code };
  }
}

export const STYLES = {
  sync: (fs, name) => fs[`${name}Sync`],
  callback: (fs, name) => promisify(fs[name]),
  promises: (fs, name) => fs.promises[name],
};

/** @param use Gets the view, and then the real node:fs. */
export async function expectSame(use, label) {
  const theirs = await outcome(() => use(realFs));
  // A slip in the test itself would fail alike on both.
  if (theirs?.name) expect(theirs.code, label).toBeDefined();
  expect.soft(await outcome(() => use(view)), label).toEqual(theirs);
}

/** Windows has other error numbers, modes and separators than the view, which is the same everywhere. */
export const posixTest = test.skipIf(isWindows);
