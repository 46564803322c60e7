import { once } from "node:events";
import * as realFs from "node:fs";
import { buffer as toBuffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { expectSame, outcome, PATHS, posixTest, STYLES, view } from "./fs-comparison.js";

/** Each opens a path, and gives a function that makes a call on it by the descriptor call's name. */
const OPENERS = {
  async sync(fs, ...how) {
    const fd = fs.openSync(...how);
    return (name, ...args) => fs[`${name}Sync`](fd, ...args);
  },
  async callback(fs, ...how) {
    const fd = await promisify(fs.open)(...how);
    return (name, ...args) =>
      new Promise((done, fail) =>
        fs[name](fd, ...args, (error, ...results) =>
          error ? fail(error) : done(results.filter((result) => result !== undefined)),
        ),
      );
  },
  async promisified(fs, ...how) {
    const fd = await promisify(fs.open)(...how);
    return (name, ...args) => promisify(fs[name])(fd, ...args);
  },
  async handle(fs, ...how) {
    const handle = await fs.promises.open(...how);
    return (name, ...args) => handle[name.replace(/^f/, "")](...args);
  },
};

/** The calls to make in turn. A function, since reads fill their buffers. */
const SCRIPTS = {
  "reads that move the position, and reads that do not": () => [
    ["read", Buffer.alloc(2), 0, 2, null],
    ["read", Buffer.alloc(4), 1, 2, 0],
    ["read", Buffer.alloc(2), 0, 1, -1],
    ["read", Buffer.alloc(9), 0, 9, 100_000],
    ["read", new Uint16Array(2), { position: 1 }],
    ["read", new DataView(new ArrayBuffer(8), 2), { offset: 5 }],
    ["read", Buffer.alloc(2), 0, 0, 0],
    ["readFile", "latin1"],
    ["read", Buffer.alloc(2)],
    ["readFile"],
    ["fstat"],
    ["fstat", { bigint: true }],
  ],
  readv: () => [
    ["readv", [Buffer.alloc(1), Buffer.alloc(2)], 1],
    ["readv", [Buffer.alloc(2), Buffer.alloc(20)]],
    ["readv", [Buffer.alloc(2)]],
  ],
  "bad arguments": () => [
    ["read", Buffer.alloc(2), 0, 3, 0],
    ["read", Buffer.alloc(2), -1, 1, 0],
    ["read", Buffer.alloc(2), 0, -1, 0],
    ["read", Buffer.alloc(0), 0, 1, 0],
    ["read", "text", 0, 1, 0],
    ["readv", ["text"]],
  ],
  writes: () => [["write", "x"], ["writev", [Buffer.alloc(1)]], ["ftruncate", 0], ["fsync"], ["fdatasync"]],
  "calls after close": () => [["close"], ["read", Buffer.alloc(1), 0, 1, 0], ["fstat"], ["fsync"]],
};

posixTest.for(Object.keys(SCRIPTS))("%s, as in node:fs", async (script) => {
  for (const [style, open] of Object.entries(OPENERS)) {
    for (const path of ["a.txt", "empty", "d/big"]) {
      await expectSame(async (fs) => {
        const call = await open(fs, path);
        const outcomes = [];
        for (const [name, ...args] of [...SCRIPTS[script](), ["close"]])
          outcomes.push([name, await outcome(() => call(name, ...args)), args]);
        return outcomes;
      }, `${style} ${path}`);
    }
  }
});

posixTest.for([["r"], [realFs.constants.O_RDONLY | realFs.constants.O_DIRECTORY]])(
  "open with %s answers as node:fs does",
  async ([flags]) => {
    for (const [style, open] of Object.entries(OPENERS)) {
      for (const path of PATHS)
        await expectSame(async (fs) => (await open(fs, path, flags))("close"), `${style} ${path}`);
    }
  },
);

test("an unknown flag is refused", () => expectSame((fs) => fs.openSync("a.txt", "q")));

posixTest("a directory opens, and cannot be read", async () => {
  for (const [style, open] of Object.entries(OPENERS)) {
    await expectSame(async (fs) => {
      const call = await open(fs, "d");
      return [await call("fstat"), await outcome(() => call("read", Buffer.alloc(1), 0, 1, 0)), await call("close")];
    }, style);
  }
});

posixTest("the short forms of read, and a bigint position", async () => {
  for (const style of ["callback", "handle"]) {
    await expectSame(async (fs) => {
      const call = await OPENERS[style](fs, "d/big");
      return [await call("read"), await call("read", { buffer: Buffer.alloc(3), position: 2 }), await call("close")];
    }, style);
  }
  await expectSame(async (fs) => {
    const [call, buffer] = [await OPENERS.sync(fs, "a.txt"), Buffer.alloc(2)];
    return [call("read", buffer, 0, 2, 3n), buffer, call("close")];
  });
});

posixTest("streams read from a descriptor's position, and close it unless told not to", async () => {
  await expectSame(async (fs) => {
    const fd = fs.openSync("a.txt");
    fs.readSync(fd, Buffer.alloc(1));
    const first = await fs.createReadStream(null, { fd, end: 1, autoClose: false }).toArray();
    const size = fs.fstatSync(fd).size;
    return [first, size];
  });
  const fd = view.openSync("a.txt");
  await once(view.createReadStream(null, { fd }).resume(), "close");
  expect(() => view.fstatSync(fd)).toThrow(/EBADF/);
});

posixTest.for(
  Object.entries({
    createReadStream: (handle) => toBuffer(handle.createReadStream({ start: 5 })),
    "the fd option": (handle, fs) => toBuffer(fs.createReadStream(null, { fd: handle })),
    readableWebStream: async (handle) => [
      await toBuffer(handle.readableWebStream({ type: "bytes" })),
      await handle.close(),
    ],
    "promises.readFile": async (handle, fs) => [await fs.promises.readFile(handle), await handle.close()],
    async readLines(handle) {
      const lines = [];
      for await (const line of handle.readLines()) lines.push(line);
      return lines;
    },
    "await using": (handle) => handle[Symbol.asyncDispose](),
  }),
)("a handle is read and closed through %s", async ([, use]) => {
  await expectSame(async (fs) => {
    const handle = await fs.promises.open("d/big");
    const [, result] = await Promise.all([once(handle, "close"), use(handle, fs)]);
    return [result, handle.fd];
  });
});

test("an open file's owner, mode and times cannot be changed", async () => {
  for (const open of Object.values(OPENERS)) {
    const call = await open(view, "a.txt");
    for (const name of ["fchmod", "fchown", "futimes"])
      expect((await outcome(() => call(name, 0, 0))).code).toBe("EROFS");
  }
});

test("descriptors of the view and of the real node:fs mean nothing to the other", async () => {
  const fd = view.openSync("a.txt");
  expect(view.fstatSync(fd)).toEqual(view.statSync("a.txt"));
  expect(() => realFs.fstatSync(fd)).toThrow(/EBADF/);
  for (const pick of [STYLES.sync, STYLES.callback])
    expect((await outcome(() => pick(view, "readFile")(0))).code).toBe("EBADF");
});
