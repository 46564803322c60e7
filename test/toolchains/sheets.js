// Style sheets with baked URLs, and what a browser must make of them. Each rule names its case in its `content`.
import { readFileSync } from "node:fs";
import { installed, sha256 } from "../support/project.js";
import { ALL_BYTES, noise } from "../support/samples.js";

const FONT = readFileSync(installed("@fontsource/inter/files/inter-latin-400-normal.woff2"));
/** Hosts that inline an SVG by themselves change its quotes and spaces. */
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3">\n  <view id="a"/>\n</svg>\n';
const LARGE = noise(20_000);

const rule = (name, value) => `.${name} {\n  content: "${name}";\n  background-image: ${value};\n}\n`;
const inlined = (type, bytes, fragment = "") => `data:${type} ${sha256(bytes)}${fragment}`;
const png = (bytes) => inlined("image/png", bytes);

export const ASSETS = {
  "a.png": ALL_BYTES,
  "large.png": LARGE,
  "a.svg": SVG,
  "a b.png": "spaced",
  "a.unknown": "unknown",
  "f.woff2": FONT,
  "sub/a.png": "in sub",
  "node_modules/pkg/package.json": '{ "name": "pkg" }',
  "node_modules/pkg/a.png": "in pkg",
};

export const GENERATED = 'export default { generated: { "made.png": () => "made" } };';

/** By the name of the sheet that a script imports. */
export const SHEETS = {
  "plain.css": {
    files: {
      "plain.css": [
        "/* url(./absent.png?baked=url) */",
        '@font-face { font-family: baked; src: url(./f.woff2?baked=url) format("woff2"); }',
        '.text::after { content: "url(./absent.png?baked=url)"; }',
        rule("plain", "url(./a.png?baked=url)"),
        rule("bare", "url('large.png?maxSize=1MB&baked=url')"),
        rule("fragment", 'url("./a.svg?baked=url#a")'),
        rule("escaped", "url(./a%20b.png?baked=url)"),
        rule("unknown", "url(./a.unknown?baked=url&scheme=data)"),
        rule("package", "url(pkg/a.png?baked=url)"),
        rule("set", 'image-set(url("./a.png?baked=url") 1x)'),
        '.custom { content: "custom"; --image: url(./a.png?baked=url); }',
      ].join("\n"),
    },
    expected: {
      font: "loaded",
      plain: png(ALL_BYTES),
      bare: png(LARGE),
      fragment: inlined("image/svg+xml", SVG, "#a"),
      escaped: png("spaced"),
      unknown: inlined("application/octet-stream", "unknown"),
      package: png("in pkg"),
      set: png(ALL_BYTES),
      custom: png(ALL_BYTES),
    },
  },
  "importing.css": {
    files: {
      "importing.css": `@import "./sub/imported.css";\n${rule("importing", "url(./a.png?baked=url)")}`,
      "sub/imported.css": rule("imported", "url(./a.png?baked=url)"),
    },
    expected: { importing: png(ALL_BYTES), imported: png("in sub") },
  },
  "generated.css": {
    files: { "generated.css": rule("generated", "url(~baked/made.png?baked=url)") },
    expected: { generated: png("made") },
  },
  "strings.css": {
    files: { "strings.css": rule("string", 'image-set("./a.png?baked=url" 1x)') },
    expected: { string: png(ALL_BYTES) },
  },
  "a.module.css": {
    files: { "a.module.css": rule("local", "url(./a.png?baked=url)") },
    expected: { local: png(ALL_BYTES) },
  },
  "composing.module.css": {
    files: {
      "composing.module.css": '.composing {\n  composes: composed from "./sub/base.module.css";\n}\n',
      "sub/base.module.css": rule("composed", "url(./a.png?baked=url)"),
    },
    expected: { composed: png("in sub") },
  },
  "a.scss": {
    files: {
      "a.scss": `@use "./partial";\n// url(./absent.png?baked=url)\n$name: "large";\n${rule("sass", 'url("./#{$name}.png?baked=url")')}`,
      "_partial.scss": rule("partial", 'url("./a.svg?baked=url#a")'),
    },
    expected: { sass: png(LARGE), partial: inlined("image/svg+xml", SVG, "#a") },
  },
  // For the hosts that take a partial's URL from the partial's own folder.
  "rebased.scss": {
    files: { "rebased.scss": '\n@use "./sub/deep";', "sub/_deep.scss": rule("deep", "url(./a.png?baked=url)") },
    expected: { deep: png("in sub") },
  },
  "a.less": {
    files: { "a.less": `@name: "large";\n${rule("less", 'url("./@{name}.png?baked=url")')}` },
    expected: { less: png(LARGE) },
  },
};

