// What users stored with an earlier release must still open. Each folder of fixtures was written by the
// command of the commit that released its format, and is never written again.
import { appendFileSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { createHandler } from "unplugin-baked/http";
import { extract, toNodeFs } from "unplugin-baked/node";
import { describe, expect, test } from "vitest";
import { evaluate } from "../support/baked.js";
import { CHECKOUT, emptyFolder, exec, filesIn, onDisk } from "../support/project.js";

const FIXTURES = join(CHECKOUT, "test/fixtures");

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith("baked.storage.")))("%s", (format) => {
  const source = join(FIXTURES, format, "site");
  const site = evaluate(readFileSync(join(FIXTURES, format, "site.js"), "utf8"));
  const original = (key) => readFileSync(join(source, key));

  test("/http serves it, and its large file as it is stored", async () => {
    const get = (path, headers) => createHandler(site)(new Request(`http://localhost/${path}`, { headers }));
    for (const key of filesIn(source)) expect(Buffer.from(await get(key).arrayBuffer())).toEqual(original(key));
    expect(get("index.htm").headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(await get("rules.txt", { range: "bytes=1-6" }).text()).toBe("rule-0");
    const stored = get("rules.txt", { "accept-encoding": "gzip" });
    expect(stored.headers.get("content-encoding")).toBe("gzip");
    expect(gunzipSync(await stored.arrayBuffer())).toEqual(original("rules.txt"));
  });

  test("extract writes it", async () => {
    const target = emptyFolder();
    await extract(site, target);
    expect(onDisk(target)).toEqual(onDisk(source));
    expect((await exec(join(target, "bin/tool"), [])).stdout).toBe("baked\n");
  });

  test("toNodeFs reads it", () => {
    const fs = toNodeFs(site);
    expect(fs.readdirSync("/", { recursive: true }).sort()).toEqual(readdirSync(source, { recursive: true }).sort());
    for (const key of filesIn(source)) expect(fs.readFileSync(key)).toEqual(original(key));
  });

  test.for([
    ["site", "site", "--compress=deflate"],
    ["brotli-file", "site/rules.txt", "--as=file", "--compress=brotli"],
    ["bytes", "site/rules.txt"],
  ])("--check accepts %s.js, until it or its input changes", async ([name, ...args]) => {
    for (const changed of ["site/rules.txt", `${name}.js`, `${name}.d.ts`]) {
      const cwd = emptyFolder();
      cpSync(join(FIXTURES, format), cwd, { recursive: true });
      const check = async () =>
        (await exec(process.execPath, [join(CHECKOUT, "dist/cli.js"), ...args, "-o", `${name}.js`, "--check"], { cwd }))
          .code;
      expect(await check()).toBe(0);
      appendFileSync(join(cwd, changed), "x");
      expect(await check(), changed).toBe(1);
    }
  });
});

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith("baked.app.")))("%s", (format) => {
  test.for([
    ["program", "app.cjs"],
    ["page", "app.html"],
  ])("--check accepts its %s, until the input changes", async ([as, output]) => {
    const cwd = emptyFolder();
    cpSync(join(FIXTURES, format), cwd, { recursive: true });
    const args = [join(CHECKOUT, "dist/cli.js"), "app", "--as", as, "-o", output, "--check"];
    expect((await exec(process.execPath, args, { cwd })).code).toBe(0);
    appendFileSync(join(cwd, "app/note.txt"), "x");
    expect((await exec(process.execPath, args, { cwd })).code).toBe(1);
  });
});
