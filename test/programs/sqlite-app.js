// What happens to a real database in a program. The same tests run on Linux, on a disk with no links, and under Wine.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { emptyFolder, filesIn, succeed, tree } from "../support/project.js";
import { converse } from "./conversation.js";
import { alone, bakeProgram, copiesIn, manifest, preloading } from "./support.js";

/** Adds each line of its input as a row, and answers with its version and all rows. An empty line adds none. */
const scriptFor = (database, version) => `const { DatabaseSync } = require("node:sqlite");
  const db = new DatabaseSync(process.argv[2] ?? require("path").join(__dirname, "${database}"));
  db.exec("pragma busy_timeout = 60000; pragma journal_mode = wal; create table if not exists notes (body text)");
  require("readline").createInterface(process.stdin).on("close", () => db.close()).on("line", (line) => {
    if (line) db.prepare("insert into notes values (?)").run(line);
    console.log("v${version}", ...db.prepare("select body from notes").all().map(({ body }) => body));
  });`;

/** @param prelude Runs before each start. */
export function testSqliteApp(node, prelude = "") {
  const start = (file, { args = [], script = "", ...options } = {}) =>
    converse(node, ["--no-warnings", file, ...args], alone({ ...options, env: preloading(prelude + script) }));

  /** Gives the answer to one line, and what the program wrote to stderr. */
  async function startOnce(file, line, options) {
    const app = start(file, options);
    return [await app.ask(line), await app.end()];
  }

  async function bakeVersion(database, version, { isSeeded = true, writable } = {}) {
    const root = tree({
      "package.json": manifest({ name: "@acme/notes", version: `${version}.0.0` }),
      "index.js": scriptFor(database, version),
      ...(isSeeded && { "data/about.txt": `about ${version}` }),
    });
    if (isSeeded) await startOnce(join(root, "index.js"), `seed${version}`);
    return (await bakeProgram(root, { writable })).file;
  }

  test.for([
    ["a folder", "data/app.db", "data", true],
    ["a file", "app.db", "app.db", true],
    ["a file that the build did not have", "app.db", "app.db", false],
  ])("in %s, it keeps its rows", async ([, database, writable, isSeeded]) => {
    const [first, second] = await Promise.all([1, 2].map((n) => bakeVersion(database, n, { isSeeded, writable })));
    const place = { cache: emptyFolder(), data: emptyFolder() };
    const seed = isSeeded ? " seed1" : "";
    expect(await startOnce(first, "a", place)).toEqual([`v1${seed} a`, ""]);

    const [one, other] = [start(first, place), start(first, place)];
    await one.ask("b");
    await other.ask("c");
    expect(await one.ask("d"), "two at once").toBe(`v1${seed} a b c d`);
    // Their rows are then only in the write-ahead log.
    expect([await one.end("SIGKILL"), await other.end("SIGKILL")]).toEqual(["", ""]);

    rmSync(place.cache, { recursive: true });
    expect(await startOnce(second, "e", place), "a new version").toEqual([`v2${seed} a b c d e`, ""]);
    expect(await startOnce(first, "", place), "the old one again").toEqual([`v1${seed} a b c d e`, ""]);
    expect(await startOnce(first, "", { ...place, data: emptyFolder() }), "other data").toEqual([`v1${seed}`, ""]);
  });

  test("a start that is killed during the first filling leaves nothing half filled", async () => {
    const file = await bakeVersion("data/app.db", 1, { writable: "data" });
    const place = { cache: emptyFolder(), data: emptyFolder() };
    const script = `const files = require("fs"), { writeFileSync } = files;
      files.writeFileSync = (to, bytes, ...rest) => {
        if (!Buffer.from(bytes).includes("SQLite format 3")) return writeFileSync(to, bytes, ...rest);
        writeFileSync(to, bytes.subarray(0, 100));
        files.writeSync(1, "stalled\\n");
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100000);
      };`;
    const stalled = start(file, { ...place, script });
    expect(await stalled.ask("")).toBe("stalled");
    await stalled.end("SIGKILL");

    const rows = ["a", "b", "c"];
    await Promise.all(rows.map((row) => startOnce(file, row, place)));
    const [answer] = await startOnce(file, "", place);
    expect(answer.split(" ").sort()).toEqual([...rows, "seed1", "v1"]);
    // On Windows another process may have the killed one's id, and the draft then stays for an hour.
    if (!isWindows) expect(filesIn(place.data).filter((name) => name.includes(".baked-"))).toEqual([]);
  });

  test("without writable, its rows are set aside with their log, but not while it has them open", async () => {
    const file = await bakeVersion("app.db", 1);
    const place = { cache: emptyFolder() };
    const running = start(file, place);
    await running.ask("a");
    await succeed(node, ["-e", CHECKPOINT, databaseIn(place.cache)]);
    const [answer, notice] = await startOnce(file, "b", place);
    expect([answer, notice]).toEqual([
      "v1 seed1 a b",
      expect.stringMatching(/^[^\n]*app\.db[^\n]*stays[^\n]*writable[^\n]*\n$/),
    ]);
    await running.ask("c");
    await running.end("SIGKILL");

    const [restored, line] = await startOnce(file, "", place);
    expect(restored).toBe("v1 seed1");
    const [, kept] = /^[^\n]*app\.db was changed.* kept as (.*)\. To keep.*writable\.\n$/.exec(line);
    expect(await startOnce(file, "", { args: [kept] })).toEqual(["v1 seed1 a b c", ""]);
    expect(await startOnce(file, "", place)).toEqual(["v1 seed1", ""]);
  });
}

const CHECKPOINT = 'new (require("node:sqlite").DatabaseSync)(process.argv[1]).exec("pragma wal_checkpoint(truncate)")';

const databaseIn = (cache) => join(copiesIn(cache)[0], "app/app.db");
