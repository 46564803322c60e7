import { once } from "node:events";
import * as realFs from "node:fs";
import { promisify } from "node:util";
import { toNodeFs } from "unplugin-baked/node";
import { expect, test } from "vitest";
import { load } from "../support/baked.js";
import { sha256, tree } from "../support/project.js";
import { expectSame, outcome, PATHS, posixTest, STYLES, view } from "./fs-comparison.js";

/** A disk lists a directory in an order of its own. */
const sorted = (value) =>
  Array.isArray(value) ? value.toSorted((a, b) => String(a.name ?? a).localeCompare(b.name ?? b)) : value;

posixTest.for([
  ["readFile"],
  ["readFile", "utf8"],
  ["readFile", { encoding: "base64" }],
  ["readFile", { flag: "rs" }],
  ["readdir"],
  ["readdir", { encoding: "buffer" }],
  ["readdir", { withFileTypes: true }],
  ["readdir", { recursive: true }],
  ["readdir", { recursive: true, withFileTypes: true }],
  ["stat"],
  ["stat", { bigint: true }],
  ["lstat"],
  ["lstat", { throwIfNoEntry: false }],
  ["readlink"],
  ["realpath"],
  ["realpath", "buffer"],
  ["access"],
  ["access", realFs.constants.X_OK],
])("%s %j answers as node:fs does", async ([name, ...args]) => {
  for (const [style, pick] of Object.entries(STYLES)) {
    // Node 20's recursive readdir takes no Buffer, and throws outside the callback.
    for (const path of args[0]?.recursive ? [".", "d", "d/"] : PATHS) {
      // Node's releases disagree on this one.
      if (name === "realpath" && path === "none/../a.txt") continue;
      await expectSame(async (fs) => sorted(await pick(fs, name)(path, ...args)), `${style} ${path}`);
    }
  }
});

posixTest("realpath.native and exists answer as node:fs does", async () => {
  for (const path of PATHS) {
    await expectSame((fs) => fs.realpathSync.native(path), String(path));
    await expectSame((fs) => promisify(fs.realpath.native)(path), String(path));
    await expectSame((fs) => promisify(fs.exists)(path), String(path));
    await expectSame((fs) => new Promise((done) => fs.exists(path, done)), String(path));
  }
});

posixTest.for([[undefined], [{ recursive: true }]])("opendir %j answers as node:fs does", async ([options]) => {
  const listAll = async (dir) => {
    const dirents = [];
    for await (const dirent of dir) dirents.push(dirent);
    return [dir.path, sorted(dirents), await outcome(() => dir.read()), await outcome(() => dir.closeSync())];
  };
  for (const [style, pick] of Object.entries(STYLES)) {
    for (const path of ["d", "d/e"])
      await expectSame(async (fs) => listAll(await pick(fs, "opendir")(path, options)), style);
  }
  for (const path of ["none", "a.txt"]) await expectSame((fs) => fs.promises.opendir(path, options), path);
  await expectSame(async (fs) => {
    const dir = fs.opendirSync("d/e", options);
    return [await promisify(dir.read).call(dir), dir.readSync(), await dir.close()];
  });
});

test("a bad argument is thrown at once, and any other error comes later", async () => {
  for (const args of [[{}], ["a.txt", "utf9"], ["a.txt", 5], ["a.txt", { signal: 1 }], ["none"], ["a.txt"]]) {
    await expectSame((fs) => {
      let wasCalled = false;
      fs.readFile(...args, () => (wasCalled = true));
      return wasCalled;
    }, JSON.stringify(args));
  }
  await expectSame((fs) => fs.stat("a.txt"));
  await expectSame((fs) => fs.accessSync("a.txt", 8));
});

posixTest.for(Object.keys(STYLES))("%s readFile treats a signal as node:fs does", async (style) => {
  const read = (fs, signal) => STYLES[style](fs, "readFile")("d/big", { signal });
  await expectSame((fs) => read(fs, AbortSignal.abort()), "before");
  await expectSame((fs) => read(fs, new AbortController().signal), "never");
  await expectSame((fs) => {
    const controller = new AbortController();
    process.nextTick(() => controller.abort());
    return read(fs, controller.signal);
  }, "meanwhile");
});

