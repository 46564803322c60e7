import { posix, win32 } from "node:path";
import { rootRelative } from "@baked/core/paths";
import { fromModuleId, toModuleId, withChunkName } from "@baked/plugin/imports/module-id";
import { parseQuery, splitSpecifier } from "@baked/plugin/imports/specifier";
import baked from "unplugin-baked";
import { expect, test } from "vitest";
import { fc } from "../support/baked.js";

const words = (...choices) =>
  fc
    .array(fc.oneof(fc.constantFrom(...choices), fc.string({ unit: "grapheme", maxLength: 2 })), { maxLength: 8 })
    .map((parts) => parts.join(""));

test.for([
  ["./a?b?baked", "./a?b"],
  ["./a?x=1?baked", "./a?x=1"],
  ["./d?include=a?.txt&baked", "./d"],
  ["./a?raw", undefined],
  ["./a?bakedness", undefined],
  ["./a&baked", undefined],
])("%s has the path %s", ([specifier, path]) => {
  expect(splitSpecifier(specifier)?.path).toBe(path);
});

test("any query is accepted or gets our own error", () => {
  const outcomes = new Set();
  const query = words(
    "&",
    "=",
    "%",
    "%2",
    "include",
    "encoding=base85",
    "compress",
    "maxSize=",
    "charset=",
    "dotfiles",
    "__proto__",
    "constructor",
    "baked=dir",
  );
  fc.assert(
    fc.property(query, query, (before, after) => {
      const parts = splitSpecifier(`./a?${before}&baked&${after}`);
      try {
        outcomes.add(parts ? typeof parseQuery(parts).options : "object");
      } catch (error) {
        expect(error.message).toContain("./a?");
        outcomes.add(`${error.name} ${error.code}`);
      }
    }),
    { numRuns: 3000 },
  );
  expect(outcomes).toEqual(new Set(["object", "BakedError EOPTION"]));
});

test("any request survives as a module id that no host or URL parser alters", () => {
  const text = words("/", ".", "..", "~", "~~", "%20", "?", "#", "!", "\\", "node_modules", ".baked.js");
  fc.assert(
    fc.property(text, text, (path, glob) => {
      const request = { path, parameters: [`include=${glob.replaceAll("&", "")}`, "baked"] };
      const id = toModuleId(request);
      expect(fromModuleId(id)).toEqual(request);
      expect(fromModuleId(withChunkName(id))).toEqual(request);
      expect(new URL(`http://localhost/${id}`).pathname).toBe(`/${id}`);
      expect(id).not.toMatch(/[%!]|node_modules/);
    }),
    { numRuns: 1000 },
  );
});

test("paths in ids have forward slashes on Windows, and keep a backslash elsewhere", () => {
  expect(rootRelative("C:\\app", "C:\\app\\img\\a.png", win32)).toBe("img/a.png");
  expect(rootRelative("C:\\app", "C:\\other\\a.png", win32)).toBe("../other/a.png");
  expect(rootRelative("C:\\app", "D:\\a.png", win32)).toBe("D:/a.png");
  expect(rootRelative("/app", "/app/a\\b", posix)).toBe("a\\b");
  expect(rootRelative("/app", "/app/~baked/a", posix)).toBe("./~baked/a");
});

test.for([
  [{ compres: false }, /Unknown option "compres".*compress.*generated/],
  [{ compress: true }, /Invalid compress true.*auto, deflate, brotli, lzma, false/],
  [{ include: /svg/ }, /Invalid include \/svg\/.*globs/],
  [{ charset: "klingon" }, /Invalid charset 'klingon'/],
  [{ report: "no" }, /Invalid report/],
  [{ generated: { table: [] } }, /Invalid generated\.table.*a function/],
  ["base85", /an object of options/],
])("the plugin refuses %j", ([options, message]) => {
  expect(() => baked.rollup(options)).toThrow(message);
});
