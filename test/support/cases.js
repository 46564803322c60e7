// What imports must give, and which must fail, in every host.
import { join } from "node:path";
import { sha256 } from "./project.js";
import { ALL_BYTES, ODD_NAMES, prose } from "./samples.js";

const CLAIMED = ["a.css", "a.module.css", "a.json", "a.ts", "a.js", "a.html", "a.svg", "a.png", "a.wasm", "a.vue"];
export const DECOYS = { "dir/index.js": "export default 1", "dir/a.txt": "a", "dir.js": "export default 2" };
export const DECOY_DIR = { "index.js": sha256("export default 1"), "a.txt": sha256("a") };

export const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, contents]) => [prefix + name, contents]));

/** `imports` maps each specifier to what it must give. */
export const CASES = [
  {
    name: "every form",
    files: { "a.bin": ALL_BYTES, "a.txt": "\ufeffé\r\n", empty: "", ...DECOYS },
    imports: {
      "./a.bin?baked": sha256(ALL_BYTES),
      "./a.bin?baked=file": sha256(ALL_BYTES),
      "./a.txt?baked=text": "é\r\n",
      "./empty?baked": sha256(""),
      "./empty?baked=text": "",
      "./empty?baked=file": sha256(""),
      "./dir/?baked": DECOY_DIR,
      "./dir?baked": DECOY_DIR,
      "./dir?baked=dir": DECOY_DIR,
    },
  },
  {
    name: "query options, which win over the plugin's",
    options: { exclude: "*.svg" },
    files: {
      ...under("d/", { "a.svg": "1", "old/b.svg": "2", "c+d.css": "3", "e&f": "4", ".rc": "5" }),
      legacy: Buffer.of(0x80),
      big: prose(9000),
    },
    imports: {
      "./d?include=**/*.svg&exclude=old/**&baked=dir": { "a.svg": sha256("1") },
      "./d?baked=dir&include=e%26f&include=c+?.css": { "c+d.css": sha256("3"), "e&f": sha256("4") },
      "./d/?baked&include=*.css": { "c+d.css": sha256("3") },
      "./d?dotfiles&exclude=[a-z]*&baked=dir": { ".rc": sha256("5") },
      "./d?include=none&allowEmpty=true&baked=dir": {},
      "./legacy?charset=windows-1252&baked=text": "€",
      "./big?compress=brotli&encoding=base85&baked": sha256(prose(9000)),
      "./big?compress=false&encoding=escape&baked": sha256(prose(9000)),
    },
  },
  {
    name: "the scheme of a URL",
    files: { "a.txt": "a", "b.txt": "b" },
    imports: {
      "./a.txt?baked=url&scheme=data": "data:text/plain;base64,YQ==",
      "./b.txt?scheme=data&baked=url": "data:text/plain;base64,Yg==",
    },
  },
  {
    name: "files that the host has plans for, and odd names",
    files: Object.fromEntries([...CLAIMED, ...ODD_NAMES, "a%20b"].map((name) => [`f/${name}`, `@import ${name} {`])),
    imports: Object.fromEntries(
      [...CLAIMED, ...ODD_NAMES, "a%20b"].map((name) => [`./f/${name}?baked`, sha256(`@import ${name} {`)]),
    ),
  },
  {
    name: "packages, exports and imports maps",
    files: {
      "package.json": JSON.stringify({
        type: "module",
        imports: { "#one": "./dir/a.txt", "#all/*": "./*", "#dep": "plain/dir/a.txt" },
      }),
      ...DECOYS,
      ...under("node_modules/plain/", { ...DECOYS, "package.json": '{"main":"dir.js"}', "a#b": "hash", a: "no hash" }),
      ...under("node_modules/@scope/mapped/", {
        ...under("lib/", DECOYS),
        "data.bin": "shadowed",
        "lib/real.bin": "real",
        "package.json": JSON.stringify({
          exports: { ".": "./lib/dir.js", "./data.bin": { import: "./lib/real.bin" }, "./assets/*": "./lib/dir/*" },
        }),
      }),
      ...under("node_modules/whole/", { "package.json": '{"exports":"./index.js"}', "index.js": "" }),
    },
    imports: {
      "plain/dir/a.txt?baked=text": "a",
      "plain/a#b?baked=text": "hash",
      "plain/dir?baked": DECOY_DIR,
      "plain/dir/?baked": DECOY_DIR,
      "@scope/mapped/data.bin?baked=text": "real",
      "@scope/mapped/assets/a.txt?baked=text": "a",
      "@scope/mapped/assets/?baked": DECOY_DIR,
      "@scope/mapped/lib/dir?baked=dir": DECOY_DIR,
      "whole?baked": { "package.json": sha256('{"exports":"./index.js"}'), "index.js": sha256("") },
      "#one?baked=text": "a",
      "#dep?baked=text": "a",
      "#all/dir?baked": DECOY_DIR,
    },
  },
  {
    name: "tsconfig paths",
    files: {
      ...under("src/", DECOYS),
      "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      "tsconfig.app.json":
        '{ /* comment */ "compilerOptions": { "paths": { "@/*": ["./none/*", "./src/*"], "@dir/*": ["./src/dir/*"] } } }',
    },
    imports: {
      "@/dir/a.txt?baked=text": "a",
      "@/dir?baked": DECOY_DIR,
      "@/dir/?baked": DECOY_DIR,
      "@dir/?baked": DECOY_DIR,
    },
  },
  {
    name: "the host's aliases",
    // Bun has tsconfig paths instead.
    except: "bun",
    alias: (root) => ({ src: join(root, "src"), "@dir": join(root, "src/dir") }),
    files: { ...under("src/", DECOYS), "node_modules/src/dir/a.txt": "shadowed" },
    imports: {
      "src/dir/a.txt?baked=text": "a",
      "src/dir?baked": DECOY_DIR,
      "@dir/?baked": DECOY_DIR,
      "@dir?baked=dir": DECOY_DIR,
    },
  },
  {
    name: "generators",
    files: {
      "options.js": `let runs = 0;
        export default { generated: {
          word: async () => "run " + ++runs,
          stream: () => new Blob(["ab", "cd"]).stream(),
          site: () => new Map([["a/b.txt", "b"], ["c", Uint8Array.of(99)]]),
          table: () => ({ list: ["</script>", 1], bytes: Buffer.from("abc") }),
          unused: () => { throw new Error("ran"); },
        } };`,
    },
    imports: {
      "~baked/word?baked=text": "run 1",
      "~baked/word?baked": sha256("run 1"),
      "~baked/stream?baked=file": sha256("abcd"),
      "~baked/stream?baked=text": "abcd",
      "~baked/site?baked=dir": { "a/b.txt": sha256("b"), c: sha256("c") },
      "~baked/table?baked=value": { list: ["</script>", 1], bytes: sha256("abc") },
    },
  },
];

export const FAILURES = [
  ["./missing.bin?baked", /missing\.bin does not exist\. Check the path/],
  ["./sibling?baked", /sibling does not exist/],
  ["absent/a.bin?baked", /Cannot find "absent\/a\.bin", imported by .*main\.js.*Install the package/],
  ["./dir/a.txt?encodng=base85&baked", /Unknown option "encodng".*a\.txt.*encoding, compress/],
  ["./dir/a.txt?baked=json", /Invalid form 'json'.*baked=text, baked=file, baked=dir/],
  ["./dir?include=*.png&baked=dir", /dir\/ yields no file: skipped 2 not included.*allowEmpty/],
  ["./dir/a.txt?maxSize=2&baked", /dir\/a\.txt would add 4 B.*Raise maxSize/],
  ["~baked/broken?baked", /generator "broken" failed: no network/],
  ["~baked/other?baked", /no generator "other"\. The known names are: broken/],
];
