import { linkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { expect, test } from "vitest";
import { fileWith } from "../support/baked.js";
import { build } from "../support/hosts.js";
import { isWindows } from "../support/platform.js";
import { CHECKOUT, exec, link, project, tree } from "../support/project.js";
import { noise, showImports } from "../support/samples.js";

const CLI = join(CHECKOUT, "dist/cli.js");

function withSize(path, size) {
  truncateSync(path, size);
  return path;
}

/** A million files, as a thousand links to one directory of a thousand. */
function millionFiles() {
  const thousand = tree({ 0: "" });
  for (let i = 1; i < 1000; i++) linkSync(join(thousand, "0"), join(thousand, String(i)));
  return tree(Array.from({ length: 1000 }, (_, i) => [String(i), link(thousand)]));
}

test.for([
  ["a 10 GB file", () => [withSize(fileWith(""), 1e10)], /holds 10 GB or more; one import takes 500 MB at most/],
  ["a directory with one", () => [join(withSize(fileWith(""), 1e10), "..")], /holds 10 GB or more/],
  ["a million files", () => [millionFiles()], /more than 100,000 files/],
  ["a million files, all filtered out", () => [millionFiles(), "--include=**/*.svg"], /more than 500,000 entries/],
  [
    "a literal too long for a string",
    () => [withSize(fileWith(""), 3e8), "--compress=false", "--encoding=escape"],
    /200 MB that a bundle can hold/,
  ],
])("%s is refused in a small heap, whatever maxSize is", async ([, args, message]) => {
  const { code, stderr } = await exec(process.execPath, [
    "--max-old-space-size=150",
    CLI,
    ...args(),
    "--list",
    "--max-size=100GB",
  ]);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test("maxSize and warnSize go by the stored size", async () => {
  const path = fileWith(noise(3000));
  expect((await bake(path, { maxSize: "4KB", warnSize: 4000 })).warnings).toEqual([]);
  expect((await bake(path, { warnSize: 3999 })).warnings).toEqual([expect.stringContaining("over warnSize")]);
  await expect(bake(path, { maxSize: 3999 })).rejects.toMatchObject({ code: "ELIMIT", path });
  await expect(bake(path, { maxSize: "lots" })).rejects.toThrow(/Invalid maxSize 'lots'.*"20MB"/);
  expect((await bake(fileWith(Buffer.alloc(1e6)), { maxSize: "4KB" })).stats.rawSize).toBe(1e6);
});

test("imports that fit one by one may not fit together", async () => {
  const root = project({ a: "", b: "", "main.js": showImports({ a: "./a?baked", b: "./b?baked" }) });
  for (const name of ["a", "b"]) withSize(join(root, name), 76e6);
  await expect(build("esbuild", root, { options: { compress: false, maxSize: Infinity } })).rejects.toThrow(
    /with the other baked imports.*200 MB/,
  );
});

test.skipIf(isWindows)("more files than the process may hold open", async () => {
  const root = tree(Array.from({ length: 600 }, (_, i) => [`${"d/".repeat(i % 300)}${i}`, String(i)]));
  const { stdout } = await exec("sh", [
    "-c",
    'ulimit -n 128 && exec "$@"',
    "sh",
    process.execPath,
    CLI,
    root,
    "--json",
  ]);
  expect(JSON.parse(stdout).files).toHaveLength(600);
});
