import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { extract } from "unplugin-baked/node";
import { expect, test } from "vitest";
import { evaluate } from "../support/baked.js";
import { checkFS } from "../support/conformance.js";
import { isWindows } from "../support/platform.js";
import { emptyFolder, link, onDisk, project, sha256, succeed, tree } from "../support/project.js";
import { noise, ODD_NAMES } from "../support/samples.js";

const LARGE = noise(3e6);
const source = tree([
  ...ODD_NAMES.map((name) => [name, name]),
  ["bin/run", "#!/bin/sh\necho ran"],
  ["empty", ""],
  ["large", LARGE],
]);
chmodSync(join(source, "bin/run"), 0o755);
const { code } = await bake(source);
const fs = evaluate(code);

test("writes every file, with its executable bit", async () => {
  const target = join(emptyFolder(), "new/deep");
  await extract(fs, target);
  await checkFS(fs, target);
  if (!isWindows) expect(await succeed(join(target, "bin/run"), [])).toBe("ran\n");
});

test("replaces a link to a file, and refuses a link to a directory", async () => {
  const outside = tree({ victim: "safe" });
  const target = tree({ large: link(join(outside, "victim")), other: "kept" });
  await extract(fs, target);
  expect(onDisk(target)).toEqual({ ...onDisk(source), other: sha256("kept") });
  await expect(extract(fs, tree({ bin: link(outside) }))).rejects.toThrow(/bin: a link is there/);
  expect(onDisk(outside)).toEqual({ victim: sha256("safe") });
});

test("a failure leaves no half-written file", async () => {
  const damaged = evaluate(code.replace(LARGE.toString("base64", 2 << 20, (2 << 20) + 30), "A".repeat(40)));
  const target = tree({ large: "old" });
  await expect(extract(damaged, target)).rejects.toMatchObject({ code: "EDAMAGED" });
  expect(readFileSync(join(target, "large"), "utf8")).toBe("old");
  expect(readdirSync(target).filter((name) => name.startsWith("."))).toEqual([]);
  await expect(extract(fs, tree({ "large/a": "" }))).rejects.toThrow(/large: a directory is there/);
});

test("processes that extract at once each find whole files", async () => {
  const cwd = project({
    "site.js": code,
    "run.js": `import assert from "node:assert"; import { readFileSync } from "node:fs";
      import { extract } from "unplugin-baked/node"; import site from "./site.js";
      for (let i = 0; i < 10; i++) {
        await extract(site, "target");
        assert.ok(readFileSync("target/large").equals(site.read("large")));
      }`,
  });
  await Promise.all([1, 2, 3].map(() => succeed(process.execPath, ["run.js"], { cwd })));
  expect(onDisk(join(cwd, "target"))).toEqual(onDisk(source));
});
