// The option `dependencies`: start-up beside the unbundled program, and what it adds to a build.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { PROGRAMS } from "../test/support/package-programs.js";
import { emptyFolder, project, succeed } from "../test/support/project.js";
import { figure, paired, table } from "./measure.js";

const BUILD_SCRIPT = `const [host, option] = process.argv.slice(2);
  const plugins = [(await import("unplugin-baked/" + host)).default({ dependencies: option === "on", report: false })];
  if (host === "esbuild") {
    const settings = { entryPoints: ["main.js"], outfile: "out/main.cjs", bundle: true, minify: true, platform: "node" };
    const { metafile } = await (await import("esbuild")).build({ ...settings, logLevel: "error", plugins, metafile: option === "count" });
    if (metafile) console.log(Object.keys(metafile.inputs).length);
  } else if (host === "vite") {
    const build = { ssr: "main.js", minify: true };
    await (await import("vite")).build({ configFile: false, logLevel: "error", plugins, ssr: { noExternal: true }, build });
  } else {
    const config = { mode: "production", target: "node", entry: "./main.js", optimization: { minimize: false }, plugins };
    (await import("webpack")).default(config, (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); });
  }`;

const projectWith = (main, packages) =>
  project({ "main.js": main, "build.js": BUILD_SCRIPT }, [...packages, "esbuild", "vite", "webpack"]);

async function timed(args, options) {
  const start = performance.now();
  const output = await succeed(process.execPath, args, options);
  return { ms: performance.now() - start, output };
}

async function startUpRow(name) {
  const { source, also = [] } = PROGRAMS[name];
  const cwd = projectWith(source, [name, ...also]);
  await timed(["build.js", "esbuild", "on"], { cwd });
  const runBundle = (cache) => timed(["out/main.cjs"], { cwd, env: { BAKED_CACHE_DIR: cache } });
  const warmCache = emptyFolder();
  const { ms: once, output: expected } = await runBundle(warmCache);
  const starts = {
    unbundled: () => timed(["main.js"], { cwd }),
    first: () => runBundle(emptyFolder()),
    later: () => runBundle(warmCache),
  };
  const { unbundled, first, later } = await paired(once > 1000 ? 3 : 9, Object.keys(starts), async (start) => {
    const { ms, output } = await starts[start]();
    assert.equal(output, expected);
    return { ms };
  });
  const size = statSync(join(cwd, "out/main.cjs")).size / 1e6;
  return [
    name,
    size.toFixed(2),
    ...[unbundled, first, later].map(({ ms }) => figure(ms)),
    (later.ms / unbundled.ms).toFixed(2),
  ];
}

async function buildTable() {
  const packages = ["express", "jsdom", "pdfkit", "sql.js", "css-tree", "hono"];
  const main = packages.map((name, i) => `import * as v${i} from "${name}"; globalThis.v${i} = v${i};\n`).join("");
  const cwd = projectWith(main, packages);
  const modules = Number((await timed(["build.js", "esbuild", "count"], { cwd })).output);
  const rows = [];
  for (const host of ["esbuild", "vite", "webpack"]) {
    const { off, on } = await paired(3, ["off", "on"], async (option) => ({
      ms: (await timed(["build.js", host, option], { cwd })).ms,
    }));
    rows.push([host, figure(off.ms), figure(on.ms), (on.ms / off.ms).toFixed(2)]);
  }
  return table([`Build of ${figure(modules)} modules`, "Option off, ms", "On, ms", "On over off"], rows);
}

export async function measureDependencies() {
  const rows = [];
  for (const name of Object.keys(PROGRAMS)) rows.push(await startUpRow(name));
  const head = ["Program", "Bundle, MB", "Unbundled, ms", "First start, ms", "Later start, ms", "Later over unbundled"];
  return `${table(head, rows)}\n\n${await buildTable()}`;
}
