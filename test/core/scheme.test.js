// The option `scheme` of a baked URL, outside browsers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { afterEach, expect, test, vi } from "vitest";
import { build } from "../support/hosts.js";
import { CHECKOUT, exec, project, runOutput, tree } from "../support/project.js";

afterEach(() => vi.unstubAllGlobals());

async function urlOf(scheme) {
  const { code } = await bake(join(tree({ "a.txt": "a" }), "a.txt"), { as: "url", scheme });
  return new Function(code.replace("export default", "return"))();
}

test.for([
  [undefined, "blob:", "data:"],
  ["auto", "blob:", "data:"],
  ["blob", "blob:", "blob:"],
  ["data", "data:", "data:"],
])("bake() with %s gives %s, and %s where the origin is opaque", async ([scheme, ...expected]) => {
  const urls = [await urlOf(scheme)];
  vi.stubGlobal("origin", "null");
  urls.push(await urlOf(scheme));
  expect(urls.map((url) => url.slice(0, 5))).toEqual(expected);
  for (const url of urls) expect(await (await fetch(url)).text()).toBe("a");
});

test("blob gives a data: URL where the platform makes no other", async () => {
  const { code } = await bake(join(tree({ "a.txt": "a" }), "a.txt"), { as: "url", scheme: "blob" });
  expect(new Function("URL", code.replace("export default", "return"))({})).toBe("data:text/plain;base64,YQ==");
});

test("it is refused for another form, and so is an unknown scheme", async () => {
  const path = join(tree({ a: "a" }), "a");
  await expect(bake(path, { scheme: "blob" })).rejects.toThrow(/scheme does nothing to .*a\. Bake it as a URL/);
  await expect(bake(path, { as: "url", scheme: "file" })).rejects.toThrow(/Invalid scheme 'file'.*auto, blob, data/);
});

test("--check tells each scheme from the others", async () => {
  const cwd = tree({ "a.txt": "a" });
  const run = async (...flags) =>
    (
      await exec(process.execPath, [join(CHECKOUT, "dist/cli.js"), "a.txt", "--as", "url", "-o", "a.js", ...flags], {
        cwd,
      })
    ).code;
  const checks = () => Promise.all(["auto", "blob", "data"].map((scheme) => run("--check", "--scheme", scheme)));
  await run();
  expect(await checks()).toEqual([0, 1, 1]);
  await run("--scheme", "blob");
  expect([await run("--check"), ...(await checks())]).toEqual([1, 1, 0, 1]);
});

test("as the plugin's option, it leaves other forms and the URLs in CSS alone", async () => {
  const root = project({
    "main.js": 'import "./a.css"; import a from "./a.txt?baked=text"; console.log(a);',
    "a.css": "a { background: url(./a.txt?baked=url) }",
    "a.txt": "a",
  });
  const { out } = await build("esbuild", root, { options: { scheme: "blob" } });
  expect(readFileSync(join(out, "main.css"), "utf8")).toContain("data:text/plain;base64,YQ==");
});

test.for([
  [{ singleFile: { file: "a.html", scheme: "data" } }, "data:"],
  [{ singleFile: { file: "a.html", scheme: "data" }, scheme: "auto" }, "blob:"],
  [{ singleFile: "a.html" }, "blob:"],
])("with %j, the build's scripts get %s", async ([options, expected]) => {
  const root = project({
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": 'import url from "./a.txt?baked=url"; console.log(JSON.stringify(url.slice(0, 5)));',
    "a.txt": "a",
  });
  expect(await runOutput((await build("vite", root, { entry: "index.html", options })).out)).toBe(expected);
});
