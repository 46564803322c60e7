// The option `dts`, as TypeScript's language service sees its file.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import baked from "unplugin-baked/vite";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { under } from "../support/cases.js";
import { build, HOSTS } from "../support/hosts.js";
import { project, writeTree } from "../support/project.js";
import { openTypeScript } from "../support/typescript.js";

const ODD = 'q"\u2028*';

const IMPORTS = {
  "./public/?baked": ["a.txt", "deep/b.txt", ODD],
  "./other/public/?baked": ["c"],
  "./public?include=**/*.txt&baked=dir": ["a.txt", "deep/b.txt"],
  "./other?include=none&allowEmpty&baked=dir": [],
  "pkg/icons/?baked": ["i.svg"],
  "@assets/?baked": ["x"],
  "@assets/y/z/?baked": ["z"],
  "~baked/site?baked=dir": ["made"],
};

const importsOf = (specifiers) =>
  specifiers
    .map((specifier, i) => `import v${i} from "${specifier}"; export const f${i} = () => v${i}.open("");`)
    .join("\n");

function suggestions(root, specifiers, dts = "baked-env.d.ts") {
  writeTree(root, {
    "editor.ts": `/// <reference path="${dts}" />
      import { createHandler } from "unplugin-baked/http";
      import text from "./a?baked=text";
      ${importsOf(specifiers)}
      v0.read(text); v0.readText("any name"); createHandler(v0);`,
  });
  const editor = openTypeScript(root, "editor.ts");
  expect(editor.errors()).toEqual([]);
  return specifiers.map((_, i) =>
    editor
      .completionsAfter(`v${i}.open("`)
      .map((name) => JSON.parse(`"${name}"`))
      .sort(),
  );
}

test.for(Object.keys(HOSTS))("%s gives each directory's names to the editor", async (host) => {
  const specifiers = Object.keys(IMPORTS);
  const root = project({
    ...under("public/", { "a.txt": "", "deep/b.txt": "", [ODD]: "" }),
    "other/public/c": "",
    "node_modules/pkg/package.json": "{}",
    "node_modules/pkg/icons/i.svg": "",
    "assets/x": "",
    "elsewhere/z/z": "",
    "tsconfig.json":
      '{ "compilerOptions": { "paths": { "@assets/y/*": ["./elsewhere/*"], "@assets/*": ["./assets/*"] } } }',
    "options.js": 'export default { dts: true, generated: { site: () => ({ made: "" }) } };',
    "main.js": importsOf(specifiers),
  });
  await build(host, root, { alias: { "@assets/y": join(root, "elsewhere"), "@assets": join(root, "assets") } });
  expect(suggestions(root, specifiers)).toEqual(Object.values(IMPORTS));
  expect(readFileSync(join(root, "baked-env.d.ts"), "utf8")).not.toContain(root);
});

test("another build's entries stay while their imports do, and an unchanged file is not touched", async () => {
  const root = project({
    "client/a": "",
    "server/b": "",
    "client.js": importsOf(["./client/?baked"]),
    "server.js": importsOf(["./server/?baked"]),
  });
  const dts = "types/names.d.ts";
  async function buildEntry(name) {
    await build("esbuild", writeTree(root, { "main.js": `export * from "./${name}.js";` }), { options: { dts } });
    const { ino, mtimeNs } = statSync(join(root, dts), { bigint: true });
    return { stamp: [ino, mtimeNs], names: suggestions(root, ["./client/?baked", "./server/?baked"], dts) };
  }
  expect((await buildEntry("client")).names).toEqual([["a"], []]);
  const both = await buildEntry("server");
  expect(both.names).toEqual([["a"], ["b"]]);
  expect(await buildEntry("client")).toEqual(both);
  rmSync(join(root, "client.js"));
  expect((await buildEntry("server")).names).toEqual([[], ["b"]]);
  expect(readdirSync(join(root, "types"))).toEqual(["names.d.ts"]);
});

test("it follows a directory in a dev server", async () => {
  const root = project({ "d/a": "", "main.js": importsOf(["./d/?baked"]) });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false },
    plugins: [baked({ dts: true })],
  });
  onTestFinished(() => server.close());
  const names = () => server.ssrLoadModule("/main.js").then(() => suggestions(root, ["./d/?baked"])[0]);
  expect(await names()).toEqual(["a"]);
  writeTree(root, { "d/b": "" });
  rmSync(join(root, "d/a"));
  await expect.poll(names, { timeout: 60_000 }).toEqual(["b"]);
});

test("it overwrites no other file, and writes none unless asked", async () => {
  const root = project({ "d/a": "", "env.d.ts": "// mine", "main.js": importsOf(["./d/?baked"]) });
  const buildWith = (dts) => build("esbuild", root, { options: { dts } });
  await expect(buildWith("env.d.ts")).rejects.toThrow(/env\.d\.ts was not written by the option "dts"/);
  await expect(buildWith("main.js/a.d.ts")).rejects.toThrow(/Cannot write .*a\.d\.ts \(E\w+\)/);
  await expect(buildWith("names.ts")).rejects.toThrow(/dts.*ends in \.d\.ts/);
  await buildWith(undefined);
  expect([readFileSync(join(root, "env.d.ts"), "utf8"), existsSync(join(root, "baked-env.d.ts"))]).toEqual([
    "// mine",
    false,
  ]);
});
