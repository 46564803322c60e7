import * as realFs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import glob from "fast-glob";
import { toNodeFs } from "unplugin-baked/node";
import { expect, test } from "vitest";
import { load } from "../support/baked.js";
import { sha256, tree } from "../support/project.js";
import { prose } from "../support/samples.js";

const root = tree({ "a.txt": "héllo", empty: "", run: "", "d/big": prose(200_000), "d/e/f.md": "f" });
realFs.chmodSync(join(root, "run"), 0o755);
process.chdir(root);
const view = toNodeFs(await load(root));

const PATHS = [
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
  1.5,
];

function comparable(value) {
  if (Array.isArray(value))
    return value
      .map(comparable)
      .map((item) => JSON.stringify(item))
      .sort();
  if (Buffer.isBuffer(value)) return `Buffer ${sha256(value)}`;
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

async function outcome(call) {
  try {
    return comparable(await call());
  } catch ({ code, errno, syscall, message }) {
    return errno ? { code, errno, syscall, message } : "bad argument";
  }
}

const STYLES = {
  sync: (fs, name) => fs[`${name}Sync`],
  callback: (fs, name) => promisify(fs[name]),
  promises: (fs, name) => fs.promises[name],
};

test.for([
  ["readFile"],
  ["readFile", "utf8"],
  ["readFile", { encoding: "base64" }],
  ["readdir"],
  ["readdir", { encoding: "buffer" }],
  ["readdir", { withFileTypes: true }],
  ["readdir", { recursive: true }],
  ["readdir", { recursive: true, withFileTypes: true }],
  ["stat"],
  ["stat", { bigint: true }],
  ["lstat"],
  ["access"],
  ["access", realFs.constants.X_OK],
])("%s %j answers as node:fs does", async ([name, ...args]) => {
  for (const [style, pick] of Object.entries(STYLES)) {
    // Node 20's recursive readdir takes no Buffer, and throws outside the callback.
    for (const path of args[0]?.recursive ? [".", "d", "d/"] : PATHS) {
      const [ours, theirs] = [view, realFs].map((fs) => outcome(() => pick(fs, name)(path, ...args)));
      expect.soft(await ours, `${style} ${path}`).toEqual(await theirs);
    }
  }
});

test.for([[undefined], ["utf8"], [{ start: 1, end: 3 }], [{ start: 100_000, highWaterMark: 999 }]])(
  "createReadStream %j",
  async ([options]) => {
    const read = async (fs, path) => {
      const stream = fs.createReadStream(path, options);
      let opened = false;
      stream.on("open", () => (opened = true));
      const chunks = await stream.toArray();
      return JSON.stringify([
        opened,
        stream.bytesRead,
        typeof chunks[0],
        sha256(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)))),
      ]);
    };
    for (const path of PATHS)
      expect.soft(await outcome(() => read(view, path)), String(path)).toEqual(await outcome(() => read(realFs, path)));
  },
);

test("existsSync, throwIfNoEntry, absolute paths, and no writing", () => {
  expect(PATHS.map(view.existsSync)).toEqual(PATHS.map(realFs.existsSync));
  expect(view.statSync("none", { throwIfNoEntry: false })).toBeUndefined();
  expect([view.readFileSync("/../d/e/f.md", "utf8"), view.readFileSync(new URL("file:///a.txt"), "utf8")]).toEqual([
    "f",
    "héllo",
  ]);
  expect(() => view.accessSync("a.txt", view.constants.W_OK)).toThrow(expect.objectContaining({ code: "EROFS" }));
});

test("fast-glob searches it", async () => {
  const expected = ["a.txt", "d/big", "d/e/f.md"];
  const patterns = ["**/*.{md,txt}", "d/big"];
  expect((await glob(patterns, { fs: view, cwd: "/" })).sort()).toEqual(expected);
  expect(
    glob
      .sync(patterns, { fs: view, cwd: "/", stats: true })
      .map((entry) => entry.path)
      .sort(),
  ).toEqual(expected);
});
