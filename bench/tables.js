// The tables of the section `bundles`. `runs` has, for each run, the figures by input and tool.

import { decimals, range, ratio, table } from "./cells.js";
import { INPUTS } from "./inputs.js";

const FIELDS = {
  disk: "Disk, KB",
  gzip: "gzip, KB",
  brotli: "brotli, KB",
  node: "Node, ms",
  chromium: "Chromium, ms",
  firefox: "Firefox, ms",
  memory: "Node peak, MB",
  build: "Build, ms",
};

const HEADLINE_FIELDS = {
  disk: "On disk",
  gzip: "Gzipped",
  node: "Start-up in Node",
  chromium: "In Chromium",
};

const PEER = "esbuild binary";
const START_UPS = ["node", "chromium", "firefox"];

/** Below this, a ratio alone makes much of little. */
const FEW_MS = 50;

const byInput = (runs) => Object.keys(runs[0]).map((input) => [input, runs.map((run) => run[input])]);

function overEsbuild(runs, tool, field, digits = 2) {
  const text = range(runs, (tools) => tools[tool][field] / tools[PEER][field], decimals(digits));
  if (!START_UPS.includes(field) || !runs[0][tool][field] || runs.every((tools) => tools[PEER][field] >= FEW_MS))
    return text;
  const [ours, theirs] = [tool, PEER].map((name) => range(runs, (tools) => tools[name][field]));
  return `${text} (${ours} ms against ${theirs})`;
}

export function headlineTable(allRuns) {
  const rows = byInput(allRuns)
    .filter(([input]) => INPUTS[input].headline)
    .map(([input, runs]) => [
      INPUTS[input].headline,
      ...Object.keys(HEADLINE_FIELDS).map((field) => overEsbuild(runs, "baked", field)),
    ]);
  return table(["Input", ...Object.values(HEADLINE_FIELDS)], rows);
}

export function ratioTable(allRuns) {
  const fields = Object.keys(FIELDS).filter((field) => field !== "build");
  const rows = byInput(allRuns).map(([input, runs]) => [
    input,
    ...fields.map((field) => overEsbuild(runs, "baked", field, field === "disk" ? 3 : 2)),
    ratio(runs, (tools) => tools["baked in Vite"].build / tools["arraybuffer base64"].build),
  ]);
  return table(["Input", ...fields.map((field) => FIELDS[field].split(",")[0]), "Vite build"], rows);
}

export function slowCodecTable(allRuns) {
  const rows = ["lzma", "brotli"].flatMap((codec) =>
    byInput(allRuns)
      .filter(([, runs]) => runs[0][codec])
      .map(([input, runs]) => [
        `\`${codec}\`, ${input}`,
        overEsbuild(runs, codec, "disk", 3),
        overEsbuild(runs, codec, "node"),
        overEsbuild(runs, codec, "chromium"),
        range(runs, (tools) => tools[codec].build / 1000),
        ratio(runs, (tools) => tools[codec].cachedBuild / tools.baked.build),
      ]),
  );
  return table(["`compress`, input", "Disk", "Node", "Chromium", "First build, s", "Second build"], rows);
}

export const detailTables = (allRuns) =>
  byInput(allRuns)
    .map(([input, runs]) =>
      table(
        [input, ...Object.values(FIELDS)],
        Object.keys(runs[0]).map((tool) => [
          tool,
          ...Object.keys(FIELDS).map((field) => range(runs, (tools) => tools[tool][field])),
        ]),
      ),
    )
    .join("\n\n");
