import { figure, table } from "./measure.js";

const FIELDS = {
  disk: "Disk, KB",
  gzip: "gzip, KB",
  brotli: "brotli, KB",
  node: "Node, ms",
  chromium: "Chromium, ms",
  memory: "Node peak, MB",
  build: "Build, ms",
};

const cells = (result) =>
  Object.keys(FIELDS).map((field) => (result[field] === undefined ? "–" : figure(result[field])));

export function ratioTable(results) {
  const fields = ["disk", "gzip", "brotli", "node", "chromium", "memory"];
  const ratio = (ours, theirs) => (ours / theirs).toFixed(2);
  const rows = Object.entries(results).map(([input, tools]) => [
    input,
    ...fields.map((field) => ratio(tools.baked[field], tools["esbuild binary"][field])),
    ratio(tools["baked in Vite"].build, tools["arraybuffer base64"].build),
  ]);
  return table(["Input", ...fields.map((field) => FIELDS[field].split(",")[0]), "Vite build"], rows);
}

export const detailTables = (results) =>
  Object.entries(results)
    .map(([input, tools]) =>
      table(
        [input, ...Object.values(FIELDS)],
        Object.entries(tools).map(([tool, result]) => [tool, ...cells(result)]),
      ),
    )
    .join("\n\n");

export const runtimeTable = (sizes) =>
  table(
    ["Runtime, minified", "Plain bytes", "With inflate", "A directory"],
    [["KB", ...Object.values(sizes).map((size) => size.toFixed(2))]],
  );
