// What extract does about other disks, with the platform passed in.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { checkNames } from "@baked/serve/extract/names";
import { replace } from "@baked/serve/extract/replace";
import { extract } from "unplugin-baked/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { load } from "../support/baked.js";
import { emptyFolder, onDisk, tree } from "../support/project.js";

const PLATFORMS = ["linux", "darwin", "win32"];

const codeFor = (keys, platform, keepsApart = async () => true) =>
  checkNames(keys, { platform, root: "/out", keepsApart }).catch((error) => error.code);

test.for([
  ...[
    "a:b",
    "a\\b",
    "a?",
    "a*",
    "<a>",
    'a"',
    "a|b",
    "a\tb",
    "a.",
    "a ",
    "NUL",
    "d/con.txt",
    "aux .tar.gz",
    "COM1",
    "lpt²",
  ].map((key) => [key, ["win32"]]),
  ...["console", "com10", "a.nul", " a", ".a", "😀", "a".repeat(255)].map((key) => [key, []]),
  ...["..", "d/.", "d/", "a\0", "\ud800", "a".repeat(256)].map((key) => [key, PLATFORMS]),
  ["я".repeat(128), ["linux"]],
  [`${"d/".repeat(600)}a`, ["darwin"]],
])("name %# is refused where it cannot be written", async ([key, refusing]) => {
  for (const platform of PLATFORMS)
    expect(await codeFor([key], platform), `${key} on ${platform}`).toBe(
      refusing.includes(platform) ? "EINVAL" : undefined,
    );
});

test.for([
  [
    ["README", "readme"],
    ["darwin", "win32"],
  ],
  [
    ["d", "d/É", "d/é"],
    ["darwin", "win32"],
  ],
  [
    ["Src", "src", "Src/a", "src/b"],
    ["darwin", "win32"],
  ],
  [["straße", "STRASSE"], ["darwin"]],
  [["a", "b", "a/x", "b/X"], []],
])("%j collide on %j", async ([keys, refusing]) => {
  for (const platform of PLATFORMS)
    expect(await codeFor(keys, platform), platform).toBe(refusing.includes(platform) ? "ECOLLISION" : undefined);
});

test("on Linux the disk is asked, and only about names that could collide", async () => {
  const keepsApart = vi.fn(async () => false);
  expect(await codeFor(["d", "a", "d/README", "d/readme"], "linux", keepsApart)).toBe("ECOLLISION");
  expect(keepsApart.mock.calls).toEqual([["README", "readme"]]);

  const source = tree({ README: "upper", readme: "lower", "A/x": "1", "a/x": "2" });
  const parent = emptyFolder();
  await extract(await load(source), join(parent, "new/deep"));
  expect([readdirSync(parent), onDisk(join(parent, "new/deep"))]).toEqual([["new"], onDisk(source)]);
});

test.for([
  ["darwin", { a: "", "D/x": "", d: "" }, /both "D" and "d"/],
  ["win32", { a: "", "aux/x": "" }, /"aux" for a device/],
])("on %s, a refusal comes before any write", async ([platform, files, message]) => {
  const fs = await load(tree(files));
  const target = join(emptyFolder(), "new");
  const spy = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
  await expect(extract(fs, target)).rejects.toThrow(message);
  expect(existsSync(target)).toBe(false);
});

test.for([
  ["win32", ["EPERM", "EBUSY", "EACCES"], false, true, 4],
  ["win32", Array(99).fill("EPERM"), false, "EPERM", 10],
  ["win32", ["EPERM"], true, false, 1],
  ["win32", ["ENOSPC"], false, "ENOSPC", 1],
  ["linux", ["EPERM"], false, "EPERM", 1],
])(
  "rename %# on %s is tried again only while that can help",
  async ([platform, refusals, isDirectory, result, attempts]) => {
    const rename = vi.fn(async () => {});
    for (const code of refusals) rename.mockRejectedValueOnce({ code });
    const wait = vi.fn();
    const outcome = await replace("draft", "file", {
      platform,
      rename,
      wait,
      isDirectory: async () => isDirectory,
    }).catch((error) => error.code);
    expect([outcome, rename.mock.calls.length, wait.mock.calls.length]).toEqual([result, attempts, attempts - 1]);
  },
);
