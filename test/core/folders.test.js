import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { expect, test } from "vitest";
import { load } from "../support/baked.js";
import { checkFS } from "../support/conformance.js";
import { isWindows, isWine } from "../support/platform.js";
import { link, project, succeed, tree } from "../support/project.js";
import { ODD_NAMES } from "../support/samples.js";

const named = (names) => tree(names.map((name) => [name, name]));
const keysOf = async (root, options) => [...(await load(root, options)).keys()];

const DOTTED = [
  ".DS_Store",
  ".env",
  ".env.local",
  ".git/HEAD",
  ".github/ci.yml",
  ".well-known/.x",
  ".well-known/x",
  "_next/a.js",
  "sub/.env",
];

test.for([
  [{}, [".well-known/x", "_next/a.js"]],
  [{ include: "**" }, [".well-known/x", "_next/a.js"]],
  [{ dotfiles: true }, [".DS_Store", ".github/ci.yml", ".well-known/.x", ".well-known/x", "_next/a.js"]],
  [{ include: ".*" }, [".DS_Store"]],
  [{ include: [".env", ".git/**"] }, [".env", ".git/HEAD"]],
  [{ include: "**/.env*" }, [".env", ".env.local", "sub/.env"]],
  [{ include: "{.github,_next}/**" }, [".github/ci.yml", "_next/a.js"]],
  [{ include: [".env", "_next"], exclude: ".env" }, ["_next/a.js"]],
])("dotfiles with %j", async ([options, keys]) => {
  expect(await keysOf(named(DOTTED), options)).toEqual(keys);
});

/** Windows allows no line break in a name. */
const TWO_LINES = isWindows ? "line break" : "line\nbreak";

test.for([
  [{ include: "*.svg" }, ["a.svg"]],
  [{ include: "**/*.svg", exclude: "old/**" }, ["a.svg", "img/b.svg", "img/old/c.svg", `${TWO_LINES}/e.svg`]],
  [{ include: "./img/" }, ["img/b.svg", "img/old/c.svg"]],
  [{ exclude: ["**/old", "line*", "*.js"] }, ["a.svg", "img/b.svg"]],
  [{ include: "[id].js" }, ["[id].js"]],
  [{ include: "img/old/*.{svg,png}" }, ["img/old/c.svg"]],
])("globs with %j", async ([options, keys]) => {
  const root = named(["[id].js", "a.svg", "img/b.svg", "img/old/c.svg", `${TWO_LINES}/e.svg`, "old/d.svg"]);
  expect(await keysOf(root, options)).toEqual(keys);
});

test("what is skipped is counted, with the reason", async () => {
  const root = tree({ a: "", ".env": "", "b.map": "", "empty/": "", "old/x": "", z: "" });
  expect((await bake(root, { include: ["**/[a-y]*", "**/.x"], exclude: ["*.map", "old"] })).stats.skipped).toEqual([
    { path: ".env", reason: "not included" },
    { path: "b.map", reason: "excluded" },
    { path: "empty/", reason: "empty directory" },
    { path: "old/", reason: "excluded" },
    { path: "z", reason: "not included" },
  ]);
});

