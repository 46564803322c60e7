// A folder made into one program, and run where its sources are gone.
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { testSqliteApp } from "../../programs/sqlite-app.js";
import { under } from "../../support/cases.js";
import { build } from "../../support/hosts.js";
import { emptyFolder, exec, installed, succeed, writeTree } from "../../support/project.js";
import { DRIVES, projectOn, spelledAs } from "../projects.js";
import { PACKAGES, PRINTED, PROGRAM } from "../sample-apps.js";

const FILES = { ...PROGRAM, ...under("node_modules/", PACKAGES) };

/** The first start makes the copy, and the second finds it. */
async function expectToRunAlone(drive, root, file) {
  const cwd = spelledAs(drive, join(writeTree(emptyFolder(), { "José (2) [x]/": "" }), "José (2) [x]"));
  copyFileSync(join(root, file), join(cwd, file));
  expect(readFileSync(join(cwd, file), "utf8")).not.toContain("My App");
  for (const name of ["node_modules/a", "node_modules/b", "views"]) rmSync(join(root, name), { recursive: true });
  for (const start of ["first", "later"]) {
    const env = { BAKED_CACHE_DIR: join(cwd, "cache") };
    const { code, stdout, stderr } = await exec(process.execPath, [file, "x y"], { cwd, env });
    expect({ code, stderr }, start).toEqual({ code: 3, stderr: "" });
    expect(JSON.parse(stdout), start).toEqual(PRINTED);
  }
}

describe.each(DRIVES)("from %s", (drive) => {
  test("--as program", async () => {
    const cwd = projectOn(drive, FILES);
    const command = [installed("unplugin-baked/dist/cli.js"), ".", "--as", "program", "-o", "app.cjs"];
    await succeed(process.execPath, command, { cwd });
    const first = readFileSync(join(cwd, "app.cjs"), "utf8");
    await succeed(process.execPath, command, { cwd });
    expect(readFileSync(join(cwd, "app.cjs"), "utf8") === first, "the first result is left out").toBe(true);
    await expectToRunAlone(drive, cwd, "app.cjs");
  });
});

test.for(["vite", "esbuild"])("singleFile under %s", async (host) => {
  const root = projectOn("c:", FILES);
  const [main, worker] = ["main", "worker"].map((name) => join(root, `bin/${name}.js`));
  await build(host, root, {
    options: { singleFile: { file: "app.cjs", entry: "main.js", files: [join("views", "**")] } },
    entry: "bin/main.js",
    output: { entryFileNames: "[name].js" },
    vite: { build: { ssr: true, rollupOptions: { input: { main, worker } } }, ssr: { external: true } },
    esbuild: { entryPoints: { main, worker }, outExtension: {}, platform: "node", packages: "external" },
  });
  await expectToRunAlone("c:", root, "app.cjs");
});

describe("a SQLite app", () => testSqliteApp(process.execPath));
