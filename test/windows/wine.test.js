// Runs the tests that only Windows can, with Windows's own Node and bundlers, under Wine.
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bake } from "unplugin-baked/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { makeExecutable, STARTED, STARTER } from "../executables/support.js";
import { under } from "../support/cases.js";
import { browserTest, shownIn } from "../support/chromium.js";
import { isWindows } from "../support/platform.js";
import { emptyFolder, link, tree, writeTree } from "../support/project.js";
import { findNode22, findWine } from "../support/runtimes.js";
import { PACKAGES, PRINTED, PROGRAM, SHOWN, SITE } from "./sample-apps.js";
import { createMachine, WINE_CRASHED } from "./wine/machine.js";

const wine = isWindows ? undefined : findWine();

/** Vitest's arguments for each run. */
const RUNS = [
  ...readdirSync(new URL("on-windows", import.meta.url)).map((name) => [`windows/on-windows/${name}`]),
  ["core/globs.test.js", "-t", "on Windows|any platform|absolute"],
];

describe.skipIf(!wine)("under Wine", () => {
  let machine;
  beforeAll(() => {
    machine = createMachine(wine, emptyFolder());
    return machine.start();
  }, 600_000);
  afterAll(() => machine.stop());

  test.for(RUNS)("%s", { timeout: 600_000, retry: { count: 4, condition: new RegExp(WINE_CRASHED) } }, async (args) => {
    const { code, output } = await machine.node(["../node_modules/vitest/vitest.mjs", "run", ...args], {
      folder: "test",
    });
    expect(code, output).toBe(0);
    expect(output).toMatch(/Tests +\d+ passed/);
  });

  browserTest.for(["C:", "c:"])("a page made from %s is the one that Linux makes", async (drive, { page }) => {
    const folder = `site ${drive === "C:" ? 1 : 2}`;
    const root = writeTree(join(machine.checkout, folder), under("dist/", SITE));
    // Stored as it is, since two builds of zlib may compress to different bytes.
    const command = ["../node_modules/unplugin-baked/dist/cli.js", "dist", "--as", "page", "--compress", "false"];
    expect(await machine.node([...command, "-o", "app.html"], { folder, drive })).toMatchObject({ code: 0 });
    const { code } = await bake(tree(SITE), { as: "page", compress: false });
    expect(readFileSync(join(root, "app.html"), "utf8")).toBe(code);
    await page.goto(pathToFileURL(join(root, "app.html")).href);
    await expect.poll(() => shownIn(page)).toEqual(SHOWN);
  });

  test("a program that Linux made from linked packages runs", async () => {
    const root = tree({
      ...under("app/", PROGRAM),
      ...under("packages/", PACKAGES),
      "app/node_modules/a": link("../../packages/a"),
      "app/node_modules/b": link("../../packages/b"),
      "packages/b/node_modules/a": link("../../a"),
    });
    const { code: program } = await bake(join(root, "app"), { as: "program" });
    writeTree(machine.checkout, { "from Linux/app.cjs": program });
    const { code, output } = await machine.node(["app.cjs", "x y"], { folder: "from Linux" });
    expect(code, output).toBe(3);
    expect(JSON.parse(output)).toEqual(PRINTED);
  });

  test("an executable that Linux made starts Node in every way, with flags", { timeout: 600_000 }, async () => {
    const { file, report } = await makeExecutable(findNode22(), tree(STARTER), ["--node", machine.nodePath]);
    expect(report).toMatch(/wrote \S+app\.exe .*\n.* for win32-x64/);
    const cwd = writeTree(join(machine.checkout, "an executable"), { "./": "" });
    copyFileSync(`${file}.exe`, join(cwd, "app.exe"));
    for (const start of ["first", "later"]) {
      const { code, output } = await machine.run([join(cwd, "app.exe"), "--version", "x y"], cwd);
      expect(code, output).toBe(0);
      expect(JSON.parse(output), start).toEqual({ ...STARTED, args: ["--version", "x y"] });
    }
  });
});
