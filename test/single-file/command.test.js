// Programs and pages through the command and `bake()`.
import { appendFileSync, chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { describe, expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { CHECKOUT, exec, succeed, tree, writeTree } from "../support/project.js";

const COMMAND = join(CHECKOUT, "dist/cli.js");
const command = (cwd, ...args) => exec(process.execPath, [COMMAND, ...args], { cwd });

const APP = {
  "package.json": '{ "name": "app", "bin": "cli.js" }',
  "cli.js": '#!/usr/bin/env node\nconsole.log("cli");',
  "other.js": 'console.log("other");',
  "index.html": "<!doctype html><title>One</title>",
  "other.html": "<!doctype html><title>Other</title>",
};

describe.each([
  ["program", "app.js", "cli.js", "other.js"],
  ["page", "app.html", "index.html", "other.html"],
])("a %s", (as, output, entry, other) => {
  const args = [".", "--as", as, "-o", output];

  test("is the same from any folder, from bake(), and with its last result among the inputs", async () => {
    const cwd = tree(APP);
    const { code } = await bake(tree(APP), { as });
    for (let i = 0; i < 2; i++) {
      expect(await command(cwd, ...args)).toMatchObject({
        code: 0,
        stderr: expect.stringContaining(`wrote ${output}`),
      });
      expect(readFileSync(join(cwd, output), "utf8")).toBe(code);
    }
    expect(readdirSync(cwd).sort()).toEqual([...Object.keys(APP), output].sort());
  });

  test("--check notices a missing file, another entry, a changed input and an edit", async () => {
    const cwd = tree(APP);
    const check = async (...more) => (await command(cwd, ...args, "--check", ...more)).code;
    expect(await check()).toBe(1);
    await command(cwd, ...args);
    expect(await check()).toBe(0);
    expect(await check("--entry", other)).toBe(1);

    const text = readFileSync(join(cwd, output), "utf8");
    writeFileSync(join(cwd, output), text.replaceAll("\n", "\r\n"));
    expect(await check()).toBe(0);
    writeFileSync(join(cwd, output), ` ${text}`);
    expect(await check()).toBe(1);
    writeFileSync(join(cwd, output), text);
    appendFileSync(join(cwd, other), " ");
    expect(await check()).toBe(1);
  });

  test.skipIf(isWindows)("--check counts the executable bit only where there is one", async () => {
    const cwd = tree(APP);
    const checkOn = async (platform) => {
      const preload = `data:text/javascript,Object.defineProperty(process, "platform", { value: "${platform}" })`;
      return (await exec(process.execPath, ["--import", preload, COMMAND, ...args, "--check"], { cwd })).code;
    };
    chmodSync(join(cwd, other), 0o755);
    await command(cwd, ...args);
    chmodSync(join(cwd, other), 0o644);
    expect(await Promise.all(["linux", "win32"].map(checkOn))).toEqual([1, 0]);
    appendFileSync(join(cwd, other), " ");
    expect(await checkOn("win32")).toBe(1);
  });

  test.skipIf(isWindows)("--check accepts another release's second stamp, if the first is right", async () => {
    const cwd = tree(APP);
    chmodSync(join(cwd, other), 0o755);
    await command(cwd, ...args);
    const text = readFileSync(join(cwd, output), "utf8");
    const [, second] = / [\da-f]{16} ([\da-f]{16})(?: -->)?\n$/.exec(text);
    writeFileSync(join(cwd, output), text.replace(second, "0".repeat(16)));
    expect((await command(cwd, ...args, "--check")).code).toBe(0);
  });

  test("--json lists its files, and writes nothing", async () => {
    const cwd = tree({ ...APP, ".env": "secret" });
    const { files, skipped } = JSON.parse((await command(cwd, ".", "--as", as, "--json")).stdout);
    expect(files.map(({ path }) => path)).toContain(other);
    expect(skipped).toContainEqual({ path: ".env", reason: "dotfile" });
    expect(readdirSync(cwd)).toHaveLength(Object.keys(APP).length + 1);
  });

  test.for([entry, other])("does not overwrite its input %s", async (name) => {
    const cwd = tree(APP);
    const { code, stderr } = await command(cwd, ".", "--as", as, "-o", name);
    expect([code, stderr]).toEqual([2, expect.stringContaining("would be overwritten")]);
    expect(readFileSync(join(cwd, name), "utf8")).toBe(APP[name]);
  });

  test("over maxSize, it leaves the last result alone", async () => {
    const cwd = tree(APP);
    await command(cwd, ...args);
    const before = readFileSync(join(cwd, output), "utf8");
    writeTree(cwd, { "big.bin": crypto.getRandomValues(new Uint8Array(60_000)) });
    const { code, stderr } = await command(cwd, ...args, "--max-size", "50KB");
    expect([code, stderr]).toEqual([2, expect.stringContaining("over maxSize")]);
    expect(readFileSync(join(cwd, output), "utf8")).toBe(before);
  });
});

test("an .html output makes a page", async () => {
  const cwd = tree(APP);
  await command(cwd, ".", "-o", "release/app.html");
  expect(readFileSync(join(cwd, "release/app.html"), "utf8")).toContain("<title>One</title>");
});

test.skipIf(isWindows)("an entry with a shebang gives an executable, and another does not", async () => {
  const cwd = tree(APP);
  await command(cwd, ".", "--as", "program", "-o", "app.cjs");
  expect(await succeed(join(cwd, "app.cjs"), [])).toBe("cli\n");
  await command(cwd, ".", "--as", "program", "-o", "app.cjs", "--entry", "other.js");
  expect(statSync(join(cwd, "app.cjs")).mode & 0o111).toBe(0);
});

test.for([
  [". -o app.cjs", "add --as program"],
  [". --as program -o app.html", "must end in .js, .cjs or .mjs"],
  [". --as page -o app.js", "must end in .html"],
  [". --as program", "-o app.cjs"],
  [". --as app -o app.js", "program, executable, page"],
  [". -o app.js --entry cli.js", "--entry needs --as program"],
  [". -o app.html --packages all", "does nothing to a page"],
  [". --as program -o app.js --charset utf-8", "does nothing to a program"],
  [". --as program -o app.js --packages all --packages x", "cannot be given with other packages"],
  ["cli.js --as program -o app.js", 'Name the folder ., with "cli.js" as its entry'],
  ["absent --as program -o app.js", "absent"],
])("%s is refused", async ([line, message]) => {
  const cwd = tree(APP);
  const { code, stderr } = await command(cwd, ...line.split(" "));
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(["app.js", "app.cjs", "app.html"].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});
