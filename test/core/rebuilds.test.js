// These watch core's calls into Node, so they run its source.
import * as fs from "node:fs";
import { join } from "node:path";
import zlib from "node:zlib";
import { bakeRequest, DEFAULT_SETTINGS, toCode } from "@baked/core/internal";
import { expect, test, vi } from "vitest";
import { tree, writeTree } from "../support/project.js";
import { prose } from "../support/samples.js";

vi.mock("node:fs", { spy: true });
vi.mock("node:zlib", async (original) => {
  const real = await original();
  return { ...real, default: { ...real.default, deflateRaw: vi.fn(real.deflateRaw) } };
});
const { readSync } = await vi.importActual("node:fs");
const { deflateRaw } = await vi.importActual("node:zlib");

const bakeAt = (path, observer) =>
  bakeRequest({ path, label: "input", form: undefined, options: {} }, DEFAULT_SETTINGS, observer);

async function bytesCompressed(root) {
  zlib.deflateRaw.mockClear();
  await bakeAt(root);
  return zlib.deflateRaw.mock.calls.reduce((total, [bytes]) => total + bytes.length, 0);
}

test("unchanged content is not compressed again", async () => {
  const small = Array.from({ length: 1000 }, (_, i) => [`f${i}`, prose(3000, String(i))]);
  const root = tree([...small, ["large", prose(2e6)]]);
  expect(await bytesCompressed(root)).toBeGreaterThan(5e6);
  expect(await bytesCompressed(root)).toBe(0);
  writeTree(root, { added: prose(5000) });
  expect(await bytesCompressed(root)).toBeLessThan(500_000);
});

test("a file that changes while it is read is read again, or refused", async () => {
  const path = join(tree({ a: "old" }), "a");
  const readThenGrow = (...args) => {
    const count = readSync(...args);
    // Once for each pass over the file, which starts at the buffer's offset 0.
    if (args[2] === 0) fs.appendFileSync(path, "+");
    return count;
  };
  fs.readSync.mockImplementationOnce(readThenGrow);
  expect(toCode((await bakeAt(path)).expression)).toContain(`"${btoa("old+")}"`);
  await fs.readSync.withImplementation(readThenGrow, () =>
    expect(bakeAt(path)).rejects.toMatchObject({ code: "ECHANGED", path }),
  );
});

test("a file that vanishes after the scan is an error", async () => {
  const root = tree({ a: "a", b: "b" });
  fs.readSync.mockImplementationOnce((...args) => {
    for (const name of ["a", "b"]) fs.rmSync(join(root, name));
    return readSync(...args);
  });
  await expect(bakeAt(root)).rejects.toThrow(/\/[ab] does not exist/);
});

test("a slow bake says what it is working on", async ({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const progress = vi.fn();
  zlib.deflateRaw.mockImplementationOnce((...args) => {
    vi.advanceTimersByTime(1000);
    deflateRaw(...args);
  });
  await bakeAt(join(tree({ a: prose(50_000, "slow") }), "a"), { progress });
  vi.advanceTimersByTime(5000);
  expect(progress.mock.calls).toEqual([["baking input: compressed 0 B of 50 KB"]]);
});
