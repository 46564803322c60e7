import { INPUTS } from "./inputs.js";
import { figure, table } from "./measure.js";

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
  firefox: "In Firefox",
};

const ABSENT = "–";

const ratio = (ours, theirs, digits = 2) => (ours === undefined ? ABSENT : (ours / theirs).toFixed(digits));

const overEsbuild = (tools, tool, field, digits) => ratio(tools[tool][field], tools["esbuild binary"][field], digits);

export function headlineTable(results) {
  const rows = Object.entries(results)
    .filter(([input]) => INPUTS[input].headline)
    .map(([input, tools]) => [
      INPUTS[input].headline,
      ...Object.keys(HEADLINE_FIELDS).map((field) => overEsbuild(tools, "baked", field)),
    ]);
  return table(["Input", ...Object.values(HEADLINE_FIELDS)], rows);
}

export function ratioTable(results) {
  const fields = Object.keys(FIELDS).filter((field) => field !== "build");
  const rows = Object.entries(results).map(([input, tools]) => [
    input,
    ...fields.map((field) => overEsbuild(tools, "baked", field, field === "disk" ? 3 : 2)),
    ratio(tools["baked in Vite"].build, tools["arraybuffer base64"].build),
  ]);
  return table(["Input", ...fields.map((field) => FIELDS[field].split(",")[0]), "Vite build"], rows);
}

export function slowCodecTable(results) {
  const rows = ["lzma", "brotli"].flatMap((codec) =>
    Object.entries(results)
      .filter(([, tools]) => tools[codec])
      .map(([input, tools]) => [
        `\`${codec}\`, ${input}`,
        overEsbuild(tools, codec, "disk", 3),
        overEsbuild(tools, codec, "node"),
        overEsbuild(tools, codec, "chromium"),
        figure(tools[codec].build / 1000),
        ratio(tools[codec].cachedBuild, tools.baked.build),
      ]),
  );
  return table(["`compress`, input", "Disk", "Node", "Chromium", "First build, s", "Second build"], rows);
}

const cells = (result) =>
  Object.keys(FIELDS).map((field) => (result[field] === undefined ? ABSENT : figure(result[field])));

export const detailTables = (results) =>
  Object.entries(results)
    .map(([input, tools]) =>
      table(
        [input, ...Object.values(FIELDS)],
        Object.entries(tools).map(([tool, result]) => [tool, ...cells(result)]),
      ),
    )
    .join("\n\n");
