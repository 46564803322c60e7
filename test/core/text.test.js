import { bake } from "unplugin-baked/core";
import { expect, test } from "vitest";
import { fileWith, load } from "../support/baked.js";

const TEXT = "héllo 🍞\r\nworld\n";
const utf16le = (text) => Buffer.from(text, "utf16le");
const bytes = (hex) => Buffer.from(hex, "hex");

test.for([
  ["UTF-8", Buffer.from(TEXT), undefined, TEXT],
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${TEXT}`), undefined, TEXT],
  ["a second BOM, which is text", Buffer.from("\ufeff\ufeffa"), undefined, "\ufeffa"],
  ["a real U+FFFD", Buffer.from("\ufffd"), undefined, "\ufffd"],
  ["UTF-16LE", utf16le(`\ufeff${TEXT}`), undefined, TEXT],
  ["UTF-16BE", utf16le(`\ufeff${TEXT}`).swap16(), undefined, TEXT],
  ["UTF-16LE with no BOM", utf16le(TEXT), "utf-16le", TEXT],
  ["a BOM over the charset", Buffer.from(`\ufeff${TEXT}`), "windows-1252", TEXT],
  ["windows-1252", bytes("80e99f"), "windows-1252", "€éŸ"],
  ["latin1, which means windows-1252", bytes("80"), "latin1", "€"],
  ["KOI8-R", bytes("c8ccc5c2"), "koi8-r", "хлеб"],
  ["Shift_JIS", bytes("83708393"), "shift_jis", "パン"],
])("%s", async ([, saved, charset, text]) => {
  const path = fileWith(saved);
  expect(await load(path, { as: "text", charset })).toBe(text);
  expect((await load(path, { as: "file" })).text(charset)).toBe(text);
});

test("=text knows labels that Node's own decoder does not", async () => {
  expect(await load(fileWith(bytes("aa")), { as: "text", charset: "iso-8859-16" })).toBe("Ș");
});

test.for([
  ["undeclared legacy text", bytes("636166e9")],
  ["a cut character", bytes("e282")],
  ["half of a UTF-16 pair", bytes("fffe3dd8")],
  ["UTF-16LE with no BOM", utf16le("hello")],
  ["UTF-16BE with no BOM", utf16le("hello").swap16()],
  ["UTF-32", bytes("fffe000061000000620000006300000064000000")],
])("%s is an error that names the file and the option", async ([, saved]) => {
  const path = fileWith(saved);
  await expect(bake(path, { as: "text" })).rejects.toMatchObject({
    code: "ECHARSET",
    path,
    message: expect.stringMatching(/file".*charset/),
  });
  const file = await load(path, { as: "file" });
  expect(() => file.text()).toThrow(/"file".*charset/);
});
