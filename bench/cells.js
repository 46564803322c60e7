// How figures are written. `runs` is a list with one result for each run of the benchmark.

const ABSENT = "n/a";

export const table = (head, rows) =>
  [head, head.map((_, i) => (i ? "--:" : "---")), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toFixed(value >= 10 ? 0 : 1);

export const decimals = (count) => (value) => value.toFixed(count);

/** The least and the greatest that `pick` finds in the runs, or one figure where they read the same. */
export function range(runs, pick, format = figure) {
  const values = runs.map(pick);
  if (!values.every(Number.isFinite)) return ABSENT;
  return [...new Set([Math.min(...values), Math.max(...values)].map(format))].join("–");
}

export const ratio = (runs, pick) => range(runs, pick, decimals(2));

/** From a list of rows for each run to a list of runs for each row. */
export const byRow = (runs) => runs[0].map((_, i) => runs.map((rows) => rows[i]));

/** For runs that each have a `small` and a `large` result. */
export function growth(runs, pick) {
  const [from, to] = ["small", "large"].map((size) => range(runs, (run) => pick(run[size])));
  return `${from} → ${to} (${range(runs, ({ small, large }) => pick(large) / pick(small))} times)`;
}
