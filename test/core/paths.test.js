// Windows's rules, checked on every platform. test/windows runs the hosts by them.
import { posix, win32 } from "node:path";
import { canonicalPath, isAtOrBelow, isSamePath, rootRelative } from "@baked/core/paths";
import { expect, test } from "vitest";

test.for([
  ["C:\\app\\a.js", ["c:/app/a.js", "c:\\app/a.js", "\\\\?\\c:\\app\\a.js", "//?/C:/app/a.js"]],
  ["\\\\server\\share\\a.js", ["//server/share/a.js", "\\\\?\\UNC\\server\\share\\a.js"]],
])("%s has one spelling", ([canonical, others]) => {
  for (const path of [canonical, ...others]) {
    expect(canonicalPath(path, win32)).toBe(canonical);
    expect(isSamePath(path, canonical.toUpperCase(), win32)).toBe(true);
    expect(rootRelative(win32.dirname(canonical), path, win32)).toBe("a.js");
    expect(canonicalPath(path, posix)).toBe(path);
  }
});

test.for(["./a/b", "pkg/a", "\0c:/a", "baked:/a", "/@fs/c:/a", "\\\\.\\pipe\\a/b"])("%j is left as it is", (id) => {
  expect(canonicalPath(id, win32)).toBe(id);
});

test.for([
  ["c:/App/src/a.js", "C:\\app", win32, true],
  ["C:\\app", "c:/app/", win32, true],
  ["C:\\app", "c:\\", win32, true],
  ["C:\\app2\\a.js", "C:\\app", win32, false],
  ["C:\\app\\..\\a.js", "C:\\app", win32, false],
  ["D:\\app\\a.js", "C:\\app", win32, false],
  ["/App/a.js", "/app", posix, false],
  ["/app\\a.js", "/app", posix, false],
])("whether %s is at or below %s", ([path, directory, platform, expected]) => {
  expect(isAtOrBelow(path, directory, platform)).toBe(expected);
});
