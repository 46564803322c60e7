// Libraries that take an `fs`, given a baked directory.
import * as realFs from "node:fs";
import { promisify } from "node:util";
import enhancedResolve from "enhanced-resolve";
import fastGlob from "fast-glob";
import { glob, globSync } from "glob";
import git from "isomorphic-git";
import { toNodeFs } from "unplugin-baked/node";
import { expect, test } from "vitest";
import { load } from "../support/baked.js";
import { link, succeed, tree, writeTree } from "../support/project.js";
import { prose } from "../support/samples.js";
import { view } from "./fs-comparison.js";

test("fast-glob searches it", async () => {
  const expected = ["a.txt", "d/big", "d/e/f.md"];
  const patterns = ["**/*.{md,txt}", "d/big"];
  expect((await fastGlob(patterns, { fs: view, cwd: "/" })).sort()).toEqual(expected);
  expect(
    fastGlob
      .sync(patterns, { fs: view, cwd: "/", stats: true })
      .map((entry) => entry.path)
      .sort(),
  ).toEqual(expected);
});

test("glob searches it, with realpath", async () => {
  const options = { fs: view, cwd: "/d", realpath: true, nodir: true };
  expect((await glob("**", options)).sort()).toEqual(["big", "e/f.md"]);
  expect(globSync("**", options).sort()).toEqual(["big", "e/f.md"]);
});

test("enhanced-resolve resolves in it", async () => {
  const source = tree({
    "src/near.js": "",
    "store/package.json": '{ "exports": { "./far": "./lib/far.js" } }',
    "store/lib/far.js": "",
    "node_modules/pkg": link("../store"),
  });
  const baked = toNodeFs(await load(source));
  for (const fileSystem of [baked, new enhancedResolve.CachedInputFileSystem(baked, 0)]) {
    const resolveSync = enhancedResolve.create.sync({ fileSystem });
    const resolve = promisify(enhancedResolve.create({ fileSystem }));
    expect([await resolve("/src", "./near"), resolveSync("/src", "./near")]).toEqual(["/src/near.js", "/src/near.js"]);
    expect(await resolve("/src", "pkg/far")).toBe("/node_modules/pkg/lib/far.js");
    await expect(resolve("/src", "./none")).rejects.toThrow(/Can't resolve/);
  }
});

test("isomorphic-git reads a repository, from loose and packed objects", async () => {
  const dir = tree({ "README.md": "one", "src/big.txt": prose(100_000) });
  const env = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const run = (...args) =>
    succeed("git", ["-c", "user.name=A", "-c", "user.email=a@example.test", ...args], { cwd: dir, env });
  await run("init", "-b", "main");
  await run("add", ".");
  await run("commit", "-m", "First");
  await run("tag", "v1");
  await run("gc");
  writeTree(dir, { "README.md": "two" });
  await run("commit", "-am", "Second");
  writeTree(dir, { untracked: "new" });

  const fs = toNodeFs(await load(dir, { include: ["**", ".git/**"] }));
  const read = async (repository) => {
    const log = await git.log(repository);
    const { blob } = await git.readBlob({ ...repository, oid: log[1].oid, filepath: "src/big.txt" });
    return {
      log,
      blob: Buffer.from(blob),
      refs: [await git.listBranches(repository), await git.listTags(repository)],
      status: await git.statusMatrix({ ...repository, refresh: false }),
    };
  };
  const baked = await read({ fs, dir: "/" });
  expect(baked).toEqual(await read({ fs: realFs, dir }));
  expect([baked.log.map(({ commit }) => commit.message), baked.blob]).toEqual([
    ["Second\n", "First\n"],
    prose(100_000),
  ]);
  await expect(git.branch({ fs, dir: "/", ref: "other" })).rejects.toMatchObject({ code: "EROFS" });
});
