// The tables of the sections `dependencies`, `programs`, `executables` and `pages`.
import { byRow, decimals, growth, range, ratio, table } from "./cells.js";
import { median } from "./measure.js";

const megabytes = (runs, field, format) => range(runs, (row) => row[field] / 1e6, format);
const size = (runs, field) => megabytes(runs, field, decimals(2));
const times = (runs, ...fields) => fields.map((field) => range(runs, (row) => row[field]));
const over = (field, base) => (row) => row[field] / row[base];
const medianRatio = (allRuns, pick) => ratio(allRuns, (rows) => median(rows.map(pick)));

export function dependencyTables(allRuns) {
  const startUps = byRow(allRuns.map((run) => run.startUps)).map((runs) => [
    runs[0].program,
    size(runs, "bytes"),
    ...times(runs, "unbundledMs", "firstMs", "laterMs"),
    ratio(runs, over("laterMs", "unbundledMs")),
  ]);
  const builds = byRow(allRuns.map((run) => run.builds)).map((runs) => [
    runs[0].host,
    ...times(runs, "offMs", "firstMs", "secondMs"),
    ratio(runs, over("secondMs", "offMs")),
    ratio(runs, over("idleMs", "offMs")),
  ]);
  const app = `Build of ${allRuns[0].builds[0].modules.toLocaleString("en-US")} modules`;
  return [
    table(
      ["Program", "Bundle, MB", "Unbundled, ms", "First start, ms", "Later start, ms", "Later over unbundled"],
      startUps,
    ),
    table(
      [app, "Option off, ms", "First build, ms", "Second build, ms", "Second over off", "Idle plugin over off"],
      builds,
    ),
  ].join("\n\n");
}

export function programTable(allRuns) {
  const ratios = [over("firstMs", "installedMs"), over("laterMs", "installedMs")];
  const rows = byRow(allRuns).map((runs) => [
    runs[0].name,
    size(runs, "size"),
    size(runs, "installedSize"),
    ...times(runs, "installedMs", "firstMs", "laterMs"),
    ...ratios.map((pick) => ratio(runs, pick)),
  ]);
  const middle = ["The median", "", "", "", "", "", ...ratios.map((pick) => medianRatio(allRuns, pick))];
  const starts = [
    "Installed, ms",
    "First start, ms",
    "Later start, ms",
    "First over installed",
    "Later over installed",
  ];
  return table(["Program", "One file, MB", "Installed, MB", ...starts], [...rows, middle]);
}

export const executableTable = (allRuns) =>
  `With Node ${allRuns[0].version}:\n\n${programTable(allRuns.map(({ rows }) => rows))}`;

export function programScalingTable(allRuns) {
  const runs = allRuns.map(([small, large]) => ({ small, large }));
  const fields = {
    "Build, ms": (row) => row.buildMs,
    "Build's peak memory, MB": (row) => row.buildPeakMemory / 1e6,
    "First start, ms": (row) => row.firstMs,
    "Later start, ms": (row) => row.laterMs,
    "Start's peak memory, MB": (row) => row.startPeakMemory / 1e6,
  };
  const counts = allRuns[0].map(({ files }) => files.toLocaleString("en-US")).join(" → ");
  return table(
    ["A program", `${counts} files`],
    Object.entries(fields).map(([label, pick]) => [label, growth(runs, pick)]),
  );
}

export function pageTables(allRuns) {
  const overServed = over("ms", "servedMs");
  const speeds = byRow(allRuns).map((runs) => [
    runs[0].name,
    ...times(runs, "ms", "servedMs", "singlefileMs"),
    ratio(runs, overServed),
  ]);
  const sizes = byRow(allRuns).map((runs) => [
    runs[0].name,
    ...["size", "singlefileSize"].map((field) => size(runs, field)),
    ...["peakMemory", "servedPeakMemory", "singlefilePeakMemory"].map((field) => megabytes(runs, field)),
  ]);
  return [
    table(
      ["Time to the first result", "One file, ms", "Served folder, ms", "singlefile, ms", "One file over served"],
      [...speeds, ["The median", "", "", "", medianRatio(allRuns, overServed)]],
    ),
    table(["In MB", "One file", "singlefile", "Peak memory", "Served folder's peak", "singlefile's peak"], sizes),
  ].join("\n\n");
}
