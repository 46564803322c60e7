import { range } from "./cells.js";
import { median } from "./measure.js";

const PANELS = {
  disk: "Size on disk, KB",
  gzip: "Size after gzip, KB",
  node: "Start-up in Node, ms",
  chromium: "In Chromium, ms",
  firefox: "In Firefox, ms",
};
const SERIES = { baked: ["unplugin-baked", "#d9670f"], "esbuild binary": ["esbuild's binary loader", "#9aa0a6"] };
const [LEFT, TOP, PANEL_WIDTH, BAR_WIDTH, ROW_HEIGHT] = [130, 72, 180, 105, 42];

/** Each pair of bars has its own scale, since the inputs span three orders of magnitude. */
export function drawChart(runs) {
  const inputs = Object.keys(runs[0]);
  const [width, height] = [LEFT + PANEL_WIDTH * Object.keys(PANELS).length, TOP + ROW_HEIGHT * inputs.length];
  const text = (x, y, content, more = "") => `<text x="${x}" y="${y}"${more}>${content}</text>`;
  const bar = (x, y, length, colour) =>
    `<rect x="${x}" y="${y}" width="${length.toFixed(1)}" height="12" rx="2" fill="${colour}"/>`;

  const shapes = Object.values(SERIES).flatMap(([name, colour], i) => [
    bar(LEFT + i * PANEL_WIDTH, 16, 12, colour),
    text(LEFT + i * PANEL_WIDTH + 18, 26, name),
  ]);
  shapes.push(
    text(
      LEFT + 2 * PANEL_WIDTH,
      26,
      "Shorter is better. Each pair has its own scale. A bar is the middle run, and its label is the range.",
    ),
  );
  for (const [row, input] of inputs.entries()) shapes.push(text(16, TOP + row * ROW_HEIGHT + 18, input));
  for (const [column, [field, title]] of Object.entries(PANELS).entries()) {
    const x = LEFT + column * PANEL_WIDTH;
    shapes.push(text(x, TOP - 14, title, ' font-weight="600"'));
    for (const [row, input] of inputs.entries()) {
      const pick = (tool) => (run) => run[input][tool][field];
      const middle = (tool) => median(runs.map(pick(tool)));
      const longest = Math.max(...Object.keys(SERIES).map(middle));
      for (const [i, [tool, [, colour]]] of Object.entries(SERIES).entries()) {
        const [y, length] = [TOP + row * ROW_HEIGHT + i * 15, (BAR_WIDTH * middle(tool)) / longest];
        shapes.push(
          bar(x, y, length, colour),
          text(Math.round(x + length + 5), y + 10, range(runs, pick(tool)), ' font-size="11"'),
        );
      }
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#202124">
<title>Size and start-up of unplugin-baked beside esbuild's binary loader</title>
<rect width="${width}" height="${height}" fill="#fff"/>
${shapes.join("\n")}
</svg>
`;
}
