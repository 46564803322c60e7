// Real packages that read their own files: the bundle, alone, must print what the unbundled program does.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUNDLERS, bundleOneFile, runAlone } from "../support/one-file.js";
import { PROGRAMS } from "../support/package-programs.js";
import { CHECKOUT, emptyFolder, installed, project, succeed } from "../support/project.js";
import { BUN, DENO } from "../support/runtimes.js";

const projectFor = (name) => project({ "main.js": PROGRAMS[name].source }, [name, ...(PROGRAMS[name].also ?? [])]);

const outputs = {};
const unbundled = (name) => (outputs[name] ??= succeed(process.execPath, ["main.js"], { cwd: projectFor(name) }));

test.for(Object.keys(PROGRAMS))("esbuild: %s", async (name) => {
  const { file, size, log } = await bundleOneFile("esbuild", projectFor(name), { minify: true });
  expect((await runAlone(file)).stdout).toBe(await unbundled(name));
  expect(size).toBeLessThanOrEqual(PROGRAMS[name].most ?? Infinity);
  expect(log).not.toMatch(/warning/i);
  expect(readFileSync(file, "utf8")).not.toContain(CHECKOUT);
});

describe.each(Object.keys(BUNDLERS))("%s", (host) => {
  const names = ["sql.js", "css-tree", "@node-rs/xxhash"];

  test("wasm by __dirname, createRequire and an addon, in one ES module", async () => {
    const root = project(
      {
        ...Object.fromEntries(names.map((name, i) => [`${i}.js`, PROGRAMS[name].source])),
        "main.js": names.map((_, i) => `import "./${i}.js";`).join(""),
      },
      names,
    );
    const { file, log } = await bundleOneFile(host, root, { format: "es" });
    const lines = (text) => text.trim().split("\n").sort();
    expect(lines((await runAlone(file)).stdout)).toEqual(lines((await Promise.all(names.map(unbundled))).join("")));
    expect(log).toMatch(/sql\.js: 1 file, \d+ KB → \d+ KB; took dist\/sql-wasm\.wasm/);
    expect(log).toContain(`(an addon for ${process.platform}-${process.arch})`);
    expect(readFileSync(file, "utf8")).not.toMatch(new RegExp(`["'\`](?:file://)?${CHECKOUT}`));
  });
});

describe("one bundle, elsewhere", () => {
  let bundle;
  const bundled = async () => (await (bundle ??= bundleOneFile("esbuild", projectFor("sql.js")))).file;

  test.for([
    ["Bun", [BUN, "--no-install"]],
    ["Deno", [DENO, "run", "--allow-all"]],
  ])("under %s", async ([, command]) => {
    expect((await runAlone(await bundled(), command)).stdout).toBe(await unbundled("sql.js"));
  });

  test("as a Node single-executable app", async () => {
    const cwd = dirname(await bundled());
    const app = join(emptyFolder(), "app");
    writeFileSync(join(cwd, "sea.json"), '{ "main": "main.cjs", "output": "app.blob" }');
    await succeed(process.execPath, ["--experimental-sea-config", "sea.json"], { cwd });
    copyFileSync(process.execPath, app);
    const fuse = ["--sentinel-fuse", "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2"];
    await succeed(process.execPath, [installed("postject/dist/cli.js"), app, "NODE_SEA_BLOB", "app.blob", ...fuse], {
      cwd,
    });
    const env = { BAKED_CACHE_DIR: emptyFolder() };
    expect(await succeed(app, [], { cwd: dirname(app), env })).toBe(await unbundled("sql.js"));
  });
});

test.for(["cjs", "es"])("a plain Express app, as %s, grows by under 2 KB and writes nothing", async (format) => {
  const app = () =>
    project(
      {
        "main.js": `import express from "express";
          const server = express().get("/", (_, reply) => reply.send("hello")).listen(0, "127.0.0.1", async () => {
            console.log(await (await fetch("http://127.0.0.1:" + server.address().port)).text());
            process.exit();
          });`,
      },
      ["express"],
    );
  const [on, off] = await Promise.all(
    [true, false].map((dependencies) => bundleOneFile("esbuild", app(), { format, options: { dependencies } })),
  );
  const { stdout, cache } = await runAlone(on.file);
  expect([stdout, readdirSync(cache)]).toEqual(["hello\n", []]);
  expect(on.size - off.size).toBeLessThan(2000);
  expect(on.log).not.toMatch(/warning/i);
});
