import { bake } from "unplugin-baked/core";
import { expect, test } from "vitest";
import { fc } from "../support/baked.js";
import { tree } from "../support/project.js";

const named = (keys) => tree(keys.map((key) => [key, ""]));
const keysOf = async (root, options) =>
  (await bake(root, { allowEmpty: true, compress: false, ...options })).stats.files.map(({ path }) => path);

/** `include` must take just these, and `exclude` leave just these out. */
async function expectToMean(glob, meant, keys, root = named(keys)) {
  expect(await keysOf(root, { include: glob }), `include ${glob}`).toEqual(meant.toSorted());
  const others = keys.filter((key) => !meant.includes(key));
  expect(await keysOf(root, { exclude: glob }), `exclude ${glob}`).toEqual(others.toSorted());
}

const SITE = [
  "(admin)/[id]/page.js",
  "(admin)/users.js",
  "[...slug]/page.js",
  "[id]/page.js",
  "admin/a.js",
  "css/a.css",
  "i/a.js",
  "img (1)/a.png",
  "index.html",
  "js/icons/a.svg",
  "js/main.js",
  "{a,b}/c",
];

test.for([
  [
    ["index.html", "{css,js}"],
    ["index.html", "css/a.css", "js/icons/a.svg", "js/main.js"],
  ],
  ["**/icons", ["js/icons/a.svg"]],
  ["img (1)", ["img (1)/a.png"]],
  ["img (*)/*.png", ["img (1)/a.png"]],
  ["(admin)", ["(admin)/[id]/page.js", "(admin)/users.js"]],
  ["(admin)/**", ["(admin)/[id]/page.js", "(admin)/users.js"]],
  ["\\(admin\\)/*.js", ["(admin)/users.js"]],
  ["[id]", ["[id]/page.js"]],
  ["**/[id]/*.js", ["(admin)/[id]/page.js", "[id]/page.js"]],
  ["{[...slug],(admin)/[id]}/page.*", ["(admin)/[id]/page.js", "[...slug]/page.js"]],
  ["{a,b}/*", ["{a,b}/c"]],
  ["[h-j]", ["i/a.js"]],
  ["(css|admin)/**", ["admin/a.js", "css/a.css"]],
  ["@(js/icons|css)/a.*", ["css/a.css", "js/icons/a.svg"]],
  ["js/!(*.{js,css})", ["js/icons/a.svg"]],
  ["**.css", ["css/a.css"]],
  ["*/*/**", ["(admin)/[id]/page.js", "js/icons/a.svg"]],
  ["*", SITE],
])("%j means the same to include and exclude", ([glob, meant]) => expectToMean(glob, meant, SITE));

const FOLDERS = ["(admin)", "admin", "[id]", "[...all]", "[[...all]]", "[user-id]", "(.)photo", "img (1)", "@x", "a+b"];
const FILES = ["a.js", "b.css", "[id].js", "+page.js", "a (1).js", "$x^.css", "é.js"];

test("over any tree, a glob means the same to include and exclude, and a name means itself", () => {
  const folder = fc.constantFrom(...FOLDERS);
  const name = fc.constantFrom(...FOLDERS, ...FILES);
  const key = fc
    .tuple(fc.array(folder, { maxLength: 3 }), fc.constantFrom(...FILES))
    .map(([folders, file]) => [...folders, file].join("/"));
  // Each part comes with what it means, as a pattern for names that each end in a slash.
  const quote = (text) => text.replace(/[^\w]/g, "\\$&");
  const part = fc.oneof(
    name.map((text) => [text, `${quote(text)}/`]),
    fc.tuple(name, name).map((pair) => [`{${pair}}`, `(${pair.map(quote).join("|")})/`]),
    fc.constantFrom(["**", "([^/]+/)*"], ["*", "[^/]+/"], ["*.js", "[^/]*\\.js/"], ["(*)", "\\([^/]*\\)/"]),
  );
  // `[id].js` also reads as a class, and so would match a file that is named `i.js`; no tree here has one.
  const globs = fc.array(fc.array(part, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 8 });
  return fc.assert(
    fc.asyncProperty(fc.uniqueArray(key, { minLength: 12, maxLength: 30 }), globs, async (keys, globs) => {
      const root = named(keys);
      for (const parts of globs) {
        // At the end, `**` means what is inside, and so at least one name.
        const meaning = new RegExp(`^${parts.map(([, pattern]) => pattern).join("")}`.replace(/\*$/, "+"));
        const meant = keys.filter((key) => meaning.test(`${key}/`));
        await expectToMean(parts.map(([text]) => text).join("/"), meant, keys, root);
      }
    }),
    { numRuns: 60 },
  );
});

test.for([
  [{ exclude: "*.map" }, /exclude "\*\.map" matches nothing in .*"\*\*\/\*\.map" to match js\/a\.js\.map/],
  [{ exclude: "old" }, /"\*\*\/old" to match js\/old\/b\.js/],
  [{ include: ["index.html", "*.js"] }, /include "\*\.js" matches nothing.*"\*\*\/\*\.js" to match js\/a\.js/],
  [{ exclude: ["./*.map", "*.none", "*.html", "**/*.txt"] }],
  [{ include: ["*.html", "*.none"] }],
])("a glob that stops short, in %j", async ([options, warning]) => {
  const root = named(["index.html", "js/a.html", "js/a.js", "js/a.js.map", "js/old/b.js"]);
  expect((await bake(root, options)).warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test("a directory that no include can reach is not entered", async () => {
  const { stats } = await bake(named(["a.md", "out/deep/b.md"]), { include: "*.md" });
  expect(stats.skipped).toEqual([{ path: "out/", reason: "not included" }]);
});
