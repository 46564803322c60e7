// One table of cases, run in every bundler.
import { chmodSync, readFileSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CASES, DECOY_DIR, DECOYS, FAILURES } from "../support/cases.js";
import { build, HOSTS } from "../support/hosts.js";
import { isWindows } from "../support/platform.js";
import {
  CHECKOUT,
  filesIn,
  installed,
  onDisk,
  project,
  runOutput,
  sha256,
  succeed,
  writeTree,
} from "../support/project.js";
import { ALL_BYTES, ENCODINGS, noise, prose, showImports } from "../support/samples.js";

const WASM = "sql.js/dist/sql-wasm.wasm";
const FONT = "@fontsource/inter/files/inter-latin-400-normal.woff2";
const ASSET_PACKAGES = ["sql.js", "@fontsource/inter", "bootstrap-icons", "swagger-ui-dist"];

const outputTexts = (out, pattern = /\.[cm]js$/) =>
  filesIn(out)
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(out, name), "utf8"));
const literalOf = (bytes) => bytes.toString("base64").slice(0, 100);

describe.each(Object.keys(HOSTS))("%s", (host) => {
  test.for(CASES.filter(({ except }) => except !== host))("$name", async ({ files, imports, options, alias }) => {
    const root = project({
      ...files,
      "main.js": showImports(Object.fromEntries(Object.keys(imports).map((key) => [key, key]))),
    });
    const { out } = await build(host, root, { options, alias: alias?.(root) });
    expect(await runOutput(out)).toEqual(imports);
  });

  test.for(ENCODINGS)("real assets in %s", async (encoding) => {
    const paths = {
      wasm: WASM,
      font: FONT,
      icons: "bootstrap-icons/icons/",
      swagger: "swagger-ui-dist/",
      empty: "./empty",
    };
    const main = showImports(Object.fromEntries(Object.entries(paths).map(([key, path]) => [key, `${path}?baked`])));
    const { out } = await build(host, project({ empty: "", "main.js": main }, ASSET_PACKAGES), {
      options: { encoding },
    });
    expect(await runOutput(out)).toEqual({
      wasm: onDisk(installed(WASM)),
      font: onDisk(installed(FONT)),
      icons: onDisk(installed(paths.icons)),
      swagger: onDisk(installed(paths.swagger)),
      empty: sha256(""),
    });
  });

  test.for(FAILURES)("refuses %s", async ([specifier, message]) => {
    const root = project({
      ...DECOYS,
      "sibling.js": "",
      "options.js": 'export default { generated: { broken() { throw new Error("no network"); } } };',
      "main.js": showImports({ value: specifier }),
    });
    await expect(build(host, root)).rejects.toThrow(message);
  });

  test("=url and =path", async () => {
    const root = project({
      "a.svg": "<svg/>",
      "bin/my tool": "#!/bin/sh\necho ran",
      ...DECOYS,
      "options.js": 'export default { generated: { "a.css": () => "a{}", site: () => ({ "a/b": "b" }) } };',
      "main.js": `import { show } from "./probe.js";
        import url from "./a.svg?baked=url";
        import generatedURL from "~baked/a.css?baked=url";
        import tool from "./bin/my tool?baked=path";
        import dir from "./dir/?baked=path";
        import unmarked from "./dir?exclude=*.js&baked=path";
        import file from "~baked/a.css?baked=path";
        import site from "~baked/site?baked=path";
        const get = (url) => fetch(url).then(async (reply) => [url.slice(0, 5), reply.headers.get("content-type"), await reply.text()]);
        show({ url: get(url), generatedURL: get(generatedURL), tool, dir, unmarked, file, site });`,
    });
    chmodSync(join(root, "bin/my tool"), 0o755);
    const shown = await runOutput((await build(host, root)).out);
    expect([shown.url, shown.generatedURL]).toEqual([
      ["blob:", "image/svg+xml", "<svg/>"],
      ["blob:", "text/css", "a{}"],
    ]);
    expect(basename(shown.tool)).toBe("my tool");
    if (!isWindows) expect(await succeed(shown.tool, [])).toBe("ran\n");
    expect([shown.dir, shown.unmarked, shown.file, shown.site].map(onDisk)).toEqual([
      DECOY_DIR,
      { "a.txt": sha256("a") },
      sha256("a{}"),
      { "a/b": sha256("b") },
    ]);
  });

  test("an absolute path, and import() in a chunk of its own", async () => {
    const [eager, lazy] = [noise(900, "eager"), noise(900, "lazy")];
    const root = project({ eager, lazy });
    writeTree(root, {
      "main.js": `import { show } from "./probe.js";
        import eager from ${JSON.stringify(`${root}/eager?baked`)};
        show({ eager, lazy: import("./lazy?baked").then((module) => module.default) });`,
    });
    const { out } = await build(host, root);
    expect(await runOutput(out)).toEqual({ eager: sha256(eager), lazy: sha256(lazy) });
    const holders = outputTexts(out).filter((text) => text.includes(literalOf(lazy)));
    expect(holders.map((text) => text.includes(literalOf(eager)))).toEqual([false]);
  });

  // Rollup reads require() only through a plugin, and Vite 7 only in dependencies.
  test.runIf(host !== "rollup" && host !== "vite7")("require()", async () => {
    const root = project({
      "a.txt": "a",
      "b.cjs": 'module.exports = require("./a.txt?baked=text").default;',
      "main.js": showImports({ text: "./b.cjs" }),
    });
    expect(await runOutput((await build(host, root)).out)).toEqual({ text: "a" });
  });

  test("an unused import leaves nothing", async () => {
    const imports = [
      "./d/a?baked",
      "./d/b?baked=text",
      "./d/b?baked=file",
      "./d/?baked",
      "./d/b?baked=url",
      "./d/b?baked=path",
      "./d/?baked=path",
    ].map((path, i) => `import v${i} from "${path}";`);
    const root = project({ "d/a": noise(900), "d/b": prose(50_000), "main.js": `${imports.join("")} console.log(1);` });
    const { out } = await build(host, root, { treeShake: true });
    expect(await runOutput(out)).toBe(1);
    expect(outputTexts(out).join("").length).toBeLessThan(200);
  });

  test("one runtime, even with every package external", async () => {
    const root = project({
      a: "a",
      "node_modules/pkg/d/b": "b",
      "main.js": showImports({ a: "./a?baked", d: "pkg/d/?baked" }),
    });
    const { out } = await build(host, root, { externalPackages: true });
    expect(await runOutput(out)).toEqual({ a: sha256("a"), d: { b: sha256("b") } });
    expect(
      outputTexts(out)
        .join("")
        .match(/was changed after the build/g),
    ).toHaveLength(1);
  });

  test("the same output from another folder and time, with no path or payload in the source map", async () => {
    const files = {
      "d/a": noise(900),
      "d/b": prose(50_000),
      "main.js": showImports({ a: "./d/a?baked", d: "./d/?baked" }),
    };
    const [first, second] = [project(files), project(Object.fromEntries(Object.entries(files).reverse()))];
    utimesSync(join(second, "d/a"), 1000, 1000);
    const { out } = await build(host, first, { sourcemap: true });
    expect(onDisk((await build(host, second, { sourcemap: true })).out)).toEqual(onDisk(out));
    expect(await runOutput(out)).toEqual({ a: sha256(noise(900)), d: onDisk(join(first, "d")) });
    const maps = outputTexts(out, /\.map$/).join("");
    expect(maps).toContain("main.js");
    expect(maps).not.toContain(literalOf(noise(900)));
    for (const path of [process.env.BAKED_SCRATCH, `"${CHECKOUT}`])
      expect(outputTexts(out, /./).join("")).not.toContain(path);
  });

  test('importAttributes bakes with { type: "bytes" }', async () => {
    const root = project({
      "a.bin": ALL_BYTES,
      "both.js": "export default 7;",
      "main.js": `import { show } from "./probe.js";
        import bytes from "./a.bin" with { type: "bytes" };
        import value from "./both.js";
        import source from './both.js' with {
          "type": 'bytes', // a comment
        };
        const quoted = 'import a from "./a.bin" with { type: "bytes" }';
        show({ bytes, value, source, quoted, lazy: import("./a.bin", { with: { type: "bytes" } }).then((module) => module.default) });`,
    });
    const { out } = await build(host, root, { options: { importAttributes: true } });
    expect(await runOutput(out)).toEqual({
      bytes: sha256(ALL_BYTES),
      lazy: sha256(ALL_BYTES),
      value: 7,
      source: sha256("export default 7;"),
      quoted: 'import a from "./a.bin" with { type: "bytes" }',
    });
    expect(outputTexts(out).join("")).toContain("was changed after the build");
  });

  test("reports and warns through the host", async () => {
    const root = project({ "d/a": "abc", "d/.env": "", "main.ts": showImports({ d: "./d?warnSize=1&baked" }) });
    const { log } = await build(host, root, { entry: "main.ts" });
    expect(log).toContain("d/ adds");
    expect(log.match(/TypeScript takes it for bytes\. Write ".\/d\/\?warnSize=1&baked"/g)).toHaveLength(1);
    // esbuild's report goes to the terminal, where the playground's test reads it.
    if (host !== "esbuild") expect(log).toMatch(/d\/: 1 file, 3 B → \d+ B; skipped 1 dotfile \(\.env\)/);
    expect((await build(host, root, { entry: "main.ts", options: { report: false } })).log).not.toContain("1 file");
  });
});