test("a Git LFS pointer gets a warning", async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"ab".repeat(32)}\nsize 12345\n`;
  const root = tree({
    "a.wasm": pointer,
    "sub/b.png": pointer.replaceAll("\n", "\r\n"),
    "about.md": `See:\n${pointer}`,
  });
  expect((await bake(root)).warnings).toEqual([expect.stringMatching(/Git LFS pointer.* a\.wasm, sub\/b\.png\. Run/)]);
  for (const as of ["bytes", "text", "url", "path"])
    expect((await bake(join(root, "a.wasm"), { as })).warnings).toEqual([expect.stringContaining("git lfs pull")]);
  expect((await bake(join(root, "about.md"))).warnings).toEqual([]);
});

test.runIf(process.platform === "linux")("a file that is longer than it claims is read to its end", async () => {
  expect(await load("/proc/version", { as: "text" })).toBe(readFileSync("/proc/version", "utf8"));
});

test("odd names and deep nesting", async () => {
  const odd = named([...ODD_NAMES, TWO_LINES, "-rf", ...(isWindows ? [] : [" "])]);
  await checkFS(await load(odd), odd);
  const deep = `${"d/".repeat(600)}file`;
  expect((await load(named([deep]))).readText(deep)).toBe(deep);
});

test.skipIf(isWine)("links are followed, and those that leave get one warning", async () => {
  const outside = tree({ x: "x", "sub/y": "y" });
  const root = tree({
    "real/a": "a",
    same: link("real"),
    x: link(join(outside, "x")),
    sub: link(join(outside, "sub")),
  });
  const fs = await load(root);
  expect([...fs].map(([key, file]) => [key, file.text()])).toEqual([
    ["real/a", "a"],
    ["same/a", "a"],
    ["sub/y", "y"],
    ["x", "x"],
  ]);
  expect((await bake(root)).warnings).toEqual([expect.stringContaining("2 links (sub, x)")]);
  expect((await bake(tree({ "real/a": "a", root: link("real") }))).warnings).toEqual([]);
});

test.skipIf(isWindows).for([
  ["a dangling link", { bad: link("nowhere") }, "ENOENT", /bad is a link to nowhere/],
  ["a link to itself", { bad: link("bad") }, "ELOOP", /bad is a cycle/],
  ["a link to a parent", { "bad/up": link("..") }, "ELOOP", /bad\/up leads back to/],
  ["a link to a device", { bad: link("/dev/zero") }, "ESPECIAL", /bad is a device/],
  ["names equal under NFC", { "bad/\u00e9": "", "bad/e\u0301": "" }, "ECOLLISION", /bad\/.* and .*bad\/.*NFC/],
  ["a FIFO", (root) => execFileSync("mkfifo", [join(root, "bad")]), "ESPECIAL", /bad is a FIFO/],
  [
    "a name that is not UTF-8",
    (root) => writeFileSync(Buffer.from(`${root}/bad\xe9`, "latin1"), ""),
    "EINVAL",
    /not valid UTF-8/,
  ],
])("%s is an error, unless it is excluded", async ([, fault, code, message]) => {
  const root = tree({ good: "", ...(typeof fault === "object" && fault) });
  if (typeof fault === "function") fault(root);
  await expect(bake(root)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  expect(await keysOf(root, { exclude: "bad*" })).toEqual(["good"]);
});

test.skipIf(isWindows)("an unreadable file or directory is an error", async () => {
  const root = project({
    "file/bad": "",
    "folder/bad/a": "",
    // Root may read anything, so the script gives that up.
    "run.js": `import { bake } from "unplugin-baked/core";
      if (process.getuid() === 0) process.seteuid(65534);
      for (const path of ["file", "folder"]) await bake(path).catch((error) => console.log(error.code, error.message));`,
  });
  for (const path of [process.env.BAKED_SCRATCH, join(root, "..")]) chmodSync(path, 0o755);
  for (const path of ["file/bad", "folder/bad"]) chmodSync(join(root, path), 0);
  const output = await succeed(process.execPath, ["run.js"], { cwd: root }).finally(() =>
    chmodSync(join(root, "folder/bad"), 0o755),
  );
  expect(output).toMatch(/^EACCES .*file\/bad is not readable.*\nEACCES .*folder\/bad is not readable/);
});

test("options that cannot apply are refused", async () => {
  const root = tree({ a: "", "empty/": "" });
  await expect(bake(join(root, "a"), { include: "*" })).rejects.toThrow(/include is for directories/);
  await expect(bake(root, { charset: "latin1" })).rejects.toThrow(/charset does nothing/);
  await expect(bake(root, { include: "!a" })).rejects.toThrow(/use exclude/);
  await expect(bake(root, { as: "text" })).rejects.toMatchObject({ code: "EISDIR" });
  await expect(bake(join(root, "a"), { as: "dir" })).rejects.toMatchObject({ code: "ENOTDIR" });
  await expect(bake(join(root, "empty"))).rejects.toThrow(/it is empty.*allowEmpty/);
});
