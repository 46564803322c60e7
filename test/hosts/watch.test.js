import { readFileSync, renameSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { build, HOSTS } from "../support/hosts.js";
import { link, onDisk, project, runOutput, succeed, writeTree } from "../support/project.js";
import { followReplacements, NESTED_FILES, nestedImports } from "../support/replacements.js";
import { showImports } from "../support/samples.js";

const WATCHED_GENERATOR = `import { readFileSync } from "node:fs";
  let runs = 0;
  export default { generated: { seed({ watch }) {
    const file = new URL("seed.txt", import.meta.url);
    watch(file);
    return readFileSync(file, "utf8") + " " + ++runs;
  } } };`;

const WATCHERS = Object.keys(HOSTS).filter((name) => HOSTS[name].watch);

test.for(WATCHERS)("%s rebuilds on every kind of change", async (host, { onTestFinished }) => {
  const root = project({
    "d/a": "1",
    "d/linked": link("../target"),
    target: "1",
    one: "1",
    "seed.txt": "first",
    "options.js": WATCHED_GENERATOR,
    "main.js": showImports({ d: "./d/?baked", one: "./one?baked", seed: "~baked/seed?baked=text" }),
  });
  const log = [];
  onTestFinished(await HOSTS[host].watch(root, log));
  let seed = "first 1";
  async function settle(step) {
    const expected = { d: onDisk(join(root, "d")), one: onDisk(join(root, "one")), seed };
    await expect.poll(() => runOutput(join(root, "out")), { message: step }).toEqual(expected);
    // Hosts arm their watchers only after they have written the output.
    await setTimeout(250);
  }

  await settle("start");
  const steps = {
    edit: () => writeTree(root, { "d/a": "22", one: "22" }),
    add: () => writeTree(root, { "d/b": "3" }),
    rename: () => renameSync(join(root, "d/b"), join(root, "d/c")),
    remove: () => rmSync(join(root, "d/c")),
    "add a subdirectory": () => writeTree(root, { "d/new/deep/e": "4" }),
    "add inside it": () => writeTree(root, { "d/new/deep/f": "5" }),
    "edit a link's target": () => writeTree(root, { target: "66" }),
    "edit a generator's input": () => {
      writeTree(root, { "seed.txt": "second" });
      seed = "second 2";
    },
  };
  for (const [step, change] of Object.entries(steps)) {
    change();
    await settle(step);
  }

  rmSync(join(root, "one"));
  await expect.poll(() => log.join("\n")).toMatch(/one does not exist/);
  await setTimeout(250);
  writeTree(root, { one: "back" });
  await settle("restore a missing file");

  rmSync(join(root, "d"), { recursive: true });
  await expect.poll(() => log.join("\n")).toMatch(/\/d does not exist/);
  await setTimeout(500);
  writeTree(root, { "d/sub/back": "7" });
  await settle("restore a missing directory");
  writeTree(root, { "d/sub/more": "8" });
  await settle("add to the restored directory");
});

test.for(WATCHERS)("%s follows a path whose folders are replaced", async (host, { onTestFinished }) => {
  const root = project({ ...NESTED_FILES, "main.js": showImports(nestedImports(".")) });
  const log = [];
  onTestFinished(await HOSTS[host].watch(root, log));
  await followReplacements(root, () => runOutput(join(root, "out")), log);
});

test.for(["vite", "vite7"])("%s rebuilds a worker whose directory gains a file", async (host, { onTestFinished }) => {
  const root = project({
    "d/a": "1",
    "worker.js": showImports({ d: "./d/?baked" }),
    "main.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
  });
  onTestFinished(await HOSTS[host].watch(root, []));
  async function runWorker() {
    const [path] = /assets\/worker-[\w-]+\.js/.exec(readFileSync(join(root, "out/main.mjs"), "utf8"));
    return JSON.parse(await succeed(process.execPath, [join(root, "out", path)]));
  }
  for (const files of [{}, { "d/b": "2" }, { "d/a": "33" }]) {
    writeTree(root, files);
    await expect.poll(runWorker).toEqual({ d: onDisk(join(root, "d")) });
    await setTimeout(250);
  }
});

test.for(WATCHERS)("%s settles with its output inside a baked directory", async (host, { onTestFinished }) => {
  const root = project({
    "a.md": "1",
    "docs/b.md": "1",
    "main.js": showImports({
      top: "./?include=*.md&baked=dir",
      all: "./?include=**/*.md&exclude=node_modules&baked=dir",
    }),
  });
  const log = [];
  let builds = 0;
  onTestFinished(await HOSTS[host].watch(root, log, () => builds++));
  async function settle(top, deeper) {
    const hashes = (names) => Object.fromEntries(names.map((name) => [name, onDisk(join(root, name))]));
    const expected = { top: hashes(top), all: hashes([...top, ...deeper]) };
    await expect.poll(() => runOutput(join(root, "out"))).toEqual(expected);
    await expect.poll(async () => (await setTimeout(400, builds)) === builds).toBe(true);
  }

  await settle(["a.md"], ["docs/b.md"]);
  const before = builds;
  writeTree(root, { "a.md": "22" });
  await settle(["a.md"], ["docs/b.md"]);
  writeTree(root, { "c.md": "3" });
  await settle(["a.md", "c.md"], ["docs/b.md"]);
  writeTree(root, { "docs/d.md": "4" });
  await settle(["a.md", "c.md"], ["docs/b.md", "docs/d.md"]);
  rmSync(join(root, "a.md"));
  await settle(["c.md"], ["docs/b.md", "docs/d.md"]);
  // A host may take the creation of a file and the write to it for two changes.
  expect(builds - before).toBeLessThanOrEqual(2 * 4);
  expect(log.join("\n")).not.toMatch(/generated bundle/);
});

test.for([
  ["webpack", (root) => ({ type: "filesystem", cacheDirectory: join(root, "cache") })],
  ["rspack", (root) => ({ type: "persistent", storage: { type: "filesystem", directory: join(root, "cache") } })],
])("%s's persistent cache gives no stale bytes", async ([host, cacheIn]) => {
  const root = project({
    "d/a": "1",
    "node_modules/pkg/package.json": '{ "name": "pkg", "version": "1.0.0" }',
    "node_modules/pkg/a": "1",
    "main.js": showImports({ d: "./d/?baked", pkg: "pkg/a?baked=text", word: "~baked/word?baked=text" }),
  });
  const run = async (word, exclude) => {
    const options = { exclude, generated: { word: () => word } };
    return runOutput((await build(host, root, { options, webpack: { cache: cacheIn(root) } })).out);
  };
  utimesSync(join(root, "d/a"), 1000, 1000);
  expect(await run("old")).toEqual({ d: onDisk(join(root, "d")), pkg: "1", word: "old" });
  expect(Object.keys(onDisk(join(root, "cache")))).not.toEqual([]);

  writeTree(root, { "d/a": "2", "node_modules/pkg/a": "2" });
  utimesSync(join(root, "d/a"), 1000, 1000);
  expect(await run("new")).toEqual({ d: onDisk(join(root, "d")), pkg: "2", word: "new" });

  writeTree(root, { "d/sub/b": "3" });
  expect((await run("new", "a")).d).toEqual({ "sub/b": onDisk(join(root, "d/sub/b")) });
});