test("beside Rollup's node-resolve, an aliased directory is not replaced by a module", async () => {
  const root = project({ ...DECOYS, "main.js": showImports({ plain: "@/dir?baked", named: "@d?baked=dir" }) });
  const rollupPlugins = [(await import("@rollup/plugin-node-resolve")).nodeResolve()];
  const { out } = await build("rollup", root, { alias: { "@": root, "@d": join(root, "dir") }, rollupPlugins });
  expect(await runOutput(out)).toEqual({ plain: DECOY_DIR, named: DECOY_DIR });
});

test.for(["webpack", "rspack"])("%s keeps the user's rules off baked modules", async (host) => {
  const root = project({
    "a.txt": "a",
    "spoil.cjs": 'module.exports = () => "export default 0";',
    "main.js": showImports({ text: "./a.txt?baked=text" }),
  });
  const rules = [{ exclude: /main\.js|probe\.js/, loader: join(root, "spoil.cjs") }];
  expect(await runOutput((await build(host, root, { webpack: { module: { rules } } })).out)).toEqual({ text: "a" });
});

test("esbuild takes a large module in parts, which stay out of source maps and tree-shake", async () => {
  const big = noise(7e6);
  const root = project({
    big,
    "main.js": `import unused from "./big?encoding=base85&baked";${showImports({ bytes: "./big?baked", file: "./big?baked=file" })}`,
  });
  const { out } = await build("esbuild", root, { sourcemap: true });
  expect(await runOutput(out)).toEqual({ bytes: sha256(big), file: sha256(big) });
  expect(outputTexts(out).join("").length).toBeLessThan(19e6);
  expect(outputTexts(out, /\.map$/).join("").length).toBeLessThan(1e5);
});
