// The option `platform`: what stays out, and what is said of a package that is left with nothing.
import { statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { link, tree } from "../support/project.js";
import { BINARIES, elf, pe, UNIVERSAL } from "./binaries.js";
import { installProgram, REAL_PROGRAMS } from "./real-programs.js";
import { bakeProgram, hide, manifest, packageAt, run, writeProgram } from "./support.js";

const isMusl = process.platform === "linux" && !process.report.getReport().header.glibcVersionRuntime;
const HERE = `${process.platform}-${process.arch}${isMusl ? "-musl" : ""}`;
const OTHER = HERE === "win32-x64" ? "darwin-arm64" : "win32-x64";
const PLATFORMS = Object.keys(BINARIES);

const versionsOf = (names) => Object.fromEntries(names.map((name) => [name, "*"]));
const app = (files, fields = { dependencies: { p: "*" } }) =>
  tree({ "package.json": manifest(fields), "index.js": "", ...files });
const prebuilds = (platforms) =>
  Object.fromEntries(platforms.map((platform) => [`prebuilds/${platform}/a.node`, BINARIES[platform]]));

/** Its manifest gives no libc, as many do not. */
function platformPackage(platform, fields) {
  const [os, cpu] = platform.split("-");
  return packageAt(`node_modules/p-${platform}`, { os: [os], cpu: [cpu], ...fields }, { "a.node": BINARIES[platform] });
}

const family = (installed, more = []) =>
  Object.assign(
    packageAt("node_modules/p", {
      optionalDependencies: versionsOf([...PLATFORMS.map((each) => `p-${each}`), ...more]),
    }),
    ...installed.map((platform) => platformPackage(platform)),
  );

async function carried(root, options, pattern) {
  const { names, warnings } = await bakeProgram(root, options);
  expect(warnings).toEqual([]);
  return [...new Set(names.flatMap((name) => pattern.exec(name)?.[1] ?? []))];
}

describe.for([{}, { packages: "all" }])("with %j", (options) => {
  test("each platform gets its own prebuilt addon, its own package, and the project's own addon", async () => {
    const root = app(
      { ...family(PLATFORMS), ...packageAt("node_modules/q", {}, prebuilds(PLATFORMS)), ...prebuilds(PLATFORMS) },
      { dependencies: { p: "*", q: "*" } },
    );
    for (const platform of PLATFORMS) {
      expect(await carried(root, { ...options, platform }, /^(.*(?:\/p-.*?|prebuilds\/.*?))\//)).toEqual([
        `node_modules/p-${platform}`,
        `node_modules/q/prebuilds/${platform}`,
        `prebuilds/${platform}`,
      ]);
    }
    expect(await carried(root, options, /^(.*)\.node$/)).toHaveLength(3 * PLATFORMS.length);
  });
});

test.for([
  ["linux-x64", ["static"]],
  ["linux-x64-musl", ["static"]],
  ["linux-arm64-gnu", ["lib.so.1"]],
  ["win32-x64", ["old.exe", "x64.dll"]],
  ["win32-ia32", ["old.exe"]],
  ["darwin-arm64", ["intel", "universal"]],
])("of a package's other binaries, %s gets %j, and what is no native code", async ([platform, expected]) => {
  const java = Buffer.concat([Buffer.from("cafebabe00000041", "hex"), Buffer.alloc(2000)]);
  const data = { "A.class": java, "dotnet.dll": pe("ia32", true), firmware: elf("avr"), "text.bin": "MZ".padEnd(99) };
  const native = {
    static: elf("x64"),
    "lib.so.1": BINARIES["linux-arm64"],
    "old.exe": pe("ia32"),
    "x64.dll": pe("x64"),
    intel: BINARIES["darwin-x64"],
    universal: UNIVERSAL,
  };
  const files = Object.entries({ ...data, ...native }).map(([name, bytes]) => [`bin/${name}`, bytes]);
  const root = app(packageAt("node_modules/p", {}, Object.fromEntries(files)));
  expect(await carried(root, { platform }, /bin\/(.*)/)).toEqual([...Object.keys(data), ...expected].sort());
});

test("the project's own binaries may be data, and a file that is named is wanted", async () => {
  const root = app({ "downloads/setup.exe": pe("x64"), ...packageAt("node_modules/p", {}, { "stub.exe": pe("x64") }) });
  expect(await carried(root, { platform: "linux-x64" }, /(\w+)\.exe$/)).toEqual(["setup"]);
  const files = "node_modules/p/stub.exe";
  expect(await carried(root, { platform: "linux-x64", files }, /(\w+)\.exe$/)).toEqual(["setup", "stub"]);
});

test("a package goes by its manifest, with what only it needed, and WebAssembly stands in", async () => {
  const root = app({
    ...family(["linux-x64"], ["p-wasm32", "watcher", "posix"]),
    ...packageAt("node_modules/p-linux-x64-musl", { libc: "musl", cpu: "x64", dependencies: { shared: "*" } }),
    ...packageAt("node_modules/p-wasm32", { cpu: ["wasm32"], dependencies: { runtime: "*", shared: "*" } }),
    ...packageAt("node_modules/watcher", { os: ["darwin"] }, { "a.node": UNIVERSAL }),
    ...packageAt("node_modules/posix", { os: ["!win32"] }),
    ...packageAt("node_modules/runtime"),
    ...packageAt("node_modules/shared"),
  });
  const packagesFor = async (platform) => (await carried(root, { platform }, /^node_modules\/(.*?)\//)).sort();
  expect(await packagesFor("linux-x64")).toEqual(["p", "p-linux-x64", "posix"]);
  expect(await packagesFor("linux-x64-musl")).toEqual(["p", "p-linux-x64-musl", "posix", "shared"]);
  expect(await packagesFor("win32-arm64")).toEqual(["p", "p-wasm32", "runtime", "shared"]);
  expect(await packagesFor("darwin-arm64")).toEqual(["p", "p-wasm32", "posix", "runtime", "shared", "watcher"]);
});

test("another platform's package may be listed as the project's own dependency", async () => {
  const root = app(family([HERE, OTHER]), { dependencies: versionsOf(["p", `p-${HERE}`, `p-${OTHER}`]) });
  expect(await carried(root, { platform: OTHER }, /\/p-(.*?)\//)).toEqual([OTHER]);
});

test("a family needs no cpu in its manifests, and an extra for one system is none", async () => {
  const [system] = HERE.split("-");
  const withOptions = (names) => ({
    ...packageAt("node_modules/p", { optionalDependencies: versionsOf(names) }),
    ...packageAt(`node_modules/${names[0]}`, { os: [system] }),
  });
  const extra = app(withOptions([`${system}-keychain`, "p-win-registry"]));
  expect(await carried(extra, { platform: OTHER }, /^node_modules\/(.*?)\//)).toEqual(["p"]);
  const whole = app(withOptions([`p-${system}`, "p-windows"]));
  await expect(bakeProgram(whole, { platform: OTHER })).rejects.toMatchObject({ code: "EPLATFORM" });
});

test("a workspace package inside the folder loses its other addons in both roles", async () => {
  const root = app({ ...packageAt("libs/p", {}, prebuilds([HERE, OTHER])), "node_modules/p": link("../libs/p") });
  expect(await carried(root, { platform: OTHER }, /prebuilds\/(.*?)\//)).toEqual([OTHER]);
});

describe("a package that is left with nothing", () => {
  const compiled = packageAt("node_modules/p", {}, { "build/Release/a.node": BINARIES[HERE] });
  const excludeIn = (message) => [...message.split("exclude ")[1].matchAll(/"([^"]+)"/g)].map(([, glob]) => glob);

  test.for([
    [
      "its packages",
      family([HERE]),
      `p has no package for ${OTHER}, only p-${HERE}. Install p-${OTHER}, as "npm install --os=`,
    ],
    ["its addon", compiled, `p has no addon for ${OTHER}, only for ${HERE}. Install and build on ${OTHER}`],
    ["the project's addon", { ...packageAt("node_modules/p"), "a.node": BINARIES[HERE] }, `Build one for ${OTHER}.`],
  ])("is an error for %s, whose way out works", async ([, files, message]) => {
    const root = app(files);
    const error = await bakeProgram(root, { platform: OTHER }).catch((error) => error);
    expect(error).toMatchObject({ code: "EPLATFORM", message: expect.stringContaining(message) });
    expect(await carried(root, { platform: OTHER, exclude: excludeIn(error.message) }, /(.*)\.node$/)).toEqual([]);
  });

  test.for([
    ["it is optional", compiled, OTHER, /^p has no addon for/, { optionalDependencies: { p: "*" } }],
    [
      "the project lists it for a build tool",
      family([HERE]),
      OTHER,
      /has no package for/,
      { optionalDependencies: versionsOf([`p-${HERE}`]) },
    ],
    ["it has nothing for this machine either", family([OTHER]), HERE, /^p has no package for/],
    ["it only has a command", packageAt("node_modules/p", {}, { tool: BINARIES[HERE] }), OTHER, /^p has no binary for/],
    [
      "only its manifest objects",
      packageAt("node_modules/p", { os: ["aix"] }),
      HERE,
      /^p is not for .* says its package/,
    ],
  ])("gets a warning if %s", async ([, files, platform, message, fields]) => {
    const { names, warnings } = await bakeProgram(app(files, fields), { platform });
    expect([names.filter((name) => /\.node$|tool$/.test(name)), warnings]).toEqual([
      [],
      [expect.stringMatching(message)],
    ]);
  });
});

test("the report tells Android from musl, and says what was left out", async () => {
  const root = app(
    { ...family(["linux-x64", "win32-x64"]), ...packageAt("node_modules/q", {}, prebuilds(PLATFORMS)) },
    { dependencies: { p: "*", q: "*" } },
  );
  const { report } = await writeProgram(root, "app.cjs");
  expect(report).toContain("addons for android-arm64: q/prebuilds/android-arm64/a.node\n");
  expect(report).toContain("addons for linux-arm64 (musl): q/prebuilds/linux-arm64-musl/a.node\n");
  expect((await writeProgram(root, "app.cjs", ["--platform", "linux-x64"])).report).toContain(
    "left out, as they are not for linux-x64: p-win32-x64, 10 binaries of q\n",
  );
});

test("a damaged header is no reason to fail", async () => {
  const damaged = Object.values(BINARIES).flatMap((bytes) => [
    bytes.subarray(0, 70),
    Buffer.concat([bytes.subarray(0, 20), Buffer.alloc(200, 0xff)]),
  ]);
  const files = Object.fromEntries([BINARIES[HERE], ...damaged].map((bytes, i) => [`${i}.node`, bytes]));
  const { names } = await bakeProgram(app(packageAt("node_modules/p", {}, files)), { platform: HERE });
  expect(names).toContain("node_modules/p/0.node");
});

test.runIf(process.platform === "linux")("knex with libsql runs at little over half its size", async () => {
  const program = REAL_PROGRAMS["knex with libsql"];
  const root = installProgram(program);
  const [whole, trimmed] = [await bakeProgram(root), await bakeProgram(root, { platform: HERE })];
  hide(root);
  expect(await run(trimmed.file)).toContain(program.prints);
  expect(statSync(trimmed.file).size / statSync(whole.file).size).toBeLessThan(0.6);
  expect([whole.warnings, trimmed.warnings]).toEqual([[], []]);
});