export const PLAIN_CSS = [
  "plain.css",
  "generated.css",
  "strings.css",
  "importing.css",
  "a.module.css",
  "composing.module.css",
];

const merged = (names, key) => Object.assign({}, ...names.map((name) => SHEETS[name][key]));

/** With `sheets.js`, which imports them all. */
export const filesFor = (names) => ({
  ...ASSETS,
  ...merged(names, "files"),
  "sheets.js": names
    .map((name, i) =>
      name.includes(".module.")
        ? `import * as local${i} from "./${name}"; globalThis.classes${i} = local${i};`
        : `import "./${name}";`,
    )
    .join("\n"),
});

export const expectedFor = (names) => merged(names, "expected");

/** Has the browser fetch each case's URL, from a rule or from an element with `data-case`, and load the font. */
export const urlsIn = (page) =>
  page.evaluate(async () => {
    const rulesOf = (sheet) =>
      [...sheet.cssRules].flatMap((each) => (each.styleSheet ? rulesOf(each.styleSheet) : each));
    const styled = [...[...document.styleSheets].flatMap(rulesOf), ...document.querySelectorAll("[style]")];
    const urlOf = ({ style }) =>
      /url\("?([^")]*)/.exec(style?.getPropertyValue("--image") || style?.backgroundImage)?.[1];
    // A minifier moves a declaration that neighbours share into a rule for them all.
    const sharedUrlOf = ({ selectorText }) =>
      styled
        .filter((other) => other.selectorText?.split(", ").includes(selectorText))
        .map(urlOf)
        .find(Boolean);
    const urls = [
      ...styled.map((each) => [/^"(\w+)"$/.exec(each.style?.content)?.[1], urlOf(each) ?? sharedUrlOf(each)]),
      ...[...document.querySelectorAll("[data-case]")].map((each) => [
        each.dataset.case,
        each.currentSrc || each.poster || each.href,
      ]),
    ];
    const shown = {};
    for (const [name, url] of urls.filter(([each]) => each)) {
      const reply = await fetch(url);
      const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await reply.arrayBuffer()));
      const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
      const { protocol, hash } = new URL(url, location.href);
      shown[name] = `${protocol}${reply.headers.get("content-type")} ${hex}${hash}`;
    }
    for (const { status } of await document.fonts.load("1em baked")) shown.font = status;
    return shown;
  });

export const PAGE_BODY = `
  <img data-case="src" src="./a.svg?baked=url#a">
  <img data-case="root" src=/a%20b.png?maxSize=1MB&amp;baked=url>
  <img data-case="srcset" srcset="./large.png?baked=url 1x,large.png?baked=url 2x">
  <video data-case="poster" poster='sub/a.png?baked=url'></video>
  <a data-case="download" download href="pkg/a.png?baked=url"></a>
  <p style="content: 'attribute'; background-image: url(./a.png?baked=url)">./absent.png?baked=url</p>
  <style>${rule("element", "url(./sub/a.png?baked=url)")}</style>
  <!-- <img src="./absent.png?baked=url"> -->
  <a href="/recipes?baked=true"></a>`;

export const PAGE_EXPECTED = {
  src: inlined("image/svg+xml", SVG, "#a"),
  root: png("spaced"),
  srcset: png(LARGE),
  poster: png("in sub"),
  download: png("in pkg"),
  attribute: png(ALL_BYTES),
  element: png("in sub"),
};

export const CHANGED = png("changed");

/** The text of a sheet, and what the build must say of it. */
export const REFUSALS = [
  ["a { background: url(./a.png?compress=lzma&baked=url) }", /always plain base64\. Remove compress/],
  ["a { background: url(./a.png?baked=url&scheme=blob) }", /only a script can make a blob: URL\. Remove scheme/],
  ["a { background: url(./absent.png?baked=url) }", /absent\.png does not exist|Can't resolve '.\/absent/],
  ["a { background: url(./large.png?maxSize=1KB&baked=url) }", /large\.png would add .* over maxSize/],
  ['@import "./sub/imported.css?baked=url";', /imports a style sheet.*Write "(\.\/)?sub\/imported\.css"/s],
];
