import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { filesIn, succeed, tree } from "../test/support/project.js";
import { ENCODINGS } from "../test/support/samples.js";
import { byRow, growth, range, table } from "./cells.js";
import { INPUTS, projectFor } from "./inputs.js";
import { IS_QUICK, inColdProcess, paired } from "./measure.js";

/** Each copy differs, so that none is stored or compressed only once. */
function wasmCopies(count) {
  const wasm = readFileSync(INPUTS["14 MB wasm"].path);
  return {
    path: join(
      tree({ big: Buffer.concat(Array.from({ length: count }, (_, i) => wasm.map((byte) => byte ^ i))) }),
      "big",
    ),
  };
}

function iconCopies(count) {
  const { path } = INPUTS.icons;
  const icons = filesIn(path)
    .sort()
    .slice(0, 2000)
    .map((name) => [name, readFileSync(join(path, name), "utf8")]);
  const files = Array.from({ length: count }, (_, i) =>
    icons.map(([name, svg]) => [`${i}/${name}`, `${svg}<!--${i}-->`]),
  ).flat();
  return { path: tree(files), read: files[0][0] };
}

async function buildWithFewDescriptors(tool, cwd) {
  const script = fileURLToPath(new URL("run-build.js", import.meta.url));
  const command = ["-c", 'ulimit -n 256 && exec "$@"', "sh", process.execPath, script, tool, "browser"];
  const start = performance.now();
  return { ...JSON.parse(await succeed("sh", command, { cwd })), ms: performance.now() - start };
}

export async function measureScaling() {
  const rows = [];
  for (const [label, copies] of [
    ["14 → 140 MB", wasmCopies],
    ["2,000 → 20,000 files", iconCopies],
  ]) {
    const roots = [1, IS_QUICK ? 2 : 10].map((count) => projectFor("baked", copies(count)));
    for (const [host, tool] of Object.entries({ Vite: "baked in Vite", esbuild: "baked" })) {
      const [small, large] = Object.values(
        await paired(
          (root) => (root === roots[0] ? 3 : 1),
          roots,
          (root) => buildWithFewDescriptors(tool, root),
        ),
      );
      rows.push({ label: `${host}, ${label}`, small, large });
    }
  }
  return rows;
}

export const scalingTable = (allRuns) =>
  table(
    ["Build at `ulimit -n 256`", "Time, ms", "Peak memory, MB"],
    byRow(allRuns).map((runs) => [runs[0].label, growth(runs, ({ ms }) => ms), growth(runs, ({ mb }) => mb)]),
  );

export async function measureEncoder() {
  const rows = [];
  for (const encoding of ENCODINGS) {
    const encode = (megabytes) => inColdProcess("run-encoder.js", [encoding, IS_QUICK ? "10" : megabytes]);
    rows.push({ encoding, short: await encode("100"), long: await encode("1000") });
  }
  return rows;
}

export const encoderTable = (allRuns) =>
  table(
    ["`StringEncoder`, 64 KiB chunks", "MB/s over 1 GB", "Peak MB, 100 MB in", "Peak MB, 1 GB in"],
    byRow(allRuns).map((runs) => [
      `\`${runs[0].encoding}\``,
      range(runs, ({ long }) => long.speed),
      range(runs, ({ short }) => short.mb),
      range(runs, ({ long }) => long.mb),
    ]),
  );
