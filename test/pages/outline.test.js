import { outlineOf } from "@baked/apps/page/location/outline";
import { rewriteLocation } from "@baked/apps/page/location/rewrite";
import { expect, test } from "vitest";

/** Each has a brace or a quote that is none, or a slash that could be taken either way. */
const IDLE = {
  strings: `a("}", '{\\'', "\\\\", "a\\\r\n}")`,
  comments: "a(); // } it's\n/* { ` */ b()",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a script's source.
  templates: "a(`}${{ b: `{${c}` }.b}$\\${\\``)",
  "regular expressions": "a(/[/}']\\/{/g, b || /`/)",
  "a regular expression after a keyword": "return /'}/.test(a)",
  "a regular expression after a condition": "if (a(b)) /'}/.test(a)",
  "a regular expression after a block": "{ a() } /'}/.test(a)",
  "a regular expression after a comment": "a = /* b */ // c\n /'}/",
  "a division of a call": "a(b) / { c: '/' }.c",
  "a division of a member named as a keyword": "a.in / { c: '/' }.c",
  "a division after a count": "a++ / { c: '/' }.c",
  "a division after a comment": "a /* = */ / { c: '/' }.c",
};

const scriptWith = (idle) => `function a() {${idle}\n} function b() { if (c) {d} return location.href }`;

test.each(Object.entries(IDLE))("only the blocks with no mention are emptied, with %s", (_, idle) => {
  const source = scriptWith(idle);
  const emptied = `function a() {${" ".repeat(idle.length + 1)}} function b() { if (c) { } return location.href }`;
  expect(outlineOf(source, [source.indexOf("location")])).toBe(emptied);
});

test("a long list is emptied too, as a value, a pattern and a key", () => {
  const list = `[${"a, ".repeat(100)}{ b }]`;
  const scriptOf = (long) => `var ${long} = ${long}; c${long}.d = [{}, ${long}, location]`;
  const source = scriptOf(list);
  expect(outlineOf(source, [source.indexOf("location")])).toBe(scriptOf(`${"[_".padEnd(list.length - 1)}]`));
});

test.each([
  ["its outline", IDLE.templates],
  ["all of it, where a slash misleads", "({} / { c: '/' }.c)"],
])("a long script is rewritten as a short one is, by %s", (_, idle) => {
  const changes = rewriteLocation(scriptWith(idle));
  expect(changes).toHaveLength(2);
  expect(rewriteLocation(scriptWith(idle) + ";{ e() }".repeat(2000))).toEqual(changes);
});
