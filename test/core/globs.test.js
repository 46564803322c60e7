import { join } from "node:path";
import { bake } from "unplugin-baked/core";
import { expect, test } from "vitest";
import { fc } from "../support/baked.js";
import { isWindows } from "../support/platform.js";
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

const warningsOf = async (root, options) => (await bake(root, { allowEmpty: true, ...options })).warnings;

const STYLES = ["(admin)/a.css", "[id].js", "a.html", "css/a.css", "css/old/b.css", "i.js"];

/** As `path.join` gives them on Windows, and as cmd.exe hands them on. */
const WINDOWS_SPELLINGS = [
  ["css\\**", "css/**", ["css/a.css", "css/old/b.css"]],
  [".\\css\\old", "./css/old", ["css/old/b.css"]],
  ["**\\(admin)\\*.css", "**/(admin)/*.css", ["(admin)/a.css"]],
  ["css\\{a,b}.css", "css/{a,b}.css", ["css/a.css"]],
  ["'**/*.css'", "**/*.css", ["(admin)/a.css", "css/a.css", "css/old/b.css"]],
  ["'css\\old\\*'", "css/old/*", ["css/old/b.css"]],
];

test.runIf(isWindows).for(WINDOWS_SPELLINGS)("on Windows, %s means %s", async ([glob, , meant]) => {
  const root = named(STYLES);
  await expectToMean(glob, meant, STYLES, root);
  for (const option of ["include", "exclude"]) expect(await warningsOf(root, { [option]: glob })).toEqual([]);
});

test.skipIf(isWindows).for(WINDOWS_SPELLINGS)("elsewhere, %s gets the advice to write %s", async ([glob, advised]) => {
  for (const option of ["include", "exclude"])
    expect(await warningsOf(named(STYLES), { [option]: glob })).toEqual([
      expect.stringContaining(`a quote is part of a name. Write "${advised}" to match`),
    ]);
});

test("an escaped bracket is no separator on any platform", () => expectToMean("\\[id\\].js", ["[id].js"], STYLES));

test("an absolute glob gets the advice to write a relative one", async () => {
  const root = named(STYLES);
  expect(await warningsOf(root, { exclude: join(root, "css/**") })).toEqual([
    expect.stringContaining('relative to that directory. Write "css/**" to match css/a.css.'),
  ]);
});

const NESTED = ["[id]/a.txt", "a.js", "img/a.png", "img/raw/a.psd", "lib/v2.js/notes.txt", "v1.js/notes.txt"];

test.for([
  ["*", "[id]/, img/, lib/", ["a.js"]],
  ["img/*", "img/raw/", ["img/a.png"]],
  ["*.js", "v1.js/", ["a.js"]],
  ["**.js", "lib/v2.js/, v1.js/", ["a.js"]],
  ["{a,v?}.js", "v1.js/", ["a.js"]],
  ["img/[a-r][a.]*", "img/raw/", ["img/a.png"]],
])("include %j warns of the folders that it takes, and either advice holds", async ([include, folders, filesAlone]) => {
  const root = named(NESTED);
  const warnings = await warningsOf(root, { include });
  expect(warnings).toEqual([expect.stringContaining(`(${folders}`)]);
  const [, verb, glob, exclude] = /meant, (write|also include) "(.*)"\. For files alone, add "(.*)" to/.exec(
    warnings[0],
  );
  const withFolders = { include: verb === "write" ? glob : [include, glob] };
  expect(await keysOf(root, withFolders)).toEqual(await keysOf(root, { include }));
  expect(await keysOf(root, { include, exclude })).toEqual(filesAlone);
  for (const options of [withFolders, { include, exclude }]) expect(await warningsOf(root, options)).toEqual([]);
});

test.for([["img"], ["{img,lib}"], ["**/raw"], ["[id]"], ["img/**"], ["**/*"], ["**/*.png"], ["img/*", "img/raw"]])(
  "include %j takes no folder unasked",
  async (include) => expect(await warningsOf(named(NESTED), { include })).toEqual([]),
);

test("no exclude is advised that would drop what another include names", async () => {
  expect(await warningsOf(named(NESTED), { include: ["*", "img"] })).toEqual([
    expect.stringMatching(/\(\[id\]\/, lib\/, v1\.js\/\).*For files alone, exclude what is not meant/),
  ]);
});

test("a directory that no include can reach is not entered", async () => {
  const { stats } = await bake(named(["a.md", "out/deep/b.md"]), { include: "*.md" });
  expect(stats.skipped).toEqual([{ path: "out/", reason: "not included" }]);
});