posixTest.for([
  [undefined],
  [{ end: 0 }],
  [{ start: -1 }],
  [{ start: 3, end: 1 }],
  ["utf8"],
  [{ start: 1, end: 3 }],
  [{ start: 100_000, highWaterMark: 999 }],
])("createReadStream %j", async ([options]) => {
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
  for (const path of PATHS) await expectSame((fs) => read(fs, path), String(path));
});

test("a stream closes as those of node:fs do", async () => {
  const close = (stream) => new Promise((done) => stream.close((error) => done(error?.code)));
  await expectSame((fs) => close(fs.createReadStream("a.txt")), "before the end");
  await expectSame(async (fs) => {
    const stream = fs.createReadStream("a.txt");
    const wasPending = stream.pending;
    const [fd] = await once(stream.resume(), "open");
    const size = fs.fstatSync(fd).size;
    await once(stream, "close");
    return [wasPending, size, stream.pending, stream.fd, await close(stream), await close(stream)];
  }, "after the end");
  await expectSame((fs) => fs.createReadStream("a.txt", { signal: AbortSignal.abort() }).toArray(), "aborted");
});

test.for([
  ["appendFile", "a.txt", "x"],
  ["writeFile", "new", "x"],
  ["truncate", "a.txt"],
  ["mkdir", "new"],
  ["mkdir", "d/new/deep", { recursive: true }],
  ["mkdtemp", "new"],
  ["rm", "d", { recursive: true, force: true }],
  ["rmdir", "d"],
  ["unlink", "a.txt"],
  ["chmod", "a.txt", 0o777],
  ["chown", "a.txt", 0, 0],
  ["lchown", "a.txt", 0, 0],
  ["utimes", "a.txt", 1, 1],
  ["lutimes", "a.txt", 1, 1],
  ["readFile", "a.txt", { flag: "a+" }],
  ...["copyFile", "cp", "link", "rename", "symlink"].map((name) => [name, "a.txt", "new"]),
  ...["r+", "w", "wx", "a", "as+", realFs.constants.O_RDWR].map((flags) => ["open", "a.txt", flags]),
  ["open", "new", realFs.constants.O_CREAT],
])("%s %s %j fails with EROFS", async ([name, path, ...args]) => {
  for (const pick of Object.values(STYLES)) {
    const call = pick(view, name);
    await expect((async () => call(path, ...args))()).rejects.toMatchObject({ code: "EROFS", errno: -30, path });
  }
});

test("a write stream fails with EROFS, and a write with nothing to do succeeds", async () => {
  const [error] = await once(view.createWriteStream("new").end("x"), "error");
  expect(error).toMatchObject({ code: "EROFS", syscall: "open", path: "new" });
  await expectSame((fs) => fs.promises.mkdir("d/e", { recursive: true }));
  await expectSame((fs) => fs.promises.rm("none", { force: true }));
});

posixTest("a Windows drive is the root, unless a baked directory has its name", async () => {
  const paths = ["C:/d/e/f.md", "z:\\d\\e\\f.md", "\\\\?\\C:\\d\\e\\f.md", new URL("file:///C:/d/e/f.md")];
  expect(paths.map((path) => view.realpathSync(path))).toEqual(paths.map(() => "/d/e/f.md"));
  expect(paths.map((path) => view.readFileSync(path, "utf8"))).toEqual(paths.map(() => "f"));
  expect(view.readdirSync("C:/")).toEqual(view.readdirSync("/"));
  const odd = toNodeFs(await load(tree({ "c:/a": "inner", a: "outer", "b\\c": "backslash" })));
  expect(["c:/a", "b\\c"].map((path) => odd.readFileSync(path, "utf8"))).toEqual(["inner", "backslash"]);
});

posixTest("existsSync, throwIfNoEntry, absolute paths, and no writing", () => {
  expect(PATHS.map(view.existsSync)).toEqual(PATHS.map(realFs.existsSync));
  expect(view.promises.constants).toBe(realFs.constants);
  expect(view.statSync("none", { throwIfNoEntry: false })).toBeUndefined();
  expect(() => view.statSync("a.txt/x", { throwIfNoEntry: false })).toThrow(/ENOTDIR/);
  expect([view.readFileSync("/../d/e/f.md", "utf8"), view.readFileSync(new URL("file:///a.txt"), "utf8")]).toEqual([
    "f",
    "héllo",
  ]);
  expect(() => view.accessSync("a.txt", view.constants.W_OK)).toThrow(expect.objectContaining({ code: "EROFS" }));
});
