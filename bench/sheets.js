// What the plugin adds to a Vite build of style sheets that bake nothing.
import assert from "node:assert/strict";
import { join } from "node:path";
import { onDisk, project, succeed } from "../test/support/project.js";
import { byRow, range, ratio, table } from "./cells.js";
import { paired } from "./measure.js";

const HOSTS = { vite: "Vite 8", vite7: "Vite 7" };
const [SHEETS, RULES, ROUNDS] = [100, 300, 7];

/** The time counts the loading of the plugin, but not that of Node and Vite. */
const BUILD_SCRIPT = `const [host, side] = process.argv.slice(2);
  const { build } = await import(host);
  const start = performance.now();
  const plugins = side === "with" ? [(await import("unplugin-baked/vite")).default()] : [];
  await build({ configFile: false, logLevel: "error", plugins, build: { outDir: side } });
  console.log(performance.now() - start);`;

const sheet = (n) =>
  Array.from(
    { length: RULES },
    (_, i) => `.s${n}-r${i} > a:hover {\n  color: #${100 + i};\n  margin: ${n}px ${i}px;\n}\n`,
  ).join("");

export async function measureSheets() {
  const names = Array.from({ length: SHEETS }, (_, n) => `${n}.css`);
  const files = {
    ...Object.fromEntries(names.map((name, n) => [name, sheet(n)])),
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": names.map((name) => `import "./${name}";\n`).join(""),
    "build.js": BUILD_SCRIPT,
  };
  const cwd = project(files, Object.keys(HOSTS));
  const rows = [];
  for (const [host, label] of Object.entries(HOSTS)) {
    const build = async (side) => ({ ms: Number(await succeed(process.execPath, ["build.js", host, side], { cwd })) });
    const times = await paired(ROUNDS, ["without", "with"], build);
    assert.deepEqual(onDisk(join(cwd, "with")), onDisk(join(cwd, "without")));
    rows.push({ label, withoutMs: times.without.ms, withMs: times.with.ms });
  }
  return rows;
}

export const sheetTable = (runs) =>
  table(
    [`${SHEETS} plain sheets`, "Without the plugin, ms", "With it, ms", "With over without"],
    byRow(runs).map((row) => [
      row[0].label,
      range(row, ({ withoutMs }) => withoutMs),
      range(row, ({ withMs }) => withMs),
      ratio(row, ({ withMs, withoutMs }) => withMs / withoutMs),
    ]),
  );
