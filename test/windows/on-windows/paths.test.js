// What only Windows does with paths and open files.
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import baked from "unplugin-baked/vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { build, viteLogger } from "../../support/hosts.js";
import { exec, filesIn, installed, runOutput, sha256, succeed, writeTree } from "../../support/project.js";
import { showImports } from "../../support/samples.js";
import { BUNDLERS, DRIVES, projectOn } from "../projects.js";

const COMMAND = installed("unplugin-baked/dist/cli.js");
const { BAKED_OTHER_DRIVE } = process.env;

function onOtherDrive(files) {
  const folder = mkdtempSync(join(BAKED_OTHER_DRIVE, "private-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return writeTree(folder, files);
}

test.runIf(BAKED_OTHER_DRIVE).for(BUNDLERS)("%s keeps another drive's path out of its output", async (host) => {
  const folder = onOtherDrive({ "a.txt": "a", "d/b": "b" });
  const root = projectOn("C:", {
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "far/*": [join(folder, "*")] } } }),
    "main.js": showImports({ text: "far/a.txt?baked=text", file: "far/a.txt?baked=file", d: "far/d/?baked" }),
  });
  const { out } = await build(host, root, { sourcemap: true });
  expect(await runOutput(out)).toEqual({ text: "a", file: sha256("a"), d: { b: sha256("b") } });
  for (const name of filesIn(out)) expect(name + readFileSync(join(out, name)), name).not.toContain("private-");
});

test.for(["vite", "esbuild"])("%s warns of a name in the wrong case", async (host) => {
  const wrong = { "./NOTE.txt": "./note.txt", "./IMG/a": "./Img/a", "./img/": "./Img/", "pkg/A.txt": "pkg/a.txt" };
  const paths = [...Object.keys(wrong), "./note.txt", "./Img/a"];
  const root = projectOn("c:", {
    "note.txt": "note",
    "Img/a": "a",
    "node_modules/pkg/package.json": "{}",
    "node_modules/pkg/a.txt": "a",
    "main.js": showImports(paths.map((path) => `${path}?baked`)),
  });
  const { log } = await build(host, root);
  const advice = [...log.matchAll(/"(.*)\?baked" in main\.js differs in case.*Write "(.*)\?baked"/g)];
  expect(Object.fromEntries(advice.map(([, written, onDisk]) => [written, onDisk]))).toEqual(wrong);
});

test("the command takes a glob that cmd.exe has left in quotes", async () => {
  const cwd = projectOn("c:", { "d/a.txt": "", "d/css/a.css": "" });
  const line = `"${process.execPath}" "${COMMAND}" d --json --exclude '**/*.css'`;
  const { files } = JSON.parse(await succeed(line, [], { cwd, shell: true }));
  expect(files.map(({ path }) => path)).toEqual(["a.txt"]);
});

test("the command does not overwrite its input under another spelling", async () => {
  const cwd = projectOn("c:", { "a.js": "mine" });
  const { stderr } = await exec(process.execPath, [COMMAND, "a.js", "-o", "A.js"], { cwd });
  expect([stderr, readFileSync(join(cwd, "a.js"), "utf8")]).toEqual([expect.stringContaining("part of"), "mine"]);
});

describe("a generated file that a reader has open", () => {
  const DTS = `import { build } from "esbuild"; import baked from "unplugin-baked/esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, write: false, plugins: [baked({ dts: "out.d.ts" })] });`;

  test.for([
    ["the command", [COMMAND, "d", "-o", "out.js"]],
    ["dts", ["build.js"]],
  ])("is replaced by %s once it is closed", async ([, args]) => {
    const files = { "d/new": "", "out.d.ts": "", "main.js": 'import "./d/?baked";', "build.js": DTS };
    const cwd = projectOn("C:", files, ["esbuild"]);
    const reader = openSync(join(cwd, "out.d.ts"));
    const writing = exec(process.execPath, args, { cwd });
    await expect.poll(() => readdirSync(cwd).join(), { timeout: 60_000 }).toContain(".out.d.ts.");
    await setTimeout(300);
    closeSync(reader);
    expect(await writing).toMatchObject({ code: 0 });
    expect(readFileSync(join(cwd, "out.d.ts"), "utf8")).toContain('"new"');
  });
});

describe.each(["vite", "vite7"])("%s's dev server", (name) => {
  async function serve(root, more) {
    const server = await (await import(name)).createServer({
      root,
      configFile: false,
      customLogger: viteLogger([]),
      plugins: [baked()],
      server: { host: "127.0.0.1", port: 0, hmr: false },
      ...more,
    });
    onTestFinished(() => server.close());
    await server.listen();
    // Wine has no working `fetch`.
    const request = (path) => new Promise((done) => get(new URL(path, server.resolvedUrls.local[0]), done)).then(text);
    const importedBy = async (path) => request(/"(\/@id\/[^"]+)"/.exec(await request(path))[1]);
    return { server, request, importedBy };
  }

  test("serves a name with a tilde, and still not a denied one", async () => {
    const root = projectOn("c:", {
      "img/logo~2.png": "logo",
      "keys/id~1.pem": "secret",
      "allowed.js": 'import "./img/?baked";',
      "denied.js": 'import "./keys/?baked";',
    });
    const { server, importedBy } = await serve(root);
    expect(await importedBy("/allowed.js")).toContain(btoa("logo"));
    expect(await importedBy("/denied.js")).toContain("server.fs denies it");
    await expect(server.environments.client.transformRequest("/img/logo~2.png?baked")).rejects.toThrow(
      "no path with a tilde that only a request names",
    );
  });

  test.for(DRIVES)("follows edits and additions, from %s", async (drive) => {
    const root = projectOn(drive, { "d/a": "first", "main.js": 'import "./d/?baked&compress=false";' });
    const { server, importedBy } = await serve(root);
    expect(await importedBy("/main.js")).toContain(btoa("first"));
    await expect.poll(() => Object.values(server.watcher.getWatched()).flat()).toContain("a");
    for (const [files, contents] of [
      [{ "d/a": "second" }, "second"],
      [{ "d/b": "new" }, "secondnew"],
    ]) {
      writeTree(root, files);
      await expect.poll(() => importedBy("/main.js")).toContain(btoa(contents));
    }
  });

  test.runIf(BAKED_OTHER_DRIVE)("serves another drive's file to a pre-bundled dependency", async () => {
    const path = join(onOtherDrive({ "a.txt": "far away" }), "a.txt");
    const root = projectOn("C:", {
      "node_modules/dep/package.json": '{ "name": "dep", "type": "module" }',
      "node_modules/dep/index.js": `export { default } from ${JSON.stringify(`${path}?baked`)};`,
      "main.js": 'import "dep";',
    });
    const { request, importedBy } = await serve(root, { optimizeDeps: { include: ["dep"] } });
    const [, bundled] = /"(.*\/deps\/dep\.js.*)"/.exec(await request("/main.js"));
    expect(await importedBy(bundled)).toContain(btoa("far away"));
    // A later run takes this code as it is, and has not seen the import.
    expect(await request(bundled)).not.toMatch(/from ".*drive-/);
  });
});
