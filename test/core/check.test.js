import { chmodSync } from "node:fs";
import { join } from "node:path";
import { findStale, writeOutput } from "@baked/plugin/cli/output";
import { bake } from "unplugin-baked/core";
import { expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { emptyFolder, tree, writeTree } from "../support/project.js";

async function written(mode, options = {}) {
  const root = tree({ tool: "a", other: "b" });
  const output = join(emptyFolder(), "out.js");
  const bakeWith = (mode) => {
    chmodSync(join(root, "tool"), mode);
    return bake(root, { as: "path" });
  };
  writeOutput(output, await bakeWith(mode), options);
  const isCurrent = async (platform, mode, options = {}) => !findStale(output, await bakeWith(mode), options, platform);
  return { root, isCurrent };
}

test.skipIf(isWindows)("--check counts the executable bit only where there is one", async () => {
  const { root, isCurrent } = await written(0o755);
  expect(await isCurrent("linux", 0o755)).toBe(true);
  expect(await isCurrent("linux", 0o644)).toBe(false);
  expect(await isCurrent("win32", 0o644)).toBe(true);
  writeTree(root, { tool: "changed" });
  expect(await isCurrent("win32", 0o644)).toBe(false);
});

test.skipIf(isWindows)("a module that lacks a file's executable bit is out of date", async () => {
  const { isCurrent } = await written(0o644);
  expect(await isCurrent("win32", 0o644)).toBe(true);
  expect(await isCurrent("linux", 0o755)).toBe(false);
});

test("--check counts wasm only when it is off", async () => {
  const { isCurrent } = await written(0o644);
  expect(await isCurrent("linux", 0o644, { wasm: true })).toBe(true);
  expect(await isCurrent("linux", 0o644, { wasm: false })).toBe(false);
});
